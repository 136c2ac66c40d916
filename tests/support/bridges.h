// Bridges that several tests and the benchmark use.
#pragma once

#include "core/dynamics/orbit.h"
#include "core/project/project.h"

namespace cimbra::test {

/// One of tests/data/bridges, by its name.
[[nodiscard]] Project caseBridge(const std::string& name);
/// Under a code, on round piers of unequal heights with cracked rigidities.
[[nodiscard]] Project viaductOf(int spans);
/// The orbits of its piers, all as fibres.
[[nodiscard]] std::vector<Orbit> shakeAsFibres(const Project& bridge, const GroundMotion& ground, double refinement);

}  // namespace cimbra::test
