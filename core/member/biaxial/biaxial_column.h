// A fibre column shaken by two horizontal components at once, and by a vertical one.
#pragma once

#include "core/member/biaxial/pair_response.h"
#include "core/member/fibre/fibre_column.h"

namespace cimbra {

/// Along is the section's bending angle. The vertical component scales the axial load, as on a rigid column.
[[nodiscard]] PairResponse shakeFibresBothWays(const Column& column, const FibreOptions& options,
                                               const GroundMotion& ground, const Shaking& shaking = {},
                                               const Progress& progress = {});

/// One direction of a column that may have other ends, supports and mass in the other.
struct FibreWay {
    FibreColumn column;     ///< at rest
    Oscillator oscillator;  ///< for its mass and its damping
};

[[nodiscard]] PairResponse shakeFibresBothWays(const Section& section, const FibreWay& along, const FibreWay& across,
                                               PlanSymmetry symmetry, const GroundMotion& ground,
                                               const Shaking& shaking = {}, const Progress& progress = {});

}  // namespace cimbra
