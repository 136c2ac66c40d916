#include "core/design/verdict.h"

#include <cmath>

#include "core/base/error.h"
#include "core/demand/bridge_demand.h"
#include "core/design/safe_displacement.h"
#include "core/design/second_opinion.h"
#include "core/design/suite_check.h"
#include "core/dynamics/batch.h"
#include "core/member/column_strength.h"
#include "core/pier/fibre_pier.h"
#include "core/pier/load_cases.h"
#include "core/pier/two_directions.h"

namespace cimbra {
namespace {

/// Ratios that differ only by rounding, as a round pier's two directions do, keep their order on every system.
std::pair<bool, double> severity(const Check& check) {
    return {!check.passes(), std::round(check.ratio() * 1e9)};
}

void addRecords(Verdict& verdict, const Evidence& evidence) {
    if (evidence.records.empty()) return;
    verdict.shakenBy = evidence.pier.dynamics.verdictBy;
    for (const ColumnResponse* response : evidence.records) {
        verdict.checks.push_back(response->check);
        addNewReservations(verdict.reservations, response->reservations);
    }
    if (evidence.findings == nullptr || evidence.findings->directions.empty())
        addNewReservations(verdict.reservations, evidence.shaken->explanation.reservations());
    if (!evidence.shakenBothWays)
        verdict.notChecked.push_back(
            msg("A record without a pair shakes the pier in its own direction of bending alone."));
}

/// A pier on its way through `judgeEach`.
struct Trial {
    Pier pier;  ///< as it is analysed
    CodeFindings findings;
    std::optional<CheckedDirection> own = {};  ///< where the code gives no direction
    std::vector<ColumnResponse> records = {};
    std::optional<CheckedDirection> cross = {};  ///< once a pair shakes it
    bool shakenOneWay = false;

    [[nodiscard]] const CheckedDirection& direction() const { return own ? *own : findings.directions.front(); }

    [[nodiscard]] Verdict verdict(const Code& code) const {
        Evidence evidence{pier, &direction().capacity, code, code.chosen() ? &findings : nullptr, &direction()};
        for (const ColumnResponse& response : records) evidence.records.push_back(&response);
        evidence.shakenBothWays = !shakenOneWay;
        return verdictOf(evidence);
    }

