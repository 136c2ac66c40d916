// How long work tells its progress, and learns that it is no longer wanted.
#pragma once

#include <atomic>

namespace cimbra {

/// Shared between the work and whoever watches it, on any threads.
struct ProgressState {
    std::atomic<double> fraction = 0;
    std::atomic<bool> cancelled = false;
};

/// The work's view of a share of a ProgressState. The default one is unwatched and never cancelled.
class Progress {
public:
    Progress() = default;
    explicit Progress(ProgressState& state) : state_(&state) {}

    /// Records the fraction done. Throws Cancelled if the work should stop.
    void update(double fraction) const;
    [[nodiscard]] bool cancelled() const { return state_ != nullptr && state_->cancelled; }
    /// The share of this work that lies between two fractions.
    [[nodiscard]] Progress part(double from, double to) const;
    /// The share of one of `count` equal tasks.
    [[nodiscard]] Progress item(std::size_t index, std::size_t count) const;

private:
    ProgressState* state_ = nullptr;
    double start_ = 0;
    double span_ = 1;
};

}  // namespace cimbra
