// Goes through the whole window, opening every group, list and choice of every form, and presses F1 on all it finds.
#include <QClipboard>
#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QInputDialog>
#include <QLoggingCategory>
#include <QMessageBox>
#include <QPushButton>
#include <QScrollArea>
#include <QTextBrowser>

#include "app/gui/help/help.h"
#include "app/gui/help/manual_window.h"
#include "app/gui/pages/page.h"
#include "core/base/files.h"
#include "tests/support/example_named.h"
#include "tests/support/made_pairs.h"
#include "tests/support/open_window.h"
#include "tests/support/test.h"
#include "widgets/form/field_row.h"
#include "widgets/section/section_drawer.h"

namespace cimbra::test {
namespace {

bool isFormField(const QWidget& widget) {
    return qobject_cast<const FieldRow*>(widget.parentWidget()) != nullptr;
}

class HelpTour {
public:
    explicit HelpTour(Language language) : language_(language) {
        app.window.setPreferences({language, UnitSystem::Si, Shade::Light});
        app.settle();
    }

    void open(std::string_view example, std::string_view page) {
        app.window.files().openExample(exampleNamed(example));
        if (app.document().modified()) {
            auto* question = visible<QMessageBox>(app.window, "unsavedWork");
            visit(*question);
            question->button(QMessageBox::Discard)->click();
        }
        app.settle();
        app.showPage(page);
    }

    void visit(QWidget& window) {
        do {
            QApplication::processEvents();
            QApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
            QList<QPointer<QWidget>> widgets;
            for (QWidget* widget : window.findChildren<QWidget*>()) widgets.append(widget);
            for (const QPointer<QWidget>& widget : widgets) {
                if (widget != nullptr && widget->isVisible() && widget->window() == &window) ask(*widget);
            }
        } while (unfoldSomething(window) || chooseSomething(window));
    }

    void visitDialog(const QString& name) {
        auto* dialog = visible<QDialog>(app.window, name);
        visit(*dialog);
        dialog->reject();
        QTest::qWait(1);
    }

    void accept(const QString& name) {
        visible<QDialogButtonBox>(*visible(app.window, name))->button(QDialogButtonBox::Ok)->click();
        app.settle();
    }

    OpenWindow app;
    QStringList faults;
    QSet<QString> asked;

private:
    void ask(QWidget& widget) {
        const QString trail = helpTrail(widget);
        const HelpTopic topic = helpTopicOf(widget);
        const bool holder = widget.inherits("QTabWidget") || widget.metaObject() == &QScrollArea::staticMetaObject;
        if (widget.focusPolicy() == Qt::NoFocus || holder || trail == "pages") return;
        if (asked.contains(trail + ' ' + topic.name)) return;
        asked.insert(trail + ' ' + topic.name);
        if (!topic.place) return faults.append(trail + " “" + topic.name + "” has no place");
        const ManualPlace wanted = inLanguage(*topic.place, language_);
        if (wanted.section == 0 || wanted.path.startsWith("es/") != (language_ == Language::Spanish))
            return faults.append(trail + " has no section of its own in " + wanted.path);
        if (!widget.isEnabled() || !once(wanted.path + QString::number(wanted.section) + topic.name)) return;
        ManualWindow& manual = Help::of(app.window).window();
        const bool field = isFormField(widget);
        widget.activateWindow();
        if (!QTest::qWaitFor([&] { return widget.isActiveWindow(); })) return faults.append(trail + " is not active");
        widget.setFocus();
        press(*widget.window(), Qt::Key_F1);
        if (!manual.isVisible() || manual.place().path != wanted.path)
            return faults.append(trail + ": F1 opens " + manual.place().path);
        const bool marked = !manual.findChild<QTextBrowser*>()->extraSelections().isEmpty();
        if (!marked && manual.place() != wanted) faults.append(trail + ": F1 opens another section");
        if (field && !marked)
            faults.append(trail + " “" + topic.name + "” is not named in " + wanted.path + "#" +
                          manualSections(wanted.path).at(wanted.section).anchor);
        manual.hide();
    }

