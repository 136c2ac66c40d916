#include "core/hysteresis/stepper.h"
#include "tests/support/random_rules.h"

namespace cimbra::test {
namespace {

/// Growing cycles, with small reversals among them.
std::vector<double> randomPath(Dice& dice) {
    std::vector<double> path;
    const double growth = dice.between(0.2, 1.5);
    for (int i = 1; i <= 12; ++i) {
        path.push_back(growth * dice.between(-i, i));
        for (int wiggles = dice.from(-2, 2); wiggles > 0; --wiggles) path.push_back(path.back() + dice.between(-2, 2));
    }
    return path;
}

bool isSmooth(const Rule& rule) {
    return std::holds_alternative<Gradual>(rule.model) || std::holds_alternative<BoucWen>(rule.model);
}

}  // namespace

class RulePropertiesTest : public QObject {
    Q_OBJECT

private slots:
    void forceDoesNotDependOnHowAMoveIsCut_data() { addRowForEachRule(); }
    void forceDoesNotDependOnHowAMoveIsCut() {
        Dice dice(6);
        const int trials = isSmooth(ruleOfRow()) ? 6 : 200;
        for (int trial = 0; trial < trials; ++trial) {
            const Rule rule = withRandomParameters(ruleOfRow(), dice);
            Stepper whole(rule);
            Stepper pieces(rule);
            for (const double target : randomPath(dice)) {
                const double work = whole.workTo(target);
                double workInPieces = pieces.workTo(pieces.displacement());
                for (int cuts = dice.from(1, 6); cuts > 0; --cuts)
                    workInPieces += pieces.workTo(std::lerp(pieces.displacement(), target, dice.between(0, 0.7)));
                workInPieces += pieces.workTo(target);
                EXPECT_WITHIN(pieces.force(), whole.force(), isSmooth(rule) ? 2e-5 : 1e-9);
                EXPECT_WITHIN(workInPieces, work, 1e-3);
            }
        }
    }

    void forceNeverJumpsAndMirrorsItself_data() { addRowForEachRule(); }
    void forceNeverJumpsAndMirrorsItself() {
        Dice dice(7);
        for (int trial = 0; trial < (isSmooth(ruleOfRow()) ? 10 : 100); ++trial) {
            const Rule rule = withRandomParameters(ruleOfRow(), dice);
            const double stiffest = std::holds_alternative<BoucWen>(rule.model) ? 2 : 1;
            Stepper spring(rule);
            Stepper mirror(rule);
            for (const double target : randomPath(dice)) {
                const double from = spring.displacement();
                for (int i = 1; i <= 60; ++i) {
                    const double x = std::lerp(from, target, i / 60.0);
                    const double before = spring.force();
                    QVERIFY(std::abs(spring.moveTo(x) - before) <= stiffest * std::abs(target - from) / 60 + 1e-6);
                    QVERIFY(std::abs(mirror.moveTo(-x) + spring.force()) <= 1e-9);
                }
            }
        }
    }

    void energyIsNeverCreated_data() { addRowForEachRule(); }
    void energyIsNeverCreated() {
        Dice dice(8);
        const int trials = isSmooth(ruleOfRow()) ? 6 : 200;
        for (int trial = 0; trial < trials; ++trial) {
            const Rule rule = withRandomParameters(ruleOfRow(), dice);
            Stepper spring(rule);
            double work = 0;
            for (const double target : randomPath(dice)) {
                work += spring.workTo(target);
                QVERIFY(work - spring.unloaded().energy >= -2e-3 * (1 + work));
            }
            // A cycle may give up what was stored before it, but once it repeats itself it has nothing left to give.
            const double centre = spring.displacement();
            const double size = dice.between(0.05, 3);
            for (int i = 0; i < (isSmooth(rule) ? 20 : 200); ++i) {
                spring.moveTo(centre + size);
                spring.moveTo(centre - size);
            }
            const double before = spring.force();
            const double out = spring.workTo(centre + size);
            const double back = spring.workTo(centre - size);
            if (std::abs(spring.force() - before) < 1e-7) QVERIFY(out + back >= -1e-4);
        }
    }

    void forcesScaleWithTheSpring_data() { addRowForEachRule(); }
    void forcesScaleWithTheSpring() {
        Dice dice(9);
        Stepper unit(ruleOfRow());
        Stepper real(ruleOfRow(), {.stiffness = 4e7, .strength = 2e6});
        for (const double target : randomPath(dice)) {
            EXPECT_WITHIN(real.moveTo(0.05 * target), 2e6 * unit.moveTo(target), 1);
            QVERIFY(real.branch() == unit.branch());
        }
    }
};

CIMBRA_TEST(RulePropertiesTest)

}  // namespace cimbra::test

#include "rule_properties_test.moc"
