// The top of a pier of fibres within a bridge.
#pragma once

#include "core/bridge/bridge_model.h"
#include "core/dynamics/orbit.h"
#include "core/member/biaxial/biaxial_strides.h"

namespace cimbra {

struct FibrePier;

/// It has the strength of its columns, and their sway is scaled so that it yields at the stiffness that it has in the
/// bridge's model. Within a step of time its force is a straight function of the place; the fibres follow when the step
/// has been found.
class FibreTop {
public:
    /// With Coupling::Apart each direction has fibres of its own.
    FibreTop(const FibrePier& pier, int columns, BothWays<double> stiffness, Coupling coupling, double refinement = 1);

    /// Without P-delta.
    [[nodiscard]] Point forceAt(Point place) const;
    /// Returns false if the columns can no longer carry their load.
    [[nodiscard]] bool follow(Point place);
    [[nodiscard]] std::vector<FibreEventKind> failures() const;
    [[nodiscard]] std::vector<Message> damage() const;

private:
    /// The sway of one set of fibres.
    [[nodiscard]] Point swayOf(std::size_t set, Point place) const;

    std::vector<BiaxialStrides> sets_;
    double columns_;
    Point scale_;
};

}  // namespace cimbra
