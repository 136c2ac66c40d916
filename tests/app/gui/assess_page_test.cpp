#include <QClipboard>
#include <QLineEdit>
#include <QTabBar>

#include "app/gui/document.h"
#include "core/project/parts/assess_part.h"
#include "core/project/project_file.h"
#include "tests/support/cli.h"
#include "tests/support/open_window.h"
#include "tests/support/test.h"
#include "widgets/assessment/inspection_grid.h"
#include "widgets/plot/plot_pane.h"
#include "widgets/report/block_view.h"

namespace cimbra::test {
namespace {

void showAssessTab(OpenWindow& app, int index) {
    app.showPage("assess");
    QTabBar* bar = visible<QTabWidget>(app.window, "assessTabs")->tabBar();
    QTest::mouseClick(bar, Qt::LeftButton, {}, bar->tabRect(index).center());
    app.settle();
}

QString assessText(OpenWindow& app, const QString& tab) {
    app.settle();
    return visible<BlockView>(app.window, tab + "Results")->toPlainText();
}

void typeInCell(InspectionGrid& grid, int row, int column, const QString& text) {
    QTest::mouseClick(grid.viewport(), Qt::LeftButton, {}, grid.visualItemRect(grid.item(row, column)).center());
    QTest::keyClick(&grid, Qt::Key_F2);
    auto* editor = visible<QLineEdit>(grid, "cell");
    editor->selectAll();
    QTest::keyClicks(editor, text);
    QTest::keyClick(editor, Qt::Key_Return);
    QTest::qWait(10);
}

}  // namespace

class AssessPageTest : public QObject {
    Q_OBJECT

private slots:
    void aLeanGivesAnActionByTheFormulasOrTheOwnColumn() {
        OpenWindow app;
        showAssessTab(app, 0);
        type(app.window, "period", "3");
        type(app.window, "cy", "0.1");
        type(app.window, "residual", "30 cm");
        EXPECT_CONTAINS(assessText(app, "lean"), "Evaluate it in detail");
        choose(app.window, "basis", "My column");
        EXPECT_CONTAINS(assessText(app, "lean"), "84 %");
        QVERIFY(visible<PlotPane>(app.window, "leanPeak")->chart().series.at(3).x.size() > 100);
        press(app.window, Qt::CTRL | Qt::Key_Z);
        EXPECT_CONTAINS(assessText(app, "lean"), "Evaluate it in detail");
    }

    void rowsAreTypedPastedImportedAndSaved() {
        OpenWindow app;
        showAssessTab(app, 1);
        auto* grid = visible<InspectionGrid>(app.window);
        click(app.window, "addMember");
        typeInCell(*grid, 0, 3, "0,5");
        EXPECT_CONTAINS(assessText(app, "inspection"), "75 %");
        typeInCell(*grid, 0, 4, "many");
        EXPECT_CONTAINS(visible<QLabel>(app.window, "inspectionRemark")->text(), "Row 1, Count");

        QApplication::clipboard()->setText("Pila 2\tcolumna frágil\tI\t1\n");
        QTest::keyClick(grid, Qt::Key_V, Qt::ControlModifier);
        EXPECT_CONTAINS(assessText(app, "inspection"), "85 %");

        click(app.window, "importMembers");
        answerFileDialog(app.window, dataFile("inspection.csv").c_str());
        QTRY_COMPARE(grid->rowCount(), 5);
        EXPECT_CONTAINS(assessText(app, "inspection"), "82 %");
        QTest::mouseClick(grid->viewport(), Qt::LeftButton, {}, grid->visualItemRect(grid->item(4, 0)).center());
        click(app.window, "removeMembers");
        QCOMPARE(grid->rowCount(), 4);
        press(app.window, Qt::CTRL | Qt::Key_Z);

        press(app.window, Qt::CTRL | Qt::Key_S);
        answerFileDialog(app.window, app.folder.filePath("bridge"));
        QTRY_VERIFY(!app.window.isWindowModified());
        const Project saved = loadProject(app.folder.filePath("bridge.cimbra").toStdString());
        EXPECT_CLOSE(assessInspection(saved.assess->inspection).residualCapacity, 0.82, 1e-12);

        click(app.window, "assessmentReport");
        answerFileDialog(app.window, app.folder.filePath("report.pdf"));
        QTRY_VERIFY_WITH_TIMEOUT(QFile::exists(app.folder.filePath("report.pdf")), 60'000);
        EXPECT_CONTAINS(pdfText(app.folder.filePath("report.pdf")), "North wall");
    }

    void aMeasuredCrackIsSetOnTheColumnsOwnCurve() {
        OpenWindow app;
        showAssessTab(app, 2);
        type(app.window, "measured_crack", "1.5");
        EXPECT_CONTAINS(assessText(app, "ownColumn"), "The guide's table gives 0.5");
        const Chart& chart = visible<PlotPane>(app.window, "etaByCrack")->chart();
        QCOMPARE(chart.series.front().y.back(), 0.0);
        QCOMPARE(chart.series.back().x.at(0), 1.5e-3);
    }
};

CIMBRA_TEST(AssessPageTest)

}  // namespace cimbra::test

#include "assess_page_test.moc"
