// Development, hooks and laps: section 3.2.6.
#pragma once

#include "core/codes/ntc2001/basis.h"

namespace cimbra::ntc2001 {

struct BarLengths {
    double development = 0;     ///< straight, in tension: the longer of eqs. 3.33 and 3.34
    double compression = 0;     ///< straight
    double hook = 0;            ///< to the outside of the bend
    double hookTail = 0;        ///< after a bend of 90°
    double jointAnchorage = 0;  ///< straight, in a confined joint or footing
    double lap = 0;             ///< the longer of the norm's and eq. 3.36
};

/// `cover` is the lesser of the distance from the bar's centre to the face and half the distance between bars. The
/// help of the transverse steel, Ktr, is left out, as in García's examples.
BarLengths barLengths(double diameter, double cover, const Strengths& strengths, Explanation& how);

/// The straight end of a hoop or a crosstie, after its bend of 135°.
[[nodiscard]] double hoopTail(double diameter);

}  // namespace cimbra::ntc2001
