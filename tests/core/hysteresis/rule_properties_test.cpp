#include "core/hysteresis/cyclic.h"
#include "tests/support/test.h"

namespace cimbra::test {
namespace {

Rule randomRule(Dice& dice) {
    const std::vector<Rule> rules{
        {Elastic{}}, {Epp{}}, {Bilinear{dice.between(0, 0.5)}}, {Clough{dice.between(0, 0.3), dice.between(0, 1)}}};
    return rules[static_cast<std::size_t>(dice.from(0, 3))];
}

std::vector<double> randomPath(Dice& dice) {
    std::vector<double> path;
    for (int i = 1; i <= 12; ++i) path.push_back(dice.between(-i, i));
    return path;
}

}  // namespace

class RulePropertiesTest : public QObject {
    Q_OBJECT

private slots:
    void forceDoesNotDependOnHowAMoveIsCut() {
        Dice dice(6);
        for (int trial = 0; trial < 200; ++trial) {
            const Rule rule = randomRule(dice);
            const std::vector<double> path = randomPath(dice);
            std::vector<double> cut;
            for (std::size_t i = 0; i < path.size(); ++i) {
                const double from = i == 0 ? 0 : path[i - 1];
                cut.insert(cut.end(), {from, std::lerp(from, path[i], dice.between(0, 1)), path[i]});
            }
            const CyclicResult whole = followPath(rule, {}, path);
            const CyclicResult pieces = followPath(rule, {}, cut);
            for (std::size_t i = 0; i < path.size(); ++i) EXPECT_WITHIN(pieces.force[3 * i + 2], whole.force[i], 1e-9);
            EXPECT_WITHIN(pieces.work, whole.work, 1e-3);
        }
    }

    void forceNeverJumpsAndMirrorsItself() {
        Dice dice(7);
        for (int trial = 0; trial < 100; ++trial) {
            const Rule rule = randomRule(dice);
            std::vector<double> path{0};
            std::vector<double> mirrored{0};
            for (const double target : randomPath(dice)) {
                const double from = path.back();
                for (int i = 1; i <= 40; ++i) path.push_back(std::lerp(from, target, i / 40.0));
            }
            for (std::size_t i = 1; i < path.size(); ++i) mirrored.push_back(-path[i]);
            const std::vector<double> force = followPath(rule, {}, path).force;
            const std::vector<double> opposite = followPath(rule, {}, mirrored).force;
            for (std::size_t i = 1; i < path.size(); ++i) {
                EXPECT_WITHIN(force[i], force[i - 1], std::abs(path[i] - path[i - 1]) + 1e-9);
                EXPECT_WITHIN(opposite[i], -force[i], 1e-9);
            }
        }
    }

    void noPathFromRestGivesEnergyBack() {
        Dice dice(8);
        for (int trial = 0; trial < 500; ++trial) {
            std::vector<double> path = randomPath(dice);
            path.push_back(0);
            QVERIFY(followPath(randomRule(dice), {}, path).work >= -1e-6);
        }
    }

    void anElastoplasticCycleDissipatesItsParallelogram() {
        const Spring spring{.stiffness = 200, .strength = 50};
        const double first = followPath({Epp{}}, spring, {1}).work;
        EXPECT_CLOSE(first, 50 * (1 - 0.125), 1e-5);
        EXPECT_CLOSE(followPath({Epp{}}, spring, {1, -1, 1}).work - first, 4 * 50 * 0.75, 1e-5);
    }

    void bilinearHardensKinematically() {
        const std::vector<double> force = followPath({Bilinear{.hardening = 0.1}}, {}, {3, 1, -3}).force;
        EXPECT_CLOSE(force[0], 1.2, 1e-12);
        EXPECT_CLOSE(force[1], -0.8, 1e-12);
        EXPECT_CLOSE(force[2], -1.2, 1e-12);
    }
};

CIMBRA_TEST(RulePropertiesTest)

}  // namespace cimbra::test

#include "rule_properties_test.moc"
