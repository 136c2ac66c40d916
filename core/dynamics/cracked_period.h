// The period at which a spectrum is read for a displacement demand.
#pragma once

#include <cmath>

#include "core/dynamics/oscillator.h"

namespace cimbra {

/// At the secant stiffness to yield. It is the oscillator's own period, except for a rule that starts uncracked, as
/// Blakeley's do: their shorter period would understate the demand.
[[nodiscard]] inline double crackedPeriod(const Oscillator& oscillator) {
    return oscillator.period * std::sqrt(oscillator.yieldDisplacement() / oscillator.spring().yieldDisplacement());
}

}  // namespace cimbra
