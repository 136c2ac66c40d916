// Verdicts whose records shake the fibre column.
#include <QTemporaryDir>

#include "core/design/search/sizer.h"
#include "core/member/fibre/fibre_response.h"
#include "core/motion/pulse.h"
#include "core/motion/synthetic.h"
#include "core/pier/fibre_pier.h"
#include "core/pier/foundation.h"
#include "core/pier/two_directions.h"
#include "core/project/evaluation.h"
#include "core/project/project_bridge.h"
#include "core/project/project_file.h"
#include "tests/support/bridges.h"
#include "tests/support/columns.h"
#include "tests/support/paths.h"
#include "tests/support/test.h"

namespace cimbra::test {
namespace {

Record softShaking(int seed, double g = 0.5) {
    return synthesize({.soilPeriod = 0.9, .duration = 12, .peakAcceleration = g * gravity, .seed = seed},
                      "made " + std::to_string(seed));
}

Project shakenBy(std::vector<Motion> motions, DemandSource source) {
    Project project = newProject();
    project.motions = std::move(motions);
    project.site.edit([&](Site& site) { site.demand.source = source; });
    return project;
}

double recordDemand(const Verdict& verdict) {
    return std::ranges::find(verdict.checks, "records", &Check::key)->demand.value;
}

bool saysItLosesStrength(const Verdict& verdict) {
    return std::ranges::any_of(verdict.reservations, [](const Reservation& each) {
        return Wording{}(each.text).find("the fibre column loses strength") != std::string::npos;
    });
}

}  // namespace

class FibreVerdictTest : public QObject {
    Q_OBJECT

private slots:
    /// Uncracked, the column is too stiff for this ground to stir it. Cracked, it resonates.
    void aPassThatTheRuleDoubtsIsNotGreen() {
        const auto judged = [](double g, const Code& code, double spacing) {
            const Record sine = synthesize(
                {.shape = PulseShape::Sine, .period = 2.5, .peakAcceleration = g * gravity, .cycles = 20}, "sine");
            Project project = shakenBy({{.record = sine}}, DemandSource::Spectrum);
            project.code.edit([&](Code& own) { own = code; });
            project.columns[0].section.hoops.spacing = spacing;
            ResultCache cache;
            return std::array{evaluate(project, 0, cache).outcome,
                              judgePier(project.columns[0], basisOf(project, 0)).verdict};
        };
        const auto last = [](const Verdict& verdict) {
            return QString::fromStdString(Wording{}(verdict.reservations.at(verdict.reservations.size() - 1).text));
        };
        for (const Verdict& verdict : judged(0.05, allCodes().front(), 0.14))
            QCOMPARE(verdict.standing(), Standing::Passes);
        for (const Verdict& verdict : judged(0.123, allCodes().front(), 0.14)) {
            QVERIFY(recordDemand(verdict) < 0.1);
            EXPECT_CONTAINS(last(verdict), "safe displacement");
        }
        for (const Verdict& verdict : judged(0.11, {}, 0.4)) {
            QCOMPARE(verdict.standing(), Standing::Reservations);
            EXPECT_CONTAINS(last(verdict), "which starts cracked, it fails");
        }
    }

    void theDemandIsThatOfTheFibreColumnByEveryRoad() {
        const Record a = softShaking(1), b = softShaking(2);
        const Column column = analysedPier(newProject(), 0);
        for (const bool paired : {false, true}) {
            const double wanted = paired ? shakeFibresBothWays(column, {}, {{&a}, {&b}}).orbit.peakResultant()
                                         : shakeFibreColumn(column, {}, a).result.response.peakDisplacement;
            const auto motions = paired ? std::vector<Motion>{{.record = a, .pair = "p"}, {.record = b, .pair = "p"}}
                                        : std::vector<Motion>{{.record = a}};
            ResultCache cache;
            const Project counted = shakenBy(motions, DemandSource::Spectrum);
            const Verdict verdict = evaluate(counted, 0, cache).outcome;
            QCOMPARE(verdict.shakenBy, ShakingModel::Fibres);
            EXPECT_CLOSE(recordDemand(verdict), wanted, 0.005);
            QCOMPARE(recordDemand(evaluateVerdict(counted, ProjectBridge(counted), 0, cache).outcome),
                     recordDemand(verdict));
            QCOMPARE(recordDemand(judgePier(counted.columns[0], basisOf(counted, 0)).verdict), recordDemand(verdict));
            const Verdict quick = evaluate(byRules(counted), 0, cache).outcome;
            QCOMPARE(quick.shakenBy, ShakingModel::Rule);
            QVERIFY(std::abs(recordDemand(quick) / wanted - 1) > 0.01);

            const Evaluation bySite = evaluate(shakenBy(motions, DemandSource::TimeHistory), 0, cache);
            QCOMPARE(bySite.outcome.shakenBy, ShakingModel::Fibres);
            EXPECT_CLOSE(bySite.findings->directions.at(0).demand, wanted, 0.005);
        }
        ResultCache cache;
        QVERIFY(!evaluate(newProject(), 0, cache).outcome.shakenBy && !shakesFibres(newProject()));
    }

