// Writes every page of the real window to a PNG.
#include <QApplication>
#include <QCommandLineParser>
#include <QDir>
#include <iostream>

#include "app/gui/help/help.h"
#include "app/gui/help/manual_window.h"
#include "app/gui/pages/page.h"
#include "core/project/examples.h"
#include "tests/support/open_window.h"
#include "tests/support/sandbox.h"
#include "widgets/fonts.h"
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
    const auto save = [&](QWidget& widget, const QString& name) {
        const QString path = QDir(options.value("output")).filePath(name + suffix + ".png");
        if (!widget.grab().save(path)) qFatal("%s cannot be written", qPrintable(path));
        std::cout << path.toStdString() << '\n';
    };
    for (const PageKind& page : pageKinds()) {
        if (options.isSet("page") && !options.values("page").contains(qt(page.key))) continue;
        app.showPage(page.key);
        QTest::qWait(200);
        app.settle();
        pointAtCurve(app.window);
        int tab = 0;
        const auto savePage = [&] {
            save(app.window, tab == 0 ? qt(page.key) : QString("%1-%2").arg(qt(page.key)).arg(tab));
            ++tab;
        };
        options.isSet("tabs") ? visitTabs(app, savePage) : savePage();
    }
    if (options.isSet("page") && !options.values("page").contains("dialogs")) return;
    app.showPage("pier");
    visible(app.window, "section.hoops.spacing")->setFocus();
    press(app.window, Qt::Key_F1);
    ManualWindow& manual = Help::of(app.window).window();
    save(manual, "manual");
    type(manual, "manualSearch", preferences.language == Language::Spanish ? "articulacion plastica" : "plastic hinge");
    save(manual, "manual-search");
    manual.close();
    app.window.reportExport().ask(preferences.language);
    app.settle();
    save(*visible(app.window, "exportPdf")->window(), "report");
}

}  // namespace
}  // namespace cimbra::test

int main(int argc, char** argv) {
    using namespace cimbra;
    const test::Sandbox sandbox;
    const QApplication application(argc, argv);
    addShippedFonts();
    QCommandLineParser options;
    options.addHelpOption();
    options.addOptions({{"output", "The folder for the pictures.", "folder", "."},
                        {"example", "The example to show.", "name", "round-pier"},
                        {"project", "A project to show instead.", "file"},
                        {"page", "Only this page, or `dialogs`; may be repeated.", "key"},
                        {"tabs", "Every tab of each page too."}});
    options.process(application);
    QDir().mkpath(options.value("output"));
    test::shoot(options, {}, "");
    test::shoot(options, {Language::Spanish, UnitSystem::Mks, Shade::Light}, "-es");
    test::shoot(options, {Language::English, UnitSystem::Us, Shade::Dark}, "-dark");
}
