#include "widgets/plot/plot_pane.h"
#include "tests/support/driver.h"
#include "tests/support/test.h"
#include "widgets/plot/chart_export.h"

namespace cimbra::test {
namespace {

Chart threePoints() {
    return {verbatim("T"),
            {msg("Time"), Quantity::Time},
            {msg("Force"), Quantity::Force},
            {{verbatim("=A"), {0, 1, 2}, {0, 2000, 1000}}}};
}

}  // namespace

class PlotPaneTest : public QObject {
    Q_OBJECT

private slots:
    void keysMoveTheCursorAndZoom() {
        PlotPane pane({});
        pane.setChart(threePoints());
        pane.show();
        QVERIFY(QTest::qWaitForWindowExposed(&pane));
        QTest::keyClick(pane.canvas(), Qt::Key_Right);
        QCOMPARE(pane.cursorPoint(), (Point{1, 2000}));
        const QPoint fitted = pane.pixelOf({2, 1000});
        QTest::keyClick(pane.canvas(), Qt::Key_Plus);
        QVERIFY(pane.pixelOf({2, 1000}).x() > fitted.x());
        QTest::keyClick(pane.canvas(), Qt::Key_Home);
        QCOMPARE(pane.pixelOf({2, 1000}), fitted);
    }

    void exportsAreSizedInPaperUnits() {
        QCOMPARE(chartImage(threePoints(), {}, {.widthMm = 160, .dotsPerInch = 300}).width(), 1890);
        QVERIFY(chartPdf(threePoints(), {}).startsWith("%PDF"));
        QCOMPARE(chartCsv(threePoints(), {}), "Series,Time (s),Force (kN)\n'=A,0,0\n'=A,1,2\n'=A,2,1\n");
    }
};

CIMBRA_TEST(PlotPaneTest)

}  // namespace cimbra::test

#include "plot_pane_test.moc"
