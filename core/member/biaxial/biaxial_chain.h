// Sections that bend about both axes, in series under two lateral forces and an axial load that may vary: FibreChain
// in three dimensions. Direction 0 is along the section's y, and direction 1 along its x.
#pragma once

#include <Eigen/Core>

#include "core/member/fibre/fibre_chain.h"

namespace cimbra {

/// The same column in each direction, cut into layers. It gives the laws, the stations and the load.
using LayeredChains = std::array<const FibreChain*, 2>;

/// How long a cantilever is in each direction, and how many of them make the column.
struct Cantilevers {
    double span;
    int count;
};

class BiaxialChain {
public:
    /// Throws a NoSolution if it cannot carry the load.
    BiaxialChain(FibreGrid grid, LayeredChains layered, std::array<Cantilevers, 2> cantilevers);

    /// Finds the equilibrium one step away, without moving. Returns false if there is none.
    [[nodiscard]] bool attempt(const Eigen::Vector2d& displacement, double axialLoad,
                               const std::array<ChainWear, 2>& wear);
    /// Moves to the last attempt.
    void accept();
    [[nodiscard]] const Eigen::Vector2d& attemptedForce() const { return trialForce_; }
    /// Of the force, by the displacement.
    [[nodiscard]] const Eigen::Matrix2d& attemptedStiffness() const { return trialStiffness_; }
    [[nodiscard]] bool hasSlid() const { return !slide_.isZero(0); }
    [[nodiscard]] bool hasBrokenBar() const;

private:
    /// A strain is that of the centroid and the two curvatures times the section's reach. Its forces are the axial one
    /// and the two moments over the reach, so all three have one unit.
    struct State {
        Eigen::Vector3d strain = Eigen::Vector3d::Zero();
        Eigen::Vector3d force = Eigen::Vector3d::Zero();  ///< of the fibres, without friction
        Eigen::Matrix3d tangent = Eigen::Matrix3d::Zero();
        Eigen::Matrix3d flexibility = Eigen::Matrix3d::Zero();  ///< the inverse of the tangent, kept positive
        std::array<SectionWear, 2> wear = {};
    };

    struct Station {
        double length;
        Eigen::Vector2d arm;        ///< over the section's reach
        std::array<bool, 2> wears;  ///< whether it is a hinge of each direction
        SectionMemory memory;
        State now = {};
        State trial = {};
        Eigen::Vector3d move = Eigen::Vector3d::Zero();
        double leeway = 0;  ///< by which the trial's force may still follow its tangent, without the fibres
    };

    void placeStations(LayeredChains layered, std::array<Cantilevers, 2> cantilevers);
    /// Starts the station's trial. A bar has the worse of the two directions' wear.
    void startTrial(Station& station, const std::array<ChainWear, 2>& wear);
    void evaluate(Station& station) const;
    [[nodiscard]] bool solve(const Eigen::Vector2d& displacement);
    /// Fills in the moves, and the force that goes with them.
    void findMoves(const Eigen::Vector2d& displacement);
    void advance(double share);
    void searchLine();
    /// What the section's forces exceed those of equilibrium by.
    [[nodiscard]] Eigen::Vector3d excess(const Station& station, const Eigen::Vector2d& force) const;
    [[nodiscard]] Eigen::Vector2d shearExcess() const;
    /// Of the work, along the moves.
    [[nodiscard]] double slope() const;
    [[nodiscard]] bool balanced() const;
    [[nodiscard]] Eigen::Vector2d shearLimits() const { return {shear_[0].limit(), shear_[1].limit()}; }

    std::array<FibreSection, 2> layered_;
    LaneSection section_;
    double reach_;
    double forceScale_;  ///< the yield moment over the reach
    std::vector<Station> stations_;
    Eigen::Vector3d elastic_ = Eigen::Vector3d::Zero();  ///< the diagonal of the uncracked tangent
    std::array<ShearSpring, 2> shear_ = {};
    double axialLoad_ = 0;
    Eigen::Vector2d trialForce_ = Eigen::Vector2d::Zero();
    Eigen::Matrix2d trialStiffness_ = Eigen::Matrix2d::Zero();
    Eigen::Vector2d lean_ = trialForce_;  ///< under the axial load alone, from which displacements are counted
    Eigen::Vector2d slide_ = lean_, stretch_ = lean_, trialStretch_ = lean_, stretchMove_ = lean_;  ///< in shear
};

/// No damage, and elastic shear.
[[nodiscard]] ChainWear unworn(double shearFlexibility);

}  // namespace cimbra
