// The fibres in vector lanes against the laws taken one fibre at a time, and long strides against short ones.
#include <hwy/targets.h>
#include <QScopeGuard>

#include "core/member/biaxial/biaxial_column.h"
#include "core/member/fibre/fibre_response.h"
#include "core/member/fibre/lanes/lane_section.h"
#include "core/motion/synthetic.h"
#include "tests/support/columns.h"
#include "tests/support/test.h"

namespace cimbra::test {
namespace {

/// Swings of growing size with small reversals among them, far into crushing, fatigue and fracture. Returns the
/// greatest gap in any force, over the section's squash load.
double gapAlongAHistory(const FibreSection& section, FibreSectionState state, Dice& dice) {
    const LaneSection lanes(section);
    SectionMemory memory = lanes.memoryOf(state);
    const double squash = section.forces(section.memberStart(), {0.002}).axial;
    StrainPlane plane;
    double gap = 0;
    for (int swing = 0; swing < 60; ++swing) {
        const double size = 1e-4 * std::pow(1.12, swing);
        const double share = swing % 3 == 0 ? 1 : 0.05;
        const double curvature = dice.between(-size, size) / section.reach;
        const StrainPlane move{share * (dice.between(-0.6, 0.1) * std::abs(curvature) * section.reach - plane.axial),
                               share * (curvature - plane.curvature)};
        for (int step = 0; step < 3; ++step) {
            // A trial the other way must leave no trace.
            static_cast<void>(lanes.forces(memory, {plane.axial - move.axial, plane.curvature - move.curvature, 0}));
            plane = {plane.axial + move.axial / 3, plane.curvature + move.curvature / 3};
            const FibreForces wanted = section.forces(state, plane);
            const PlaneForces got = lanes.forces(memory, {plane.axial, plane.curvature, 0});
            const double miss =
                std::abs(got.force[0] - wanted.axial) + std::abs(got.force[1] - wanted.moment) / section.reach;
            gap = std::isfinite(miss + got.tangent[2]) ? std::max(gap, miss / squash) : HUGE_VAL;
            section.commit(state, plane);
            lanes.commit(memory, {plane.axial, plane.curvature, 0});
        }
    }
    return gap;
}

}  // namespace

class FibreLanesTest : public QObject {
    Q_OBJECT

private slots:
    void lanesFollowTheLawsOnEveryVectorTarget() {
        const auto restore = qScopeGuard([] { hwy::SetSupportedTargetsForTest(0); });
        for (const std::int64_t target : hwy::SupportedAndGeneratedTargets()) {
            hwy::SetSupportedTargetsForTest(target);
            Dice dice(19);
            for (int i = 0; i < 12; ++i) {
                Column column = i == 0 ? caseColumn("round-prestressed") : randomColumn(dice);
                column.materials.steel.hardeningExponent = dice.from(1, 4);
                const FibreSection section =
                    cutIntoFibres(modelSection(column.section, column.materials), dice.from(10, 50),
                                  i % 2 == 0 ? ConcreteTension::Softening : ConcreteTension::Ignored);
                EXPECT_WITHIN(gapAlongAHistory(section, section.memberStart(), dice), 0, 1e-4);
                EXPECT_WITHIN(gapAlongAHistory(section, section.footingStart(), dice), 0, 1e-4);
            }
        }
    }

    void theStationsOfAChainAreThoseOfItsLanes() {
        FibreColumn column(caseColumn("rectangular-ties"));
        const std::vector<FibreStation>& stations = column.chain().stations();
        const double reach = 1.5 * column.capacity().ultimate.displacement;
        for (const double displacement : {0.3 * reach, -reach, 0.5 * reach}) {
            QVERIFY(column.moveTo(displacement));
            for (const FibreStation& station : stations) {
                const FibreForces forces = column.chain().section().forces(station.state, station.plane);
                EXPECT_WITHIN(forces.moment, column.chain().force() * station.arm,
                              0.005 * column.chain().loading().momentScale);
                EXPECT_CLOSE(forces.axial, column.chain().loading().axialLoad, 0.005);
            }
        }
        QVERIFY(std::get<MemberSectionState>(stations.front().state).wear.buckled > 0);
    }

    void peaksAreWithinOnePerCentOfAConvergedRun() {
        int seed = 0;
        for (const char* name : {"round-spiral", "rectangular-ties", "round-prestressed"}) {
            const Column column = caseColumn(name);
            for (const double scale : {0.2, 1.0, 2.0}) {
                const Record a = synthesize({.soilPeriod = 0.8, .duration = 12, .seed = ++seed}, "a");
                const Record b = synthesize({.soilPeriod = 0.8, .duration = 12, .seed = ++seed}, "b");
                const auto oneWay = [&](double refinement) {
                    return shakeFibreColumn(column, {}, a, {.scale = scale, .refinement = refinement, .tail = 2})
                        .result.response.peakDisplacement;
                };
                const auto bothWays = [&](double refinement) {
                    return shakeFibresBothWays(column, {}, {{&a}, {&b}},
                                               {.scale = scale, .refinement = refinement, .tail = 2})
                        .response.peakDisplacement;
                };
                EXPECT_CLOSE(oneWay(1), oneWay(8), 0.01);
                EXPECT_CLOSE(bothWays(1), bothWays(8), 0.01);
            }
        }
    }
};

CIMBRA_TEST(FibreLanesTest)

}  // namespace cimbra::test

#include "fibre_lanes_test.moc"
