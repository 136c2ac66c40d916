#include "core/assessment/aftershock.h"
#include "core/assessment/inspection_table.h"
#include "core/assessment/lean_calibration.h"
#include "core/assessment/seismic_index.h"
#include "core/base/files.h"
#include "core/motion/synthetic.h"
#include "tests/support/columns.h"
#include "tests/support/specimens.h"
#include "tests/support/test.h"

namespace cimbra::test {
namespace {

double capacityOfTable(std::string_view text) {
    return assessInspection({readInspectionTable(text).members}).residualCapacity;
}

std::vector<Record> softSoilRecords(int count) {
    std::vector<Record> records;
    SyntheticMotion recipe = SyntheticMotion::softSoil();
    for (recipe.seed = 1; recipe.seed <= count; ++recipe.seed) records.push_back(synthesize(recipe, "soft"));
    return records;
}

}  // namespace

class AssessmentTest : public QObject {
    Q_OBJECT

private slots:
    void sanchezsTableIsMet() {
        const std::vector<std::array<double, 6>> rows{{1, 0.1, 0.2096, 8.43, 40.72, 1.45},
                                                      {2, 0.2, 0.4701, 4.73, 54.97, 1.30},
                                                      {3, 0.3, 0.6634, 2.97, 18.28, 0.57}};
        for (const auto& [period, residual, peak, ductility, energy, index] : rows) {
            const LeanEstimate estimate = assessLean({.residual = residual, .period = period});
            EXPECT_CLOSE(estimate.peakDisplacement, peak, 0.003);
            EXPECT_CLOSE(estimate.ductility, ductility, 0.003);
            EXPECT_CLOSE(estimate.normalisedEnergy, energy, 0.005);
            EXPECT_WITHIN(estimate.parkAng, index, 0.01);
            QCOMPARE(estimate.action, period < 3 ? LeanAction::Replace : LeanAction::Evaluate);
        }
        QCOMPARE(assessLean({.residual = -0.02, .period = 2}).action, LeanAction::Occupy);
    }

    void christidisHoldsOnlyWhereThePeakExceedsTheLean() {
        EXPECT_CLOSE(christidisPeaks(0.2).momentFrame.value(), 0.269, 1e-9);
        QVERIFY(!christidisPeaks(0.05).momentFrame && !christidisPeaks(0.2).bracedFrame);
    }

    void recalibrationShowsThatConcreteRecentresMore() {
        const std::vector<Record> records = softSoilRecords(7);
        const LeanCalibration steel = calibrateLean({.period = 2, .strengthRatio = 0.1, .rule = {Epp{}}}, records);
        const LeanCalibration concrete =
            calibrateLean({.period = 2, .strengthRatio = 0.1, .rule = {Clough{}}}, records);
        EXPECT_WITHIN(steel.median.residual, 0.54, 0.2);  // Sánchez's table 3.3, from other records of such a soil
        QVERIFY(concrete.median.residual < 0.7 * steel.median.residual);
        const LeanScatter scatter = assessLean({.residual = 0.1}, steel);
        QVERIFY(scatter.mild.parkAng < scatter.median.parkAng &&
                scatter.median.parkAng < scatter.severe.value().parkAng);
    }

    void aRecentringColumnsLeanSaysNothing() {
        const LeanCalibration flag = calibrateLean({.rule = {FlagShaped{}}}, softSoilRecords(1));
        EXPECT_REFUSAL(assessLean({.residual = 0.01}, flag), "recentres");
        EXPECT_REFUSAL(calibrateLean({}, {}), "at least one record");
    }

    void theCaseTableLeavesEightyTwoPerCent() {
        const InspectionResult result =
            assessInspection({readInspectionTable(readFile(dataFile("inspection.csv"))).members});
        EXPECT_CLOSE(result.residualCapacity, 16.4 / 20, 1e-12);
        QCOMPARE(result.damageClass, DamageClass::Light);
    }

