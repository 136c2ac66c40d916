#include "core/member/biaxial/biaxial_column.h"
#include "core/member/biaxial/pair_spring.h"
#include "core/member/fibre/fibre_response.h"
#include "core/motion/synthetic.h"
#include "core/project/basis.h"
#include "core/project/evaluation.h"
#include "tests/support/columns.h"
#include "tests/support/test.h"

namespace cimbra::test {
namespace {

Record briefShaking(int seed) {
    return synthesize({.duration = 10, .peakAcceleration = 0.7 * gravity, .seed = seed},
                      "made " + std::to_string(seed));
}

Record blendOf(const Record& first, double one, const Record& second, double other) {
    std::vector<double> values = first.acceleration.values();
    for (std::size_t i = 0; i < values.size(); ++i)
        values[i] = one * values[i] + other * second.acceleration.values()[i];
    return {.timeStep = first.timeStep, .acceleration = Samples(std::move(values))};
}

}  // namespace

class TwoDirectionsTest : public QObject {
    Q_OBJECT

private slots:
    void aRoundColumnHasNoFavouredDirection() {
        const Column column = caseColumn("round-spiral");
        const Oscillator oscillator = ownDirection(column).oscillator;
        const Record a = briefShaking(1), b = briefShaking(2);
        const Record turnedA = blendOf(a, std::cos(0.6), b, std::sin(0.6)),
                     turnedB = blendOf(a, -std::sin(0.6), b, std::cos(0.6));
        for (const bool fibres : {false, true}) {
            const auto both = [&](const GroundMotion& ground) {
                const Shaking brief{.tail = 2};
                return (fibres ? shakeFibresBothWays(column, {}, ground, brief)
                               : respondBothWays(oscillator, oscillator, PlanSymmetry::Round, ground, brief))
                    .orbit.peakResultant();
            };
            const auto one = [&](double scale) {
                return (fibres ? shakeFibreColumn(column, {}, a, {.scale = scale}).result.response
                               : respond(oscillator, a, {.scale = scale}))
                    .peakDisplacement;
            };
            QVERIFY(one(1) > oscillator.yieldDisplacement());
            EXPECT_CLOSE(both({{&a}, {&b, 1e-6}}), one(1), 0.01);
            EXPECT_CLOSE(both({{&a}, {&a}}), one(std::sqrt(2.0)), 0.01);
            EXPECT_CLOSE(both({{&turnedA}, {&turnedB}}), both({{&a}, {&b}}), 0.005);
        }
    }

    void whileElasticEachDirectionIsItsOwnOscillator() {
        const Column column = caseColumn("rectangular-ties");
        const Oscillator along = ownDirection(column).oscillator, across = crossDirection(column).oscillator;
        const Record a = briefShaking(1), b = briefShaking(2);
        const Point peaks =
            respondBothWays(along, across, PlanSymmetry::Axes, {{&a}, {&b}}, {.scale = 0.05}).orbit.peaks();
        EXPECT_CLOSE(peaks.x, respond(along, a, {.scale = 0.05}).peakDisplacement, 0.003);
        EXPECT_CLOSE(peaks.y, respond(across, b, {.scale = 0.05}).peakDisplacement, 0.003);
        Column turned = column;
        turned.section.angle = std::numbers::pi / 2;
        EXPECT_CLOSE(shakeFibresBothWays(column, {}, {{&a, 1e-6}, {&b}}, {.scale = 0.5, .tail = 2}).orbit.peaks().y,
                     shakeFibreColumn(turned, {}, b, {.scale = 0.5}).result.response.peakDisplacement, 0.03);
    }

    void theForceStaysWithinTheEllipseOfTheStrengths() {
        Dice dice(7);
        PairSpring spring(Stepper({Epp{}}, {3, 2}), Stepper({Epp{}}, {1, 1}));
        for (int i = 0; i < 1000; ++i) {
            const Point force = spring.moveTo({dice.between(-4, 4), dice.between(-4, 4)});
            QVERIFY(std::hypot(force.x / 2, force.y) <= 1 + 1e-12);
        }
    }

    void aVerticalShockThatTheColumnCannotCarryCollapsesIt() {
        const Column column = caseColumn("round-spiral");
        const Record a = briefShaking(1);
        const auto collapses = [&](double g) {
            const Record up{.timeStep = 1, .acceleration = Samples(std::vector<double>{0, g * gravity, 0})};
            return shakeFibresBothWays(column, {}, {{&a, 0.01}, {}, {&up}}, {.tail = 0})
                .response.collapseTime.has_value();
        };
        QVERIFY(!collapses(5));  // 36 MN, on a squash load of about 80
        QVERIFY(collapses(25));
    }

    void aPairIsOneCheckOfTheVerdictInTheWindowAndInTheSizer() {
        Project project = byRules(newProject());
        project.motions = {{.record = briefShaking(1), .pair = "quake"}, {.record = briefShaking(1), .pair = "quake"}};
        ResultCache cache;
        const Evaluation paired = evaluate(project, 0, cache);
        QCOMPARE(std::ranges::count(paired.checks, "records", &Check::key), 1);
        const double peak =
            respond(paired.model->oscillator, briefShaking(1), {.scale = std::sqrt(2.0)}).peakDisplacement;
        EXPECT_CLOSE(paired.orbits.at(0)->result.check.demand.value, peak, 0.01);
        QCOMPARE(judgePier(project.columns[0], basisOf(project, 0)).verdict.ratios().of("records"),
                 paired.outcome.ratios().of("records"));
        project.site.edit([](Site& site) { site.demand.source = DemandSource::TimeHistory; });
        EXPECT_CLOSE(evaluate(project, 0, cache).findings->directions.at(0).demand, peak, 0.01);
    }
};

CIMBRA_TEST(TwoDirectionsTest)

}  // namespace cimbra::test

#include "two_directions_test.moc"
