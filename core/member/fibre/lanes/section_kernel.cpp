// A section's sums over its fibres, in vector lanes. Highway reads this file once for each target, and the machine
// picks one.
#include "core/materials/cyclic_constants.h"
#include "core/member/fibre/lanes/fibre_blocks.h"

// A block is no wider than AVX2, and vectors without a size at compile time cannot be members.
#define HWY_DISABLED_TARGETS \
    (HWY_SSSE3 | HWY_AVX3 | HWY_AVX3_DL | HWY_SVE | HWY_SVE2 | HWY_SVE_256 | HWY_SVE2_128 | HWY_RVV)

// clang-format off
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/member/fibre/lanes/section_kernel.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>
#include <hwy/contrib/math/math-inl.h>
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
HWY_INLINE Vector logarithm(Vector value) {
    return hn::Log(Tag(), value);
}
HWY_INLINE Vector exponential(Vector value) {
    return hn::Exp(Tag(), value);
}
HWY_INLINE Vector raised(Vector base, double exponent) {
    return exponential(hn::Max(all(exponent) * logarithm(base), all(-60)));
}

// clang-format off
#include "core/member/fibre/lanes/concrete_lanes.h"
#include "core/member/fibre/lanes/steel_lanes.h"
#include "core/member/fibre/lanes/slip_lanes.h"
// clang-format on

/// Calls `visit(block, part, strain)` for all the fibres.
template <bool BothWays, class Visit>
HWY_INLINE void forFibres(const std::vector<PlaceBlock>& places, const PlaneStrain& plane, const Visit& visit) {
    const Vector axial = all(plane[0]), alongY = all(plane[1]), alongX = all(plane[2]);
    const PlaceBlock* const blocks = places.data();
    for (std::size_t block = 0, count = places.size(); block < count; ++block) {
        for (Part part{0}; part.first < blockWidth; part.first += hn::MaxLanes(Tag())) {
            const Vector strain = hn::MulAdd(alongY, part(blocks[block].y), axial);
            visit(block, part, BothWays ? hn::MulAdd(alongX, part(blocks[block].x), strain) : strain);
        }
    }
}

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

template <bool BothWays>
PlaneForces sumForces(const SectionBlocks& section, SectionMemory& memory, const PlaneStrain& plane) {
    const Vector zero = all(0);
    Sums<BothWays> sums{zero, zero, zero, zero, zero, zero, zero, zero, zero};
    const auto add = [&](const std::vector<PlaceBlock>& places, float share, const auto& answer) HWY_ATTR {
        const Vector factor = all(share);
        forFibres<BothWays>(places, plane, [&](std::size_t i, Part part, Vector strain) HWY_ATTR {
            sums.add(places[i], part, factor * part(places[i].area), answer(i, part, strain));
        });
    };
    if (memory.place == SectionMemory::Place::Footing) {
        add(section.bars, 1, [&](std::size_t i, Part part, Vector strain) HWY_ATTR {
            return slipAt(section.steel, memory.anchors[i], part, strain);
        });
        add(section.bearing, section.coreLaw.modulus, [](std::size_t, Part, Vector strain) HWY_ATTR {
            return Answer{hn::Max(strain, all(0)), hn::IfThenZeroElse(strain < all(0), all(1))};
        });
        return sums.totals();
    }
    add(section.bars, 1, [&](std::size_t i, Part part, Vector strain) HWY_ATTR {
        return steelAt(section.steel, memory.bars[i], part, strain);
    });
    add(section.cover, memory.coverShare, [&](std::size_t i, Part part, Vector strain) HWY_ATTR {
        return concreteAt(section.coverLaw, memory.cover[i], part, strain);
    });
    add(section.core, memory.coreShare, [&](std::size_t i, Part part, Vector strain) HWY_ATTR {
        return concreteAt(section.coreLaw, memory.core[i], part, strain);
    });
    return sums.totals();
}

PlaneForces sectionForces(const SectionBlocks& section, SectionMemory& memory, const PlaneStrain& plane) {
    return section.bendsBothWays ? sumForces<true>(section, memory, plane) : sumForces<false>(section, memory, plane);
}

/// In one direction x is zero, so the strains are those of the trials to the last bit.
void commitSection(const SectionBlocks& section, SectionMemory& memory, const PlaneStrain& plane) {
    if (memory.place == SectionMemory::Place::Footing) {
        return forFibres<true>(section.bars, plane, [&](std::size_t i, Part part, Vector strain) HWY_ATTR {
            commitSlip(section.steel, memory.anchors[i], part, strain);
        });
    }
    forFibres<true>(section.bars, plane, [&](std::size_t i, Part part, Vector strain) HWY_ATTR {
        commitSteel(section.steel, memory.bars[i], part, strain);
    });
    forFibres<true>(section.cover, plane, [&](std::size_t i, Part part, Vector strain) HWY_ATTR {
        commitConcrete(section.coverLaw, memory.cover[i], part, strain);
    });
    forFibres<true>(section.core, plane, [&](std::size_t i, Part part, Vector strain) HWY_ATTR {
        commitConcrete(section.coreLaw, memory.core[i], part, strain);
    });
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