    void shakeByPair(const DemandRecord& first, const DemandRecord& second, const Progress& progress) {
        if (!cross) cross = crossDirection(pier);
        const auto orbits =
            orbitsUnder(direction(), *cross, {&first.record, first.scale}, {&second.record, second.scale}, progress);
        records.push_back(judgeOrbits(orbits, direction(), *cross).result);
    }
};

Trial trialOf(const Pier& pier, const Code& code, CodeFindings findings) {
    Trial trial{analysedPier(pier, code), std::move(findings)};
    if (trial.findings.directions.empty()) trial.own = ownDirection(trial.pier);
    return trial;
}

void shake(const std::vector<Trial*>& trials, const std::vector<DemandRecord>& records, const Progress& progress) {
    if (trials.empty() || records.empty()) return;
    std::vector<Oscillator> oscillators;
    std::vector<ColumnCapacity> capacities;
    for (const Trial* trial : trials) {
        oscillators.push_back(trial->direction().oscillator);
        capacities.push_back(trial->direction().wholeCapacity());
    }
    for (const auto& [r, second] : earthquakesOf(records)) {
        for (Trial* trial : trials) {
            if (second) trial->shakeByPair(records[r], records[*second], progress.item(r, records.size()));
            trial->shakenOneWay = trial->shakenOneWay || !second;
        }
        if (second) continue;
        const BatchResult batch = respondEach(oscillators, records[r].record, records[r].scale, {.threads = 1},
                                              progress.item(r, records.size()));
        for (std::size_t i = 0; i < trials.size(); ++i) {
            if (judgedByFibres(trials[i]->pier)) {
                trials[i]->records.push_back(shakeByFibres(trials[i]->direction(), records[r].record,
                                                           {.scale = records[r].scale},
                                                           progress.item(r, records.size()))
                                                 .result);
                continue;
            }
            const BatchOutcome& outcome = batch.outcomes[i];
            Response response;
            response.peakDisplacement = outcome.peakDisplacement;
            response.yieldDisplacement = outcome.yieldDisplacement;
            response.normalisedEnergy = outcome.normalisedEnergy;
            response.collapseTime = outcome.collapseTime;
            trials[i]->records.push_back(judgeResponse(std::move(response), oscillators[i], capacities[i],
                                                       records[r].record, oscillators[i].collapseDisplacement()));
        }
    }
}

}  // namespace

Option standingName(Standing standing) {
    switch (standing) {
        case Standing::Passes: return {"passes", msg("Passes")};
        case Standing::Reservations: return {"reservations", msg("Passes with reservations")};
        case Standing::Fails: break;
    }
    return {"fails", msg("Fails")};
}

Option doubtName(Doubt doubt) {
    switch (doubt) {
        case Doubt::OutsideRange: return {"outside_range", msg("A method outside its range")};
        case Doubt::Assumption: return {"assumption", msg("An assumption to confirm")};
        case Doubt::BarBuckling: return {"bar_buckling", msg("Bars may buckle first")};
        case Doubt::ShearBeforeFlexure: return {"shear_before_flexure", msg("Shear fails before flexure")};
        case Doubt::WebCrushing: return {"web_crushing", msg("The web may crush")};
        case Doubt::Instability: return {"instability", msg("P-delta may topple it")};
        case Doubt::Wear: return {"wear", msg("Many cycles may wear it out")};
        case Doubt::SafeDisplacement: return {"safe_displacement", msg("Beyond the safe displacement")};
        case Doubt::RecordSuite: return {"record_suite", msg("The suite of records falls short")};
        case Doubt::EditedLimit: return {"edited_limit", msg("A limit is laxer than the code's")};
        case Doubt::UnsettledPeak: return {"unsettled_peak", msg("The peak does not settle")};
        case Doubt::MoreHoops: return {"more_hoops", msg("More hoops would fail it")};
        case Doubt::NoCode: break;
    }
    return {"no_code", msg("No design code")};
}

std::optional<Standing> Verdict::standing() const {
    if (checks.empty()) return std::nullopt;
    if (!std::ranges::all_of(checks, &Check::passes)) return Standing::Fails;
    return reservations.empty() ? Standing::Passes : Standing::Reservations;
}

std::optional<Check> Verdict::governing() const {
    if (checks.empty()) return std::nullopt;
    return *std::ranges::max_element(checks, {}, severity);
}

std::vector<Check> Verdict::worstFirst() const {
    std::vector<Check> sorted = checks;
    std::ranges::stable_sort(sorted, std::greater(), severity);
    return sorted;
}

CheckRatios Verdict::ratios() const {
    CheckRatios ratios = ratiosOf(checks);
    for (const Reservation& reservation : reservations) ratios.doubts.push_back(reservation.kind);
    return ratios;
}

Verdict verdictOf(const Evidence& evidence) {
    Verdict verdict;
    if (const CodeFindings* findings = evidence.findings) {
        verdict = {evidence.code->name().label, findings->checks, findings->reservations, findings->notChecked};
        if (!findings->directions.empty()) verdict.shakenBy = findings->directions.front().shakenBy;
    }
    if (evidence.capacity != nullptr) {
        addNewReservations(verdict.reservations, evidence.capacity->reservations());
        if (auto loads = loadPointCheck(evidence.pier, evidence.capacity->section)) {
            loads->key = "load_points";
            loads->name = msg("Load points");
            verdict.checks.push_back(*std::move(loads));
        }
    }
    if (!evidence.pier.parts->loads->empty() && (evidence.findings == nullptr || !evidence.findings->loads))
        verdict.reservations.push_back(
            {Doubt::Assumption,
             msg("The pier has load cases, and none of them was checked. Choose a code that combines them.")});
    addRecords(verdict, evidence);
    if (const BridgeFindings* bridge = evidence.bridge) {
        verdict.checks.insert(verdict.checks.end(), bridge->checks.begin(), bridge->checks.end());
        addNewReservations(verdict.reservations, bridge->reservations);
        addNewWarnings(verdict.notChecked, bridge->notChecked);
    }
    addStrengthLoss(verdict, evidence);
    if (evidence.findings == nullptr && !verdict.checks.empty()) {
        verdict.reservations.push_back(
            {Doubt::NoCode,
             msg("No design code is chosen, so shear, ductility, P-delta and detailing are not checked.")});
    }
    return verdict;
}

Pier analysedPier(const Pier& pier, const Code& code) {
    return code.chosen() ? code->analysed(loaded(pier)) : loaded(pier);
}

Judgement judgePier(const Pier& pier, const DesignBasis& basis, const Progress& progress) {
    checkUsable(basis);
    const Code& code = basis.code;
    Trial trial = trialOf(
        pier, code, code.chosen() ? code->check(loaded(pier), basis.demand, progress.part(0, 0.5)) : CodeFindings{});
    addSuiteCounts(trial.findings, code, basis.demand);
    const std::vector<DemandRecord>& suite = basis.demand.records;
    if (code.chosen() && !basis.demand.smooth() && earthquakesOf(suite).size() < suite.size()) {
        trial.findings.reservations.push_back(
            {Doubt::RecordSuite, msg("The pairs of records were not held to a design spectrum. A project with a target "
                                     "spectrum does that.")});
    }
    shake({&trial}, basis.alsoUnder, progress.part(0.5, 1));
    Verdict verdict = trial.verdict(code);
    if (needsFibres(pier, basis) && verdict.standing() != Standing::Fails)
        addRulesDissent(verdict, judgePier(byRule(pier), basis, progress.part(1, 1)).verdict);
    return {std::move(verdict), std::move(trial.findings)};
}

namespace {

std::vector<std::optional<CheckRatios>> rateTogether(std::span<const Column> columns, const DesignBasis& basis,
                                                     RatingDepth depth, const Progress& progress) {
    std::vector<Pier> piers;
    std::vector<std::size_t> places;
    const auto unlessRefused = [](const auto& work) {
        try {
            work();
        } catch (const Error&) {
            return;  // the pier stays without a rating
        }
    };
    for (std::size_t i = 0; i < columns.size(); ++i) {
        unlessRefused([&] {
            piers.push_back(loaded(columns[i]));
            places.push_back(i);
        });
    }
    auto findings = basis.code.chosen() ? basis.code->checkEach(piers, basis.demand, progress.part(0, 0.5))
                                        : std::vector(piers.size(), std::optional(CodeFindings{}));
    std::vector<std::optional<Trial>> trials(columns.size());
    std::vector<Trial*> shaken;
    for (std::size_t i = 0; i < piers.size(); ++i) {
        if (!findings[i]) continue;
        unlessRefused([&] {
            Trial& trial = trials[places[i]].emplace(trialOf(piers[i], basis.code, *std::move(findings[i])));
            addSuiteCounts(trial.findings, basis.code, basis.demand);
            if (depth == RatingDepth::Complete || std::ranges::all_of(trial.findings.checks, &Check::passes))
                shaken.push_back(&trial);
        });
    }
    shake(shaken, basis.alsoUnder, progress.part(0.5, 1));
    std::vector<std::optional<CheckRatios>> ratings;
    for (const std::optional<Trial>& trial : trials)
        ratings.push_back(trial ? std::optional(trial->verdict(basis.code).ratios()) : std::nullopt);
    return ratings;
}

}  // namespace

bool needsFibres(const Column& column, const DesignBasis& basis) {
    return judgedByFibres(column) && !basis.demand.bridge &&
           (!basis.alsoUnder.empty() || (basis.code.chosen() && basis.demand.source == DemandSource::TimeHistory));
}

std::vector<std::optional<CheckRatios>> rateColumns(std::span<const Column> columns, const DesignBasis& basis,
                                                    RatingDepth depth, const Progress& progress) {
    if (std::ranges::none_of(columns, [&](const Column& column) { return needsFibres(column, basis); }))
        return rateTogether(columns, basis, depth, progress);
    // One by one, so that a column which the fibres refuse takes no other with it.
    std::vector<std::optional<CheckRatios>> ratings;
    for (const Column& column : columns) {
        const Progress share = progress.item(ratings.size(), columns.size());
        std::optional<CheckRatios>& rating = ratings.emplace_back();
        if (depth == RatingDepth::UntilFailure) {
            rating = rateTogether(std::array{byRule(column)}, basis, depth, share.part(0, 0)).front();
            if (!rating || !rating->passes()) continue;
        }
        try {
            const bool unsafeByRule = rating && std::ranges::count(rating->doubts, Doubt::SafeDisplacement) > 0;
            rating = rateTogether({&column, 1}, basis, depth, share).front();
            if (rating && unsafeByRule) rating->doubts.push_back(Doubt::SafeDisplacement);
        } catch (const Error&) {
            rating.reset();
        }
    }
    return ratings;
}

}  // namespace cimbra
