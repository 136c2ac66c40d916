// A section's sums over its fibres, in vector lanes. Highway reads this file once for each target, and the machine
// picks one.
#include <numbers>

#include "core/base/sized_vectors.h"
#include "core/materials/cyclic_constants.h"
#include "core/member/fibre/lanes/fibre_blocks.h"

// clang-format off
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/member/fibre/lanes/section_kernel.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>
// clang-format on

HWY_BEFORE_NAMESPACE();
namespace cimbra::fibres::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;
using Tag = hn::CappedTag<float, blockWidth>;
using Vector = hn::Vec<Tag>;
using Mask = hn::Mask<Tag>;

/// The lanes of a block that one vector holds.
struct Part {
    std::size_t first;

    HWY_INLINE Vector operator()(const Eight& values) const { return hn::LoadU(Tag(), values.data() + first); }
    HWY_INLINE void set(Eight& values, Vector to) const { hn::StoreU(to, Tag(), values.data() + first); }
    HWY_INLINE void set(Eight& values, Mask where, Vector to) const {
        set(values, hn::IfThenElse(where, to, (*this)(values)));
    }
};

struct Answer {
    Vector stress, tangent;
};

HWY_INLINE Vector all(double value) {
    return hn::Set(Tag(), static_cast<float>(value));
}
HWY_INLINE bool any(Mask mask) {
    return !hn::AllFalse(Tag(), mask);
}
HWY_INLINE Vector select(Mask mask, Vector yes, Vector no) {
    return hn::IfThenElse(mask, yes, no);
}
HWY_INLINE Answer select(Mask mask, const Answer& yes, const Answer& no) {
    return {select(mask, yes.stress, no.stress), select(mask, yes.tangent, no.tangent)};
}

// clang-format off
#include "core/member/fibre/lanes/power_lanes.h"
#include "core/member/fibre/lanes/concrete_lanes.h"
#include "core/member/fibre/lanes/steel_lanes.h"
#include "core/member/fibre/lanes/slip_lanes.h"
// clang-format on

struct Plane {
    Vector axial, alongY, alongX;

    /// In one direction x is zero, so leaving it out changes no bit.
    template <bool BothWays>
    [[nodiscard]] HWY_INLINE Vector at(const PlaceBlock& place, Part part) const {
        const Vector strain = hn::MulAdd(alongY, part(place.y), axial);
        return BothWays ? hn::MulAdd(alongX, part(place.x), strain) : strain;
    }
};

template <bool BothWays>
struct Sums {
    Vector force, forceY, forceX;
    Vector k, ky, kyy, kx, kxy, kxx;

    HWY_INLINE void add(const PlaceBlock& place, Part part, Vector area, const Answer& answer) {
        const Vector own = answer.stress * area;
        const Vector stiffness = answer.tangent * area;
        const Vector y = part(place.y);
        const Vector byY = stiffness * y;
        force = force + own;
        forceY = hn::MulAdd(own, y, forceY);
        k = k + stiffness;
        ky = ky + byY;
        kyy = hn::MulAdd(byY, y, kyy);
        if constexpr (BothWays) {
            const Vector x = part(place.x);
            const Vector byX = stiffness * x;
            forceX = hn::MulAdd(own, x, forceX);
            kx = kx + byX;
            kxy = hn::MulAdd(byX, y, kxy);
            kxx = hn::MulAdd(byX, x, kxx);
        }
    }

    HWY_INLINE static double total(Vector lanes) { return hn::GetLane(hn::SumOfLanes(Tag(), lanes)); }

    [[nodiscard]] HWY_INLINE PlaneForces totals() const {
        if constexpr (!BothWays) return {{total(force), total(forceY)}, {total(k), total(ky), total(kyy)}};
        return {{total(force), total(forceY), total(forceX)},
                {total(k), total(ky), total(kyy), total(kx), total(kxy), total(kxx)}};
    }
};