    void aDraftIsNearTheRulesVerdictAndNeverTakesItsPlace() {
        for (const DemandSource source : {DemandSource::Spectrum, DemandSource::TimeHistory}) {
            const Project project =
                shakenBy({{.record = softShaking(1), .pair = "p"}, {.record = softShaking(2), .pair = "p"}}, source);
            const auto demand = [&](const Project& judged, ResultCache& cache) {
                const Evaluation result = evaluate(judged, 0, cache);
                return source == DemandSource::Spectrum ? recordDemand(result.outcome)
                                                        : result.findings->directions.at(0).demand;
            };
            ResultCache shared, fresh;
            const double draft = demand(drafted(project), shared), full = demand(byRules(project), fresh);
            QVERIFY(draft != full);
            EXPECT_CLOSE(draft, full, 0.02);
            QCOMPARE(demand(byRules(project), shared), full);
            QCOMPARE(demand(drafted(byRules(project)), shared), full);
        }
    }

    void aFrameIsBentSingleAlongAndDoubleAcross() {
        Pier pier = caseColumn("rectangular-ties");
        pier.dynamics.verdictBy = ShakingModel::Fibres;
        pier.parts.edit([](PierParts& parts) {
            parts.count = 2;
            parts.spacing = 6;
            parts.foundation.edit([](Foundation& foundation) { foundation.flexible = FlexibleBase{}; });
        });
        const CheckedDirection own = ownDirection(pier), cross = crossDirection(pier);
        QVERIFY(cross.frame && own.capSway > 0);
        const Record a = softShaking(3);
        const std::vector<Orbit> orbits = orbitsUnder(own, cross, {&a}, {&a, 1e-6});
        const double along = shakeByFibres(own, a, {}).result.response.peakDisplacement;
        const double across = shakeByFibres(cross, a, {}).result.response.peakDisplacement;
        QVERIFY(along > own.oscillator.yieldDisplacement() && across > cross.oscillator.yieldDisplacement());
        EXPECT_CLOSE(orbits.at(0).peaks().x, along, 0.05);
        EXPECT_CLOSE(orbits.at(1).peaks().y, across, 0.05);
    }

    void supportsAreASpringInSeries() {
        const Column column = caseColumn("round-spiral");
        FibreColumn rigid(column);
        const double flexibility = 0.5 * rigid.yieldPoint().displacement / rigid.yieldPoint().force;
        FibreColumn soft(column, {}, Supports{flexibility});
        for (const double ductility : {0.5, 3.0, -3.0, 6.0}) {
            QVERIFY(rigid.moveTo(ductility * rigid.yieldPoint().displacement));
            QVERIFY(soft.moveTo(rigid.displacement() + flexibility * rigid.force()));
            EXPECT_CLOSE(soft.force(), rigid.force(), 0.01);
        }
    }

    void damageOrACollapseIsNeverACleanPass() {
        Project project = shakenBy({{.record = softShaking(1), .pair = "p"}, {.record = softShaking(2), .pair = "p"}},
                                   DemandSource::TimeHistory);
        int damaged = 0;
        for (const double scale : {0.3, 1.0, 2.0, 3.0, 5.0, 30.0}) {
            project.site.edit([&](Site& site) { site.demand.scale = scale; });
            ResultCache cache;
            const Evaluation evaluation = evaluate(project, 0, cache);
            const Orbit orbit =
                shakeFibresBothWays(evaluation.pier, {},
                                    {{&project.motions[0].record, scale}, {&project.motions[1].record, scale}})
                    .orbit;
            QCOMPARE(saysItLosesStrength(evaluation.outcome), !orbit.damage.empty() && !orbit.collapseTime);
            QVERIFY(orbit.collapseTime ? evaluation.outcome.standing() == Standing::Fails : scale < 30);
            damaged += saysItLosesStrength(evaluation.outcome) ? 1 : 0;
        }
        QVERIFY(damaged > 0);
    }

