#include "core/design/bridge_checks.h"
#include "core/member/fibre/fibre_response.h"
#include "core/motion/synthetic.h"
#include "core/project/bridge_sizer.h"
#include "core/project/editing.h"
#include "core/project/evaluation.h"
#include "core/project/parts/design_part.h"
#include "core/project/project_bridge.h"
#include "core/project/project_file.h"
#include "tests/support/bridges.h"
#include "tests/support/example_named.h"
#include "tests/support/test.h"

namespace cimbra::test {
namespace {

/// Two spans of a stiff deck on one pinned pier, so heavy that the column's own mass is nothing beside it.
Project onePierBridge() {
    Project project = viaductOf(2);
    editBridge(project, {"bridge.deck.centroid_height", 0.0});
    editBridge(project, {"bridge.deck.modulus", 3e12});
    return project;
}

Pier pierOn(const FlexibleBase& base) {
    Pier pier;
    pier.parts.edit(
        [&](PierParts& parts) { parts.foundation.edit([&](Foundation& foundation) { foundation.flexible = base; }); });
    return pier;
}

}  // namespace

class BridgeTest : public QObject {
    Q_OBJECT

private slots:
    void aSquareFootingIsNearTheDiscOfItsAreaOrInertia() {
        Explanation how;
        const BaseFlexibility base = baseFlexibility(
            pierOn({SpreadFooting{.size = {6, 6}, .shearWaveSpeed = 100, .density = 2000, .poisson = 0.4}}),
            BentDirection::Along, how);
        EXPECT_CLOSE(1 / base.sway, 8 * 20e6 * (6 / std::sqrt(std::numbers::pi)) / 1.6, 0.05);
        EXPECT_CLOSE(1 / base.rocking, 8 * 20e6 * std::pow(6 / std::pow(3 * std::numbers::pi, 0.25), 3) / 1.8, 0.05);
        const Pier oblong = pierOn({SpreadFooting{.size = {.across = 12, .along = 4}}});
        QVERIFY(baseFlexibility(oblong, BentDirection::Across, how).rocking <
                baseFlexibility(oblong, BentDirection::Along, how).rocking / 4);
    }

    void aShaftLikeTheColumnMakesItALongerCantilever() {
        const CheckedDirection rigid = ownDirection(Pier{});
        const CheckedDirection sunk =
            ownDirection(pierOn({DrilledShaft{1.5, 3, rigid.capacity.curve.crackedRigidity()}}));
        EXPECT_CLOSE(sunk.oscillator.period, rigid.oscillator.period * std::pow(12.0 / 9, 1.5), 1e-6);
        QCOMPARE(sunk.capacity.ductility(), rigid.capacity.ductility());
        QCOMPARE(sunk.explanation.reservations().at(0).kind, Doubt::Assumption);
    }

    void onePinnedPierIsOneOscillator() {
        Project project = onePierBridge();
        const Record record = synthesize({.duration = 12, .peakAcceleration = 0.6 * gravity}, "made");
        const ProjectBridge bridge(project);
        const PierModel& pier = bridge.model().piers[0];
        const double mass = 64 * 160e3 / gravity + 33.0 / 140 * pier.columnMass();
        const double period =
            2 * std::numbers::pi * std::sqrt(mass * std::pow(pier.height, 3) / (3 * pier.rigidity.along));
        EXPECT_CLOSE(bridge.response(project.site->demand)->along.dominant().period, period, 0.002);
        Oscillator oscillator = ownDirection(analysedPier(project, 0)).oscillator;
        oscillator.strengthRatio *= oscillator.mass / mass;
        oscillator.period = period;
        const Response alone = respond(oscillator, record, {.scale = 2});
        QVERIFY(alone.ductility() > 2);
        EXPECT_CLOSE(bridge.orbitsOf(0, {record, 2}, nullptr, {}).at(0).peaks().x, alone.peakDisplacement, 0.03);
    }

    void onePinnedPierOfFibresIsTheFibreColumn() {
        Project project = onePierBridge();
        project.columns[0].dynamics.verdictBy = ShakingModel::Fibres;
        const Record record = synthesize({.duration = 12, .peakAcceleration = 0.6 * gravity}, "made");
        const ProjectBridge bridge(project);
        const PierModel& pier = bridge.model().piers[0];
        Column column = analysedPier(project, 0);
        column.dynamics.mass = 64 * 160e3 / gravity + 33.0 / 140 * pier.columnMass();
        const Response alone = shakeFibreColumn(column, {}, record, {.scale = 2}).result.response;
        QVERIFY(alone.ductility() > 2);
        EXPECT_CLOSE(bridge.orbitsOf(0, {record, 2}, nullptr, {}).at(0).peaks().x, alone.peakDisplacement, 0.03);
    }

    void aWeakTimeHistoryIsNearTheModesUnderItsSpectrum() {
        Project project = viaductOf(4);
        project.motions = {{synthesize({.duration = 15, .peakAcceleration = 0.02 * gravity}, "made")}};
        const ProjectBridge bridge(project);
        const auto modal = bridge.response({.source = DemandSource::RecordSpectra});
        const Point peaks = bridge.orbitsOf(1, {project.motions[0].record}, nullptr, {}).at(0).peaks();
        EXPECT_CLOSE(peaks.x, modal->along.piers[1].top, 0.02);
        EXPECT_CLOSE(peaks.y,
                     bridge.model().shares[1].restraintFactor(BentDirection::Across) * modal->across.piers[1].top, 0.1);
    }

