// Slenderness, the magnification of moments, and the limits of drift: eqs. 2.10, 2.11 and 3.1 to 3.11.
#pragma once

#include "core/codes/ntc2001/basis.h"

namespace cimbra::ntc2001 {

enum class Sway { Restrained, Unrestrained };

struct Storey {
    double weight;  ///< Wu, factored
    double behaviourFactor;
    double stiffness;  ///< V/Δ
    double height;
};

struct SwayEffect {
    double index = 0;  ///< λ; the storey is unstable from 1
    Sway sway = Sway::Restrained;
    double magnifier = 1;  ///< Fas; meaningless for an unstable storey
};

SwayEffect swayEffect(const Storey& storey, Explanation& how);

/// k for a column fixed at its base. ψ is the stiffness of the column over that of the beams at its top, and is
/// infinite without beams. A closed form for the norm's nomograms.
[[nodiscard]] double effectiveLengthFactor(double psi, Sway sway);

struct SlenderColumn {
    double clearHeight;
    double psi;
    double size;  ///< in the direction of bending
    double area;
    double inertia;
    double modulus;
    double concreteStrength;

    [[nodiscard]] double radius() const;
};

/// Records the check beyond which the norm asks for a second-order analysis.
void checkSlenderness(const SlenderColumn& column, Sway sway, Explanation& how);

/// The least moment that a section is designed for, from the least eccentricity.
[[nodiscard]] double leastMoment(double axialLoad, double size);

struct EndMoments {
    double axialLoad;
    double smaller;    ///< M1; positive in single curvature
    double larger;     ///< M2; not negative
    double sustained;  ///< the part of M2 that gravity causes
};

/// Fab, which is 1 where the column's own curvature may be neglected. Empty if the column buckles.
std::optional<double> curvatureMagnifier(const SlenderColumn& column, Sway sway, EndMoments moments, Explanation& how);

/// Table 2.2, for concrete frames.
[[nodiscard]] double collapseDriftLimit(double behaviourFactor);

}  // namespace cimbra::ntc2001