    void oneCollapseFailsEveryPierOfABridge() {
        SeismicDemand demand{.source = DemandSource::TimeHistory, .records = {{softShaking(1)}}};
        demand.bridge = std::make_shared<const BridgeDemand>(
            BridgeDemand{.along = {.period = 1},
                         .across = {.period = 1},
                         .orbits = {{Orbit{.path = {{0.01, 0.01}}, .collapseTime = 3}}}});
        QVERIFY(judgePier(newProject().columns[0], {*newProject().code, demand}).findings.directions.at(0).demand >
                ownDirection(analysedPier(newProject(), 0)).displacementCapacity());
    }

    void aPeakThatHasNotSettledIsNeverGreen() {
        const Project project = newProject();
        const Orbit orbit{.path = {{0.01, 0.01}}, .unsettledBy = 0.04};
        const auto says = [](const std::vector<Reservation>& reservations) {
            return std::ranges::any_of(reservations, [](const Reservation& each) {
                return each.kind == Doubt::UnsettledPeak && Wording{}(each.text).find("by 4 %") != std::string::npos;
            });
        };
        SeismicDemand demand{.source = DemandSource::TimeHistory, .records = {{softShaking(1)}}};
        demand.bridge = std::make_shared<const BridgeDemand>(
            BridgeDemand{.along = {.period = 1}, .across = {.period = 1}, .orbits = {{orbit}}});
        QVERIFY(says(judgePier(project.columns[0], {*project.code, demand}).verdict.reservations));
        const Pier pier = analysedPier(project, 0);
        QVERIFY(says(judgeOrbits({orbit}, ownDirection(pier), crossDirection(pier)).result.reservations));
    }

    void aLightBearingDoesNotStopTheBridgeConverging() {
        Project project = caseBridge("soft-ground");
        project.code = newProject().code;
        project.motions = {{.record = softShaking(1, 0.25), .pair = "p"},
                           {.record = softShaking(2, 0.25), .pair = "p"}};
        ResultCache cache;
        const Evaluation rules = evaluate(project, 1, cache);
        for (Column& column : project.columns) column.dynamics.verdictBy = ShakingModel::Fibres;
        EXPECT_CLOSE(recordDemand(evaluate(project, 1, cache).outcome), recordDemand(rules.outcome), 0.4);
    }

    void whatTheSizerRanksPassesByFibres() {
        const Project project = shakenBy({{.record = softShaking(4, 0.6)}}, DemandSource::TimeHistory);
        const DesignBasis basis = basisOf(project, 0);
        const SizerResult sized = sizeColumn(
            project.columns[0], basis, {.sizes = {1.3, 1.6}, .steelRatios = {0.015, 0.025}, .barDiameters = {0.0318}});
        QVERIFY(!sized.ranking().empty());
        for (const SizedColumn& each : sized.ranking()) {
            Column built = project.columns[0];
            built.section = each.section;
            const Verdict verdict = judgePier(built, basis).verdict;
            QCOMPARE(verdict.shakenBy, ShakingModel::Fibres);
            QCOMPARE(verdict.ratios().worst(), each.ratios.worst());
        }
    }

    void theChoiceIsSavedAndOlderFilesGoByTheRule() {
        const QTemporaryDir folder;
        for (const char* name : {"p.cimbra", "p.json"}) {
            saveProject(newProject(), folder.filePath(name).toStdString());
            QVERIFY(judgedByFibres(loadProject(folder.filePath(name).toStdString()).columns.at(0)));
        }
        QVERIFY(std::ranges::none_of(loadProject(dataFile("projects/format-2.cimbra")).columns, judgedByFibres));
    }
};

CIMBRA_TEST(FibreVerdictTest)

}  // namespace cimbra::test

#include "fibre_verdict_test.moc"
