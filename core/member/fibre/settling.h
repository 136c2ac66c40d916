// A column that cracks or breaks can magnify a small error many times over, so no one length of step is right for all.
// Each run is therefore set beside one with steps twice as long, and refined until two agree.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "core/base/explanation.h"
#include "core/base/point.h"
#include "core/base/progress.h"
#include "core/member/fibre/fibre_events.h"

namespace cimbra {

/// Where the tops of some columns were at each sample of the ground motion, and at the same pace after it.
struct SwayTrack {
    std::vector<std::vector<Point>> tops;
    std::optional<std::size_t> wanted = {};  ///< samples; empty for the whole run
    bool collapsed = false;
    std::vector<FibreEventKind> events = {};  ///< of any of the columns

    [[nodiscard]] bool full() const { return wanted && tops.front().size() >= *wanted; }
};

/// Shakes from the start with so many times the usual steps, and fills the track. A run whose track is not whole only
/// serves as a check, and may stop once that is full.
using TrackedRun = std::function<void(double refinement, SwayTrack& track, const Progress& progress)>;

/// The last whole run is the one to keep. Returns the share of its peak by which even that one differs from the run
/// before, or nothing if it has settled.
[[nodiscard]] std::optional<double> settle(std::size_t tops, double refinement, const TrackedRun& run,
                                           const Progress& progress);

/// Empty for a run that has settled.
[[nodiscard]] std::optional<Reservation> unsettledReservation(std::optional<double> share, const Message& under);

}  // namespace cimbra
