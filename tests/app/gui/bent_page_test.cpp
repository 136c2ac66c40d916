#include <QPushButton>
#include <QTabBar>
#include <QTabWidget>

#include "core/project/parts/bent_part.h"
#include "core/project/parts/design_part.h"
#include "core/project/project_file.h"
#include "tests/support/open_window.h"
#include "tests/support/test.h"
#include "widgets/plot/plot_pane.h"
#include "widgets/report/block_view.h"
#include "widgets/report/drawing_view.h"

namespace cimbra::test {
namespace {

void showBentTab(OpenWindow& app, const QString& title) {
    QTabBar* tabs = visible<QTabWidget>(app.window, "bentTabs")->tabBar();
    for (int i = 0; i < tabs->count(); ++i) {
        if (tabs->tabText(i) == title) QTest::mouseClick(tabs, Qt::LeftButton, {}, tabs->tabRect(i).center());
    }
    app.settle();
}

QString bentVerdictText(OpenWindow& app) {
    app.settle();
    return visible<QLabel>(app.window, "bentVerdict")->text();
}

}  // namespace

class BentPageTest : public QObject {
    Q_OBJECT

private slots:
    void aBentIsDrawnDesignedComparedAndSaved() {
        OpenWindow app;
        MainWindow& window = app.window;
        const auto bents = [&] { return app.document().project().bents->items; };
        app.showPage("bent");
        click(window, "addBent");
        EXPECT_CONTAINS(bentVerdictText(app), "B1 passes");
        const auto shapes = [&] { return visible<DrawingView>(window, "bentElevation")->drawing().areas.size(); };
        const std::size_t withTwo = shapes();

        click(window, "addBent");
        type(window, "columns.count", "3");
        EXPECT_CONTAINS(bentVerdictText(app), "B2 passes");
        QCOMPARE(shapes(), withTwo + 1);
        QCOMPARE(bents()[0].bent.columns.count, 2);

        type(window, "columns.spacing", "50 cm");
        EXPECT_CONTAINS(bentVerdictText(app), "run into each other");
        QVERIFY(!visible<QPushButton>(window, "sendBentColumn")->isEnabled());
        app.document().history().undo();
        EXPECT_CONTAINS(bentVerdictText(app), "B2 passes");

        showBentTab(app, "Forces");
        choose(window, "bentDiagramChoice", "Shear");
        choose(window, "bentCaseChoice", "Ey: earthquake along");
        const double shear = visible<DrawingView>(window, "bentDiagram")->drawing().labels.at(0).text.measure().value;
        EXPECT_CLOSE(3 * shear, bentDemand(bents()[1]).seismic.along.force, 1e-6);
        showBentTab(app, "Interaction");
        QCOMPARE(visible<PlotPane>(window, "bentInteraction")->chart().series.at(1).x.size(), 16U);
        showBentTab(app, "Compare");
        const QString compared = visible<BlockView>(window, "bentComparison")->toPlainText();
        EXPECT_CONTAINS(compared, "2 of 900");
        EXPECT_CONTAINS(compared, "3 of 900");

        const Project reopened = decodeProject(encodeProject(app.document().project(), ProjectEncoding::Archive));
        QCOMPARE(fingerprint(reopened.bents->items.at(1)), fingerprint(bents()[1]));
        click(window, "removeBent");
        QCOMPARE(bents().size(), 1U);
        EXPECT_CONTAINS(bentVerdictText(app), "B1 passes");
    }

    void ownSteelStartsFromTheProposalAndGoesToTheDisplacementCheck() {
        OpenWindow app;
        MainWindow& window = app.window;
        app.showPage("bent");
        click(window, "addBent");
        const QString proposed = bentVerdictText(app);
        click(window, "reinforcement.columns");
        QCOMPARE(bentVerdictText(app), proposed);
        QVERIFY(app.document().project().bents->items[0].reinforcement.columns);
        type(window, "reinforcement.columns.hoops.spacing", "25 cm");
        EXPECT_CONTAINS(bentVerdictText(app), "B1 fails");

        click(window, "sendBentColumn");
        app.settle();
        QCOMPARE(app.document().column().name, std::string("B1"));
        QCOMPARE(app.document().column().section.hoops.spacing, 0.25);
        QVERIFY(projectSpectrum(app.document().project()) != nullptr);
        QVERIFY(!window.findChild<QPushButton*>("sendBentColumn")->isVisible());
    }
};

CIMBRA_TEST(BentPageTest)

}  // namespace cimbra::test

#include "bent_page_test.moc"
