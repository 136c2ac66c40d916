// Sines and pulses, for teaching.
#pragma once

#include "core/motion/record.h"

namespace cimbra {

enum class PulseShape { Sine, HalfSine, Rectangle, Triangle, Ricker };

struct PulseMotion {
    PulseShape shape = PulseShape::Sine;
    double period = 1;  ///< of a sine or a Ricker wavelet; the length of the other shapes
    double peakAcceleration = 0.2 * gravity;
    double cycles = 10;  ///< of a sine
    double rest = 5;     ///< seconds of still ground afterwards

    /// Its shape and its period.
    [[nodiscard]] Message name() const;
};

void describe(Fields& fields, PulseMotion& pulse);

/// Marked as synthetic, with 200 steps to the period.
[[nodiscard]] Record synthesize(const PulseMotion& pulse, std::string name);

}  // namespace cimbra
