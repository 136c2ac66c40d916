// Elastic response spectra, exact for a ground acceleration that is straight between samples.
#pragma once

#include <span>
#include <vector>

#include "core/base/progress.h"
#include "core/motion/record.h"

namespace cimbra {

inline constexpr Range spectralPeriods{0, 1000};  ///< s
inline constexpr std::size_t mostSpectralPeriods = 100'000;

struct ElasticSpectrum {
    double damping = 0.05;
    std::vector<double> period = {};
    std::vector<double> sd = {};   ///< peak displacement relative to the ground
    std::vector<double> psv = {};  ///< ω·sd
    std::vector<double> psa = {};  ///< ω²·sd, in m/s²; the peak ground acceleration at a period of zero
};

/// For periods in any order and a damping from 0 to 1. Peaks between samples and after the record's end count. A period
/// under a hundredth of the record's step is rigid. Sixteen periods cost about as much as one, so ask for many at once.
[[nodiscard]] ElasticSpectrum elasticSpectrum(const Record& record, std::span<const double> periods,
                                              double damping = 0.05, const Progress& progress = {});

/// One ordinate of the displacement spectrum.
[[nodiscard]] double spectralDisplacement(const Record& record, double period, double damping = 0.05);

/// The spectrum of the record multiplied by a factor.
[[nodiscard]] ElasticSpectrum scaledSpectrum(ElasticSpectrum spectrum, double factor);

/// `count` periods in a constant ratio, both ends included.
[[nodiscard]] std::vector<double> logSpacedPeriods(double from, double to, std::size_t count);

/// Throws an InputError for periods or a damping outside their ranges.
void checkSpectrumInputs(std::span<const double> periods, double damping);

/// The peaks that the pseudo-spectra only approach.
struct TrueSpectrum {
    std::vector<double> relativeVelocity;
    std::vector<double> totalAcceleration;     ///< of the mass, in a fixed frame
    std::vector<double> relativeAcceleration;  ///< of the mass, seen from the ground
};

[[nodiscard]] TrueSpectrum trueSpectrum(const Record& record, std::span<const double> periods, double damping = 0.05,
                                        const Progress& progress = {});

}  // namespace cimbra
