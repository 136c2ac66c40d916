// A fibre column moved by many short steps of time, but solved only once a stride.
#pragma once

#include "core/member/fibre/fibre_column.h"

namespace cimbra {

/// How far a column may go between two solutions, after a swing of this length from one turning point to the next.
[[nodiscard]] double strideOf(double swing, double longestStep);

/// The column is solved one stride ahead, and the force is read on the chord to it. Where the motion turns, the column
/// is solved at the turning point, so its memory is that of the true path.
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
    [[nodiscard]] double work() const;
    void record(FibreTrace& trace) const;

private:
    [[nodiscard]] bool solveAt(double displacement);
    [[nodiscard]] double share() const;

    FibreColumn& column_;
    std::optional<FibrePoint> ahead_;
    double refinement_;
    ForceState now_;
    double sense_ = 0;
    double turnedAt_, swing_ = 0;
};

}  // namespace cimbra
