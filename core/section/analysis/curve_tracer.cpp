#include "core/section/analysis/curve_tracer.h"

#include "core/base/error.h"
#include "core/base/roots.h"

namespace cimbra {
namespace {

constexpr double retainedStrength = 0.8;

/// The last state, with the drift that it will have on average up to a curvature if that goes on changing as it has.
SectionState headingFor(double curvature, const std::vector<SectionState>& states) {
    SectionState last = states.back();
    if (states.size() < 2) return last;
    const SectionState& before = states[states.size() - 2];
    const double share = (curvature - last.curvature()) / (last.curvature() - before.curvature());
    if (share < 2) last.drift += share * (last.drift - before.drift) / 2;
    return last;
}

}  // namespace

CurveTracer::CurveTracer(const SectionModel& model, const CurveRequest& request)
    : model_(model),
      axialLoad_(request.axialLoad),
      limits_{{Failure::CoreCrushing, {model.layout.core.top(), model.confinement.ultimateStrain}}} {
    if (!model.barLevels.empty()) {
        limits_.push_back({Failure::BarFracture, {model.barLevels.front().y, -model.steel.ultimateStrain}});
        limits_.push_back({Failure::BarBuckling, {model.barLevels.back().y, model.bucklingStrain}});
    }
    if (!model.tendonLevels.empty()) {
        limits_.push_back({Failure::TendonFracture,
                           {model.tendonLevels.front().y, -model.tendonSteel.ultimateStrain - model.prestrain}});
    }
    const auto straight = solve(0, {});
    if (!straight) throw NoSolution(msg("The section finds no equilibrium under this axial load."), "axial_load");
    states_.push_back(*straight);

    // Even steps up to about yield, then steps that grow with the curvature.
    const double depth = model.layout.outline.top() - model.layout.outline.bottom();
    const double yieldScale = 2 * model.steel.yieldStrain() / depth;
    const double growth = 4.0 / std::clamp(request.steps, 10, 100'000);
    while (true) {
        const SectionState last = states_.back();
        const double curvature = last.curvature() + growth * std::max(last.curvature(), yieldScale);
        if (curvature * depth > 10)
            throw NoSolution(msg("This axial load leaves the section no strength in bending."), "axial_load");
        const auto next = solve(curvature, headingFor(curvature, states_));
        if (!advance(next ? *next : lastCarrying(last, curvature)) || !next) return;
    }
}

std::optional<SectionState> CurveTracer::solve(double curvature, const SectionState& near) const {
    return equilibrium(model_, axialLoad_, curvature, near);
}

SectionState CurveTracer::crossing(const Excess& excess, const SectionState& before, const SectionState& after) const {
    if (excess(before) >= 0) return before;
    SectionState within = before;
    const auto excessAt = [&](double curvature) {
        const auto state = solve(curvature, within);
        double value = state ? excess(*state) : 1;
        if (std::abs(value) < 1e-7) value = 0;  // close enough, which ends the search
        if (state && value <= 0) within = *state;
        return value;
    };
    // Each trial that falls short is the bracket's new low end, so `within` closes on the root from below.
    static_cast<void>(narrowRoot(excessAt, {before.curvature(), after.curvature()}, excess(before), excess(after)));
    return excess(after) == 0 ? after : within;
}

SectionState CurveTracer::lastCarrying(SectionState carried, double lostCurvature) const {
    for (int halving = 0; halving < 24; ++halving) {
        const double middle = (carried.curvature() + lostCurvature) / 2;
        if (const auto state = solve(middle, carried)) {
            carried = *state;
        } else {
            lostCurvature = middle;
        }
    }
    return carried;
}

bool CurveTracer::advance(SectionState next) {
    bool failed = false;
    for (const auto& entry : limits_) {
        const StrainLimit limit = entry.second;
        if (limit.excess(next) < 0) continue;
        next = crossing([&](const SectionState& state) { return limit.excess(state); }, states_.back(), next);
        failure_ = entry.first;
        failed = true;
    }
    resolvePeak(next);
    const auto loss = [&](const SectionState& state) { return retainedStrength - state.moment / peakMoment_; };
    // Concrete that takes tension sheds moment as it cracks, and the steel then takes it up again.
    const bool cracking =
        model_.tension && next.plane.at(model_.layout.outline.top()) < model_.cover.curve().peakStrain;
    if (peakMoment_ > 0 && !cracking && loss(next) > 0) {
        next = crossing(loss, states_.back(), next);
        failure_ = Failure::StrengthLoss;
        failed = true;
    }
    peakMoment_ = std::max(peakMoment_, next.moment);
    if (next.curvature() > states_.back().curvature()) states_.push_back(next);
    return !failed;
}

// The loss of strength is measured from the peak, so the peak must not depend on where the steps fell.
void CurveTracer::resolvePeak(const SectionState& next) {
    const SectionState last = states_.back();
    if (next.moment >= last.moment || last.moment < peakMoment_) return;
    const SectionState before = states_[states_.size() > 1 ? states_.size() - 2 : 0];
    SectionState peak = last;
    const auto momentAt = [&](double curvature) {
        const auto state = solve(curvature, curvature < last.curvature() ? before : last);
        if (state && state->moment > peak.moment) peak = *state;
        return state ? state->moment : 0;
    };
    static_cast<void>(findMaximum(momentAt, {before.curvature(), next.curvature()}));
    peakMoment_ = peak.moment;
    insert(peak);
}

void CurveTracer::insert(const SectionState& state) {
    const auto place = std::ranges::lower_bound(states_, state.curvature(), {}, &SectionState::curvature);
    if (place == states_.end() || place->curvature() != state.curvature()) states_.insert(place, state);
}

std::optional<SectionState> CurveTracer::reach(StrainLimit limit) {
    return reach([&](const SectionState& state) { return limit.excess(state); });
}

std::optional<SectionState> CurveTracer::reach(const Excess& excess) {
    const auto past = std::ranges::find_if(states_, [&](const SectionState& state) { return excess(state) >= 0; });
    if (past == states_.end()) return std::nullopt;
    if (past == states_.begin()) return *past;
    const SectionState state = crossing(excess, *(past - 1), *past);
    insert(state);
    return state;
}

}  // namespace cimbra
