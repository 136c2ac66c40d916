// A pier under two horizontal components at once, and the orbit of its top against its two capacities.
#pragma once

#include "core/member/biaxial/pair_response.h"
#include "core/pier/checked_direction.h"

namespace cimbra {

/// The direction at right angles to the pier's own.
[[nodiscard]] CheckedDirection crossDirection(const Pier& pier);

/// Round if the section is, and if it works alike in both directions.
[[nodiscard]] PlanSymmetry symmetryOf(const CheckedDirection& own, const CheckedDirection& cross);

/// With each component along the pier's own direction in turn, since nobody knows how the earthquake will lie. Once
/// is enough for a round pier. The model is the one that the pier's verdict goes by.
[[nodiscard]] std::vector<Orbit> orbitsUnder(const CheckedDirection& own, const CheckedDirection& cross,
                                             Component first, Component second, const Progress& progress = {});

struct JudgedOrbit {
    Orbit orbit;
    Point capacity;
    ColumnResponse result;  ///< in the direction that comes nearer to its capacity
};

/// The worst of the orbits, of which there must be one.
[[nodiscard]] JudgedOrbit judgeOrbits(const std::vector<Orbit>& orbits, const CheckedDirection& own,
                                      const CheckedDirection& cross);

}  // namespace cimbra
