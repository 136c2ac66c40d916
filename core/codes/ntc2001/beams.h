// Flexure and stirrups of a beam in a ductile frame, as García's examples apply the norm.
#pragma once

#include "core/codes/ntc2001/basis.h"

namespace cimbra::ntc2001 {

struct BeamSection {
    double width;
    double depth;  ///< effective
    double steel;  ///< the area in tension
};

/// MR, without help from the steel in compression. Steel beyond the balanced amount adds nothing.
double flexuralStrength(const BeamSection& beam, const Strengths& strengths, Explanation& how);

[[nodiscard]] double leastBeamRatio(const Strengths& strengths);
[[nodiscard]] double greatestBeamRatio(const Strengths& strengths);

/// Strength and both limits of the steel.
void checkFlexure(const BeamSection& beam, double moment, const Strengths& strengths, Explanation& how);

double greatestStirrupSpacing(double depth, double barDiameter, double stirrupDiameter, Explanation& how);

}  // namespace cimbra::ntc2001
