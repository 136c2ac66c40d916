#include "core/member/capacity.h"
#include "core/section/analysis/quadrature.h"
#include "tests/support/columns.h"
#include "tests/support/layered_baseline.h"
#include "tests/support/test.h"

namespace cimbra::test {

class MomentCurvatureTest : public QObject {
    Q_OBJECT

private slots:
    void everyPointIsInEquilibriumByAnIndependentSum() {
        Dice dice(3);
        for (int trial = 0; trial < 60; ++trial) {
            const Column column = randomColumn(dice);
            const ColumnCapacity capacity = capacityOf(column);
            const LayeredSection layers(capacity.section, 4000);
            const double squash = axialRange(capacity.section).max;
            for (const SectionState& state : capacity.curve.states) {
                const SectionForces forces = layers.forces(state.plane);
                EXPECT_WITHIN(forces.axial, column.axialLoad, 2e-4 * squash);
                EXPECT_WITHIN(forces.moment, state.moment, 1e-3 * capacity.curve.nominal.moment);
            }
        }
    }

    void anOvalsParameterIsTheCubicsClosedForm() {
        const Oval oval{.centre = 0.25, .halfDepth = 0.5, .halfWidth = 1};
        for (int i = -1024; i <= 1024; ++i) {
            const double level = i / 1024.0;
            EXPECT_WITHIN(ovalParameter(oval, 0.25 + 0.5 * level), 2 * std::sin(std::asin(level) / 3), 1e-11);
        }
    }

    void theUltimatePointDoesNotDependOnTheSteps() {
        Dice dice(4);
        for (int trial = 0; trial < 150; ++trial) {
            const Column column = trial == 0 ? sectionR() : randomColumn(dice);
            const SectionModel model = modelSection(column.section, column.materials);
            const MomentCurvature coarse = momentCurvature(model, {.axialLoad = column.axialLoad, .steps = 20});
            const MomentCurvature fine = momentCurvature(model, {.axialLoad = column.axialLoad, .steps = 2000});
            QCOMPARE(coarse.failure, fine.failure);
            EXPECT_CLOSE(coarse.ultimate.curvature(), fine.ultimate.curvature(), 0.005);
            EXPECT_CLOSE(coarse.ultimate.moment, fine.ultimate.moment, 0.005);
        }
    }

    void namedPointsLieAtTheirStrains() {
        const ColumnCapacity capacity = capacityOf(caseColumn("round-spiral"));
        EXPECT_CLOSE(capacity.curve.firstYield.plane.at(-0.668), -475e6 / 200e9, 1e-6);
        EXPECT_CLOSE(capacity.curve.nominal.plane.at(0.75), 0.003, 1e-6);
        EXPECT_CLOSE(capacity.curve.ultimate.plane.at(0.692), 0.015566, 1e-4);
    }

    void aLoadItCannotCarryIsRefusedWithTheRange() {
        Column column = sectionR();
        // 3000 mm² × 420 MPa; and 237000 mm² × 30 MPa + 3000 mm² × 400 MPa, to which confinement adds a little.
        EXPECT_CLOSE(axialRange(modelSection(column.section, column.materials)).max, 8310e3, 0.04);
        for (const double load : {20'000e3, -1300e3}) {
            column.axialLoad = load;
            EXPECT_REFUSAL(capacityOf(column), "from -1260 kN (tension) to 8");
        }
    }

    void anyLoadItCanCarryGivesAFiniteCurve() {
        Dice dice(5);
        for (int trial = 0; trial < 300; ++trial) {
            Column column = randomColumn(dice);
            const Range range = axialRange(modelSection(column.section, column.materials));
            column.axialLoad = std::lerp(range.min, range.max, dice.between(0.002, 0.99));
            const ColumnCapacity capacity = capacityOf(column);
            QVERIFY(capacity.yield.displacement > 0 && capacity.yield.force > 0);
            QVERIFY(std::isfinite(capacity.ductility()) && capacity.curve.ductility() >= 1);
            QVERIFY(std::ranges::is_sorted(capacity.curve.states, {}, &SectionState::curvature));
        }
    }

    void underHeavyLoadTheConcreteStandsForYield() {
        Column column = sectionR();
        column.axialLoad = 6500e3;
        const ColumnCapacity capacity = capacityOf(column);
        EXPECT_CLOSE(capacity.curve.firstYield.plane.at(0.3), 0.002, 1e-6);
        EXPECT_CONTAINS(capacity.curve.explanation.warnings.at(0).source(), "never yield");
        QCOMPARE(capacity.curve.failure, Failure::StrengthLoss);
    }

    void aBarThatNoTieHoldsDoesNotConfine() {
        Column column = sectionR();
        column.section.bars.alongWidth = 2;
        const SectionModel corners = modelSection(column.section, column.materials);
        column.section.bars.alongWidth = 5;
        const SectionModel loose = modelSection(column.section, column.materials);
        // ke is counted on the concrete alone, so the comparison is of the area that is confined.
        const auto confinedArea = [](const SectionModel& model) {
            return model.confinement.effectiveness * (model.layout.core.area() - model.layout.barArea());
        };
        EXPECT_CLOSE(confinedArea(loose), confinedArea(corners), 1e-12);
    }

    void impossibleSectionsNameTheirField() {
        Column column;
        column.section.bars.count = 200;
        EXPECT_REFUSAL(capacityOf(column), "section.bars.count: The bars do not fit");
        column.section = {.shape = Circle{0.15}};
        EXPECT_REFUSAL(capacityOf(column), "section.diameter: The bars do not fit");
        column.section = {.hoops = {.spacing = 0.01}};
        EXPECT_REFUSAL(capacityOf(column), "section.hoops.spacing: The hoops overlap");
        column = {};
        column.materials.steel.ultimateStress = 300e6;
        EXPECT_REFUSAL(capacityOf(column), "steel.ultimate_stress");
    }

    void aPolygonWithAHoleHasItsClosedFormProperties() {
        Ring hole = rectangleRing(1, 2);
        std::ranges::reverse(hole);
        const Region box = Region::polygon({rectangleRing(2, 3), hole});
        EXPECT_CLOSE(box.area(), 4, 1e-12);
        EXPECT_CLOSE(box.moment(2), (2 * 27 - 8) / 12.0, 1e-12);
    }
};

CIMBRA_TEST(MomentCurvatureTest)

}  // namespace cimbra::test

#include "moment_curvature_test.moc"
