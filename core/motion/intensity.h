// Velocity, displacement, and the measures of a record's strength.
#pragma once

#include <vector>

#include "core/motion/record.h"

namespace cimbra {

struct GroundPath {
    std::vector<double> velocity;
    std::vector<double> displacement;
};

/// From rest, exact for an acceleration that is straight between samples. No baseline is removed.
[[nodiscard]] GroundPath groundPath(const Record& record);

/// The Arias intensity gathered up to each sample, in m/s.
[[nodiscard]] std::vector<double> ariasHistory(const Record& record);

[[nodiscard]] Record scaledRecord(Record record, double factor);

[[nodiscard]] double peakOf(const std::vector<double>& values);

struct Intensity {
    double peakAcceleration = 0;
    double peakVelocity = 0;
    double peakDisplacement = 0;
    double arias = 0;
    double significantDuration = 0;  ///< from 5 % to 95 % of the Arias intensity
    double cumulativeVelocity = 0;   ///< CAV, the integral of the acceleration's size
    double strongStart = 0;          ///< when 5 % of the Arias intensity is reached
};

[[nodiscard]] Intensity intensityOf(const Record& record);

}  // namespace cimbra
