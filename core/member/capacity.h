// The force-displacement curve of a cantilever with a plastic hinge at its base.
#pragma once

#include "core/member/column.h"
#include "core/section/moment_curvature.h"

namespace cimbra {

struct PlasticHinge {
    double height;
    double length;          ///< Lp
    double yieldCurvature;  ///< φy, idealised

    /// At the top, for a curvature at the base.
    [[nodiscard]] double displacement(double curvature) const;
    /// The inverse of displacement.
    [[nodiscard]] double curvature(double displacement) const;
};

/// Everything that follows from a column before any earthquake.
struct ColumnCapacity {
    SectionModel section;
    MomentCurvature curve;
    PlasticHinge hinge;
    ForceState yield;  ///< the corner of the idealised curve
    ForceState ultimate;
    Explanation explanation;  ///< of the member; the section and the curve hold their own

    [[nodiscard]] ForceState at(const SectionState& state) const;
    [[nodiscard]] double ductility() const { return ultimate.displacement / yield.displacement; }
    /// Of the section, the curve and the member together.
    [[nodiscard]] std::vector<Message> warnings() const;
};

/// Throws an InputError, naming the field, for a column that cannot be built or cannot carry its load.
[[nodiscard]] ColumnCapacity capacityOf(const Column& column);

}  // namespace cimbra
