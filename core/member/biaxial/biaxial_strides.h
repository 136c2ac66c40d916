// FibreStrides in two directions.
#pragma once

#include "core/member/biaxial/biaxial_member.h"

namespace cimbra {

/// The column is solved a stride ahead, where its path is heading. The force is read on the chord to there, and by the
/// tangent beside the chord. Where the top turns back or strays from it, the column is solved where the top is.
class BiaxialStrides {
public:
    BiaxialStrides(BiaxialMember member, double refinement);

    /// The steps must be even in time. Gives the force without P-delta, or nothing if the load cannot be carried. A
    /// column without failures takes every step, and so does one whose load changes.
    [[nodiscard]] std::optional<Point> moveTo(Point displacement, double load);
    /// The force a little way from the last place, on the same chord or by the same tangent.
    [[nodiscard]] Point forceNear(Point displacement) const;
    [[nodiscard]] const BiaxialMember& member() const { return member_; }

private:
    /// Of one direction, in longest steps, as all the lengths here are.
    struct Swing {
        double sense = 0;
        double turnedAt = 0;
        double last = 0;

        /// Follows a move from a place, and gives the length of the last swing or of this one so far.
        double follow(double from, double move);
    };

    struct Chord {
        Eigen::Vector2d start;
        Eigen::Vector2d span;
        BiaxialPoint end;
    };

    [[nodiscard]] bool solveAt(const Eigen::Vector2d& place, double load);
    /// Ends the stride if the move to this place leaves it.
    [[nodiscard]] bool leaveChord(const Eigen::Vector2d& place);
    void aim(const Eigen::Vector2d& place, double stride);

    BiaxialMember member_;
    double refinement_;
    std::optional<Chord> chord_;
    std::array<Swing, 2> swings_ = {};
    double widestSwing_ = 0;
    Eigen::Vector2d place_ = Eigen::Vector2d::Zero();
    Eigen::Vector2d move_ = place_, moveBefore_ = place_;
};

}  // namespace cimbra
