#include "core/dynamics/oscillator.h"
#include <numbers>
#include "core/base/error.h"
#include "core/motion/synthetic.h"
#include "tests/support/test.h"

namespace cimbra::test {

class OscillatorTest : public QObject {
    Q_OBJECT

private slots:
    void aSuddenLoadOvershootsAsTheClosedFormSays() {
        const Record step{.timeStep = 0.05, .acceleration = std::vector<double>(400, 1.0)};
        const Response response = respond({.period = 0.7, .damping = 0.1, .rule = {Elastic{}}}, step);
        const double still = std::pow(0.7 / (2 * std::numbers::pi), 2);
        EXPECT_CLOSE(response.peakDisplacement, still * (1 + std::exp(-0.1 * std::numbers::pi / std::sqrt(0.99))),
                     1e-3);
        QCOMPARE(response.residualDisplacement, 0.0);
        QCOMPARE(response.normalisedEnergy, 0.0);
    }

    void peaksAreConvergedAndEnergyBalances() {
        Dice dice(9);
        const Record record = synthesize(SyntheticMotion::firmGround(), "firm");
        const std::vector<Rule> rules{{Elastic{}}, {Epp{}}, {Bilinear{}}, {Clough{}}};
        for (std::size_t trial = 0; trial < 40; ++trial) {
            const Oscillator oscillator{.period = std::pow(10, dice.between(-1.5, 1)),
                                        .strengthRatio = dice.between(0.05, 0.5),
                                        .damping = dice.between(0, 0.1),
                                        .rule = rules[trial % rules.size()]};
            const Response response = respond(oscillator, record);
            EXPECT_CLOSE(response.peakDisplacement, respond(oscillator, record, {.refinement = 8}).peakDisplacement,
                         0.01);
            QVERIFY(response.energies.error() < 1e-3);
        }
    }

    void reversingTheGroundReversesTheLean() {
        const Record record = synthesize(SyntheticMotion::firmGround(), "firm");
        const Oscillator oscillator{.period = 0.5, .strengthRatio = 0.1, .rule = {Epp{}}};
        const double lean = respond(oscillator, record).residualDisplacement;
        QVERIFY(lean != 0);
        EXPECT_CLOSE(respond(oscillator, record, {.scale = -1}).residualDisplacement, -lean, 1e-9);
    }

    void aSofteningSpringCollapsesWhereItsForceEnds() {
        const Response response = respond({.period = 1, .strengthRatio = 0.03, .rule = {Bilinear{-0.2}}},
                                          synthesize(SyntheticMotion::firmGround(), "firm"));
        QVERIFY(response.collapseTime.has_value());
        EXPECT_CLOSE(response.ductility(), 6, 0.02);
    }

    void cancelledWorkStops() {
        ProgressState state;
        state.cancelled = true;
        QVERIFY_THROWS_EXCEPTION(Cancelled,
                                 static_cast<void>(respond({}, synthesize({}, "firm"), {}, Progress(state))));
    }
};

CIMBRA_TEST(OscillatorTest)

}  // namespace cimbra::test

#include "oscillator_test.moc"
