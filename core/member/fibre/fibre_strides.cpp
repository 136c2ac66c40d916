#include "core/member/fibre/fibre_strides.h"

namespace cimbra {

double strideOf(double swing, double longestStep) {
    return strideOf(swing, swing, longestStep);
}

double strideOf(double swing, double widestSwing, double longestStep) {
    constexpr double stridesToWidestSwing = 40;
    constexpr double stridesToSwing = 9;
    constexpr double stridesToQuietSwing = 5;
    const double share = widestSwing / stridesToWidestSwing;
    return std::min(std::max(longestStep, share),
                    std::clamp(share, swing / stridesToSwing, swing / stridesToQuietSwing));
}

double stepsToUncrackedPeriod(const FibreColumn& column) {
    return column.modelsFailures() ? 100 : 50;
}

FibreStrides::FibreStrides(FibreColumn& column, double refinement)
    : column_(column),
      refinement_(refinement),
      now_{column.displacement(), column.force()},
      work_(column.work()),
      turnedAt_(column.displacement()) {}

bool FibreStrides::solveAt(double displacement) {
    ahead_.reset();
    const bool reached = column_.moveTo(displacement);
    reach({column_.displacement(), column_.force()});
    if (!column_.modelsFailures()) work_ = column_.work();
    return reached;
}

void FibreStrides::reach(ForceState state) {
    work_ += (now_.force + state.force) / 2 * (state.displacement - now_.displacement);
    now_ = state;
}

double FibreStrides::share() const {
    return (now_.displacement - column_.displacement()) / (ahead_.value().displacement - column_.displacement());
}

bool FibreStrides::moveTo(double displacement) {
    const double move = displacement - now_.displacement;
    if (!column_.modelsFailures()) return solveAt(displacement);
    if (move == 0) return true;
    if (move * sense_ <= 0) {
        if (ahead_ && !solveAt(now_.displacement)) return false;
        sense_ = std::copysign(1.0, move);
        swing_ = std::abs(now_.displacement - turnedAt_);
        turnedAt_ = now_.displacement;
    }
    if (ahead_ && sense_ * (displacement - ahead_->displacement) > 0) {
        column_.goAhead();
        ahead_.reset();
    }
    if (!ahead_) {
        const double swing = std::max(swing_, std::abs(displacement - turnedAt_));
        widestSwing_ = std::max(widestSwing_, swing);
        const double stride = strideOf(swing, widestSwing_, column_.longestStep()) / refinement_;
        const double end = column_.displacement() + sense_ * stride;
        if (sense_ * (end - displacement) > std::abs(move)) ahead_ = column_.lookAhead(end);
        if (!ahead_) return solveAt(displacement);
    }
    const double length = ahead_->displacement - column_.displacement();
    const double share = (displacement - column_.displacement()) / length;
    const double rise = ahead_->force - column_.force();
    reach({displacement, column_.force() + share * rise + bulgeOf(rise, ahead_->stiffness * length, share)});
    return true;
}

void FibreStrides::catchUp() {
    if (ahead_) static_cast<void>(solveAt(now_.displacement));
}

void FibreStrides::record(FibreTrace& trace) const {
    column_.record(trace);
    if (!ahead_) return;
    trace.displacement.back() = now_.displacement;
    trace.force.back() = now_.force;
    trace.curvature.back() = std::lerp(column_.baseCurvature(), ahead_->curvature, share());
    trace.moment.back() = std::lerp(column_.baseMoment(), ahead_->moment, share());
}

}  // namespace cimbra