    void limitsBelongToTheSideThatTheGuideSays() {
        QCOMPARE(damageLevelOfCrack(0.19e-3), DamageLevel::I);
        QCOMPARE(damageLevelOfCrack(0.2e-3), DamageLevel::II);
        QCOMPARE(damageLevelOfCrack(1e-3), DamageLevel::II);
        QCOMPARE(damageLevelOfCrack(2e-3), DamageLevel::III);
        QCOMPARE(damageLevelOfCrack(2.1e-3), DamageLevel::IV);
        QCOMPARE(assessInspection({{{.seen = DamageLevel::I, .count = 3}}}).damageClass, DamageClass::Slight);
        QCOMPARE(assessInspection({{{.type = MemberType::PlainWall, .seen = DamageLevel::II, .count = 3}}}).damageClass,
                 DamageClass::Moderate);
        QCOMPARE(assessInspection({{{.seen = DamageLevel::IV}}}).damageClass, DamageClass::Heavy);
        QCOMPARE(assessInspection({{{.seen = DamageLevel::V}}}).damageClass, DamageClass::Collapse);
        QCOMPARE(assessInspection({.members = {{}}, .collapsed = true}).damageClass, DamageClass::Collapse);
    }

    void aTableReadsTheSameHoweverItIsSaved() {
        const double expected = (2 * 0.75 + 6 * 0.3) / 8;
        for (const char* text :
             {"member,type,crack_width,count\nA,ductile column,0.5,2\nB,wall with boundary columns,1.5 mm,1\n",
              "Puente norte\r\nCantidad;Tipo;Ancho de grieta (cm);Notas\r\n2;Columna D\xDA"
              "CTIL;0,05;\"a;b\"\r\n"
              "1;muro con columnas de borde;0,15\r\n;;;\r\n",
              "A\tcolumna dúctil\t2\t2\nB\twall_with_boundary_columns\tiii\t1"}) {
            EXPECT_CLOSE(capacityOfTable(text), expected, 1e-12);
        }
    }

    void aBadTableNamesTheLineAndTheCause() {
        const std::string head = "member,type,damage_level,count\n";
        EXPECT_REFUSAL(capacityOfTable(head + "A,ductile column,I,1\nB,beam,I,1"), "line 3");
        EXPECT_REFUSAL(capacityOfTable(head + "A,ductile column,VI,1"), "not a damage level");
        EXPECT_REFUSAL(capacityOfTable(head + "A,ductile column,I,-1"), "count");
        EXPECT_REFUSAL(capacityOfTable(head + "A,ductile column,,1"), "no damage level");
        EXPECT_REFUSAL(capacityOfTable(head + "A,ductile column,I,0"), "no members");
        EXPECT_REFUSAL(capacityOfTable(head + "\"A,ductile column,I,1"), "never closed");
        EXPECT_REFUSAL(capacityOfTable("type,crack\nwall,0,5"), "decimal comma");
        EXPECT_REFUSAL(capacityOfTable("type,level,area\nwall,0,5"), "no unit");
        EXPECT_REFUSAL(capacityOfTable(""), "No inspection table");
    }

    void anExportedTableReadsBack() {
        const Inspection inspection{
            {{.name = "=A, \"north\"", .seen = DamageLevel::III, .area = 0.5},
             {.type = MemberType::WingWallColumn, .crackWidth = 0.002, .count = 4, .strength = 2e5}}};
        for (const UnitSystem units : {UnitSystem::Si, UnitSystem::Mks, UnitSystem::Us}) {
            const InspectionTable table = readInspectionTable(inspectionCsv(inspection.members, {units}));
            QVERIFY(table.warnings.empty());
            QCOMPARE(table.members.at(0).name, inspection.members[0].name);
            EXPECT_CLOSE(table.members[0].area.value(), 0.5, 1e-9);
            EXPECT_CLOSE(table.members.at(1).strength.value(), 2e5, 1e-9);
            EXPECT_CLOSE(assessInspection({table.members}).residualCapacity, (0.5 + 8 * 0.3) / 9, 1e-12);
        }
    }

    void theFirstLevelWeighsAreas() {
        Inspection inspection{
            .members = {{.seen = DamageLevel::II, .count = 10, .area = 0.36},
                        {.type = MemberType::BoundedWall, .seen = DamageLevel::III, .area = 0.72}},
            .route = InspectionRoute::FirstLevel,
            .index = {.weight = 1000 * tonneForce, .concreteStrength = 200 * kgfPerCm2, .ageing = 0.9}};
        // Columns: 10 kgf/cm² on 36000 cm² is 360 tf. The wall: 30 kgf/cm² on 7200 cm² is 216 tf.
        EXPECT_CLOSE(assessInspection(inspection).index->intact, 0.9 * (0.216 + 0.7 * 0.36), 1e-12);
        EXPECT_CLOSE(assessInspection(inspection).residualCapacity, 0.75 * 0.36 / (0.216 + 0.7 * 0.36), 1e-12);
        inspection.members.push_back({.type = MemberType::ShortColumn, .area = 0.36});
        EXPECT_CLOSE(assessInspection(inspection).index->intact, 0.9 * 0.8 * (0.054 + 0.7 * 0.216 + 0.5 * 0.36), 1e-12);
        inspection.members[1].area.reset();
        EXPECT_REFUSAL(assessInspection(inspection), "Row 2");
    }

