// A pier that can be built, an earthquake and the ways to worsen both, all from one seed.
#pragma once

#include "core/codes/design_basis.h"
#include "core/motion/pulse.h"

namespace cimbra::test {

struct RandomCase {
    Pier pier;
    /// The same but for its hoops: wider apart, or with fewer legs.
    Pier withFewerHoops;
    DesignSpectrum spectrum;
    DesignSpectrum stronger;
    std::vector<Code> codes;  ///< all of them, some with another category or behaviour than their first
    PulseShape pulse = PulseShape::Sine;
    double pulseOverStrength = 1;  ///< the pulse's peak, over the acceleration at which the column yields
};

/// So many seeds in a row bring each shape in both kinds of proportions.
inline constexpr unsigned roundOfCases = 2 * std::variant_size_v<Shape>;

/// Of each shape in turn. Half are in a designer's proportions, and half in any that leave room for the steel.
[[nodiscard]] RandomCase randomCase(unsigned seed);

}  // namespace cimbra::test
