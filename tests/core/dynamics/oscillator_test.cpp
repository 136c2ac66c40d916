#include "core/dynamics/oscillator.h"
#include <numbers>
#include "core/base/error.h"
#include "core/dynamics/damage.h"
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
        const std::vector<Rule> rules = allRules();
        for (std::size_t trial = 0; trial < 3 * rules.size(); ++trial) {
            const Oscillator oscillator{.period = std::pow(10, dice.between(-1.2, 1)),
                                        .strengthRatio = dice.between(0.05, 0.5),
                                        .damping = dice.between(0, 0.1),
                                        .rule = rules[trial % rules.size()],
                                        .stability = trial < rules.size() ? 0.03 : 0};
            const Response response = respond(oscillator, record);
            EXPECT_CLOSE(response.peakDisplacement, respond(oscillator, record, {.refinement = 4}).peakDisplacement,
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

    void pDeltaLengthensThePeriodAndEndsInCollapse() {
        const Record record = synthesize(SyntheticMotion::firmGround(), "firm");
        const Response leaning =
            respond({.period = 1, .damping = 0.04, .rule = {Elastic{}}, .stability = 0.36}, record);
        EXPECT_CLOSE(leaning.peakDisplacement,
                     respond({.period = 1.25, .damping = 0.05, .rule = {Elastic{}}}, record).peakDisplacement, 1e-3);
        const Response fallen =
            respond({.period = 1, .strengthRatio = 0.02, .rule = {Epp{}}, .stability = 0.2}, record);
        QVERIFY(fallen.state == StateReached::Collapsed && *fallen.collapseTime < record.duration());
        EXPECT_CLOSE(fallen.ductility(), 5, 1e-6);
        QVERIFY(fallen.energies.error() < 1e-3);
    }

    void theHistoryBalancesAndReplays() {
        const Oscillator oscillator{.period = 0.8, .strengthRatio = 0.1, .mass = 5e5, .stability = 0.02};
        const Response response =
            respond(oscillator, synthesize(SyntheticMotion::firmGround(), "firm"), {.keep = Keep::History});
        const ResponseHistory& history = response.history;
        const double frequency = 2 * std::numbers::pi / 0.8;
        Stepper replay(oscillator.rule, oscillator.spring());
        for (std::size_t i = 0; i < history.time.size(); ++i) {
            const double x = history.displacement[i];
            EXPECT_WITHIN(replay.moveTo(x), history.force[i], 1e-2);
            EXPECT_WITHIN(
                -history.totalAcceleration[i],
                0.1 * frequency * history.velocity[i] + history.force[i] / 5e5 - 0.02 * frequency * frequency * x,
                1e-9);
            const Energies& e = history.energies[i];
            EXPECT_WITHIN(e.kinetic + e.damping + e.recoverable + e.hysteretic, e.input + e.weight,
                          1e-3 * response.energies.input);
        }
    }

    void aReleasedPierSwingsAboutItsLean() {
        const Oscillator oscillator{.period = 1, .strengthRatio = 0.2, .rule = {Epp{}}};
        const double yield = oscillator.yieldDisplacement();
        Stepper pulled(oscillator.rule, oscillator.spring());
        pulled.moveTo(4 * yield);
        const Response swing = swingFreely(oscillator, pulled);
        EXPECT_CLOSE(swing.residualDisplacement, 3 * yield, 1e-6);
        EXPECT_CLOSE(std::ranges::min(swing.history.displacement),
                     yield * (3 - std::exp(-0.05 * std::numbers::pi / std::sqrt(1 - 0.0025))), 1e-3);
        QVERIFY(swing.energies.error() < 1e-3);
    }

    void damageIndicesAreThoseWorkedByHand() {
        const Oscillator oscillator{.rule = {Bilinear{0.1}}};
        const DamageIndices damage = damageIndices(oscillator, 4 * oscillator.yieldDisplacement(), 20);
        EXPECT_CLOSE(*damage.hasselman, 0.3 / 0.9, 1e-9);
        EXPECT_CLOSE(*damage.lybasSozen, 4 / 1.3, 1e-9);
        EXPECT_CLOSE(damage.parkAng, 0.7, 1e-9);
        QVERIFY(!damageIndices({.rule = {Epp{}}}, 1, 1).hasselman);
    }

    void cancelledWorkStops() {
        ProgressState state;
        state.cancelled = true;
        QVERIFY_THROWS_EXCEPTION(
            Cancelled, static_cast<void>(respond({}, synthesize(SyntheticMotion{}, "firm"), {}, Progress(state))));
    }
};

CIMBRA_TEST(OscillatorTest)

}  // namespace cimbra::test

#include "oscillator_test.moc"
