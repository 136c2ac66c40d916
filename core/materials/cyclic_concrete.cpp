#include "core/materials/cyclic_concrete.h"

#include "core/materials/cyclic_constants.h"

namespace cimbra {
namespace {

/// Tension fades over this many cracking strains, about half the yield strain of the bars that cross the crack.
constexpr double tensionFade = 10;

}  // namespace

CyclicConcrete::CyclicConcrete(const ManderConcrete& curve, double tensileStrength)
    : curve_(curve),
      crackingStrain_(tensileStrength / curve.modulus),
      openStrain_(tensionFade * crackingStrain_),
      softeningSlope_(-curve.modulus / (tensionFade - 1)) {}

CyclicConcrete::CyclicConcrete(const SpallingConcrete& cover, double tensileStrength)
    : CyclicConcrete(cover.curve(), tensileStrength) {
    spallingStart_ = cover.spallingStart();
    spallingEnd_ = cover.spallingEnd();
    spallingSlope_ = -curve_.at(spallingStart_).stress / (spallingEnd_ - spallingStart_);
}

CyclicConcrete::State CyclicConcrete::start() const {
    return {.slope = curve_.modulus,
            .widestOpening = crackingStrain_,
            .tensionSlope = crackingStrain_ > 0 ? curve_.modulus : 0};
}

MaterialResponse CyclicConcrete::envelope(double strain) const {
    if (strain <= spallingStart_) return curve_.at(strain);
    if (strain >= spallingEnd_) return {};
    return {spallingSlope_ * (strain - spallingEnd_), spallingSlope_};
}

void CyclicConcrete::crush(State& state, double strain) const {
    const double stress = envelope(strain).stress;
    const double x = strain / curve_.peakStrain;
    const double curved = std::min(x, 2.0);
    const double plastic =
        curve_.peakStrain * (cyclic::plasticSquare * curved * (2 * x - curved) + cyclic::plasticLinear * x);
    state.greatestStrain = strain;
    state.slope = std::min(curve_.modulus, stress / (strain - plastic));
    state.plasticStrain = state.slope > 0 ? strain - stress / state.slope : plastic;
    if (x > 1) state.tensionSlope = 0;
}

}  // namespace cimbra