    bool once(const QString& deed) {
        const qsizetype before = done_.size();
        done_.insert(deed);
        return done_.size() > before;
    }

    /// Opens a folded group, ticks a box or adds an item to a list, if one is left.
    bool unfoldSomething(QWidget& window) {
        for (QAbstractButton* button : window.findChildren<QAbstractButton*>()) {
            if (!button->isVisible() || !button->isEnabled()) continue;
            const bool adds = button->objectName().endsWith(".add");
            const bool heads = isFormField(*button) && button->font().bold() && !button->isChecked();
            if (!button->text().startsWith("▸") && !((adds || heads) && once(helpTrail(*button)))) continue;
            button->click();
            return true;
        }
        return false;
    }

    /// Takes the next choice of the last list that has one left, so that lists within a choice go first.
    bool chooseSomething(QWidget& window) {
        const QList<QComboBox*> boxes = window.findChildren<QComboBox*>();
        for (auto box = boxes.rbegin(); box != boxes.rend(); ++box) {
            if (!(*box)->isVisible() || !isFormField(**box)) continue;
            const QString trail = helpTrail(**box) + '=';
            once(trail + (*box)->currentData().toString());
            for (int i = 0; i < (*box)->count(); ++i) {
                if (!once(trail + (*box)->itemData(i).toString())) continue;
                (*box)->setCurrentIndex(i);
                emit(*box)->activated(i);
                return true;
            }
        }
        return false;
    }

    Language language_;
    QSet<QString> done_;
};

void tourRecordDialogs(HelpTour& tour) {
    OpenWindow& app = tour.app;
    tour.open("round-pier", "motions");
    const std::map<QString, QString> dialogs{{"addSynthetic", "syntheticDialog"}, {"addPulse", "pulseDialog"},
                                             {"scaleMotions", "scaleDialog"},     {"rotatePair", "rotateDialog"},
                                             {"pairMotions", "pairDialog"},       {"matchMotion", "matchDialog"}};
    for (const auto& [button, dialog] : dialogs) {
        click(app.window, button);
        tour.visitDialog(dialog);
    }
    click(app.window, "addSynthetic");
    tour.accept("syntheticDialog");
    click(app.window, "matchMotion");
    tour.accept("matchDialog");
    tour.visitDialog("matchProposal");

    writePairs(madePairs(14), toPath(app.folder.path()));
    click(app.window, "chooseSuite");
    answerFileDialog(app.window, app.folder.path());
    visible(app.window, "greatest_factor")->setFocus();
    QTest::keyClick(visible(app.window, "greatest_factor"), Qt::Key_A, Qt::ControlModifier);
    QTest::keyClicks(visible(app.window, "greatest_factor"), "10\t");
    tour.accept("suiteDialog");
    tour.visitDialog("suiteProposal");
    click(app.window, "chooseSuite");
    answerFileDialog(app.window, app.folder.path());
    tour.visitDialog("suiteDialog");

    QGuiApplication::clipboard()->setText("0.1 0.3\n-0.2 0.1\n0.05 0.2\n");
    click(app.window, "pasteRecord");
    app.settle();
    tour.visitDialog("importDialog");
}

void tourOtherDialogs(HelpTour& tour) {
    OpenWindow& app = tour.app;
    const QString bare = app.folder.filePath("bare.csv");
    writeFile(toPath(bare), "0,0\n1,0.5\n2,0.2\n3,0.1\n");
    tour.open("round-pier", "site");
    click(app.window, "site.spectrum.import");
    answerFileDialog(app.window, bare);
    tour.visitDialog("spectrumUnit");
    click(app.window, "site.spectrum.import");
    answerFileDialog(app.window, qt(dataFile("binary/tables.xlsx")));
    tour.visitDialog("sheetChoice");

    app.showPage("checks");
    auto* tabs = visible<QTabWidget>(app.window, "checksTabs");
    for (int i = 0; !app.window.findChild<QWidget*>("pasteLoads")->isVisible(); ++i) tabs->setCurrentIndex(i);
    QGuiApplication::clipboard()->setText("Case;P;Mx\nDC;3600;150\n");
    click(app.window, "pasteLoads");
    tour.visitDialog("loadTableDialog");

    app.showPage("pier");
    app.window.reportExport().ask(Language::English);
    app.settle();
    tour.visitDialog("reportDialog");
    app.window.findChild<QAction*>("editProjectData")->trigger();
    tour.visitDialog("projectData");

    tour.open("lab", "lab");
    click(app.window, "loadLoop");
    answerFileDialog(app.window, bare);
    tour.visitDialog("loopDialog");
    app.window.findChild<QAction*>("exportFrames")->trigger();
    tour.visitDialog("filmDialog");
}

void tourDrawingDialogs(HelpTour& tour) {
    OpenWindow& app = tour.app;
    tour.open("round-pier", "pier");
    auto* drawer = visible<SectionDrawer>(app.window);
    QTest::keyClick(drawer, Qt::Key_PageDown);
    QTest::keyClick(drawer, Qt::Key_Return);
    tour.visitDialog({});

    QString text = "0|SECTION|2|HEADER|0|ENDSEC|0|SECTION|2|ENTITIES|";  // two sections, and no unit
    const QString circle = "0|CIRCLE|8|0|10|%1|20|%2|40|%3|";
    for (const int x : {0, 3000}) {
        text += circle.arg(x).arg(0).arg(600);
        for (int i = 0; i < 8; ++i)
            text += circle.arg(x + 510 * std::cos(i * 0.785)).arg(510 * std::sin(i * 0.785)).arg(16);
    }
    const QString path = app.folder.filePath("two.dxf");
    writeFile(toPath(path), text.append("0|ENDSEC|0|EOF|").replace('|', '\n').toStdString());
    app.window.findChild<QAction*>("importDxf")->trigger();
    app.settle();
    answerFileDialog(app.window, path);
    app.settle();
    tour.visit(*visible(app.window, "dxfUnit"));
    visible<QInputDialog>(app.window)->setTextValue("mm");
    tour.accept("dxfUnit");
    tour.visitDialog("dxfChoice");
}

}  // namespace

class HelpPlacesTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { QLoggingCategory::setFilterRules("default.warning=false"); }  // that no window can be raised

