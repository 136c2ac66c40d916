// Fibre sections in series under one axial load and one lateral force: a force-based, statically determinate member.
//
// A step minimises the work done on the sections for a given displacement, by Newton's method with a tangent that is
// kept positive and a line search. Descent always finds a stable state, also when a section cracks, spalls or snaps.
#pragma once

#include <memory>
#include <mutex>

#include "core/member/fibre/lanes/lane_section.h"
#include "core/member/fibre/shear_spring.h"

namespace cimbra {

struct FibreStation {
    double length;  ///< of the member that the section stands for
    double arm;     ///< its moment for a unit of lateral force
    FibreSectionState state;
    StrainPlane plane = {};
    FibreForces forces = {};
};

/// The state of damage in which a chain takes a step.
struct ChainWear {
    SectionWear base;   ///< of the first station
    ShearSpring shear;  ///< in place of the loading's flexibility
};

class FibreChain {
public:
    struct Loading {
        double axialLoad;
        double shearFlexibility;  ///< displacement for a unit of lateral force
        double momentScale;       ///< about the yield moment; tolerances are shares of it
    };

    /// A station as the solver keeps it.
    struct Link {
        double length;
        double arm;
        SectionMemory memory;
        StrainPlane plane = {};
        FibreForces forces = {};
    };

    /// Applies the axial load. Throws NoSolution if the sections cannot carry it.
    FibreChain(std::shared_ptr<const FibreSection> section, const std::vector<FibreStation>& stations, Loading loading);

    /// Moves in one step. If there is no equilibrium there, returns false and changes nothing.
    [[nodiscard]] bool step(double displacement);
    [[nodiscard]] bool step(double displacement, const ChainWear& wear);
    /// The two halves of a step: the first finds the equilibrium, and the second, if it comes, moves there.
    [[nodiscard]] bool attempt(double displacement, const std::optional<ChainWear>& wear);
    void accept();
    [[nodiscard]] double attemptedForce() const { return trialForce_; }
    [[nodiscard]] double attemptedStiffness() const { return trialStiffness_; }
    [[nodiscard]] double attemptedCurvature() const { return trials_.front().plane.curvature; }  ///< of the base

    [[nodiscard]] double displacement() const { return displacement_; }
    [[nodiscard]] double force() const { return force_; }
    [[nodiscard]] const FibreSection& section() const { return *section_; }
    [[nodiscard]] const std::vector<Link>& links() const { return links_; }
    [[nodiscard]] const SectionWear& baseWear() const { return wear_; }
    /// With its fibres taken out of their lanes.
    [[nodiscard]] FibreStation station(std::size_t index) const;
    /// All of them. From the first call on, each step brings them up to date, which is slow.
    [[nodiscard]] const std::vector<FibreStation>& stations() const;
    [[nodiscard]] const Loading& loading() const { return loading_; }
    /// Whether the last step slid in shear.
    [[nodiscard]] bool sliding() const { return sliding_; }

private:
    struct Trial {
        StrainPlane plane;
        FibreForces forces;
        StrainPlane move = {};
        StrainPlane perForce = {};  ///< the part of the move that a unit of lateral force gives
        double leeway = 0;          ///< the moment by which `forces` may still follow its tangent, without the fibres
    };

    /// A copy of the chain starts without it.
    struct StationView {
        StationView() = default;
        StationView(const StationView& /*other*/) {}
        StationView& operator=(const StationView& /*other*/) {
            stations.clear();
            return *this;
        }

        std::mutex mutex;
        std::vector<FibreStation> stations;
    };

    void wearBase(const SectionWear& wear);
    [[nodiscard]] FibreForces forcesAt(std::size_t link, StrainPlane plane);
    [[nodiscard]] bool solve(double displacement);
    /// Fills in each trial's move, and returns the lateral force that goes with them.
    [[nodiscard]] double newtonMoves(double displacement);
    void advance(double share);
    void searchLine(double force);
    /// Of the work, along the moves.
    [[nodiscard]] double slope(double force) const;
    [[nodiscard]] bool balanced(double force) const;

    std::shared_ptr<const FibreSection> section_;
    std::shared_ptr<const LaneSection> lanes_;
    std::vector<Link> links_;
    mutable StationView view_;
    std::vector<Trial> trials_;
    Loading loading_;
    FibreForces elastic_;
    double lean_ = 0;  ///< under the axial load alone, from which displacements are counted
    double displacement_ = 0;
    double force_ = 0;
    double trialDisplacement_ = 0, trialForce_ = 0, trialStiffness_ = 0;
    SectionWear wear_, trialWear_;  ///< of the base, whose memory holds the second
    std::optional<ShearSpring> shear_, trialShear_;
    double slide_ = 0;
    double stretch_ = 0;  ///< of the shear spring, less the slide
    double trialStretch_ = 0, stretchMove_ = 0;
    bool sliding_ = false;
};

}  // namespace cimbra
