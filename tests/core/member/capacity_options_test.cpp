#include "core/materials/bar_sizes.h"
#include "core/member/capacity.h"
#include "core/project/examples.h"
#include "tests/support/columns.h"
#include "tests/support/test.h"

namespace cimbra::test {

class CapacityOptionsTest : public QObject {
    Q_OBJECT

private slots:
    void eachOfMattocksSteelsYieldsAtItsStatedShareOfTheStrength() {
        QCOMPARE(tendonGrades().size(), 10U);
        for (const auto& grade : tendonGrades()) {
            const TendonSteel steel = tendonSteelOf(grade.value);
            const double yieldStrain = grade.key.starts_with("bar") ? 0.007 : 0.01;  // as ASTM measures fpy
            // The constants fit moduli of 28000 and 29000 ksi, which the table rounds down.
            const double fitted = (grade.key.starts_with("strand") ? 28'000 : 29'000) * ksi;
            EXPECT_CLOSE(-steel.at(-yieldStrain).stress * fitted / steel.modulus, steel.yieldRatio * steel.strength,
                         0.005);
            EXPECT_CLOSE(steel.at(-0.008).tangent, (steel.at(-0.007999).stress - steel.at(-0.008001).stress) / 2e-6,
                         1e-4);
            EXPECT_CLOSE(steel.at(0.02).stress, 0.005 * steel.modulus, 1e-12);
            QCOMPARE(steel.at(-1).stress, -steel.strength);
        }
    }

    void tendonsHaveTheirEffectiveStressWhenStraight() {
        Column column = caseColumn("round-prestressed");
        for (const double load : {-2e6, 0.0, 20e6}) {
            column.axialLoad = load;
            const ColumnCapacity capacity = capacityOf(column);
            const double strain = capacity.curve.states.front().plane.axial + capacity.section.prestrain;
            EXPECT_CLOSE(capacity.section.tendonSteel.at(strain).stress, -11500 * kgfPerCm2, 1e-6);
            EXPECT_WITHIN(capacity.curve.decompression.value_or(SectionState{{1}}).plane.at(-0.9), 0, 1e-9);
        }
    }

    void thePrestressRatioRunsFromReinforcedToPrestressed() {
        QCOMPARE(capacityOf(caseColumn("round-spiral")).curve.barShare, 1.0);
        Column column = sectionR();  // bars and tendons at one level share the moment as they share the force
        const double bar = column.section.bars.diameter;
        column.section.bars = {
            .diameter = bar, .followHoops = false, .rows = {{2, bar, {-0.15, -0.25}, {0.15, -0.25}}}};
        column.section.tendons = Tendons{.count = 0, .singles = {{{0, -0.25}, 300e-6}}};
        const ColumnCapacity mixed = capacityOf(column);
        const double tendon =
            -300e-6 *
            mixed.section.tendonSteel.at(mixed.curve.nominal.plane.at(-0.25) + mixed.section.prestrain).stress;
        EXPECT_CLOSE(mixed.curve.prestressRatio, tendon / (tendon + 420e3), 1e-6);
        column.section.bars.rows.clear();
        QCOMPARE(capacityOf(column).curve.prestressRatio, 1.0);
    }

