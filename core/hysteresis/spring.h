// What every hysteresis rule is given.
#pragma once

namespace cimbra {

struct Spring {
    double stiffness = 1;  ///< k, the initial one
    double strength = 1;   ///< Fy

    /// dy = Fy/k. A rule that cracks first yields later: see Rule::yieldDisplacement.
    [[nodiscard]] double yieldDisplacement() const { return strength / stiffness; }
};

struct ForceState {
    double displacement = 0;
    double force = 0;
};

}  // namespace cimbra
