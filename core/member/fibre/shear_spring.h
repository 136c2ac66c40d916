// The sway that shear adds to a member: cracks that must close before they bear, and sliding along them.
#pragma once

#include "core/materials/response.h"

namespace cimbra {

/// Its displacement is flexibility·V + play·V/(closingForce + |V|) + slide.
struct ShearSpring {
    double flexibility = 0;
    double play = 0;  ///< of the open cracks, to either side
    double closingForce = 1;
    double strength = 0;  ///< at which it slides

    /// The force and the tangent, as a stress and its tangent, at a displacement less the slide so far.
    [[nodiscard]] MaterialResponse at(double stretch) const;
    /// What a solver takes for it: large, but finite, while it slides.
    [[nodiscard]] double flexibilityAt(MaterialResponse response) const {
        return response.tangent > 0 ? 1 / response.tangent : 1e4 * flexibility;
    }
    /// The stretch at which it slides.
    [[nodiscard]] double limit() const { return strength * (flexibility + play / (closingForce + strength)); }
};

}  // namespace cimbra
