#include "core/project/project_bridge.h"

#include "core/base/error.h"
#include "core/base/parallel.h"
#include "core/design/bridge_checks.h"
#include "core/design/verdict.h"
#include "core/pier/fibre_pier.h"
#include "core/pier/two_directions.h"

namespace cimbra {
namespace {

Bridge bridgeOf(const Project& project) {
    const BridgePlan& plan = project.bridge->plan.value();
    Bridge bridge{plan.layout};
    for (std::size_t i = 0; i < plan.supports.size(); ++i) {
        const std::size_t index = pierOfSupport(project, i);
        const Code code = chosenBasis(project, index).code;
        Pier pier = project.columns[index];
        if (code.chosen()) pier = code->analysed(pier);
        bridge.piers.push_back({std::move(pier), plan.supports[i].bearing});
    }
    return bridge;
}

}  // namespace

void describe(Fields& fields, BridgeSupport& support) {
    fields.text(support.pier, {.key = "pier",
                               .label = msg("Pier"),
                               .help = msg("Which of the project's piers stands here."),
                               .presence = Presence::Required});
    describe(fields, support.bearing);
    fields.text(support.group,
                {.key = "group",
                 .label = msg("Group"),
                 .help = msg("The sizer gives one section to all the piers that have the same text here, or none.")});
}

void describe(Fields& fields, BridgePlan& plan) {
    describe(fields, plan.layout);
    fields.list(plan.supports, {.key = "piers", .label = msg("Supports"), .range = {0, mostSpans - 1}});
}

void describe(Fields& fields, BridgeInputs& inputs) {
    fields.group(inputs.plan,
                 {.key = "bridge",
                  .label = msg("Join the piers in a bridge"),
                  .help = msg("Each pier's load, mass, ends and demand then follow from the whole bridge."),
                  .since = 2});
}

std::optional<std::size_t> supportOf(const Project& project, std::size_t pier) {
    if (!project.bridge->plan) return std::nullopt;
    const std::vector<BridgeSupport>& supports = project.bridge->plan->supports;
    const auto found = std::ranges::find(supports, project.columns.at(pier).name, &BridgeSupport::pier);
    if (found == supports.end()) return std::nullopt;
    return static_cast<std::size_t>(found - supports.begin());
}

std::size_t pierOfSupport(const Project& project, std::size_t support) {
    const std::vector<BridgeSupport>& supports = project.bridge->plan.value().supports;
    const std::string& name = supports.at(support).pier;
    const auto refuse = [&](const Message& cause) {
        return InputError(cause, "piers." + std::to_string(support) + ".pier");
    };
    const auto count = std::ranges::count(project.columns, name, &Column::name);
    if (count == 0) throw refuse(msg("The project has no pier called “%1”. Choose another.", name));
    if (count > 1)
        throw refuse(
            msg("Several piers are called “%1”, so the bridge cannot tell which is its own. Rename one.", name));
    if (std::ranges::count(supports, name, &BridgeSupport::pier) > 1)
        throw refuse(
            msg("“%1” stands at more than one support. Duplicate it, so that each has its own verdict.", name));
    return static_cast<std::size_t>(std::ranges::find(project.columns, name, &Column::name) - project.columns.begin());
}

ProjectBridge::ProjectBridge(const Project& project) : project_(project) {}

std::uint64_t ProjectBridge::key() const {
    if (key_) return *key_;
    Digest digest;
    digest.add(fingerprint(*project_.bridge)).add(fingerprint(*project_.code));
    for (const OtherBasis& other : project_.otherBases->items) digest.add(other.name).add(fingerprint(other.code));
    for (std::size_t i = 0; i < project_.columns.size(); ++i) {
        if (supportOf(project_, i)) digest.add(fingerprint(Pier(project_.columns[i])));
    }
    return key_.emplace(digest.value());
}

const BridgeModel& ProjectBridge::model() const {
    if (!model_) {
        model_ = project_.bridge->plan.value().analyses->get(
            key(), [&] { return inField("bridge", [&] { return modelBridge(bridgeOf(project_)); }); });
    }
    return *model_;
}

Pier ProjectBridge::placed(std::size_t pier) const {
    const auto support = supportOf(project_, pier);
    if (!support) return loaded(project_.columns.at(pier));
    try {
        return seated(project_.columns[pier], model().shares[*support]);
    } catch (const InputError& error) {
        const std::string own = "bridge.piers." + std::to_string(*support) + ".column.";
        if (error.field().starts_with(own)) throw InputError(error.cause(), error.field().substr(own.size()));
        throw;
    }
}

std::shared_ptr<const BridgeResponse> ProjectBridge::response(const DemandChoice& choice,
                                                              const Progress& progress) const {
    Digest digest;
    digest.add(key()).add(fingerprint(Site{choice}));
    if (choice.source != DemandSource::Spectrum) {
        for (const Motion& motion : project_.motions) digest.add(fingerprint(motion));
    }
    return project_.bridge->plan.value().analyses->get(digest.value(), [&] {
        return respondToSpectrum(model(), inField("site", [&] { return resolvedDemand(project_, choice); }), progress);
    });
}

struct ProjectBridge::ShakenPiers {
    PierOscillators rules;
    PierFibres fibres;
    BothWays<double> periods;  ///< of the bridge
};

std::shared_ptr<const ProjectBridge::ShakenPiers> ProjectBridge::shakenPiers() const {
    return project_.bridge->plan.value().analyses->get(key(), [&] {
        ShakenPiers all;
        for (std::size_t i = 0; i < model().piers.size(); ++i) {
            const std::size_t index = pierOfSupport(project_, i);
            const Pier pier = analysedPier(placed(index), chosenBasis(project_, index).code);
            const CheckedDirection own = ownDirection(pier);
            const CheckedDirection cross = crossDirection(pier);
            all.rules.push_back({.across = cross.oscillator, .along = own.oscillator});
            all.fibres.push_back(judgedByFibres(pier) ? std::make_shared<const FibrePier>(own, cross) : nullptr);
        }
        for (const BentDirection way : bentDirections)
            all.periods[way] = ResponseOneWay{modesOf(model(), way)}.dominant().period;
        return all;
    });
}

void ProjectBridge::shakeWith(const std::vector<DemandRecord>& records, const Progress& progress) const {
    const std::vector<Earthquake> earthquakes = earthquakesOf(records);
    if (earthquakes.empty()) return;
    // The threads only read this view, and must find in it all that it works out when first asked.
    static_cast<void>(model());
    static_cast<void>(shakenPiers());
    inParallel(earthquakes.size(), progress, [&](std::size_t e, const Progress& share) {
        const auto& [first, second] = earthquakes[e];
        static_cast<void>(histories(records[first], second ? &records[*second] : nullptr, share));
    });
}

std::shared_ptr<const BridgeHistories> ProjectBridge::histories(const DemandRecord& first, const DemandRecord* second,
                                                                const Progress& progress) const {
    ResultCache& cache = *project_.bridge->plan.value().analyses;
    Digest digest;
    digest.add(key()).add(fingerprint(first.record)).add(first.scale);
    if (second != nullptr) digest.add(fingerprint(second->record)).add(second->scale);
    return cache.get(digest.value(), [&] {
        const auto piers = shakenPiers();
        const Component one{&first.record, first.scale};
        const Component other = second != nullptr ? Component{&second->record, second->scale} : one;
        BridgeHistories turns(second != nullptr ? 2 : 1);
        const BridgeModel& whole = model();
        inParallel(turns.size(), progress, [&](std::size_t turn, const Progress& share) {
            turns[turn] = shakeBridge(whole, piers->rules, piers->fibres, piers->periods,
                                      turn == 0 ? GroundMotion{one, other} : GroundMotion{other, one},
                                      second != nullptr ? Coupling::Together : Coupling::Apart, share);
        });
        return turns;
    });
}

std::vector<Orbit> ProjectBridge::orbitsOf(std::size_t support, const DemandRecord& first, const DemandRecord* second,
                                           const Progress& progress) const {
    const PierShare& share = model().shares.at(support);
    const Point factor{share.restraintFactor(BentDirection::Along), share.restraintFactor(BentDirection::Across)};
    const auto shaken = histories(first, second, progress);
    std::vector<Orbit> orbits;
    for (const BridgeHistory& history : *shaken) {
        for (Point& point : orbits.emplace_back(history.tops[support]).path)
            point = {factor.x * point.x, factor.y * point.y};
    }
    return orbits;
}

SeismicDemand ProjectBridge::demandOn(std::size_t support, const OtherBasis& basis, const Progress& progress) const {
    SeismicDemand demand = inField("site", [&] { return resolvedDemand(project_, basis.site.demand); });
    BridgeDemand own =
        bridgeDemandOn(model(), *response(basis.site.demand, progress.part(0, 0)), support, basis.code->bridgeRules());
    if (demand.source == DemandSource::TimeHistory) {
        shakeWith(demand.records, progress);
        for (const auto& [first, second] : earthquakesOf(demand.records)) {
            own.orbits.push_back(orbitsOf(support, demand.records[first], second ? &demand.records[*second] : nullptr,
                                          progress.part(1, 1)));
        }
    }
    demand.bridge = std::make_shared<const BridgeDemand>(std::move(own));
    return demand;
}

BridgeFindings ProjectBridge::findingsOn(std::size_t support, const OtherBasis& basis, const Progress& progress) const {
    const auto elastic = response(basis.site.demand, progress);
    if (basis.site.demand.source != DemandSource::TimeHistory)
        return bridgeFindingsOn(model(), *elastic, support, basis.code->bridgeRules());
    const SeismicDemand demand = resolvedDemand(project_, basis.site.demand);
    std::vector<double> ends, decks, tops;
    for (const auto& [first, second] : earthquakesOf(demand.records)) {
        const auto shaken = histories(demand.records[first], second ? &demand.records[*second] : nullptr, progress);
        ends.push_back(std::max(shaken->front().ends, shaken->back().ends));
        decks.push_back(std::max(shaken->front().decks[support], shaken->back().decks[support]));
        tops.push_back(std::max(shaken->front().tops[support].peaks().x, shaken->back().tops[support].peaks().x));
    }
    BridgeResponse moved = *elastic;
    moved.along.ends = demand.combined(ends);
    moved.along.piers[support] = {demand.combined(decks), demand.combined(tops)};
    return bridgeFindingsOn(model(), moved, support, basis.code->bridgeRules());
}

}  // namespace cimbra
