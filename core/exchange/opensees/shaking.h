// The solver and the time history that the scripts of a response share.
#pragma once

#include "core/dynamics/oscillator.h"
#include "core/exchange/opensees/script.h"

namespace cimbra {

void addSolution(OpenSeesScript& script);

/// Whether the ground moves along one axis alone.
[[nodiscard]] bool shakesOneWay(const GroundMotion& ground);

/// Of node 2, whose first freedoms are its sways. It prints the peaks.
void addShaking(OpenSeesScript& script, const GroundMotion& ground, const Shaking& shaking, double period,
                double damping);

}  // namespace cimbra
