// A record's Fourier amplitudes, and the periods that sum up its frequency content.
#pragma once

#include <vector>

#include "core/base/progress.h"
#include "core/motion/record.h"

namespace cimbra {

struct FourierSpectrum {
    double frequencyStep = 0;       ///< Hz; at most 0.05, unless that would take over a million points
    std::vector<double> amplitude;  ///< m/s, from zero frequency to half the rate of sampling
};

[[nodiscard]] FourierSpectrum fourierSpectrum(const Record& record);

/// The mean of the periods from 0.05 to 4 s, weighted by the squared amplitude (Rathje and others, 1998). Zero if
/// there is no motion among them.
[[nodiscard]] double meanPeriod(const FourierSpectrum& spectrum);

/// Where the pseudo-acceleration at 5 % damping is greatest, from 0.02 to 10 s. Zero for still ground.
[[nodiscard]] double predominantPeriod(const Record& record, const Progress& progress = {});

}  // namespace cimbra
