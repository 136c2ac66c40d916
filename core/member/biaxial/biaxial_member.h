// A fibre column that bends about both axes, under an axial load that may vary. Each direction has the one-direction
// column's model of failure, and the fibres join them.
#pragma once

#include "core/member/biaxial/biaxial_chain.h"
#include "core/member/fibre/fibre_column.h"

namespace cimbra {

/// The top in equilibrium. The force is without P-delta.
struct BiaxialPoint {
    Eigen::Vector2d place = Eigen::Vector2d::Zero();
    Eigen::Vector2d force = Eigen::Vector2d::Zero();
    Eigen::Matrix2d stiffness = Eigen::Matrix2d::Zero();
    double load = 0;
};

class BiaxialMember {
public:
    /// The two are the column of this section, and the same turned by a right angle, both at rest. Its ends and its
    /// supports may differ between them.
    BiaxialMember(const Section& section, const FibreColumn& along, const FibreColumn& across);

    /// Cuts its own steps. Returns false if it cannot carry its load on the way.
    [[nodiscard]] bool moveTo(const Eigen::Vector2d& place, double load);
    /// Solves one step, of any length, without taking it. Empty if there is no equilibrium there.
    [[nodiscard]] std::optional<BiaxialPoint> lookAhead(const Eigen::Vector2d& place, double load);
    /// Takes the step that was last looked at.
    void goAhead();

    [[nodiscard]] const BiaxialPoint& now() const { return now_; }
    [[nodiscard]] const Eigen::Vector2d& longestSteps() const { return longestSteps_; }
    [[nodiscard]] bool modelsFailures() const { return ways_[0].failure != nullptr; }
    /// Those that have come so far, but for spalling and the loss of the load.
    [[nodiscard]] std::vector<FibreEventKind> failures() const;

private:
    struct Way {
        std::shared_ptr<const FailureModel> failure;
        double shearFlexibility;
        Supports supports;
        SwayHistory sway = {};
        SwayHistory swayAhead = {};
    };

    [[nodiscard]] bool stepTo(const Eigen::Vector2d& place, double load, int cuts);

    BiaxialChain chain_;
    std::array<Way, 2> ways_;
    Eigen::Vector2d longestSteps_;
    BiaxialPoint now_, ahead_;
};

}  // namespace cimbra