/// `state` is that of the first block. The law is `Respond(constants, state, part, strain)`.
template <auto Respond, bool BothWays, class Constants, class State>
HWY_INLINE void addFibres(Sums<BothWays>& sums, const Plane& plane, const std::vector<PlaceBlock>& places,
                          const Constants& law, State* state, float share) {
    const Vector factor = all(share);
    for (const PlaceBlock& place : places) {
        for (Part part{0}; part.first < blockWidth; part.first += hn::MaxLanes(Tag())) {
            sums.add(place, part, factor * part(place.area),
                     Respond(law, *state, part, plane.at<BothWays>(place, part)));
        }
        ++state;
    }
}

template <auto Commit, class Constants, class State>
HWY_INLINE void commitFibres(const Plane& plane, const std::vector<PlaceBlock>& places, const Constants& law,
                             State* state) {
    for (const PlaceBlock& place : places) {
        for (Part part{0}; part.first < blockWidth; part.first += hn::MaxLanes(Tag()))
            Commit(law, *state, part, plane.at<true>(place, part));
        ++state;
    }
}

/// Concrete that only bears, with a modulus of one. It has no history, so its places stand in for that.
HWY_INLINE Answer bearingAt(const ConcreteConstants& /*law*/, const PlaceBlock& /*state*/, Part /*part*/,
                            Vector strain) {
    return {hn::Max(strain, all(0)), hn::IfThenZeroElse(strain < all(0), all(1))};
}

template <bool BothWays>
PlaneForces sumForces(const SectionBlocks& section, SectionMemory& memory, const PlaneStrain& strain) {
    const Plane plane{all(strain[0]), all(strain[1]), all(strain[2])};
    const Vector zero = all(0);
    Sums<BothWays> sums{zero, zero, zero, zero, zero, zero, zero, zero, zero};
    if (memory.place == SectionMemory::Place::Footing) {
        addFibres<slipAt>(sums, plane, section.bars, section.steel, memory.anchors.data(), 1);
        addFibres<bearingAt>(sums, plane, section.bearing, section.coreLaw, section.bearing.data(),
                             section.coreLaw.modulus);
        return sums.totals();
    }
    addFibres<steelAt>(sums, plane, section.bars, section.steel, memory.bars.data(), 1);
    addFibres<concreteAt>(sums, plane, section.cover, section.coverLaw, memory.cover.data(), memory.coverShare);
    addFibres<concreteAt>(sums, plane, section.core, section.coreLaw, memory.core.data(), memory.coreShare);
    return sums.totals();
}

PlaneForces sectionForces(const SectionBlocks& section, SectionMemory& memory, const PlaneStrain& plane) {
    return section.bendsBothWays ? sumForces<true>(section, memory, plane) : sumForces<false>(section, memory, plane);
}

void commitSection(const SectionBlocks& section, SectionMemory& memory, const PlaneStrain& strain) {
    const Plane plane{all(strain[0]), all(strain[1]), all(strain[2])};
    if (memory.place == SectionMemory::Place::Footing)
        return commitFibres<commitSlip>(plane, section.bars, section.steel, memory.anchors.data());
    commitFibres<commitSteel>(plane, section.bars, section.steel, memory.bars.data());
    commitFibres<commitConcrete>(plane, section.cover, section.coverLaw, memory.cover.data());
    commitFibres<commitConcrete>(plane, section.core, section.coreLaw, memory.core.data());
}

}  // namespace cimbra::fibres::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE

namespace cimbra {
namespace fibres {

HWY_EXPORT(sectionForces);
HWY_EXPORT(commitSection);

}  // namespace fibres

PlaneForces forcesInLanes(const SectionBlocks& section, SectionMemory& memory, const PlaneStrain& strain) {
    using namespace fibres;
    return HWY_DYNAMIC_DISPATCH(sectionForces)(section, memory, strain);
}

void commitInLanes(const SectionBlocks& section, SectionMemory& memory, const PlaneStrain& strain) {
    using namespace fibres;
    HWY_DYNAMIC_DISPATCH(commitSection)(section, memory, strain);
}

}  // namespace cimbra

#endif
