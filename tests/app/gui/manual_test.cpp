#include <QComboBox>
#include <QListWidget>
#include <QScrollBar>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTextTable>
#include <QTreeWidget>

#include "app/gui/help/help.h"
#include "app/gui/help/manual_window.h"
#include "app/gui/pages/page.h"
#include "tests/support/open_window.h"
#include "tests/support/test.h"

namespace cimbra::test {
namespace {

struct OpenManual : OpenWindow {
    explicit OpenManual(Language language) {
        window.setPreferences({language, UnitSystem::Si, Shade::Light});
        settle();
    }

    ManualWindow& manual() { return Help::of(window).window(); }
    QTextBrowser& page() { return *visible<QTextBrowser>(manual(), "manual"); }
    QString headingAtTop() { return page().cursorForPosition({30, 18}).block().text(); }

    void helpOn(const QString& name) {
        visible(window, name)->setFocus();
        press(window, Qt::Key_F1);
    }

    QStringList marked() {
        QStringList words;
        for (const QTextEdit::ExtraSelection& mark : page().extraSelections()) words.append(mark.cursor.selectedText());
        return words;
    }

    void clickLink(const QString& text) {
        QTextCursor link = page().document()->find(text, page().textCursor());
        link.setPosition(link.selectionStart() + 2);
        QTest::mouseClick(page().viewport(), Qt::LeftButton, {}, page().cursorRect(link).center());
        QTest::qWait(1);
    }
};

QStringList userPages(Language language) {
    QStringList paths{inLanguage({"README.md"}, language).path};
    for (const ManualPart& part : manualContents(language)) paths += part.paths;
    return paths;
}

}  // namespace

class ManualTest : public QObject {
    Q_OBJECT

private slots:
    void f1OpensAFieldsSectionInTheWindowsLanguage() {
        OpenManual app(Language::English);
        app.helpOn("section.hoops.spacing");
        QCOMPARE(app.headingAtTop(), "Hoops");
        QCOMPARE(app.marked(), QStringList{"Spacing"});
        EXPECT_CONTAINS(visible<QLabel>(app.manual(), "manualAbout")->text(), "From centre to centre");

        app.window.setPreferences({Language::Spanish, UnitSystem::Si, Shade::Dark});
        app.settle();
        QCOMPARE(app.headingAtTop(), "Estribos");
        QVERIFY(app.page().palette().base().color().lightness() < 60);
        app.helpOn("section.cover");
        QCOMPARE(app.headingAtTop(), "Sección");
        QCOMPARE(app.marked(), QStringList{"Recubrimiento"});
        press(app.manual(), Qt::Key_Escape);
        QVERIFY(!app.manual().isVisible());
    }

    void f1OnTheListOfPagesOpensThePageInView() {
        OpenManual app(Language::Spanish);
        for (const PageKind& page : pageKinds()) {
            app.showPage(page.key);
            app.helpOn("pages");
            QCOMPARE(app.manual().place(), ManualPlace{"es/" + qt(page.manualPage) + ".md"});
        }
    }

    void f1WorksInAListThatHasDroppedDown() {
        OpenManual app(Language::English);
        auto* shape = visible<QComboBox>(app.window, "section.shape");
        shape->setFocus();
        QTest::keyClick(shape, Qt::Key_F4);
        QVERIFY(shape->view()->isVisible());
        QTest::keyClick(shape->view(), Qt::Key_F1);
        QCOMPARE(app.marked(), QStringList{"Shape"});
        QVERIFY(!shape->view()->isVisible());
    }

    void anEmptyCellIsNotJoinedToItsNeighbour() {
        OpenManual app(Language::English);
        app.manual().showTopic({followLink("codes.md#caltrans-and-aashto")});
        const QTextCursor caltransOnly = app.page().document()->find("10 in, or 12");
        QCOMPARE(caltransOnly.currentTable()->cellAt(caltransOnly).columnSpan(), 1);
    }

    void theManualTakesKeysWhileADialogIsOpen() {
        OpenManual app(Language::English);
        app.showPage("motions");
        click(app.window, "addSynthetic");
        QWidget* seed = visible(app.window, "seed");
        seed->setFocus();
        press(*seed->window(), Qt::Key_F1);
        QCOMPARE(app.headingAtTop(), "Synthetic motions");
        QVERIFY(QTest::qWaitForWindowActive(&app.manual()));
        // Through the window system, which withholds keys from a window that a dialog blocks.
        QTest::keyClick(app.manual().windowHandle(), Qt::Key_F, Qt::ControlModifier);
        QTest::keyClick(app.manual().windowHandle(), 'q');
        QCOMPARE(visible(app.manual(), "manualSearch")->property("text").toString(), "q");
        QVERIFY(seed->isVisible());
    }

