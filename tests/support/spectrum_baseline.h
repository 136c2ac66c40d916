// The spectrum one period at a time, with the engine's recurrence but no vectors.
#pragma once

#include <span>

#include "core/motion/record.h"

namespace cimbra::test {

/// BetweenSamples gives the engine's answer. AtSamples does less, and falls short of it at short periods.
enum class BaselinePeaks { BetweenSamples, AtSamples };

[[nodiscard]] std::vector<double> scalarSpectrum(const Record& record, std::span<const double> periods, double damping,
                                                 BaselinePeaks peaks);

}  // namespace cimbra::test
