#include "core/project/evaluation.h"

#include "core/base/error.h"
#include "core/base/parallel.h"
#include "core/design/bridge_checks.h"
#include "core/design/second_opinion.h"
#include "core/pier/fibre_pier.h"
#include "core/project/basis.h"
#include "core/project/project_bridge.h"
#include "core/project/released_views.h"
#include "core/project/suites.h"
#include "core/report/chapters/design/verdict_chapter.h"

namespace cimbra {
namespace {

/// One pier on its way to its verdict.
class Evaluator {
public:
    Evaluator(const Project& project, const ProjectBridge& bridge, std::size_t pier, ResultCache& cache, Keep keep)
        : project_(project),
          index_(pier),
          keep_(keep),
          bridge_(bridge),
          cache_(cache),
          basis_(chosenBasis(project, pier)),
          support_(supportOf(project, pier)),
          placed_(bridge.placed(pier)),
          pierKey_(support_ ? Digest().add(bridge.key()).add(placed_.name).value() : pierKey(project, pier)),
          basisKey_(basisKey(project, pier)),
          key_(Digest().add(pierKey_).add(basisKey_).value()) {}

    Evaluation run(const Progress& progress);

private:
    std::shared_ptr<const CodeFindings> findings(const Progress& progress) {
        if (!basis_.code.chosen()) return nullptr;
        return cache_.get(key_, [&] {
            const SeismicDemand demand =
                support_ ? bridge_.demandOn(*support_, basis_, progress)
                         : inField("site", [&] { return resolvedDemand(project_, basis_.site.demand); });
            return basis_.code->check(placed_, demand, progress);
        });
    }

    /// In the pier's own direction, and alone.
    std::shared_ptr<const ColumnResponse> responseTo(const Motion& motion, const CheckedDirection& own,
                                                     ShakingModel model, const Progress& progress) {
        Digest key;
        key.add(pierKey_)
            .add(fingerprint(motion))
            .add(shakingModelName(model).key)
            .add(std::uint64_t{keep_ == Keep::History});
        return cache_.get(key.value(), [&] {
            const Shaking shaking{.scale = motion.scale, .keep = keep_};
            return model == ShakingModel::Fibres
                       ? shakeByFibres(own, motion.processed(), shaking, progress).result
                       : shakeColumn(own.oscillator, own.wholeCapacity(), motion.processed(), shaking, progress);
        });
    }

    void shakeOneWay(Evaluation& result, const CheckedDirection& own, const Progress& progress) {
        result.responses.resize(project_.motions.size());
        inParallel(result.responses.size(), progress, [&](std::size_t i, const Progress& share) {
            result.responses[i] = responseTo(project_.motions[i], own, ShakingModel::Rule, share);
        });
    }

    /// Returns the responses that count, which the evidence points to.
    std::vector<std::shared_ptr<const ColumnResponse>> countRecords(Evaluation& result, const CheckedDirection& own,
                                                                    const Progress& progress) {
        std::vector<std::size_t> counted;
        for (std::size_t i = 0; i < project_.motions.size(); ++i) {
            if (project_.motions[i].inVerdict && !shakenByCheck(basis_, project_.motions[i])) counted.push_back(i);
        }
        const std::vector<DemandRecord> records = countedRecords(project_, basis_);
        const std::vector<Earthquake> earthquakes = earthquakesOf(records);
        std::optional<CheckedDirection> cross;
        if (!records.empty() && (support_ || earthquakes.size() < records.size())) cross = crossDirection(result.pier);
        if (support_) bridge_.shakeWith(records, progress);
        const ShakingModel model = result.pier.dynamics.verdictBy;
        if (model == ShakingModel::Fibres) result.fibreResponses.resize(project_.motions.size());
        std::vector<std::shared_ptr<const ColumnResponse>> responses(earthquakes.size());
        result.orbits.resize(earthquakes.size());
        inParallel(earthquakes.size(), progress.part(support_ ? 1 : 0, 1), [&](std::size_t e, const Progress& share) {
            const Earthquake& earthquake = earthquakes[e];
            const std::size_t first = counted[earthquake.first];
            if (!support_ && !earthquake.second) {
                responses[e] = responseTo(project_.motions[first], own, model, share);
                if (model == ShakingModel::Fibres) result.fibreResponses[first] = responses[e];
                return;
            }
            const DemandRecord& one = records[earthquake.first];
            const DemandRecord* other = earthquake.second ? &records[*earthquake.second] : nullptr;
            result.orbits[e] = cache_.get(Digest().add(key_).add(std::uint64_t{first}).value(), [&] {
                return judgeOrbits(support_ ? bridge_.orbitsOf(*support_, one, other, share)
                                            : orbitsUnder(own, *cross, {&one.record, one.scale},
                                                          {&other->record, other->scale}, share),
                                   own, *cross);
            });
            responses[e] = {result.orbits[e], &result.orbits[e]->result};
        });
        std::erase(result.orbits, nullptr);
        return responses;
    }

    BridgeFindings bridgeFindings(const CodeFindings& ofCode, const Progress& progress) {
        BridgeFindings found = bridge_.findingsOn(support_.value(), basis_, progress);
        addNewReservations(found.reservations, doubtsOfEnds(bridge_.model().shares[*support_], ofCode));
        return found;
    }

