#include "core/bridge/bridge_response.h"
#include "core/project/editing.h"
#include "core/project/project_bridge.h"
#include "tests/support/bridges.h"
#include "tests/support/test.h"

namespace cimbra::test {

class ModalMassTest : public QObject {
    Q_OBJECT

private slots:
    // Only the sixteenth of a column that is lumped on its fixed base takes part in no mode.
    void theModesReachNinetyPerCentEvenWhereTheColumnsAreAllTheMass() {
        for (const int spans : {2, 9, 40}) {
            for (const double weight : {1e3, 2e5}) {
                Project project = viaductOf(spans);
                editBridge(project, {"bridge.deck.weight", weight});
                const ProjectBridge bridge(project);
                const double deck = weight * 32 * spans / gravity;
                const double whole = bridge.model().mass();
                const BridgeResponse response = respondToSpectrum(bridge.model(), {});
                for (const BentDirection way : bentDirections) {
                    EXPECT_CLOSE(response[way].massReached(), 1 - (whole - deck) / 16 / whole, 1e-9);
                    QVERIFY(response[way].explanation.warnings.empty());
                }
            }
        }
    }
};

CIMBRA_TEST(ModalMassTest)

}  // namespace cimbra::test

#include "modal_mass_test.moc"
