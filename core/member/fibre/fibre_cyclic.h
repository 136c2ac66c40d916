// A fibre column led along a given path of displacements.
#pragma once

#include "core/hysteresis/cyclic.h"
#include "core/member/fibre/fibre_column.h"

namespace cimbra {

struct FibreCyclic {
    CyclicResult atPath;  ///< the points that were reached
    FibreTrace trace;
    std::optional<Message> stopReason;
    std::vector<Message> warnings;

    [[nodiscard]] double peakForce() const;
};

/// If the column cannot go on, gives the history so far and the reason. Throws an InputError for an empty path, or
/// one of more than two million steps.
[[nodiscard]] FibreCyclic followPath(FibreColumn column, const std::vector<double>& path,
                                     const Progress& progress = {});

/// Full cycles at half the yield displacement, at it, and then in at most six even stages up to `largest`.
[[nodiscard]] std::vector<double> growingCycles(double yield, double largest);

}  // namespace cimbra