    void aSlidingPierDoesNotFeelTheDecksTravel() {
        Project project = caseBridge("soft-ground");
        project.code = newProject().code;
        ResultCache cache;
        const auto along = [&](std::size_t pier) { return evaluate(project, pier, cache).findings->directions.at(0); };
        const CheckedDirection pinned = along(0);
        QVERIFY(pinned.demand > 0.269 && pinned.footingSway > 0);
        EXPECT_CLOSE(pinned.period, 2.193, 0.002);
        EXPECT_CLOSE(pinned.column.axialLoad, 8142e3, 0.002);
        QVERIFY(along(2).demand < 0.12);
    }

    void aShortPierBesideATallOneIsOutOfBalance() {
        Project project = viaductOf(3);
        editBridge(project, {"bridge.deck.torsion_constant", 1e-3});  // so that both are cantilevers
        project.columns[0].height = 6;
        project.columns[1].height = 12;
        const ProjectBridge bridge(project);
        const BridgeFindings findings =
            bridgeFindingsOn(bridge.model(), *bridge.response(project.site->demand), 0, {.balance = BalanceRule{}});
        QCOMPARE(findings.checks.at(0).key, "balance_neighbours");
        EXPECT_CLOSE(findings.checks[0].capacity.value, 1.0 / 8, 0.06);
        QVERIFY(!findings.checks[0].passes());
    }

    void aBridgeTurnedEndForEndGivesTheSameDemands() {
        Dice dice(3);
        for (int round = 0; round < 8; ++round) {
            Bridge bridge{{.spans = {dice.between(15, 50)},
                           .abutments = {.stiffness = {dice.between(0, 3e8), dice.between(1e6, 3e7)}}}};
            for (int i = dice.from(1, 14); i > 0; --i) {
                Pier pier =
                    dice.from(0, 1) == 0 ? Pier{} : pierOn({SpreadFooting{.shearWaveSpeed = dice.between(80, 400)}});
                pier.height = dice.between(5, 20);
                bridge.piers.push_back({pier, {static_cast<PierTop>(dice.from(0, 2)), 3e9}});
                bridge.layout.spans.push_back(dice.between(15, 50));
            }
            const SeismicDemand demand{.spectrum = {Ec8Spectrum{}}};
            const BridgeResponse forward = respondToSpectrum(modelBridge(bridge), demand);
            std::ranges::reverse(bridge.piers);
            std::ranges::reverse(bridge.layout.spans);
            const BridgeResponse back = respondToSpectrum(modelBridge(bridge), demand);
            for (const BentDirection way : bentDirections) {
                QVERIFY(forward[way].massReached() > 0.9 && forward[way].massReached() < 1 + 1e-9);
                EXPECT_CLOSE(forward[way].piers.front().shear, back[way].piers.back().shear, 0.002);
            }
        }
    }

    void editsKeepTheSpansAndThePiersInStepAndAreSaved() {
        Project project = newProject();
        editBridge(project, {"bridge", true});
        editBridge(project, {"bridge.spans", std::vector<double>{20, 30, 40, 25}});
        QCOMPARE(project.columns.size(), 3U);
        editPier(project, 2, {"name", std::string("East")}, nullptr);
        removePier(project, 1);
        const Project reopened = decodeProject(encodeProject(project, ProjectEncoding::Archive));
        QCOMPARE(reopened.bridge->plan->layout.spans, (std::vector<double>{20, 70, 25}));
        QCOMPARE(ProjectBridge(reopened).model().piers.at(1).name, "East");
        editPier(project, 1, {"name", std::string("P1")}, nullptr);
        EXPECT_REFUSAL(analysedPier(project, 0), "Several piers are called");
    }

    void theExampleIsACleanPass() {
        const Project project = exampleNamed("soft-viaduct").make({});
        ResultCache cache;
        for (std::size_t i = 0; i < project.columns.size(); ++i) {
            const Evaluation evaluation = evaluate(project, i, cache);
            QVERIFY2(evaluation.outcome.standing() == Standing::Passes, Wording{}(evaluation.verdict().text).c_str());
        }
    }

    void sizedPiersPassInTheBridgeThatTheyMake() {
        Project project = exampleNamed("soft-viaduct").make({});
        project.design.edit([](DesignInputs& inputs) {
            inputs.sizer = {
                .sizes = {1, 1.4, 1.6, 1.8, 2, 2.2}, .steelRatios = {0.01, 0.015}, .barDiameters = {0.0318}};
        });
        const BridgeSizing sizing = sizeBridge(project, PierGrouping::ByGroups);
        QCOMPARE(sizing.groups.size(), 4U);
        QVERIFY(sizing.passes());
        sizing.applyTo(project);
        ResultCache cache;
        for (std::size_t i = 0; i < 4; ++i)
            EXPECT_CLOSE(evaluate(project, i, cache).outcome.ratios().worst(), sizing.groups[i].column.ratios.worst(),
                         1e-9);
        QCOMPARE(sizeBridge(project, PierGrouping::Together).groups.size(), 1U);
    }
};

CIMBRA_TEST(BridgeTest)

}  // namespace cimbra::test

#include "bridge_test.moc"