    void theSecondLevelWeighsStrengthAndDuctility() {
        EXPECT_WITHIN(flexuralDuctilityIndex(1), 1.27, 0.005);
        EXPECT_WITHIN(flexuralDuctilityIndex(8), 3.2, 1e-12);
        const InspectionResult result =
            assessInspection({.members = {{.type = MemberType::BrittleColumn, .seen = DamageLevel::IV, .strength = 3e6},
                                          {.seen = DamageLevel::II, .count = 2, .strength = 1e6, .ductility = 5}},
                              .route = InspectionRoute::SecondLevel,
                              .index = {.weight = 10e6}});
        EXPECT_CLOSE(result.index->intact, std::hypot(0.3, 0.2 * 3.2), 1e-12);
        EXPECT_CLOSE(result.index->damaged, 0.75 * 0.2 * 3.2, 1e-12);
    }

    void moreDamageNeverLeavesMoreCapacity() {
        Dice dice(3);
        for (int trial = 0; trial < 150; ++trial) {
            Inspection inspection{.route = static_cast<InspectionRoute>(trial % 3)};
            inspection.index.shortColumnsCritical = trial % 2 == 0;
            for (int i = 0; i < 6; ++i) {
                inspection.members.push_back({.type = static_cast<MemberType>(dice.from(0, 5)),
                                              .seen = static_cast<DamageLevel>(dice.from(0, 4)),
                                              .area = dice.between(0.1, 2),
                                              .strength = dice.between(1e5, 3e6),
                                              .ductility = dice.between(1, 7)});
            }
            const double before = assessInspection(inspection).residualCapacity;
            inspection.members[0].seen = DamageLevel::V;
            QVERIFY(assessInspection(inspection).residualCapacity <= before && before <= 1);
        }
    }

    void scottasBeamIsReproduced() {
        const ResidualCurve curve = residualCurveOf(caseColumn("lab-beam"), {.failureDisplacement = scottaFailure});
        for (const BeamCycle& measured : scottaCycles()) {
            const ResidualPoint point = curve.atPeak(measured.peak);
            EXPECT_CLOSE(2 * point.force, measured.load, 0.1);
            EXPECT_WITHIN(point.reduction, measured.reduction, 0.05);
            EXPECT_CLOSE(point.crackWidth, 0.1 * point.residual, 1e-9);
        }
    }

    void aFailureBeyondTheModelIsRefused() {
        EXPECT_REFUSAL(residualCurveOf(caseColumn("lab-beam"), {.failureDisplacement = 60}), "failure_displacement");
    }

    void aLessDuctileMemberKeepsLess() {
        const auto at = [](double ductility) {
            return residualCurveOf(caseColumn("lab-beam"), {.failureDisplacement = ductility * 0.01})
                .reductionAt(DamageLevel::II);
        };
        EXPECT_WITHIN(at(6), 0.79, 0.05);  // Scotta's table 5.12
        EXPECT_WITHIN(at(4), 0.64, 0.08);
    }

    void anAftershockFindsTheIntactColumnWholeAndAWornOneWeak() {
        const Column column = caseColumn("round-spiral");
        const FibreOptions quick{.pDelta = true, .sections = 4, .layers = 12};
        const ResidualCurve curve = residualCurveOf(column, {.fibres = quick});
        std::vector<double> pulse;
        for (int i = 0; i <= 100; ++i) pulse.push_back(3 * std::sin(i * 0.0628));
        const AftershockCheck check = checkAftershocks(
            column, quick, curve, {{{}, curve.points.front()}, {{}, curve.atPeak(0.9 * curve.points.back().peak)}},
            {{.name = "pulse", .acceleration = Samples(pulse)}});
        EXPECT_CLOSE(check.states[0].ratios.at(0), 1, 1e-9);
        QVERIFY(check.states[1].ratios.at(0) > 0.05 && check.states[1].ratios[0] < 0.8);
    }
};

CIMBRA_TEST(AssessmentTest)

}  // namespace cimbra::test

#include "assessment_test.moc"
