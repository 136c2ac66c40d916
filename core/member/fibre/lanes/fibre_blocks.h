// Fibres eight at a time, in single precision, laid out for vector lanes. The fields are those of the laws in
// core/materials, which say what they mean.
#pragma once

#include <array>
#include <vector>

#include "core/materials/cyclic_tendon.h"

namespace cimbra {

inline constexpr std::size_t blockWidth = 8;

struct alignas(blockWidth * sizeof(float)) Eight : std::array<float, blockWidth> {};

/// A last block is filled with copies of the last fibre that have no area.
struct PlaceBlock {
    Eight y, x, area;
};

struct ConcreteBlock {
    Eight greatestStrain, plasticStrain, slope, widestOpening, tensionSlope;
};

struct BranchBlock {
    Eight sense, strain, stress, roundness, strength, hardening;
};

/// What a bar's next reversal replaces.
struct CourseBlock {
    BranchBlock branch, cap, opposite;
    Eight fatigue;
};

struct SteelBlock {
    CourseBlock course;
    Eight strain, mostCompressed, mostStretched;
    Eight broken;      ///< 1 or 0
    Eight push, pull;  ///< the shares of its stress that wear has left
    /// The course after a reversal at `strain`. It is worked out when a trial first needs it, and kept for the step.
    CourseBlock reversed;
    Eight reversedIsKnown;  ///< 1 or 0
};

struct SlipBlock {
    Eight strain, stress, mostCompressed, mostStretched, compressionAnchor, tensionAnchor;
};

/// The history of one section: of concrete and bars within the member, or of slipping bars at the footing.
struct SectionMemory {
    enum class Place { Member, Footing };

    Place place = Place::Member;
    std::vector<ConcreteBlock> cover = {};
    std::vector<ConcreteBlock> core = {};
    std::vector<SteelBlock> bars = {};
    std::vector<SlipBlock> anchors = {};
    std::vector<CyclicTendon::State> tendons = {};
    float coverShare = 1;  ///< of its stress, that wear has left
    float coreShare = 1;
};

struct ConcreteConstants {
    float strength, peakStrain, modulus, exponent;
    float openStrain, softeningSlope;
    float spallingStart, spallingEnd, spallingSlope;
};

struct SteelConstants {
    float modulus, yieldStress, yieldStrain, strength;
    float hardeningStrain, ultimateStrain, hardeningExponent;
    float anchorStrength;
};

/// All of a section that never changes.
struct SectionBlocks {
    bool bendsBothWays = false;  ///< if not, x is left out
    std::vector<PlaceBlock> cover, core, bars, bearing;
    ConcreteConstants coverLaw, coreLaw;
    SteelConstants steel;
};

/// The strain of the centroid, and its gradients along y and x.
using PlaneStrain = std::array<double, 3>;

/// The force, and its moments with y and with x. The tangent is their derivatives by a PlaneStrain.
struct PlaneForces {
    std::array<double, 3> force = {};
    std::array<double, 6> tangent = {};  ///< the lower triangle, row by row
};

/// Of all but the tendons, at a strain reached straight from the memory, whose history it leaves as it was.
[[nodiscard]] PlaneForces forcesInLanes(const SectionBlocks& section, SectionMemory& memory, const PlaneStrain& strain);
void commitInLanes(const SectionBlocks& section, SectionMemory& memory, const PlaneStrain& strain);

}  // namespace cimbra
