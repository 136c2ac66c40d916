#include <QAbstractButton>
#include <QComboBox>
#include <QTabBar>
#include <QTabWidget>
#include <QTableView>
#include <QToolButton>
#include "app/gui/pages/motions/folder_browser.h"
#include "app/gui/pages/page.h"
#include "core/base/files.h"
#include "core/project/examples.h"
#include "core/project/project_file.h"
#include "tests/support/example_named.h"
#include "tests/support/lists.h"
#include "tests/support/test.h"
#include "widgets/elided_label.h"

namespace cimbra::test {
namespace {

/// What a user types in or chooses from, but not the parts that such a control is made of.
bool isField(const QWidget& widget) {
    const QWidget* parent = widget.parentWidget();
    if (parent->inherits("QAbstractSpinBox") || parent->inherits("QComboBox")) return false;
    return std::ranges::any_of(std::array{"QLineEdit", "QComboBox", "QAbstractSpinBox", "QSlider", "QCheckBox"},
                               [&](const char* kind) { return widget.inherits(kind); });
}

bool lacksAName(const QWidget& widget) {
    if (!widget.accessibleName().isEmpty() || widget.focusPolicy() == Qt::NoFocus) return false;
    if (const auto* button = qobject_cast<const QAbstractButton*>(&widget)) return button->text().isEmpty();
    return isField(widget) || widget.inherits("QAbstractItemView");
}

/// Whether its own text does not fit. A label that elides its text shows it whole in its tip.
bool isClipped(const QWidget& widget) {
    if (const auto* label = qobject_cast<const QLabel*>(&widget)) {
        if (label->text().isEmpty() || dynamic_cast<const ElidedLabel*>(label) != nullptr) return false;
        return label->wordWrap() ? label->heightForWidth(label->width()) > label->height()
                                 : label->sizeHint().width() > label->width();
    }
    if (const auto* box = qobject_cast<const QComboBox*>(&widget))
        return box->fontMetrics().horizontalAdvance(box->currentText()) + 24 > box->width();
    const auto* button = qobject_cast<const QAbstractButton*>(&widget);
    const auto* tool = qobject_cast<const QToolButton*>(&widget);
    if (tool != nullptr && tool->toolButtonStyle() == Qt::ToolButtonIconOnly && !tool->icon().isNull()) return false;
    return button != nullptr && !button->inherits("QCommandLinkButton") &&
           button->fontMetrics().horizontalAdvance(button->text()) > button->width();
}

void noteFaults(const QWidget& window, const QString& place, QStringList& faults) {
    for (const QWidget* widget : window.findChildren<QWidget*>()) {
        if (!widget->isVisible()) continue;
        const QString name = QString("%1: %2 %3 “%4”")
                                 .arg(place, widget->metaObject()->className(), widget->objectName(),
                                      widget->property("text").toString());
        if (lacksAName(*widget)) faults.append(name + " has no name");
        if (isField(*widget) && widget->accessibleDescription().isEmpty()) faults.append(name + " has no help");
        if (isClipped(*widget)) faults.append(name + " is clipped");
    }
    const QSize least = window.minimumSizeHint();
    if (least.width() > 1366 || least.height() > 700) faults.append(place + " does not fit");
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

    void everyTabFitsASmallScreenInSpanishAndExplainsItsFields() {
        OpenWindow app;
        app.window.setPreferences({Language::Spanish, UnitSystem::Mks, Shade::Light});
        app.window.resize(1366, 700);
        app.settle();
        const std::map<std::string_view, std::string_view> fullest{{"design", "viaduct-check"},
                                                                   {"bridge", "soft-viaduct"},
                                                                   {"checks", "three-bents"},
                                                                   {"assess", "damaged-bridge"},
                                                                   {"lab", "lab"}};
        QStringList faults;
        for (const PageKind& page : pageKinds()) {
            const std::string_view example = fullest.contains(page.key) ? fullest.at(page.key) : "round-pier";
            app.window.files().openExample(exampleNamed(example));
            app.showPage(page.key);
            visitTabs(app, [&] { noteFaults(app.window, qt(page.key), faults); });
        }
        click(app.window, "report");
        app.settle();
        noteFaults(*visible(app.window, "exportPdf")->window(), "report", faults);
        faults.removeDuplicates();
        QVERIFY2(faults.isEmpty(), qPrintable(faults.join('\n')));
    }

    void otherUnitsLeaveTheViewAsItWas() {
        OpenWindow app;
        app.window.files().openExample(exampleNamed("three-bents"));
        app.settle();
        choose(app.window, "columns", "MC3");
        app.settle();
        openTab(app, "checksTabs", "Frame");
        QTabBar* tabs = visible<QTabWidget>(app.window, "bentTabs")->tabBar();
        QTest::mouseClick(tabs, Qt::LeftButton, {}, tabs->tabRect(3).center());
        choose(app.window, "units", "US");
        app.settle();
        QCOMPARE(visible<QComboBox>(app.window, "columns")->currentText(), "MC3");
        QCOMPARE(visible<QTabWidget>(app.window, "bentTabs")->currentIndex(), 3);

        writeFile(toPath(app.folder.filePath("shake.csv")), "time (s),acc (g)\n0,0\n0.01,0.1\n0.02,-0.2\n0.03,0\n");
        app.showPage("motions");
        app.window.findChild<FolderBrowser*>()->open(app.folder.path());
        choose(app.window, "units", "SI");
        QTest::qWait(1);
        app.settle();
        QCOMPARE(visible<QTableView>(app.window, "folderTable")->model()->rowCount(), 1);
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
        QVERIFY(visible(app.window, "pierPage") != nullptr);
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
