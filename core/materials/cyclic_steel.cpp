#include "core/materials/cyclic_steel.h"

#include "core/materials/cyclic_constants.h"

#include <algorithm>

namespace cimbra {

using namespace cyclic;

MaterialResponse CyclicSteel::bound(const Branch& branch, double strain) const {
    MaterialResponse limit{branch.sense * (steel_.yieldStress + branch.hardening), 0};
    if (std::abs(strain) > steel_.hardeningStrain) {
        const MaterialResponse hardened = steel_.at(strain);
        limit = {limit.stress + hardened.stress - std::copysign(steel_.yieldStress, strain), hardened.tangent};
    }
    if (branch.sense * limit.stress > steel_.strength()) limit = {branch.sense * steel_.strength(), 0};
    return {branch.strength * limit.stress, branch.strength * limit.tangent};
}

MaterialResponse CyclicSteel::along(const Branch& branch, double strain) const {
    const MaterialResponse limit = bound(branch, strain);
    const double elastic = branch.sense * steel_.modulus * (strain - branch.strain);
    const double room = branch.sense * (limit.stress - branch.stress);
    if (room <= 0) return limit;
    const double ratio = elastic / room;
    if (ratio <= 0 || (ratio < straightShare && branch.roundness >= straightRoundness)) {
        return {branch.stress + branch.sense * elastic, steel_.modulus};
    }
    const double power = std::exp(branch.roundness * std::log(ratio));
    const double share = std::exp(-std::log(1 + power) / branch.roundness);
    return {branch.stress + branch.sense * elastic * share,
            share * (steel_.modulus + limit.tangent * power * ratio) / (1 + power)};
}

MaterialResponse CyclicSteel::capped(const State& state, double strain) const {
    const MaterialResponse own = along(state.branch, strain);
    if (state.cap.sense == 0) return own;
    const MaterialResponse cap = along(state.cap, strain);
    return state.branch.sense * (cap.stress - own.stress) < 0 ? cap : own;
}

CyclicSteel::State CyclicSteel::reversed(const State& state, double sense) const {
    State next = state;
    if (state.branch.sense == 0) {
        next.branch = {.sense = sense, .roundness = virginRoundness};
        return next;
    }
    const double stress = capped(state, state.strain).stress;
    const double yield = steel_.yieldStrain();
    const double plastic =
        std::abs(state.strain - state.branch.strain - (stress - state.branch.stress) / steel_.modulus);
    if (plastic > leastFatigue * yield) next.fatigue += std::pow(plastic / strengthLossStrain, fatigueExponent);

    // Of the branch that is left and its cap, the one that would soon have governed is remembered: in a tie, the cap.
    const double ahead = state.strain - 2 * sense * yield;
    const bool capGoverns =
        state.cap.sense != 0 &&
        sense * (along(state.cap, ahead).stress - along(state.branch, ahead).stress) > -sameStress * steel_.yieldStress;
    next.opposite = capGoverns ? state.cap : state.branch;

    const Branch& left = state.opposite;
    const bool partial = left.sense != 0 && plastic < yield && sense * (state.strain - left.strain) > 0 &&
                         sense * (along(left, state.strain).stress - stress) >= -sameStress * steel_.yieldStress;
    next.cap = partial ? left : Branch{};
    next.branch = left;
    if (!partial) {
        const double range = (state.mostCompressed - state.mostStretched) / (2 * yield) - 1;
        next.branch = {
            .sense = sense,
            .strength = std::max(0.0, 1 - state.fatigue),
            .hardening = range > 0 ? hardeningShare * steel_.yieldStress * std::pow(range, hardeningPower) : 0};
    }
    next.branch.strain = state.strain;
    next.branch.stress = stress;

    const double corner = state.strain + (bound(next.branch, state.strain).stress - stress) / steel_.modulus;
    const double extreme = sense > 0 ? std::max(state.mostCompressed, yield) : std::min(state.mostStretched, -yield);
    const double excursion = std::abs(extreme - corner) / yield;
    next.branch.roundness = virginRoundness * (1 - roundnessLoss * excursion / (roundnessScale + excursion));
    return next;
}

MaterialResponse CyclicSteel::at(const State& state, double strain) const {
    if (state.broken) return {};
    const double move = strain - state.strain;
    if (state.branch.sense != 0 && move * state.branch.sense >= 0) return capped(state, strain);
    return capped(reversed(state, move < 0 ? -1 : 1), strain);
}

void CyclicSteel::commit(State& state, double strain) const {
    const double move = strain - state.strain;
    if (move == 0 || state.broken) return;
    if (move * state.branch.sense <= 0) state = reversed(state, move < 0 ? -1 : 1);
    state.strain = strain;
    state.mostCompressed = std::max(state.mostCompressed, strain);
    state.mostStretched = std::min(state.mostStretched, strain);
    state.broken = -strain > steel_.ultimateStrain || (state.fatigue > lossAtFracture && state.branch.sense < 0);
}

}  // namespace cimbra
