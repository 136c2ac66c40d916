#include "core/member/biaxial/biaxial_strides.h"

#include <utility>

#include "core/member/fibre/fibre_strides.h"

namespace cimbra {
namespace {

constexpr double widestStray = 0.12;   ///< from the chord, over its length
constexpr int farthestForesight = 24;  ///< steps of time

}  // namespace

double BiaxialStrides::Swing::follow(double from, double move) {
    if (move != 0 && move * sense <= 0) {
        sense = std::copysign(1.0, move);
        last = std::abs(from - turnedAt);
        turnedAt = from;
    }
    return std::max(last, std::abs(from + move - turnedAt));
}

BiaxialStrides::BiaxialStrides(BiaxialMember member, double refinement)
    : member_(std::move(member)), refinement_(refinement) {}

bool BiaxialStrides::solveAt(const Eigen::Vector2d& place, double load) {
    chord_.reset();
    return member_.moveTo(place.cwiseProduct(member_.longestSteps()), load);
}

bool BiaxialStrides::leaveChord(const Eigen::Vector2d& place) {
    if (!chord_) return true;
    const Eigen::Vector2d& span = chord_->span;
    const Eigen::Vector2d gone = place - chord_->start;
    const double stray = std::abs(gone.x() * span.y() - gone.y() * span.x());
    if (move_.dot(span) < 0 || stray > widestStray * span.squaredNorm()) return solveAt(place_, member_.now().load);
    if (gone.dot(span) > span.squaredNorm()) {
        member_.goAhead();
        chord_.reset();
    }
    return true;
}

void BiaxialStrides::aim(const Eigen::Vector2d& place, double stride) {
    const Eigen::Vector2d start = member_.now().place.cwiseQuotient(member_.longestSteps());
    Eigen::Vector2d gone = place - start;
    if (!(gone.norm() + move_.norm() < stride)) return;
    const Eigen::Vector2d change = move_ - moveBefore_;
    Eigen::Vector2d move = move_ + change;
    for (int i = 0; i < farthestForesight && gone.squaredNorm() < stride * stride && move.dot(move_) > 0; ++i) {
        gone += move;
        move += change;
    }
    if (gone.dot(move_) <= 0) return;
    const Eigen::Vector2d span = stride * gone.normalized();
    if (const auto end = member_.lookAhead((start + span).cwiseProduct(member_.longestSteps()), member_.now().load))
        chord_ = {start, span, *end};
}

std::optional<Point> BiaxialStrides::moveTo(Point displacement, double load) {
    const Eigen::Vector2d place = Eigen::Vector2d(displacement.x, displacement.y).cwiseQuotient(member_.longestSteps());
    moveBefore_ = std::exchange(move_, place - place_);
    const double swing = std::max(swings_[0].follow(place_.x(), move_.x()), swings_[1].follow(place_.y(), move_.y()));
    if (!leaveChord(place)) return std::nullopt;
    place_ = place;
    const bool strides = member_.modelsFailures() && load == member_.now().load;
    widestSwing_ = std::max(widestSwing_, swing);
    if (strides && !chord_) aim(place, strideOf(swing, widestSwing_, 1) / refinement_);
    if ((!strides || !chord_) && !solveAt(place, load)) return std::nullopt;
    return forceNear(displacement);
}

Point BiaxialStrides::forceNear(Point displacement) const {
    const BiaxialPoint& start = member_.now();
    const BiaxialPoint& end = chord_ ? chord_->end : start;
    const Eigen::Vector2d gone = Eigen::Vector2d(displacement.x, displacement.y) - start.place;
    const double share =
        chord_ ? gone.cwiseQuotient(member_.longestSteps()).dot(chord_->span) / chord_->span.squaredNorm() : 0;
    const Eigen::Vector2d rise = end.force - start.force;
    const Eigen::Vector2d tangentRise = end.stiffness * (end.place - start.place);
    const Eigen::Matrix2d stiffness = start.stiffness + std::clamp(share, 0.0, 1.0) * (end.stiffness - start.stiffness);
    const Eigen::Vector2d force = start.force + share * rise + stiffness * (gone - share * (end.place - start.place));
    return {force.x() + bulgeOf(rise.x(), tangentRise.x(), share),
            force.y() + bulgeOf(rise.y(), tangentRise.y(), share)};
}

}  // namespace cimbra