    void aSearchIgnoresCaseAndAccentsAndMarksItsWords() {
        OpenManual app(Language::Spanish);
        app.helpOn("pages");
        press(app.manual(), Qt::CTRL | Qt::Key_F);
        QTest::keyClicks(QApplication::focusWidget(), "PERDIDAS cimentacion zzz");
        QCOMPARE(visible<QListWidget>(app.manual(), "manualResults")->count(), 0);
        EXPECT_CONTAINS(visible<QLabel>(app.manual(), "manualFound")->text(), "Ningún apartado");

        type(app.manual(), "manualSearch", "CIMENTACION rigida");
        QCOMPARE(app.headingAtTop(), "Cimentación");
        QVERIFY(app.marked().contains("Cimentación") && app.marked().contains("rígida"));
        const auto grounds = [&] {
            QList<QColor> colours;
            for (const auto& mark : app.page().extraSelections()) colours.append(mark.format.background().color());
            return colours;
        };
        const QList<QColor> first = grounds();
        press(app.manual(), Qt::Key_F3);
        QVERIFY(grounds() != first);
        press(app.manual(), Qt::SHIFT | Qt::Key_F3);
        QCOMPARE(grounds(), first);

        type(app.manual(), "manualSearch", "");
        QVERIFY(app.marked().isEmpty() && visible(app.manual(), "manualContents") != nullptr);
        QCOMPARE(searchManual("f'c", Language::English).size(), searchManual("F′C", Language::English).size());
        QVERIFY(!searchManual("f'c", Language::English).empty() && searchManual("(*[\\", Language::English).empty());
    }

    void aResultDeepInALongSectionComesIntoView() {
        OpenManual app(Language::English);
        app.helpOn("pages");
        app.manual().resize(900, 400);
        type(app.manual(), "manualSearch", "formwork_area");
        const QRect mark = app.page().cursorRect(app.page().extraSelections().at(0).cursor);
        QVERIFY(app.page().viewport()->rect().contains(mark));
    }

    void linksAndContentsLeadOnAndTheKeysLeadBack() {
        OpenManual app(Language::Spanish);
        app.helpOn("base_lap");
        const int scrolled = app.page().verticalScrollBar()->value();
        app.clickLink("se traslapan ahí");
        QCOMPARE(app.headingAtTop(), "Un traslape en la base");
        auto* contents = visible<QTreeWidget>(app.manual(), "manualContents");
        QCOMPARE(contents->currentItem()->text(0), "Un traslape en la base");
        QTest::keyClick(contents, Qt::Key_Down);
        QCOMPARE(app.headingAtTop(), "Intervalo");

        for (int i = 0; i < 2; ++i) press(app.manual(), Qt::ALT | Qt::Key_Left);
        QCOMPARE(app.headingAtTop(), "Barras");
        QCOMPARE(app.page().verticalScrollBar()->value(), scrolled);
        QVERIFY(!visible(app.manual(), "manualBack")->isEnabled());
        press(app.manual(), Qt::ALT | Qt::Key_Right);
        QCOMPARE(app.headingAtTop(), "Un traslape en la base");
        click(app.manual(), "manualHome");
        QVERIFY(!visible(app.manual(), "manualForward")->isEnabled());
        app.clickLink("In English");
        QCOMPARE(app.headingAtTop(), "Cimbra's manual");
    }

    void everyPageFitsItsWindowAndHasItsSectionsPicturesAndLinks() {
        QStringList faults;
        for (const Language language : {Language::English, Language::Spanish}) {
            OpenManual app(language);
            app.manual().resize(1100, 680);
            QVERIFY(userPages(language).size() > 20);
            for (const QString& path : userPages(language)) {
                const auto last = static_cast<int>(manualSections(path).size()) - 1;
                app.manual().showTopic({ManualPlace{path, last}});
                if (app.headingAtTop() != manualSections(path).back().title) faults.append(path + " lacks its end");
                if (app.page().horizontalScrollBar()->maximum() > 0)
                    faults.append(path + " is too wide by " +
                                  QString::number(app.page().horizontalScrollBar()->maximum()));
                for (const QTextFormat& format : app.page().document()->allFormats()) {
                    const QString link = format.toCharFormat().anchorHref();
                    if (!link.isEmpty() && !link.startsWith("http") && !followLink(link, path))
                        faults.append(path + ": " + link);
                    const QString picture = format.toImageFormat().name();
                    if (format.isImageFormat() &&
                        app.page().document()->resource(QTextDocument::ImageResource, picture).value<QImage>().isNull())
                        faults.append(path + ": " + picture);
                }
            }
        }
        QVERIFY2(faults.isEmpty(), qUtf8Printable(faults.join('\n')));
    }
};

CIMBRA_TEST(ManualTest)

}  // namespace cimbra::test

#include "manual_test.moc"