    void presetsAndExpectedStrengthsGiveTheirValues() {
        Section section{.bars = {.diameter = barSizes(BarStandard::Us).at(8).diameter},
                        .hoops = {.diameter = inch / 2}};  // #11
        Materials materials{.concrete = {.strength = 400 * kgfPerCm2, .modulusRule = ModulusRule::Mexican},
                            .steel = {.preset = SteelPreset::A706, .basis = StrengthBasis::Expected}};
        SectionModel model = modelSection(section, materials);
        EXPECT_CLOSE(model.core.modulus, 280'000 * kgfPerCm2, 1e-12);
        EXPECT_CLOSE(model.steel.yieldStress, 468.84e6, 1e-4);
        QCOMPARE(model.steel.hardeningStrain, 0.0115);
        QCOMPARE(model.steel.ultimateStrain, 0.06);
        materials.steel.preset = SteelPreset::MexicanGrade42;
        materials.concrete.basis = StrengthBasis::Expected;
        model = modelSection(section, materials);
        EXPECT_CLOSE(model.steel.yieldStress, 4577 * kgfPerCm2, 1e-12);
        EXPECT_CLOSE(model.materials.hoopYieldStress(), 4609 * kgfPerCm2, 1e-12);
        EXPECT_CLOSE(model.cover.curve().strength, 520 * kgfPerCm2, 1e-12);
    }

    void leavingANamedSteelKeepsItsStrength() {
        Column column;
        assign(column, {"steel.preset", std::string("a706")});
        assign(column, {"steel.strengths", std::string("expected")});
        assign(column, {"steel.preset", std::string("custom")});
        EXPECT_CLOSE(capacityOf(column).section.steel.yieldStress, 68 * ksi, 1e-12);
    }

    void concreteThatTakesTensionPassesThroughTheCrackingPoint() {
        Column column = sectionR();
        column.materials.concrete.takesTension = true;
        const MomentCurvature curve = capacityOf(column).curve;
        EXPECT_CLOSE(curve.at(0.9 * curve.cracking.curvature).moment, 0.9 * curve.cracking.moment, 0.02);
        EXPECT_CLOSE(curve.ultimate.curvature(), capacityOf(sectionR()).curve.ultimate.curvature(), 0.01);
    }

    void theYieldRulesKeepTheirDefinitions() {
        Column column = caseColumn("round-spiral");
        column.analysis.yield = YieldRule::FirstYield;
        const MomentCurvature first = capacityOf(column).curve;
        QCOMPARE(first.yield.curvature, first.firstYield.curvature());
        column.analysis = {.yield = YieldRule::EqualAreas, .nominal = NominalRule::Serviceability};
        const MomentCurvature equal = capacityOf(column).curve;
        EXPECT_CLOSE(equal.crackedRigidity(), first.crackedRigidity(), 1e-9);
        double gap = 0;
        for (int i = 0; i < 1000; ++i) {
            const double curvature =
                std::lerp(equal.firstYield.curvature(), equal.ultimate.curvature(), (i + 0.5) / 1000);
            gap +=
                (equal.at(curvature).moment - std::min(equal.yield.moment, equal.crackedRigidity() * curvature)) / 1000;
        }
        EXPECT_WITHIN(gap, 0, 1e-4 * equal.yield.moment);
        EXPECT_CLOSE(std::max(equal.nominal.plane.at(0.75) / 0.004, -equal.nominal.plane.at(-0.668) / 0.015), 1, 1e-6);
    }

    void goodnightsLimitLiesAtItsStrain() {
        Column column = caseColumn("round-spiral");
        column.axialLoad = 1e6;
        // ρs = 4·201.06/(1384·90), fyh/Es = 475/200000 and n = 1/(35·1.7671).
        const double strain = 0.03 + 700 * 0.0064567 * 0.002375 - 0.1 * 0.016168;
        EXPECT_CLOSE(capacityOf(column).curve.limits.barBuckling.value_or(SectionState{}).plane.at(-0.668), -strain,
                     1e-4);
    }

    void theShearStrengthIsThatOfAHandCalculation() {
        const ColumnCapacity capacity = capacityOf(caseColumn("round-spiral"));
        const double c = 0.003 / capacity.curve.nominal.curvature();
        EXPECT_CLOSE(capacity.shear.concrete(1), (0.5 + 20 * 0.014564) * 0.29 * std::sqrt(35) * 0.8 * 1.76715e6, 1e-4);
        EXPECT_CLOSE(capacity.shear.concrete(9) / capacity.shear.concrete(5), 0.05 / 0.17, 1e-12);
        EXPECT_CLOSE(capacity.shear.hoops, 1.5708 * 201.06 * 475 * (1.5 - c - 0.058) * 1.73205 / 0.09, 1e-4);
        EXPECT_CLOSE(capacity.shear.axial, 6e6 * (1.5 - c) / 18, 1e-4);
    }

    void aSquatColumnWithFewHoopsFailsInShearWhereTheCurvesCross() {
        Column column = caseColumn("round-spiral");
        column.height = 3;
        column.section.hoops = {.diameter = 0.008, .spacing = 0.3};
        column.axialLoad = 0;
        const ColumnCapacity capacity = capacityOf(column);
        QCOMPARE(capacity.failure, Failure::Shear);
        QVERIFY(capacity.ultimate.displacement < capacity.flexuralUltimate.displacement);
        EXPECT_CLOSE(capacity.ultimate.force, capacity.shear.at(capacity.ductility()), 1e-6);
    }

    void doubleBendingIsTwoCantileversAndPDeltaTakesItsMoment() {
        Column column = caseColumn("round-spiral");
        const ColumnCapacity single = capacityOf(column);
        column.height = 18;
        column.analysis = {.ends = EndFixity::BothFixed, .pDelta = true};
        const ColumnCapacity both = capacityOf(column);
        EXPECT_CLOSE(both.ultimate.displacement, 2 * single.ultimate.displacement, 1e-12);
        EXPECT_CLOSE(both.ultimate.force, single.ultimate.force - 6e6 * single.ultimate.displacement / 9, 1e-9);
        EXPECT_CLOSE(both.hinge.curvature(both.ultimate.displacement), both.curve.ultimate.curvature(), 1e-9);
        column = {.height = 25, .analysis = {.pDelta = true}};
        QCOMPARE(capacityOf(column).failure, Failure::Instability);
        column.height = 60;
        EXPECT_REFUSAL(capacityOf(column), "too slender");
    }

    void theViaductExamplesSayThatTheirReinforcementIsAssumed() {
        int found = 0;
        for (const Example& example : examples()) {
            if (!example.key.starts_with("viaduct-a1")) continue;
            const Column column = example.make({}).columns.at(0);
            QVERIFY(column.name.ends_with("(reinforcement assumed)"));
            // Prieto (2014), tables 5.3 and 5.4.
            EXPECT_WITHIN(capacityOf(column).hinge.length, example.key == "viaduct-a16" ? 1.44 : 1.51, 0.01);
            ++found;
        }
        QCOMPARE(found, 2);
    }
};

CIMBRA_TEST(CapacityOptionsTest)

}  // namespace cimbra::test

#include "capacity_options_test.moc"
