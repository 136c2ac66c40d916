#include "core/materials/bar_slip.h"

#include <algorithm>

#include "core/base/units.h"
#include "core/materials/cyclic_constants.h"

namespace cimbra {
namespace {

constexpr double bondExponent = 0.4;  ///< α

}  // namespace

double yieldSlip(double barDiameter, double yieldStress, double concreteStrength) {
    constexpr double millimetre = 1e-3;
    const double bond = barDiameter / millimetre * yieldStress / megapascal * (2 * bondExponent + 1) /
                        (8437 * std::sqrt(concreteStrength / megapascal));
    return (2.54 * std::pow(bond, 1 / bondExponent) + 0.34) * millimetre;
}

BarSlip::BarSlip(const Steel& steel, double yieldSlip)
    : modulus_(steel.modulus),
      yieldStress_(steel.yieldStress),
      // The anchorage must outlast the bar even where the steel does not harden.
      strength_(std::max(steel.strength(), 1.1 * steel.yieldStress)),
      yieldStrain_(steel.yieldStrain()),
      length_(yieldSlip / steel.yieldStrain()) {}

MaterialResponse BarSlip::envelope(double strain) const {
    constexpr double span = cyclic::ultimateSlips - 1;
    const double past = std::min(strain / yieldStrain_ - 1, span);
    const double divisor = (span - past) / (span * cyclic::slipHardening) + past;
    const double gain = strength_ - yieldStress_;
    return {yieldStress_ + gain * past / divisor,
            past < span ? gain / (cyclic::slipHardening * divisor * divisor * yieldStrain_) : 0};
}

MaterialResponse BarSlip::toward(double from, double stress, double to, double peak, double anchor) const {
    const MaterialResponse elastic{stress + modulus_ * (to - from), modulus_};
    if (elastic.stress <= 0) return elastic;
    if (stress <= 0) anchor = from - stress / modulus_;
    MaterialResponse limit = envelope(std::max(to, peak));
    if (to < peak) {
        limit.tangent = limit.stress / (peak - anchor);
        limit.stress = limit.tangent * (to - anchor);
    }
    return elastic.stress < limit.stress ? elastic : limit;
}

MaterialResponse BarSlip::at(const State& state, double strain) const {
    if (strain >= state.strain) {
        return toward(state.strain, state.stress, strain, state.mostCompressed, state.compressionAnchor);
    }
    const MaterialResponse pulled =
        toward(-state.strain, -state.stress, -strain, state.mostStretched, state.tensionAnchor);
    return {-pulled.stress, pulled.tangent};
}

void BarSlip::commit(State& state, double strain) const {
    const double stress = at(state, strain).stress;
    const double crossing = state.strain - state.stress / modulus_;
    if (state.stress <= 0 && stress > 0) state.compressionAnchor = crossing;
    if (state.stress >= 0 && stress < 0) state.tensionAnchor = -crossing;
    state.strain = strain;
    state.stress = stress;
    state.mostCompressed = std::max(state.mostCompressed, strain);
    state.mostStretched = std::max(state.mostStretched, -strain);
}

}  // namespace cimbra
