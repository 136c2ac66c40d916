#include "core/codes/displacement_demand.h"

#include "core/base/error.h"
#include "core/codes/joint_demand.h"
#include "core/dynamics/cracked_period.h"
#include "core/dynamics/orbit.h"
#include "core/member/fibre/settling.h"
#include "core/pier/fibre_pier.h"

namespace cimbra {
namespace {

void warnOfElasticDemand(CheckedDirection& direction, const SeismicDemand& demand) {
    if (demand.source == DemandSource::TimeHistory) return;
    Explanation& explanation = direction.explanation;
    const double period = direction.period;
    // A code that adjusts the elastic displacement has its own rule for short periods.
    if ((period < 0.7 && !direction.elasticDemand) || period > 3) {
        explanation.warn(
            msg("The period is %1. The rule of equal displacements holds from 0.7 to 3 s: check this "
                "column by time history.",
                Measure{period, Quantity::Time}));
    }
    if (demand.smooth()) warnIfForStrengthOnly(demand.spectrum, explanation);
}

/// Yielding lengthens the period. Where that leads up the spectrum, as on soft soil, displacements are not equal.
void warnOfRisingSpectrum(CheckedDirection& direction, const SeismicDemand& demand) {
    constexpr double lengthening = 1.3;
    const double period = direction.period;
    const double yield = direction.withCapSway(direction.capacity.yield.displacement);
    if (demand.source == DemandSource::TimeHistory || period < 0.7 || period > 3 || direction.demand <= yield) return;
    const auto ordinates = demand.elastic(std::array{period, lengthening * period}, direction.oscillator.damping);
    if (ordinates[1] <= 1.05 * lengthening * lengthening * ordinates[0]) return;
    direction.explanation.warn(
        msg("The spectrum is still rising at the period of %1, so a column that yields moves more than the rule of "
            "equal displacements gives. Check this column by time history.",
            Measure{period, Quantity::Time}));
}

void explainTimeHistory(CheckedDirection& direction, const SeismicDemand& demand,
                        const std::vector<DemandPeak>& peaks) {
    Explanation& explanation = direction.explanation;
    const std::vector<Earthquake> earthquakes = earthquakesOf(demand.records);
    for (std::size_t i = 0; i < peaks.size(); ++i) {
        const auto& [first, second] = earthquakes[i];
        const DemandRecord& each = demand.records[first];
        const Message title =
            GroundMotion{{&each.record}, {second ? &demand.records[*second].record : nullptr}}.label().title();
        explanation.add({.label = msg("Peak under %1 × %2", title, each.scale),
                         .symbol = "Δ_" + std::to_string(i + 1),
                         .result = {peaks[i].displacement, Quantity::Displacement}});
        if (peaks[i].collapsed) explanation.warn(Doubt::Instability, msg("The column collapses under %1.", title));
        if (const auto doubt = damageReservation(peaks[i].damage, title); doubt && !peaks[i].collapsed)
            explanation.warn(doubt->kind, doubt->text);
        if (const auto doubt = unsettledReservation(peaks[i].unsettledBy, title))
            explanation.warn(doubt->kind, doubt->text);
    }
    direction.shakenBy = direction.column.dynamics.verdictBy;
    direction.demand = explanation.add({.label = msg("%1: %2", msg("Displacement demand"), demand.title()),
                                        .symbol = "Δ_d",
                                        .result = {demand.combined(peaks), Quantity::Displacement}});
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

}  // namespace

void findDemands(const std::vector<CheckedDirection*>& directions, const SeismicDemand& demand,
                 const Progress& progress) {
    for (CheckedDirection* direction : directions) direction->period = crackedPeriod(direction->oscillator);
    for (std::size_t i = 0; demand.bridge && i < directions.size(); ++i)
        takeBridgeDemand(*directions[i], partnerOf(directions, i), *demand.bridge);
    if (demand.source == DemandSource::TimeHistory) {
        const auto peaks = earthquakePeaks(directions, demand, progress);
        for (std::size_t i = 0; i < directions.size(); ++i) explainTimeHistory(*directions[i], demand, peaks[i]);
        return;
    }
    for (CheckedDirection* direction : directions) {
        progress.update(0);
        if (!demand.bridge) {
            const Oscillator& oscillator = direction->oscillator;
            direction->demand = demand.explainElastic(
                explainCrackedPeriod(oscillator, direction->explanation), oscillator.damping,
                msg("Displacement demand, by the rule of equal displacements"), "Δ_d", direction->explanation);
        }
    }
}

std::vector<std::vector<CheckedDirection>> directionsWithDemands(std::span<const Pier> piers,
                                                                 const SeismicDemand& demand, const Progress& progress,
                                                                 const std::optional<CrossBending>& across) {
    std::vector<std::vector<CheckedDirection>> all(piers.size());
    std::vector<CheckedDirection*> directions;
    for (std::size_t i = 0; i < piers.size(); ++i) {
        progress.update(0);
        try {
            all[i] = directionsOf(piers[i], across);
        } catch (const Error&) {
            continue;  // it stays without directions
        }
        for (CheckedDirection& direction : all[i]) directions.push_back(&direction);
    }
    findDemands(directions, demand, progress);
    return all;
}

void warnOfDemand(CheckedDirection& direction, const SeismicDemand& demand) {
    warnOfElasticDemand(direction, demand);
    warnOfRisingSpectrum(direction, demand);
    const auto buckling = barBucklingWarning(direction.capacity, direction.demand - direction.capSway, demand.title());
    if (buckling && direction.demand <= direction.displacementCapacity())
        direction.explanation.warn(Doubt::BarBuckling, *buckling);
    if (!demand.smooth() && demand.statistic == DemandStatistic::Mean && demand.records.size() < 7) {
        direction.explanation.warn(
            Doubt::RecordSuite, msg("Codes commonly allow the mean of a suite from seven records, and this one has %1.",
                                    demand.records.size()));
    }
}

std::vector<Reservation> reservationsOf(const std::vector<CheckedDirection>& directions) {
    std::vector<Reservation> all;
    for (const CheckedDirection& direction : directions) addNewReservations(all, direction.explanation.reservations());
    std::vector<Reservation> known;
    for (const CheckedDirection& direction : directions) {
        const std::size_t before = known.size();
        addNewReservations(known, direction.capacity.reservations());
        if (&direction == &directions.front()) continue;
        for (std::size_t i = before; i < known.size(); ++i)
            all.push_back({known[i].kind, msg("Bending %1: %2", direction.name, known[i].text)});
    }
    return all;
}

void addCheck(CheckedDirection& direction, const Option& name, Check check, std::size_t firstStep) {
    Explanation& how = direction.explanation;
    check.key = name.key;
    check.name = name.label;
    check.label = direction.name.empty() ? name.label : msg("%1, %2", name.label, direction.name);
    check.steps.assign(how.steps.begin() + static_cast<std::ptrdiff_t>(firstStep), how.steps.end());
    how.checks.push_back(std::move(check));
}

}  // namespace cimbra
