// Writes every page of the real window to a PNG.
#include <QApplication>
#include <QCommandLineParser>
#include <QDir>
#include <iostream>

#include "app/gui/pages/page.h"
#include "core/project/examples.h"
#include "tests/support/open_window.h"
#include "tests/support/sandbox.h"
#include "widgets/plot/plot_pane.h"

namespace cimbra::test {
namespace {

/// Puts the cursor some way along the page's first curve, as a user looking at it would.
void pointAtCurve(QWidget& window) {
    for (PlotPane* pane : window.findChildren<PlotPane*>("momentCurvature")) {
        if (!pane->isVisible() || pane->chart().series.empty()) continue;
        const Series& curve = pane->chart().series.front();
        const std::size_t index = curve.x.size() * 4 / 5;
        hover(*pane->canvas(), pane->pixelOf({curve.x[index], curve.y[index]}));
    }
}

void shoot(const QCommandLineParser& options, const Preferences& preferences, const QString& suffix) {
    OpenWindow app;
    app.window.setPreferences(preferences);
    app.settle();
    for (const Example& example : examples()) {
        if (qt(example.key) == options.value("example")) app.window.files().openExample(example);
    }
    if (options.isSet("project")) app.window.files().open(options.value("project"));
    app.settle();
    for (const PageKind& page : pageKinds()) {
        if (options.isSet("page") && !options.values("page").contains(qt(page.key))) continue;
        app.showPage(page.key);
        QTest::qWait(200);
        app.settle();
        pointAtCurve(app.window);
        const QString path = QDir(options.value("output")).filePath(qt(page.key) + suffix + ".png");
        if (!app.window.grab().save(path)) qFatal("%s cannot be written", qPrintable(path));
        std::cout << path.toStdString() << '\n';
    }
}

}  // namespace
}  // namespace cimbra::test

int main(int argc, char** argv) {
    using namespace cimbra;
    const test::Sandbox sandbox;
    const QApplication application(argc, argv);
    QCommandLineParser options;
    options.addHelpOption();
    options.addOptions({{"output", "The folder for the pictures.", "folder", "."},
                        {"example", "The example to show.", "name", "round-pier"},
                        {"project", "A project to show instead.", "file"},
                        {"page", "Only this page; may be repeated.", "key"}});
    options.process(application);
    QDir().mkpath(options.value("output"));
    test::shoot(options, {}, "");
    test::shoot(options, {Language::Spanish, UnitSystem::Mks, Shade::Dark}, "-es-dark");
}