    void initTestCase_data() {
        QTest::addColumn<bool>("spanish");
        QTest::newRow("English") << false;
        QTest::newRow("Spanish") << true;
    }

    void f1FindsEveryFieldOfEveryPage() {
        QFETCH_GLOBAL(const bool, spanish);
        HelpTour tour(spanish ? Language::Spanish : Language::English);
        const std::multimap<std::string_view, std::string_view> fullest{
            {"design", "two-level"},    {"bridge", "soft-viaduct"},   {"checks", "three-bents"}, {"checks", "caltrans"},
            {"checks", "soft-viaduct"}, {"assess", "damaged-bridge"}, {"study", "prieto-study"}, {"lab", "lab"}};
        const auto visitPage = [&](std::string_view example, std::string_view page) {
            tour.open(example, page);
            visitTabs(tour.app, [&] { tour.visit(tour.app.window); });
        };
        for (const PageKind& page : pageKinds()) {
            if (!fullest.contains(page.key)) visitPage("round-pier", page.key);
            for (const auto& [key, example] : fullest) {
                if (key == page.key) visitPage(example, key);
            }
        }
        qInfo() << tour.asked.size() << "controls";
        QVERIFY2(tour.faults.isEmpty(), qUtf8Printable(tour.faults.join('\n')));
        QVERIFY(tour.asked.size() > 700);
    }

    void f1FindsEveryFieldOfEveryDialog() {
        QFETCH_GLOBAL(const bool, spanish);
        HelpTour tour(spanish ? Language::Spanish : Language::English);
        tourRecordDialogs(tour);
        tourOtherDialogs(tour);
        tourDrawingDialogs(tour);
        qInfo() << tour.asked.size() << "controls";
        QVERIFY2(tour.faults.isEmpty(), qUtf8Printable(tour.faults.join('\n')));
        QVERIFY(tour.asked.size() > 150);
    }
};

CIMBRA_TEST(HelpPlacesTest)

}  // namespace cimbra::test

#include "help_places_test.moc"
