#include "core/hysteresis/loop_cycle.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <utility>

namespace cimbra {

double LoopCycle::secantStiffness() const {
    return (high.force - low.force) / (high.displacement - low.displacement);
}

std::optional<double> LoopCycle::equivalentDamping() const {
    const double strainEnergy = (high.force - low.force) * (high.displacement - low.displacement) / 8;
    if (strainEnergy <= 0) return std::nullopt;
    return energy / (4 * std::numbers::pi * strainEnergy);
}

void CycleFinder::add(ForceState point, double work) {
    const Mark here{count_++, point, work};
    const double move = point.displacement - farthest_.point.displacement;
    if (sense_ * move > 0) {
        farthest_ = here;
    } else if (std::abs(move) > tremor_) {
        const auto fromTurn = [&](const Mark& mark) {
            return sense_ * (mark.point.displacement - turn_->point.displacement);
        };
        if (start_ && fromTurn(farthest_) >= 0.8 * fromTurn(*start_)) close(farthest_);
        if (sense_ != 0) {
            start_ = turn_;
            turn_ = farthest_;
        }
        sense_ = move > 0 ? 1 : -1;
        farthest_ = here;
    }
    if (start_ && sense_ * (point.displacement - start_->point.displacement) >= 0) close(here);
}

void CycleFinder::close(const Mark& end) {
    const Mark start = *std::exchange(start_, std::nullopt);
    const double chord =
        (start.point.force + end.point.force) / 2 * (start.point.displacement - end.point.displacement);
    LoopCycle cycle{start.index, end.index, start.point, turn_->point, end.work - start.work + chord};
    if (cycle.low.displacement > cycle.high.displacement) std::swap(cycle.low, cycle.high);
    if (std::abs(cycle.equivalentDamping().value_or(1)) < 1e-9) cycle.energy = 0;  // rounding

    const auto dissipates = [](const LoopCycle& each) { return each.equivalentDamping().value_or(1) > 0.005; };
    const double width = cycle.high.displacement - cycle.low.displacement;
    widest_ = std::max(widest_, width);
    if (cycles_.empty() || !dissipates(cycles_.back()) || (dissipates(cycle) && width >= widest_ / 4))
        cycles_.push_back(cycle);
}

const LoopCycle* CycleFinder::cycleAt(std::size_t index) const {
    const auto after = std::ranges::upper_bound(cycles_, index, {}, &LoopCycle::last);
    return after == cycles_.begin() ? nullptr : &*std::prev(after);
}

}  // namespace cimbra
