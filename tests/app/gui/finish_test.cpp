#include <QAbstractButton>
#include <QTextBrowser>
#include "app/gui/pages/page.h"
#include "core/project/examples.h"
#include "core/project/project_file.h"
#include "tests/support/open_window.h"
#include "tests/support/test.h"

namespace cimbra::test {
namespace {

bool lacksAName(const QWidget& widget) {
    if (!widget.accessibleName().isEmpty() || widget.focusPolicy() == Qt::NoFocus) return false;
    if (const auto* button = qobject_cast<const QAbstractButton*>(&widget)) return button->text().isEmpty();
    const QWidget* parent = widget.parentWidget();
    if (parent->inherits("QAbstractSpinBox") || parent->inherits("QComboBox")) return false;
    return std::ranges::any_of(std::array{"QLineEdit", "QComboBox", "QAbstractSpinBox", "QSlider", "QAbstractItemView"},
                               [&](const char* kind) { return widget.inherits(kind); });
}

}  // namespace

class FinishTest : public QObject {
    Q_OBJECT

private slots:
    void everyFieldHasHelp() {
        QStringList silent;
        for (const Example& example : examples()) {
            std::string hidden = ".";
            for (const Entry& entry : entries(example.make({}))) {
                if (entry.field.showing == Showing::Hidden && !entry.path.starts_with(hidden))
                    hidden = entry.path + ".";
                const bool shown = entry.field.showing != Showing::Hidden && !entry.path.starts_with(hidden) &&
                                   entry.kind != FieldKind::Series;
                if (shown && !entry.hasChildren() && entry.field.help.empty()) silent.append(qt(entry.path));
            }
        }
        silent.removeDuplicates();
        QCOMPARE(silent.join(", "), "");
    }

    void everyPageFitsASmallScreenInSpanishAndNamesItsControls() {
        OpenWindow app;
        app.window.setPreferences({Language::Spanish, UnitSystem::Mks, Shade::Light});
        app.settle();
        QStringList nameless;
        for (const PageKind& page : pageKinds()) {
            app.showPage(page.key);
            for (const QWidget* widget : app.window.findChildren<QWidget*>()) {
                if (widget->isVisible() && lacksAName(*widget))
                    nameless.append(qt(page.key) + ":" + widget->metaObject()->className() + ":" +
                                    widget->objectName());
            }
            const QSize least = app.window.minimumSizeHint();
            QVERIFY2(least.width() <= 1366 && least.height() <= 700, page.key.data());
        }
        QCOMPARE(nameless.join(", "), "");
    }

    void helpOpensTheManualAtThePageInView() {
        OpenWindow app;
        for (const PageKind& page : pageKinds()) {
            app.showPage(page.key);
            press(app.window, Qt::Key_F1);
            const auto* manual = visible<QTextBrowser>(app.window, "manual");
            QCOMPARE(manual->source().fileName(), qt(page.manualPage) + ".md");
            QVERIFY2(manual->toPlainText().size() > 500, page.manualPage.data());
            QTest::keyClick(manual->window(), Qt::Key_Escape);
        }
    }

    void theStartPageOffersRecentFilesAndExamples() {
        OpenWindow app;
        const QString path = app.folder.filePath("old.cimbra");
        saveProject({.info = {.title = "Old"}}, toPath(path));
        noteRecentFile(path);
        app.window.begin({});
        click(app.window, "recent:old.cimbra");
        QTRY_COMPARE(app.document().project().info.title, "Old");
        press(app.window, Qt::CTRL | Qt::Key_0);
        click(app.window, "example:round-pier");
        EXPECT_CONTAINS(app.verdict(), "Passes");
        QVERIFY(visible(app.window, "columnPage") != nullptr);
    }

    void theReportDialogEditsTheCoverAsAnUndoableStep() {
        OpenWindow app;
        QImage logo(60, 20, QImage::Format_RGB32);
        logo.fill(Qt::red);
        QVERIFY(logo.save(app.folder.filePath("logo.png")));
        click(app.window, "report");
        type(app.window, "cover.client", "Roads authority");
        click(app.window, "chooseLogo");
        answerFileDialog(app.window, app.folder.filePath("logo.png"));
        app.settle();
        EXPECT_CONTAINS(visible<QLabel>(app.window, "reportNote")->text(), "Pages");
        const Project saved = decodeProject(encodeProject(app.document().project(), ProjectEncoding::Archive));
        QCOMPARE(saved.info.client, "Roads authority");
        QCOMPARE(QImage::fromData(QByteArray::fromBase64(saved.info.logo.c_str())).size(), logo.size());
        QCOMPARE(app.document().history().count(), 2);
    }
};

CIMBRA_TEST(FinishTest)

}  // namespace cimbra::test

#include "finish_test.moc"
