// Damage indices from the peak and the energy of a response.
#pragma once

#include "core/base/explanation.h"
#include "core/dynamics/oscillator.h"

namespace cimbra {

struct DamageScale {
    double ultimateDuctility = 10;  ///< μu, under one push
    double beta = 0.15;             ///< Park and Ang's weight of the energy
};

void describe(Fields& fields, DamageScale& scale);

struct DamageIndices {
    double ductility = 0;
    std::optional<double> curvatureDuctility = {};  ///< known for a column only
    std::optional<double> hasselman = {};           ///< 0 at yield and 1 at μu; empty if the envelope is flat between
    std::optional<double> lybasSozen = {};          ///< 1 while elastic; empty once no force is left
    double parkAng = 0;
};

/// `steps`, if given, receives the hand calculation.
[[nodiscard]] DamageIndices damageIndices(const Oscillator& oscillator, double peakDisplacement,
                                          double normalisedEnergy, const DamageScale& scale = {},
                                          Explanation* steps = nullptr);

}  // namespace cimbra
