#include "core/design/capacity_check.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "core/base/error.h"
#include "core/base/wording.h"
#include "core/design/reinforcing.h"
#include "core/dynamics/cracked_period.h"

namespace cimbra {
namespace {

/// How many quarter turns of the section can differ.
int distinctQuarterTurns(const Section& section) {
    const auto& tendons = section.tendons;
    const bool placedTendons =
        tendons && !(tendons->rings.empty() && tendons->rows.empty() && tendons->singles.empty());
    if (std::holds_alternative<Polygon>(section.shape) || hasPlacedBars(section) || placedTendons) return 4;
    const bool round = std::holds_alternative<Circle>(section.shape);
    return round && section.bars.count % 4 == 0 && (!tendons || tendons->count % 4 == 0) ? 1 : 2;
}

Message directionName(double angle) {
    const double turns = angle / (std::numbers::pi / 2);
    if (std::abs(turns) < 1e-9) return msg("along the depth");
    if (std::abs(turns - 1) < 1e-9) return msg("along the width");
    return msg("at %1", Measure{angle, Quantity::Angle});
}

std::vector<CheckedDirection> directionsOf(const Column& column) {
    const int count = distinctQuarterTurns(column.section);
    std::vector<CheckedDirection> directions;
    Column turned = column;
    for (int i = 0; i < count; ++i) {
        const double angle = column.section.angle + i * std::numbers::pi / 2;
        turned.section.angle = i == 0 ? angle : std::remainder(angle, 2 * std::numbers::pi);
        CheckedDirection direction{.name = count == 1 ? Message() : directionName(turned.section.angle),
                                   .angle = turned.section.angle,
                                   .capacity = capacityOf(turned)};
        ColumnOscillator model = oscillatorOf(turned, direction.capacity);
        direction.oscillator = model.oscillator;
        direction.explanation = std::move(model.explanation);
        directions.push_back(std::move(direction));
    }
    return directions;
}

double displacementCapacity(const CheckedDirection& direction) {
    return std::min(direction.capacity.ultimate.displacement, direction.oscillator.collapseDisplacement());
}

void warnOfElasticDemand(const SeismicDemand& demand, double period, Explanation& explanation) {
    if (period < 0.7 || period > 3) {
        explanation.warn(
            msg("The period is %1. The rule of equal displacements holds from 0.7 to 3 s: check this "
                "column by time history.",
                Measure{period, Quantity::Time}));
    }
    if (demand.smooth() && std::holds_alternative<NtcZoneSpectrum>(demand.spectrum.code)) {
        explanation.warn(
            msg("The NTC's spectra by zone are meant for strength design and lie well below the elastic "
                "spectrum of the site, so they understate displacements. Prefer the spectrum by site period."));
    }
}

void explainTimeHistory(CheckedDirection& direction, const SeismicDemand& demand,
                        const std::vector<DemandPeak>& peaks) {
    Explanation& explanation = direction.explanation;
    for (std::size_t i = 0; i < peaks.size(); ++i) {
        const DemandRecord& each = demand.records[i];
        explanation.add({.label = msg("Peak under %1 × %2", each.record.title(), each.scale),
                         .symbol = "Δ_" + std::to_string(i + 1),
                         .result = {peaks[i].displacement, Quantity::Displacement}});
        if (peaks[i].collapsed) explanation.warn(msg("The column collapses under %1.", each.record.title()));
    }
    direction.demand = explanation.add({.label = msg("%1: %2", msg("Displacement demand"), demand.title()),
                                        .symbol = "Δ_d",
                                        .result = {demand.combined(peaks), Quantity::Displacement}});
}

void addChecks(CheckedDirection& direction, const Column& column, const CheckLimits& limits) {
    const ColumnCapacity& capacity = direction.capacity;
    Explanation& explanation = direction.explanation;
    const Term demand{"Δ_d", {direction.demand, Quantity::Displacement}};
    const Term yield{"Δ_y", {capacity.yield.displacement, Quantity::Displacement}};
    const Term reach{"Δ_u", {displacementCapacity(direction), Quantity::Displacement}};
    const double ductility = explanation.add(
        {msg("Ductility demand"), "μ_d", "[Δ_d]/[Δ_y]", {demand, yield}, {direction.demand / yield.value.value}});
    const double ductilityCapacity = explanation.add(
        {msg("Ductility capacity"), "μ_c", "[Δ_u]/[Δ_y]", {reach, yield}, {reach.value.value / yield.value.value}});
    const double span = capacity.hinge.height / column.height;
    const double secondOrder =
        explanation.add({.label = msg("Moment of the axial load through the sway"),
                         .symbol = "M_Δ",
                         .formula = span < 0.75 ? "[P]·[Δ_d]/2" : "[P]·[Δ_d]",
                         .terms = {{"P", {column.axialLoad, Quantity::Force}}, demand},
                         .result = {column.axialLoad * direction.demand * span, Quantity::Moment}});
    const double allowed =
        explanation.add({.label = msg("Moment allowed for P-delta"),
                         .symbol = "M_lim",
                         .formula = "[n]·[M_p]",
                         .terms = {{"n", {limits.pDelta}}, {"M_p", {capacity.curve.yield.moment, Quantity::Moment}}},
                         .result = {limits.pDelta * capacity.curve.yield.moment, Quantity::Moment}});
    const Message caltrans = unverified("Caltrans SDC 1.7 (2013)");
    explanation.checks = {{{}, demand.value, reach.value, equation("Prieto (2014)", "5.3")},
                          {{}, {ductility}, {limits.ductilityDemand}, verbatim("Prieto (2014), 5.3.3")},
                          {{}, {limits.ductilityCapacity}, {ductilityCapacity}, caltrans},
                          {{}, {std::max(secondOrder, 0.0), Quantity::Moment}, {allowed, Quantity::Moment}, caltrans}};
    Check shear = overstrengthShear(capacity, ductility, limits, explanation);
    explanation.checks.push_back(std::move(shear));
    for (std::size_t i = 0; i < explanation.checks.size(); ++i) {
        const Message name = checkName(static_cast<CheckKind>(i)).label;
        explanation.checks[i].label = direction.name.empty() ? name : msg("%1, %2", name, direction.name);
    }
}

std::vector<Oscillator> oscillatorsOf(const std::vector<CheckedDirection*>& directions) {
    std::vector<Oscillator> oscillators;
    oscillators.reserve(directions.size());
    for (const CheckedDirection* direction : directions) oscillators.push_back(direction->oscillator);
    return oscillators;
}

double explainCrackedPeriod(const Oscillator& oscillator, Explanation& explanation) {
    const double period = crackedPeriod(oscillator);
    if (period < 1.0001 * oscillator.period) return period;
    return explanation.add({.label = msg("Period of the cracked column"),
                            .symbol = "T_cr",
                            .formula = "2π·√([m]·[Δ_y]/[V_y])",
                            .terms = {{"m", {oscillator.mass, Quantity::Mass}},
                                      {"Δ_y", {oscillator.yieldDisplacement(), Quantity::Displacement}},
                                      {"V_y", {oscillator.spring().strength, Quantity::Force}}},
                            .result = {period, Quantity::Time}});
}

void findDemands(const std::vector<CheckedDirection*>& directions, const SeismicDemand& demand,
                 const Progress& progress) {
    if (demand.source == DemandSource::TimeHistory) {
        const auto peaks = demandPeaks(oscillatorsOf(directions), demand.records, progress);
        for (std::size_t i = 0; i < directions.size(); ++i) explainTimeHistory(*directions[i], demand, peaks[i]);
        return;
    }
    for (CheckedDirection* direction : directions) {
        progress.update(0);
        const Oscillator& oscillator = direction->oscillator;
        const double period = explainCrackedPeriod(oscillator, direction->explanation);
        direction->demand = demand.explainElastic(period, oscillator.damping,
                                                  msg("Displacement demand, by the rule of equal displacements"), "Δ_d",
                                                  direction->explanation);
        warnOfElasticDemand(demand, period, direction->explanation);
    }
}

}  // namespace

Option checkName(CheckKind kind) {
    switch (kind) {
        case CheckKind::Displacement: return {"displacement", msg("Displacement")};
        case CheckKind::Ductility: return {"ductility", msg("Ductility demand")};
        case CheckKind::DuctilityCapacity: return {"ductility_capacity", msg("Least ductility capacity")};
        case CheckKind::PDelta: return {"p_delta", msg("P-delta")};
        case CheckKind::Shear: return {"shear", msg("Shear at overstrength")};
        case CheckKind::Records: break;
    }
    return {"records", msg("Displacement under the records")};
}

CheckKind CheckRatios::governing() const {
    return static_cast<CheckKind>(std::ranges::max_element(byKind) - byKind.begin());
}

void CheckRatios::raise(CheckKind kind, double ratio) {
    double& held = byKind.at(static_cast<std::size_t>(kind));
    held = std::max(held, ratio);
}

std::vector<Check> CapacityCheck::checks() const {
    std::vector<Check> all;
    for (const CheckedDirection& direction : directions)
        all.insert(all.end(), direction.explanation.checks.begin(), direction.explanation.checks.end());
    return all;
}

std::vector<Message> CapacityCheck::warnings() const {
    std::vector<Message> all;
    for (const CheckedDirection& direction : directions) addNewWarnings(all, direction.explanation.warnings);
    return all;
}

CheckRatios CapacityCheck::ratios() const {
    CheckRatios ratios;
    for (const CheckedDirection& direction : directions) {
        const std::vector<Check>& own = direction.explanation.checks;
        for (std::size_t i = 0; i < own.size(); ++i) ratios.raise(static_cast<CheckKind>(i), own[i].ratio());
    }
    return ratios;
}

Check overstrengthShear(const ColumnCapacity& capacity, double ductility, const CheckLimits& limits,
                        Explanation& explanation) {
    const double moment = capacity.curve.yield.moment;
    const Measure demand{limits.overstrength * moment / capacity.hinge.height, Quantity::Force};
    explanation.add({.label = msg("Shear at overstrength"),
                     .symbol = "V_o",
                     .formula = "[Ω]·[M_p]/[L]",
                     .terms = {{"Ω", {limits.overstrength}},
                               {"M_p", {moment, Quantity::Moment}},
                               {"L", {capacity.hinge.height, Quantity::Length}}},
                     .result = demand});
    const Message source = unverified("Kowalsky, Priestley (2000)");
    const auto factorAt = [](double mu) { return std::clamp(0.37 - 0.04 * mu, 0.05, 0.29); };
    const double factor = explanation.add({msg("Share of the concrete's shear strength left at that ductility"),
                                           "γ",
                                           "min(max(0.37 − 0.04·[μ_d], 0.05), 0.29)",
                                           {{"μ_d", {ductility}}},
                                           {factorAt(ductility)},
                                           source});
    explanation.add({.label = msg("Shear that the concrete carries before it degrades, with γ = 0.29"),
                     .symbol = "V_c0",
                     .result = {capacity.shear.concrete(1), Quantity::Force},
                     .source = source});
    const Measure strength{limits.shearFactor * capacity.shear.at(ductility), Quantity::Force};
    explanation.add({.label = msg("Shear strength at the demanded ductility"),
                     .symbol = "V_R",
                     .formula = "[φ]·([V_c0]·[γ]/0.29 + [V_s] + [V_p])",
                     .terms = {{"φ", {limits.shearFactor}},
                               {"V_c0", {capacity.shear.concrete(1), Quantity::Force}},
                               {"γ", {factor}},
                               {"V_s", {capacity.shear.hoops, Quantity::Force}},
                               {"V_p", {capacity.shear.axial, Quantity::Force}}},
                     .result = strength,
                     .source = source});
    return {checkName(CheckKind::Shear).label, demand, strength, source};
}

CapacityCheck checkCapacity(const Column& column, const CheckBasis& basis, const Progress& progress) {
    inField("limits", [&] { validate(basis.limits); });
    inField("demand", [&] { checkUsable(basis.demand); });
    CapacityCheck check{directionsOf(column)};
    std::vector<CheckedDirection*> directions;
    directions.reserve(check.directions.size());
    for (CheckedDirection& direction : check.directions) directions.push_back(&direction);
    findDemands(directions, basis.demand, progress);
    for (CheckedDirection& direction : check.directions) addChecks(direction, column, basis.limits);
    if (!basis.demand.smooth() && basis.demand.statistic == DemandStatistic::Mean && basis.demand.records.size() < 7) {
        check.directions.front().explanation.warn(
            msg("Codes commonly allow the mean of a suite from seven records, and this one has %1.",
                basis.demand.records.size()));
    }
    return check;
}

std::vector<std::optional<CheckRatios>> rateColumns(std::span<const Column> columns, const CheckBasis& basis,
                                                    RatingDepth depth, const Progress& progress) {
    std::vector<CapacityCheck> checks(columns.size());
    std::vector<CheckedDirection*> directions;
    for (std::size_t i = 0; i < columns.size(); ++i) {
        progress.update(0);
        try {
            checks[i].directions = directionsOf(columns[i]);
        } catch (const Error&) {
            continue;  // it stays without a rating
        }
        for (CheckedDirection& direction : checks[i].directions) directions.push_back(&direction);
    }
    findDemands(directions, basis.demand, progress.part(0, 0.5));

    std::vector<std::optional<CheckRatios>> ratings(columns.size());
    std::vector<CheckedDirection*> shaken;
    std::vector<CheckRatios*> shakenRatings;
    for (std::size_t i = 0; i < columns.size(); ++i) {
        if (checks[i].directions.empty()) continue;
        for (CheckedDirection& direction : checks[i].directions) addChecks(direction, columns[i], basis.limits);
        CheckRatios& rating = ratings[i].emplace(checks[i].ratios());
        if (depth == RatingDepth::UntilFailure && !rating.passes()) continue;
        shaken.push_back(&checks[i].directions.front());
        shakenRatings.push_back(&rating);
    }
    const auto peaks = demandPeaks(oscillatorsOf(shaken), basis.alsoUnder, progress.part(0.5, 1));
    for (std::size_t i = 0; i < shaken.size(); ++i)
        shakenRatings[i]->raise(CheckKind::Records,
                                SeismicDemand{}.combined(peaks[i]) / displacementCapacity(*shaken[i]));
    return ratings;
}

void addNewWarnings(std::vector<Message>& warnings, const std::vector<Message>& more) {
    const Wording english;
    for (const Message& warning : more) {
        const std::string text = english(warning);
        if (std::ranges::none_of(warnings, [&](const Message& held) { return english(held) == text; }))
            warnings.push_back(warning);
    }
}

void describe(Fields& fields, CheckLimits& limits) {
    fields.number(limits.ductilityDemand, {.key = "ductility_demand",
                                           .label = msg("Most ductility demand"),
                                           .help = msg("Caltrans allows 4 for a single column, and 5 in a bent."),
                                           .range = {0.1, 50}});
    fields.number(limits.ductilityCapacity, {.key = "ductility_capacity",
                                             .label = msg("Least ductility capacity"),
                                             .help = msg("Asked of every column, however small the demand."),
                                             .range = {0, 50}});
    fields.number(limits.pDelta, {.key = "p_delta",
                                  .label = msg("Most P·Δ/Mp"),
                                  .help = msg("0.2 in the first edition of the Caltrans criteria, and 0.25 later."),
                                  .range = {0.01, 10}});
    fields.number(limits.overstrength,
                  {.key = "overstrength",
                   .label = msg("Overstrength"),
                   .help = msg("Multiplies the plastic moment, to give the shear that must be carried."),
                   .range = {1, 3}});
    fields.number(limits.shearFactor, {.key = "shear_factor",
                                       .label = msg("Shear strength factor"),
                                       .help = msg("Multiplies the shear strength. 0.85 is common in design."),
                                       .range = {0.1, 1}});
}

}  // namespace cimbra
