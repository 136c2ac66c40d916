// A block of oscillators that step together, for the batch engine alone. Displacements are over Fy/k, and forces
// over Fy.
#pragma once

#include <array>
#include <memory>
#include <span>

#include "core/dynamics/batch.h"

namespace cimbra {

inline constexpr std::size_t mostLanes = 64;
using LaneValues = std::array<double, mostLanes>;

/// Each step is dx ← keep·dx − gain·(f − θ·x) + push·üg. A lane of zeros stays still.
struct LaneSetup {
    LaneValues keep = {}, gain = {}, push = {};
    double stability = 0;
    double limit = 0;  ///< of collapse
};

struct LaneMotion {
    LaneValues displacement, move, force, peak;
};

struct LaneResults {
    LaneValues peak, rest, dissipated;
    LaneValues collapseStep;  ///< zero where it stands
};

class LaneBlock {
public:
    virtual ~LaneBlock() = default;
    [[nodiscard]] virtual std::size_t width() const = 0;
    /// One step for each ground acceleration, after `done` steps.
    virtual void run(std::span<const double> ground, double done) = 0;
    virtual void read(LaneMotion& motion) const = 0;
    /// Stops for good the lanes whose entry is zero.
    virtual void hold(const LaneValues& moving) = 0;
    virtual void finish(LaneResults& results) const = 0;
};

[[nodiscard]] std::unique_ptr<LaneBlock> makeScalarBlock(const Rule& rule, const LaneSetup& setup);
/// The block is one lane wide for the scalar target, and for a rule that does not run in lanes.
[[nodiscard]] std::unique_ptr<LaneBlock> makeLaneBlock(VectorTarget target, const Rule& rule, const LaneSetup& setup);

}  // namespace cimbra
