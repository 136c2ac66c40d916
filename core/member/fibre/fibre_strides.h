// A fibre column moved by many short steps of time, but solved only once a stride.
#pragma once

#include "core/member/fibre/fibre_column.h"

namespace cimbra {

/// How far a column may go between two solutions, after a swing of this length from one turning point to the next.
[[nodiscard]] double strideOf(double swing, double longestStep);
/// Swings that are small beside the widest so far matter little, and take fewer strides.
[[nodiscard]] double strideOf(double swing, double widestSwing, double longestStep);

/// Of time. They cost little to a column that takes strides.
[[nodiscard]] double stepsToUncrackedPeriod(const FibreColumn& column);

/// What a parabola with the given tangent at its end adds to the chord's force, a share of the way along. `rise` is the
/// chord's, and `tangentRise` what the tangent would give over the same length. The bulge is held to what a force that
/// turns one way can have, since the tangent of a cracking section is noisy.
[[nodiscard]] inline double bulgeOf(double rise, double tangentRise, double share) {
    const double most = std::abs(rise) / 2;
    return share * std::max(0.0, 1 - share) * std::clamp(rise - tangentRise, -most, most);
}

/// The column is solved one stride ahead, and the force is read on a parabola that ends there with its tangent. Where
/// the motion turns, the column is solved at the turning point, so its memory is that of the true path.
class FibreStrides {
public:
    /// A stride is about a share of the last swing, over `refinement`. A column without failures takes every step.
    FibreStrides(FibreColumn& column, double refinement);

    /// As FibreColumn::moveTo.
    [[nodiscard]] bool moveTo(double displacement);
    /// Brings the column itself to where the top is.
    void catchUp();

    [[nodiscard]] double displacement() const { return now_.displacement; }
    [[nodiscard]] double force() const { return now_.force; }
    /// Without what P-delta takes.
    [[nodiscard]] double resistance() const { return now_.force + column_.geometricStiffness() * now_.displacement; }
    [[nodiscard]] double work() const { return work_; }
    void record(FibreTrace& trace) const;

private:
    [[nodiscard]] bool solveAt(double displacement);
    void reach(ForceState state);
    [[nodiscard]] double share() const;

    FibreColumn& column_;
    std::optional<FibrePoint> ahead_;
    double refinement_;
    ForceState now_;
    double work_;
    double sense_ = 0;
    double turnedAt_, swing_ = 0, widestSwing_ = 0;
};

}  // namespace cimbra
