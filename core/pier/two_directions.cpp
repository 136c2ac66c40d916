#include "core/pier/two_directions.h"

#include "core/base/parallel.h"
#include "core/pier/fibre_pier.h"
#include "core/pier/own_demand.h"

#include <numbers>

namespace cimbra {

CheckedDirection crossDirection(const Pier& pier) {
    Pier turned = pier;
    turned.section.angle = std::remainder(pier.section.angle + std::numbers::pi / 2, 2 * std::numbers::pi);
    return ownDirection(turned);
}

PlanSymmetry symmetryOf(const CheckedDirection& own, const CheckedDirection& cross) {
    return planSymmetry(own.column.section, own.oscillator, cross.oscillator);
}

std::vector<Orbit> orbitsUnder(const CheckedDirection& own, const CheckedDirection& cross, Component first,
                               Component second, const Progress& progress) {
    const PlanSymmetry symmetry = symmetryOf(own, cross);
    std::optional<FibrePier> fibres;
    if (judgedByFibres(own.column)) fibres.emplace(own, cross);
    const Shaking ruled{.refinement = own.column.dynamics.stepping == Stepping::Draft ? 0.25 : 1};
    std::vector<Orbit> orbits(symmetry == PlanSymmetry::Axes ? 2 : 1);
    inParallel(orbits.size(), progress, [&](std::size_t turn, const Progress& share) {
        const GroundMotion ground = turn == 0 ? GroundMotion{first, second} : GroundMotion{second, first};
        orbits[turn] =
            (fibres ? shakeFibresBothWays(fibres->section, fibres->along, fibres->across, symmetry, ground, {}, share)
                    : respondBothWays(own.oscillator, cross.oscillator, symmetry, ground, ruled, share))
                .orbit;
    });
    return orbits;
}

JudgedOrbit judgeOrbits(const std::vector<Orbit>& orbits, const CheckedDirection& own, const CheckedDirection& cross) {
    const std::array wholes{own.wholeCapacity(), cross.wholeCapacity()};
    const Point capacity{std::min(wholes[0].twoWayDisplacement(), own.oscillator.collapseDisplacement()),
                         std::min(wholes[1].twoWayDisplacement(), cross.oscillator.collapseDisplacement())};
    std::vector<JudgedOrbit> judged;
    std::vector<Reservation> reservations;
    for (const Orbit& orbit : orbits) {
        const Point demands = orbit.demands(capacity);
        for (const std::size_t axis : {0U, 1U}) {
            const Oscillator& oscillator = (axis == 0 ? own : cross).oscillator;
            Response response;
            response.peakDisplacement = axis == 0 ? demands.x : demands.y;
            response.yieldDisplacement = oscillator.yieldDisplacement();
            response.normalisedEnergy = orbit.normalisedEnergy;
            response.collapseTime = orbit.collapseTime;
            response.unsettledBy = orbit.unsettledBy;
            judged.push_back({orbit, capacity,
                              judgeResponse(std::move(response), oscillator, wholes.at(axis), orbit.label,
                                            oscillator.collapseDisplacement())});
            ColumnResponse& result = judged.back().result;
            if (auto unsafe =
                    beyondSafeDisplacement(axis == 0 ? own : cross, result.check.demand.value, result.check.label))
                result.reservations.push_back(*std::move(unsafe));
            if (auto damaged = damageReservation(orbit.damage, orbit.label.title()))
                result.reservations.insert(result.reservations.begin(), *std::move(damaged));
            for (const Reservation& each : result.reservations) {
                if (std::ranges::count(reservations, each.kind, &Reservation::kind) == 0) reservations.push_back(each);
            }
        }
    }
    JudgedOrbit worst =
        *std::ranges::max_element(judged, {}, [](const JudgedOrbit& each) { return each.result.check.ratio(); });
    if (worst.result.check.passes()) worst.result.reservations = reservations;
    if (const auto time = worst.orbit.collapseTime)
        worst.result.warnings.push_back(
            msg("Under %1 a column collapses at %2.", worst.orbit.label.title(), Measure{*time, Quantity::Time}));
    return worst;
}

}  // namespace cimbra
