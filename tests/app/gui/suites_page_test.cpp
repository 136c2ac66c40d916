#include <QAction>
#include <QDialogButtonBox>
#include <QListWidget>
#include <QPushButton>
#include <QTabWidget>
#include <QTextBrowser>
#include "app/gui/document.h"
#include "core/base/files.h"
#include "core/project/suites.h"
#include "tests/support/made_pairs.h"
#include "tests/support/open_window.h"
#include "tests/support/test.h"
#include "widgets/plot/plot_pane.h"
#include "widgets/records/record_table.h"
#include "widgets/report/drawing_view.h"

namespace cimbra::test {

class SuitesPageTest : public QObject {
    Q_OBJECT

    static void pressOk(OpenWindow& app) {
        QTest::mouseClick(visible<QDialogButtonBox>(app.window)->button(QDialogButtonBox::Ok), Qt::LeftButton);
        app.settle();
    }

private slots:
    void aSuiteIsChosenFromAFolderCheckedAndUndone() {
        OpenWindow app;
        writePairs(madePairs(14), toPath(app.folder.path()));
        app.showPage("motions");
        const std::size_t before = app.document().project().motions.size();
        click(app.window, "chooseSuite");
        answerFileDialog(app.window, app.folder.path());
        app.settle();
        QWidget* limit = visible(app.window, "greatest_factor");
        QTest::keyClick(limit, Qt::Key_A, Qt::ControlModifier);
        QTest::keyClicks(limit, "10\t");
        pressOk(app);
        EXPECT_CONTAINS(visible<QTextBrowser>(app.window, "proposalText")->toPlainText(), "meets the code's rule");
        click(app.window, "adopt");
        app.settle();
        QCOMPARE(app.document().project().site->demand.source, DemandSource::TimeHistory);
        QCOMPARE(partnerOf(app.document().project().motions, before), before + 1);
        QTabBar* tabs = visible<QTabWidget>(app.window, "motionTabs")->tabBar();
        QTest::mouseClick(tabs, Qt::LeftButton, {}, tabs->tabRect(2).center());
        app.settle();
        EXPECT_CONTAINS(visible<QTextBrowser>(app.window, "suiteRule")->toPlainText(), "meets the code's rule");
        QCOMPARE(visible<PlotPane>(app.window, "pairSpectra")->chart().series.size(), 6);

        click(app.window, "pairMotions");
        choose(app.window, "partner", "None");
        pressOk(app);
        QVERIFY(!partnerOf(app.document().project().motions, before + 1));
        EXPECT_CONTAINS(visible<QTextBrowser>(app.window, "suiteRule")->toPlainText(), "without a pair");
        for (int i = 0; i < 2; ++i) press(app.window, QKeySequence::Undo);
        QCOMPARE(app.document().project().motions.size(), before);
        QCOMPARE(app.document().project().site->demand.source, DemandSource::Spectrum);
    }

    void aMatchedRecordIsShownBeforeAndAfterAndThenLabelled() {
        OpenWindow app;
        app.showPage("motions");
        click(app.window, "addSynthetic");
        pressOk(app);
        click(app.window, "matchMotion");
        pressOk(app);
        QCOMPARE(visible(app.window, "matchProposal")->findChildren<PlotPane*>().size(), 5);
        click(app.window, "adopt");
        EXPECT_CONTAINS(visible<QListWidget>(app.window, "motionList")->currentItem()->text(), "(matched)");
    }

    void aDroppedArchiveIsListedAndItsComponentsArriveInPairs() {
        OpenWindow app;
        const std::size_t before = app.document().project().motions.size();
        dropFile(app.window, dataFile("binary/records.zip").c_str());
        app.settle();
        EXPECT_CONTAINS(visible<QLabel>(app.window, "folderStatus")->text(), "horizontal components: 2");
        auto* table = visible<RecordTable>(app.window, "folderTable");
        QTest::mouseClick(table->viewport(), Qt::LeftButton, {}, {20, 10});
        app.settle();
        QTest::keyClick(table, Qt::Key_A, Qt::ControlModifier);
        click(app.window, "addChosen");
        app.settle();
        const std::vector<Motion>& motions = app.document().project().motions;
        QCOMPARE(motions.size(), before + 5);
        QCOMPARE(std::ranges::count_if(motions, [](const Motion& motion) { return !motion.pair.empty(); }), 4);
    }

    void aSheetAndAGainAreAskedFor() {
        OpenWindow app;
        dropFile(app.window, dataFile("binary/tables.xlsx").c_str());
        app.settle();
        QVERIFY(!visible(app.window, "import")->isEnabled());
        choose(app.window, "sheet", "Record");
        app.settle();
        click(app.window, "import");
        QCOMPARE(app.document().motion()->record.acceleration[1], -2.5);

        QFile::copy(dataFile("binary/counts.mseed").c_str(), app.folder.filePath("alone.mseed"));
        dropFile(app.window, app.folder.filePath("alone.mseed"));
        app.settle();
        QVERIFY(!visible(app.window, "import")->isEnabled());
        QTest::keyClicks(visible(app.window, "gain"), "200000");
        QTest::keyClick(visible(app.window, "allChannels"), Qt::Key_Space);
        app.settle();
        click(app.window, "import");
        EXPECT_CLOSE(app.document().motion()->record.acceleration[1], -2.5, 1e-9);
        QVERIFY(!app.document().motion()->pair.empty());
    }

    void aDrawingWithTwoSectionsIsPreviewedAndAskedAbout() {
        OpenWindow app;
        app.showPage("pier");
        const QString path = app.folder.filePath("two.dxf");
        QString text = "0|SECTION|2|HEADER|9|$INSUNITS|70|4|0|ENDSEC|0|SECTION|2|ENTITIES|";
        for (const auto& [x, radius] : {std::pair{0, 600}, {3000, 800}}) {
            const QString circle = "0|CIRCLE|8|%4|10|%1|20|%2|40|%3|";
            text += circle.arg(x).arg(0).arg(radius).arg("Concrete");
            for (int i = 0; i < 16; ++i)
                text += circle.arg(x + (radius - 90) * std::cos(i * 0.3927))
                            .arg((radius - 90) * std::sin(i * 0.3927))
                            .arg(16)
                            .arg("Bars");
        }
        writeFile(toPath(path), text.append("0|ENDSEC|0|EOF|").replace('|', '\n').toStdString());
        app.window.findChild<QAction*>("importDxf")->trigger();
        app.settle();
        answerFileDialog(app.window, path);
        app.settle();
        auto* list = visible<QListWidget>(app.window, "dxfSections");
        EXPECT_CONTAINS(list->item(1)->text(), "layers bars, concrete");
        QTest::keyClick(list, Qt::Key_Down);
        QCOMPARE(visible<DrawingView>(app.window, "dxfPreview")->drawing().discs.size(), 16);
        pressOk(app);
        QCOMPARE(std::get<Circle>(app.document().column().section.shape).diameter, 1.6);
    }
};

CIMBRA_TEST(SuitesPageTest)

}  // namespace cimbra::test

#include "suites_page_test.moc"
