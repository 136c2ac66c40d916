// The paths of displacement along which a laboratory pushes a specimen.
#pragma once

#include <vector>

#include "core/base/fields.h"

namespace cimbra {

enum class AmplitudeGrowth { EqualSteps, Geometric };

/// Symmetric cycles of growing amplitude.
struct StandardProtocol {
    double peak = 0.3;
    int levels = 4;
    int cycles = 1;  ///< at each level
    AmplitudeGrowth growth = AmplitudeGrowth::EqualSteps;

    static Option option() { return {"standard", msg("Standard protocol")}; }
};

struct TypedProtocol {
    std::vector<double> path = {0.1, -0.1, 0.25, 0.1, 0.3, -0.25, 0};

    static Option option() { return {"typed", msg("Typed protocol")}; }
};

void describe(Fields& fields, StandardProtocol& protocol);
void describe(Fields& fields, TypedProtocol& protocol);

/// The positive peak of each cycle, then the negative one; and zero at the end.
[[nodiscard]] std::vector<double> turningPoints(const StandardProtocol& protocol);

/// From zero, which is left out, through every turning point, in moves no longer than `step`.
[[nodiscard]] std::vector<double> finePath(const std::vector<double>& turns, double step);

}  // namespace cimbra
