#include <QAction>
#include <QCheckBox>
#include <QFileInfo>
#include <QLineEdit>
#include <QMenu>
#include "core/project/parts/design_part.h"
#include "core/project/project_bridge.h"
#include "tests/support/example_named.h"
#include "tests/support/lists.h"
#include "tests/support/test.h"
#include "widgets/bridge/bridge_view.h"
#include "widgets/plot/plot_pane.h"

namespace cimbra::test {
namespace {

std::ptrdiff_t areasIn(const BridgeView& view, Finish finish) {
    const Drawing drawing = view.drawing();
    return std::ranges::count(drawing.areas, finish, &Drawing::Area::finish);
}

}  // namespace

class BridgePageTest : public QObject {
    Q_OBJECT

private slots:
    void draggingAPierShortFailsItAndIsOneStepOfUndo() {
        OpenWindow app;
        app.window.files().openExample(exampleNamed("soft-viaduct"));
        app.settle();
        auto* view = visible<BridgeView>(app.window);
        QCOMPARE(areasIn(*view, Finish::Sound), 8);  // four piers, in elevation and in plan
        const QPoint foot = view->handlePosition(BridgeView::Dimension::Height, 1);
        const QPoint deck = view->handlePosition(BridgeView::Dimension::Span, 1);
        drag(*view, foot, foot + (deck - foot) * 0.7);
        EXPECT_CONTAINS(app.verdict(), "Fails");
        QCOMPARE(app.document().column().name, "P2");
        QVERIFY(areasIn(*view, Finish::Alert) >= 2);
        press(app.window, Qt::CTRL | Qt::Key_Z);
        QCOMPARE(app.document().project().columns[1].height, 11.0);
        const QString before = shownText(app, "bridgeDemands");
        drag(*view, deck, deck + QPoint(20, 0));
        QVERIFY(app.document().project().bridge->plan->layout.spans[1] > 38);
        QVERIFY(shownText(app, "bridgeDemands") != before);

        choose(app.window, "bridgeMode", "1.");
        const double end = view->drawing().lines.back().path.back().x;
        QTRY_VERIFY(view->drawing().lines.back().path.back().x != end);
    }

    void aBridgeIsBuiltSizedAndExported() {
        OpenWindow app;
        app.document().edit("few sizes", [](Project& project) {
            project.motions.clear();
            project.design.edit([](DesignInputs& inputs) {
                inputs.sizer = {.sizes = {1.6, 1.8}, .steelRatios = {0.015}};
            });
        });
        app.showPage("bridge");
        tickGroup(app, "bridge");
        type(app.window, "bridge.spans", "25; 30; 25");
        choose(app.window, "bridge.piers.0.top", "Sliding");
        choose(app.window, "bridge.piers.1.top", "Sliding");
        EXPECT_CONTAINS(app.verdict(), "nothing holds the deck along");
        choose(app.window, "bridge.piers.0.top", "Pinned");
        choose(app.window, "bridge.piers.1.top", "Pinned");
        openTab(app, "bridgeTabs", "Sizer");
        click(app.window, "sizeTogether");
        EXPECT_CONTAINS(shownText(app, "bridgeSizing"), "P1, P2");
        click(app.window, "applySizing");
        QVERIFY(std::get<Circle>(app.document().project().columns.at(1).section.shape).diameter >= 1.6);
        auto* entry = app.window.findChild<QAction*>("exportBridgeScript");
        auto* menu = qobject_cast<QMenu*>(entry->parent());
        menu->popup(app.window.pos());
        QTest::mouseClick(menu, Qt::LeftButton, {}, menu->actionGeometry(entry).center());
        QTest::qWait(100);
        answerFileDialog(app.window, app.folder.filePath("viaduct.py"));
        QTRY_VERIFY(QFileInfo(app.folder.filePath("viaduct.py")).size() > 5000);
        app.showPage("pier");
        QVERIFY(app.window.findChild<QLineEdit*>("axial_load") == nullptr);
    }

    void aPairShowsItsOrbitAgainstTheCapacity() {
        OpenWindow app;
        app.document().edit("pair", [](Project& project) {
            for (Motion& motion : project.motions) motion.pair = "both";
            project.columns[0].dynamics.verdictBy = ShakingModel::Rule;
        });
        app.showPage("checks");
        openTab(app, "checksTabs", "Orbit");
        QCOMPARE(visible<PlotPane>(app.window, "orbit")->chart().series.size(), 2U);
        tickGroup(app, "orbitByFibres");
        app.settle();
        QCOMPARE(visible<PlotPane>(app.window, "orbit")->chart().series.size(), 3U);
    }
};

CIMBRA_TEST(BridgePageTest)

}  // namespace cimbra::test

#include "bridge_page_test.moc"
