// The moment and the curvature at a column's base, from the history of its top.
#pragma once

#include "core/dynamics/oscillator.h"
#include "core/member/capacity.h"

namespace cimbra {

struct BaseHistory {
    std::vector<double> curvature;
    std::vector<double> moment;
};

/// The moment is the spring's force times the height. After yield the shaft stays elastic, in proportion to the force,
/// and the rest of the displacement turns the plastic hinge. At a peak that is the hinge's own formula.
[[nodiscard]] BaseHistory baseHistoryOf(const ResponseHistory& history, const PlasticHinge& hinge);

}  // namespace cimbra
