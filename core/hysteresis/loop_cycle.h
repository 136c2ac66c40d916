// The cycles of a history of displacement and force, found as it grows.
#pragma once

#include <optional>
#include <vector>

#include "core/hysteresis/spring.h"

namespace cimbra {

/// From a turning point, through the next, and at least four fifths of the way back to the first one's displacement.
struct LoopCycle {
    std::size_t first;
    std::size_t last;
    ForceState low;   ///< the turning point on the negative side
    ForceState high;  ///< and on the positive
    double energy;    ///< the area enclosed when a chord joins its ends

    [[nodiscard]] double secantStiffness() const;
    /// Jacobsen's ratio, the area over 4π times the secant's strain energy. Empty unless the secant rises.
    [[nodiscard]] std::optional<double> equivalentDamping() const;
};

class CycleFinder {
public:
    /// A reversal shorter than `tremor` is not a turning point.
    explicit CycleFinder(double tremor = 0) : tremor_(tremor) {}

    /// The next point of a history that starts at rest, with the work done so far.
    void add(ForceState point, double work);

    /// The last cycle complete at this point. Small and elastic ones do not displace one that took energy.
    [[nodiscard]] const LoopCycle* cycleAt(std::size_t index) const;
    [[nodiscard]] const std::vector<LoopCycle>& cycles() const { return cycles_; }

private:
    struct Mark {
        std::size_t index = 0;
        ForceState point;
        double work = 0;
    };

    void close(const Mark& end);

    double tremor_;
    double sense_ = 0;
    double widest_ = 0;
    std::size_t count_ = 0;
    Mark farthest_;
    std::optional<Mark> start_, turn_;
    std::vector<LoopCycle> cycles_;
};

}  // namespace cimbra
