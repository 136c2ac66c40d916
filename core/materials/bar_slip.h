// The slip of a bar out of its footing, after Zhao and Sritharan (2007).
#pragma once

#include "core/materials/steel.h"

namespace cimbra {

/// sy, in metres. The formula holds in mm and MPa, and is converted here.
[[nodiscard]] double yieldSlip(double barDiameter, double yieldStress, double concreteStrength);

/// Slip is counted as a strain over `length()`, so that an anchored bar is as stiff as a free one until it yields.
/// It unloads elastically and reloads toward its greatest slip, which pinches the loops.
class BarSlip {
public:
    struct State {
        double strain = 0;
        double stress = 0;
        double mostCompressed = 0;
        double mostStretched = 0;      ///< as a size
        double compressionAnchor = 0;  ///< where the stress last crossed zero toward compression
        double tensionAnchor = 0;      ///< the same toward tension, with tension counted as positive
    };

    BarSlip(const Steel& steel, double yieldSlip);

    [[nodiscard]] double length() const { return length_; }
    [[nodiscard]] double strength() const { return strength_; }
    [[nodiscard]] State start() const { return {.mostCompressed = yieldStrain_, .mostStretched = yieldStrain_}; }
    /// The answer to a strain reached straight from the state.
    [[nodiscard]] MaterialResponse at(const State& state, double strain) const;
    void commit(State& state, double strain) const;

private:
    [[nodiscard]] MaterialResponse envelope(double strain) const;
    /// With the sense of the move counted as positive.
    [[nodiscard]] MaterialResponse toward(double from, double stress, double to, double peak, double anchor) const;

    double modulus_, yieldStress_, strength_, yieldStrain_, length_;
};

}  // namespace cimbra
