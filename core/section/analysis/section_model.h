// A section with its materials: the forces that a plane of strain gives, and the stress at any level.
#pragma once

#include <array>

#include "core/section/geometry/layout.h"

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

    void operator+=(const SectionForces& other) {
        axial += other.axial;
        moment += other.moment;
        axialStiffness += other.axialStiffness;
        coupling += other.coupling;
    }
};

/// The bars that lie at one level.
struct BarLevel {
    double y;
    double area;
    bool inCore = true;
};

/// The tendons that lie at one level. Their strain is that of the concrete plus the prestrain.
struct TendonLevel {
    double y;
    double area;
    double prestrain;  ///< negative
    bool inCore = true;
};

struct SectionModel {
    SectionLayout layout;
    Confinement confinement;
    SpallingConcrete cover;
    ManderConcrete core;
    Steel steel;
    std::vector<BarLevel> barLevels;  ///< from the bottom up; empty if there are only tendons
    double bucklingStrain;            ///< of the most compressed bar
    double crackingStress;
    Explanation explanation;
    Materials materials = {};  ///< as analysed: with presets and expected strengths applied
    std::optional<TensileConcrete> tension = {};
    TendonSteel tendonSteel = {};
    std::vector<TendonLevel> tendonLevels = {};  ///< from the bottom up
    double prestressForce = 0;                   ///< Pe, positive
    double prestrain = 0;                        ///< of every tendon
    double seatingLoad = 0;                      ///< the axial load under which the tendons have their effective stress

    /// Sets the prestrain so that the tendons have their effective stress when straight under this load.
    void seatTendons(double axialLoad);

    [[nodiscard]] MaterialResponse concreteAt(double strain, bool inCore) const {
        if (strain < 0) return tension ? tension->at(strain) : MaterialResponse{};
        return inCore ? core.at(strain) : cover.at(strain);
    }
    /// The strains between which each law is smooth.
    [[nodiscard]] std::array<double, 5> coverBreaks() const;
    [[nodiscard]] std::array<double, 4> coreBreaks() const;

    /// The curvature must not be negative.
    [[nodiscard]] SectionForces forces(StrainPlane plane) const;
};

/// Throws an InputError, naming the field, for a section or a material that cannot be. The axial load matters only to
/// tendons.
[[nodiscard]] SectionModel modelSection(const Section& section, const Materials& materials, double axialLoad = 0);

}  // namespace cimbra