    const Project& project_;
    std::size_t index_;
    Keep keep_;
    const ProjectBridge& bridge_;
    ResultCache& cache_;
    OtherBasis basis_;
    std::optional<std::size_t> support_;
    Pier placed_;
    std::uint64_t pierKey_;
    std::uint64_t basisKey_;
    std::uint64_t key_;
};

/// The reservations that the capacity's own warnings do not state, and all that the counted records warn of.
std::vector<Message> warningsBeyondCapacity(const Evaluation& evaluation, const Evidence& evidence) {
    std::vector<Message> all = evaluation.capacity->warnings();
    const auto known = std::ssize(all);
    for (const Reservation& reservation : evaluation.outcome.reservations) addNewWarnings(all, {reservation.text});
    for (const ColumnResponse* response : evidence.records) addNewWarnings(all, response->warnings);
    return {all.begin() + known, all.end()};
}

Evaluation Evaluator::run(const Progress& progress) {
    Evaluation result{.motions = project_.motions,
                      .pier = basis_.code.chosen() ? basis_.code->analysed(placed_) : placed_};
    result.capacity = cachedCapacity(result.pier, cache_);
    result.findings = findings(progress.part(0, 0.5));
    Evidence evidence{result.pier, result.capacity.get(), basis_.code, result.findings.get()};
    std::optional<CheckedDirection> direction;
    std::vector<std::shared_ptr<const ColumnResponse>> counted;
    if (!project_.motions.empty()) {
        evidence.shaken = &direction.emplace(ownDirection(result.pier));
        result.model = {direction->oscillator, direction->explanation};
        if (keep_ == Keep::History) shakeOneWay(result, *direction, progress.part(0.5, 0.6));
        counted = countRecords(result, *direction, progress.part(0.6, 1));
        for (const auto& response : counted) evidence.records.push_back(response.get());
        evidence.shakenBothWays = result.orbits.size() == counted.size();
    }
    std::optional<BridgeFindings> ofBridge;
    if (support_ && result.findings)
        evidence.bridge = &ofBridge.emplace(bridgeFindings(*result.findings, progress.part(1, 1)));
    result.outcome = verdictOf(evidence);
    if (const auto suite = cachedSuiteCheck(project_, basis_, basisKey_, result.findings.get(), cache_))
        addNewReservations(result.outcome.reservations, suite->reservations());
    if (shakesFibres(project_, index_) && result.outcome.standing() != Standing::Fails) {
        const Project ruled = byRules(project_);
        addRulesDissent(result.outcome,
                        evaluateVerdict(ruled, ProjectBridge(ruled), index_, cache_, progress.part(1, 1)).outcome);
    }
    result.checks = result.outcome.checks;
    result.warnings = warningsBeyondCapacity(result, evidence);
    return result;
}

}  // namespace

std::optional<Check> Evaluation::governing() const {
    return outcome.governing();
}

Notice Evaluation::verdict() const {
    if (outcome.standing()) return verdictNotice(outcome);
    return {msg("No verdict yet: choose a design code, or add a record that counts."), Tone::Neutral};
}

std::shared_ptr<const ColumnCapacity> cachedCapacity(const Column& column, ResultCache& cache) {
    return cache.get(fingerprint(column), [&] { return capacityOf(column); });
}

std::uint64_t evaluationKey(const Project& project, std::size_t column) {
    return Digest().add(pierKey(project, column)).add(basisKey(project, column)).value();
}

Evaluation evaluate(const Project& project, std::size_t column, ResultCache& cache, const Progress& progress) {
    return evaluate(project, ProjectBridge(project), column, cache, progress);
}

Evaluation evaluate(const Project& project, const ProjectBridge& bridge, std::size_t column, ResultCache& cache,
                    const Progress& progress) {
    if (viewsWereEdited(project)) return evaluate(reconciled(project), column, cache, progress);
    return Evaluator(project, bridge, column, cache, Keep::History).run(progress);
}

Evaluation evaluateVerdict(const Project& project, const ProjectBridge& bridge, std::size_t column, ResultCache& cache,
                           const Progress& progress) {
    if (viewsWereEdited(project)) return evaluate(project, column, cache, progress);
    return Evaluator(project, bridge, column, cache, Keep::Summary).run(progress);
}

bool shakesFibres(const Project& project, std::size_t column) {
    const auto byHistories = [](const Site& site) { return site.demand.source == DemandSource::TimeHistory; };
    const bool shaken = std::ranges::any_of(project.motions, &Motion::inVerdict) || byHistories(*project.site) ||
                        std::ranges::any_of(project.otherBases->items, byHistories, &OtherBasis::site);
    if (!shaken || !supportOf(project, column)) return shaken && judgedByFibres(project.columns.at(column));
    for (std::size_t i = 0; i < project.columns.size(); ++i) {
        if (judgedByFibres(project.columns[i]) && supportOf(project, i)) return true;
    }
    return false;
}

bool shakesFibres(const Project& project) {
    for (std::size_t i = 0; i < project.columns.size(); ++i) {
        if (shakesFibres(project, i)) return true;
    }
    return false;
}

Project byRules(Project project) {
    for (Column& column : project.columns) column = byRule(std::move(column));
    return project;
}

Project drafted(Project project) {
    for (Column& column : project.columns) {
        if (judgedByFibres(column)) column.dynamics.stepping = Stepping::Draft;
    }
    return byRules(std::move(project));
}

}  // namespace cimbra
