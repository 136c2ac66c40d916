// Spectra of yielding oscillators, at a constant ductility or a constant strength.
#pragma once

#include <span>

#include "core/dynamics/oscillator.h"

namespace cimbra {

inline constexpr Range spectralDuctilities{1, 100};
inline constexpr std::size_t mostInelasticPeriods = 2000;

struct InelasticSpectrum {
    std::vector<double> period = {};
    std::vector<double> strengthRatio = {};  ///< cy
    std::vector<double> peakDisplacement = {};
    std::vector<double> ductility = {};
    std::vector<bool> collapsed = {};  ///< where the peak and the ductility are those at collapse
};

/// The largest strength that reaches the ductility, or collapses. `common` gives the rule, the damping and the P-delta.
/// Strengths are tried downwards 2 % apart, and the first crossing is then narrowed to 0.1 %. A period of zero gives
/// the peak ground acceleration.
[[nodiscard]] InelasticSpectrum constantDuctilitySpectrum(const Record& record, std::span<const double> periods,
                                                          double ductility, const Oscillator& common,
                                                          const Progress& progress = {});

/// At the strength of `common`. The periods must be above zero.
[[nodiscard]] InelasticSpectrum constantStrengthSpectrum(const Record& record, std::span<const double> periods,
                                                         const Oscillator& common, const Progress& progress = {});

}  // namespace cimbra
