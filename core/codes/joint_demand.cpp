#include "core/codes/joint_demand.h"

#include "core/base/measures.h"
#include "core/base/parallel.h"
#include "core/demand/bridge_demand.h"
#include "core/pier/fibre_pier.h"
#include "core/pier/two_directions.h"

namespace cimbra {
namespace {

/// A column that fell has failed, even if it fell short of its capacity.
DemandPeak failingIfCollapsed(DemandPeak peak, const CheckedDirection& direction) {
    if (peak.collapsed) peak.displacement = std::max(peak.displacement, 1.01 * direction.displacementCapacity());
    return peak;
}

/// `way` is the axis of the orbits that belongs to the direction.
DemandPeak peakOfOrbits(const std::vector<Orbit>& orbits, BentDirection way, const CheckedDirection& direction,
                        const CheckedDirection& partner) {
    const bool along = way == BentDirection::Along;
    const double own = direction.displacementCapacity();
    const double other = partner.displacementCapacity();
    DemandPeak peak;
    for (const Orbit& orbit : orbits) {
        const Point demands = orbit.demands(along ? Point{own, other} : Point{other, own});
        peak.displacement = std::max(peak.displacement, along ? demands.x : demands.y);
        peak.collapsed = peak.collapsed || orbit.collapseTime;
        if (orbit.damage.size() > peak.damage.size()) peak.damage = orbit.damage;
        peak.unsettledBy = std::max(peak.unsettledBy, orbit.unsettledBy);
    }
    return failingIfCollapsed(std::move(peak), direction);
}

/// One for each direction. Two that are each other's partner share their orbits.
std::vector<DemandPeak> peaksUnderPair(const std::vector<CheckedDirection*>& directions, const DemandRecord& first,
                                       const DemandRecord& second, const Progress& progress) {
    std::vector<DemandPeak> peaks;
    std::vector<Orbit> orbits;
    for (std::size_t i = 0; i < directions.size(); ++i) {
        const CheckedDirection& direction = *directions[i];
        const CheckedDirection& partner = partnerOf(directions, i);
        const bool shared = i > 0 && &partner == directions[i - 1] && &partnerOf(directions, i - 1) == &direction;
        if (!shared) {
            orbits = orbitsUnder(direction, partner, {&first.record, first.scale}, {&second.record, second.scale},
                                 progress.item(i, directions.size()));
        }
        DemandPeak& peak = peaks.emplace_back(
            peakOfOrbits(orbits, shared ? BentDirection::Across : BentDirection::Along, direction, partner));
        if (symmetryOf(direction, partner) == PlanSymmetry::Round)
            peak.displacement = std::max(peak.displacement, orbits.front().peakResultant());
    }
    return peaks;
}

/// One for each direction. The rules run together, in lanes.
std::vector<DemandPeak> peaksUnderRecord(const std::vector<CheckedDirection*>& directions, const DemandRecord& record,
                                         const Progress& progress) {
    std::vector<Oscillator> oscillators;
    for (const CheckedDirection* direction : directions) {
        if (!judgedByFibres(direction->column)) oscillators.push_back(direction->oscillator);
    }
    std::vector<std::vector<DemandPeak>> byRules;
    if (!oscillators.empty()) byRules = demandPeaks(oscillators, {&record, 1}, progress);
    std::vector<DemandPeak> peaks;
    auto next = byRules.begin();
    for (const CheckedDirection* direction : directions) {
        if (!judgedByFibres(direction->column)) {
            peaks.push_back(next++->front());
            continue;
        }
        const auto [result, damage] = shakeByFibres(*direction, record.record, {.scale = record.scale}, progress);
        const Response& response = result.response;
        peaks.push_back(failingIfCollapsed(
            {response.peakDisplacement, response.collapseTime.has_value(), damage, response.unsettledBy}, *direction));
    }
    return peaks;
}

std::vector<DemandPeak> peaksInBridge(const std::vector<CheckedDirection*>& directions,
                                      const std::vector<Orbit>& orbits) {
    std::vector<DemandPeak> peaks;
    peaks.reserve(directions.size());
    for (std::size_t i = 0; i < directions.size(); ++i)
        peaks.push_back(peakOfOrbits(orbits, wayOf(directions[i]->angle), *directions[i], partnerOf(directions, i)));
    return peaks;
}

}  // namespace

const CheckedDirection& partnerOf(const std::vector<CheckedDirection*>& directions, std::size_t index) {
    const auto begins = [&](std::size_t i) { return directions[i]->angle == directions.front()->angle; };
    std::size_t first = index;
    while (!begins(first)) --first;
    for (std::size_t i = first; i < directions.size() && (i == first || !begins(i)); ++i) {
        if (std::abs(std::cos(directions[i]->angle - directions[index]->angle)) < 1e-6) return *directions[i];
    }
    return *directions[index];
}

std::vector<std::vector<DemandPeak>> earthquakePeaks(const std::vector<CheckedDirection*>& directions,
                                                     const SeismicDemand& demand, const Progress& progress) {
    const std::vector<Earthquake> earthquakes = earthquakesOf(demand.records);
    std::vector peaks(directions.size(), std::vector<DemandPeak>(earthquakes.size()));
    inParallel(earthquakes.size(), progress, [&](std::size_t e, const Progress& share) {
        const auto& [first, second] = earthquakes[e];
        std::vector<DemandPeak> own =
            demand.bridge ? peaksInBridge(directions, demand.bridge->orbits.at(e))
            : second      ? peaksUnderPair(directions, demand.records[first], demand.records[*second], share)
                          : peaksUnderRecord(directions, demand.records[first], share);
        for (std::size_t i = 0; i < own.size(); ++i) peaks[i][e] = std::move(own[i]);
    });
    return peaks;
}

void takeBridgeDemand(CheckedDirection& direction, const CheckedDirection& partner, const BridgeDemand& bridge) {
    const bool along = wayOf(direction.angle) == BentDirection::Along;
    const DemandOneWay& own = along ? bridge.along : bridge.across;
    const DemandOneWay& other = along ? bridge.across : bridge.along;
    direction.period = own.period;
    direction.explanation.append(own.explanation);
    if (!bridge.orbits.empty()) return;
    const double otherCapacity = partner.displacementCapacity();
    const double proportion = otherCapacity > 0 ? direction.displacementCapacity() / otherCapacity : 1;
    direction.demand = direction.explanation.add(
        {msg("Displacement demand, with a share of the other direction's Δ_2. r is this direction's capacity over the "
             "other's"),
         "Δ_d",
         "√([Δ_1]^2 + ([α]·[r]·[Δ_2])^2)",
         {{"Δ_1", as::displacement(own.displacement)},
          {"α", {bridge.otherDirection}},
          {"r", {proportion}},
          {"Δ_2", as::displacement(other.displacement)}},
         as::displacement(std::hypot(own.displacement, bridge.otherDirection * proportion * other.displacement)),
         bridge.combinationSource});
}

}  // namespace cimbra
