#include "core/member/column_response.h"
#include "core/motion/synthetic.h"
#include "tests/support/columns.h"
#include "tests/support/test.h"

namespace cimbra::test {

class ColumnResponseTest : public QObject {
    Q_OBJECT

private slots:
    void theOscillatorFollowsFromTheReferenceCurve() {
        const Column column = caseColumn("round-spiral");
        const Oscillator oscillator = oscillatorOf(column, capacityOf(column)).oscillator;
        const double force = 9655900.0 / 9;  // round-spiral.expected.json
        EXPECT_CLOSE(oscillator.mass, 6e6 / 9.80665, 1e-12);
        EXPECT_CLOSE(oscillator.strengthRatio, force / 6e6, 0.005);
        EXPECT_CLOSE(oscillator.period, 2 * std::numbers::pi * std::sqrt(6e6 / 9.80665 * 0.092277 / force), 0.005);
    }

    void theVerdictIsPeakOverCapacity() {
        const Column column = caseColumn("round-spiral");
        const ColumnCapacity capacity = capacityOf(column);
        const Oscillator oscillator = oscillatorOf(column, capacity).oscillator;
        const Record record = synthesize(SyntheticMotion::softSoil(), "soft");
        const ColumnResponse weak = shakeColumn(oscillator, capacity, record, {.scale = 0.2});
        EXPECT_CLOSE(weak.check.ratio(), weak.response.peakDisplacement / 0.46086, 0.015);
        QVERIFY(weak.check.passes());
        const ColumnResponse strong = shakeColumn(oscillator, capacity, record, {.scale = 10});
        QVERIFY(!strong.check.passes() && !strong.warnings.empty());
    }

    void aPrestressedColumnTakesBlakeleysRuleFromItsCurve() {
        Column column = caseColumn("round-prestressed");
        const ColumnCapacity capacity = capacityOf(column);
        const Oscillator oscillator = oscillatorOf(column, capacity).oscillator;
        const auto& rule = std::get<BlakeleyModified>(oscillator.rule.model);
        EXPECT_CLOSE(rule.strengthRatio, capacity.curve.yield.moment / capacity.curve.cracking.moment, 1e-9);
        QVERIFY(rule.alpha > 0 && rule.alpha < 1 && rule.alpha == capacity.curve.barShare);
        EXPECT_CLOSE(oscillator.yieldDisplacement(), capacity.yield.displacement, 1e-9);
        EXPECT_CLOSE(envelopeForce(oscillator.rule, oscillator.spring(), capacity.yield.displacement),
                     capacity.yield.force, 1e-9);

        column.dynamics.rule = Rule{FlagShaped{}};
        const Oscillator overruled = oscillatorOf(column, capacity).oscillator;
        QVERIFY(std::holds_alternative<FlagShaped>(overruled.rule.model));
        EXPECT_CLOSE(overruled.yieldDisplacement(), capacity.yield.displacement, 1e-9);
    }

    void pDeltaIsTakenOnce() {
        Column column = caseColumn("round-spiral");
        const Oscillator upright = oscillatorOf(column, capacityOf(column)).oscillator;
        column.analysis.pDelta = true;
        const Oscillator leaning = oscillatorOf(column, capacityOf(column)).oscillator;
        EXPECT_CLOSE(leaning.period, upright.period, 1e-9);
        EXPECT_CLOSE(leaning.strengthRatio, upright.strengthRatio, 1e-9);
        EXPECT_CLOSE(leaning.stability, 6e6 * 0.092277 / 9655900, 0.015);  // P·Δy/My
    }

    void aCollapseNeverPasses() {
        Column column = caseColumn("round-spiral");
        column.dynamics.rule = Rule{Bilinear{.hardening = -0.9}};
        const ColumnCapacity capacity = capacityOf(column);
        const ColumnResponse result = shakeColumn(oscillatorOf(column, capacity).oscillator, capacity,
                                                  synthesize(SyntheticMotion::softSoil(), "soft"), {.scale = 3});
        QVERIFY(result.response.collapseTime && result.response.peakDisplacement < capacity.ultimate.displacement);
        QVERIFY(!result.check.passes());
    }

    void aColumnWithoutWeightNeedsAMass() {
        const Column beam = caseColumn("lab-beam");
        EXPECT_REFUSAL(oscillatorOf(beam, capacityOf(beam)), "dynamics.mass");
    }
};

CIMBRA_TEST(ColumnResponseTest)

}  // namespace cimbra::test

#include "column_response_test.moc"
