// A section with its materials: the forces that a plane of strain gives, and the stress at any level.
#pragma once

#include "core/section/layout.h"

namespace cimbra {

struct StrainPlane {
    double axial = 0;  ///< at the centroid; compression is positive
    double curvature = 0;

    [[nodiscard]] double at(double y) const { return axial + curvature * y; }
    /// The level at which the strain has this value. The curvature must not be zero.
    [[nodiscard]] double levelOf(double strain) const { return (strain - axial) / curvature; }
};

struct SectionForces {
    double axial = 0;
    double moment = 0;
    double axialStiffness = 0;  ///< ∂axial/∂(axial strain)
    double coupling = 0;        ///< ∂axial/∂curvature, and ∂moment/∂(axial strain)

    void add(MaterialResponse response, double area, double y) {
        axial += response.stress * area;
        moment += response.stress * area * y;
        axialStiffness += response.tangent * area;
        coupling += response.tangent * area * y;
    }
};

/// The bars that lie at one level.
struct BarLevel {
    double y;
    double area;
};

struct SectionModel {
    SectionLayout layout;
    Confinement confinement;
    SpallingConcrete cover;
    ManderConcrete core;
    Steel steel;
    std::vector<BarLevel> barLevels;  ///< from the bottom up
    double bucklingStrain;            ///< of the most compressed bar
    double crackingStress;
    Explanation explanation;

    /// The curvature must not be negative.
    [[nodiscard]] SectionForces forces(StrainPlane plane) const;
};

/// Throws an InputError, naming the field, for a section or a material that cannot be.
[[nodiscard]] SectionModel modelSection(const Section& section, const Materials& materials);

}  // namespace cimbra
