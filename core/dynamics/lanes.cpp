// The batch engine's loop in vector lanes. Highway reads this file once for each target, and the machine picks one.
#include "core/dynamics/lanes.h"

#include "core/hysteresis/scalar_laws.h"

// Vectors without a size at compile time cannot be members, and the older targets add build time but no speed.
#define CIMBRA_LANE_TARGETS (HWY_SSE4 | HWY_AVX2 | HWY_AVX3 | HWY_NEON)

// clang-format off
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/dynamics/lanes.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>
#include <hwy/contrib/math/math-inl.h>
// clang-format on

HWY_BEFORE_NAMESPACE();
namespace cimbra::HWY_NAMESPACE {

#if (HWY_TARGET & CIMBRA_LANE_TARGETS) && HWY_HAVE_FLOAT64

namespace hn = hwy::HWY_NAMESPACE;
using Tag = hn::ScalableTag<double>;
using Mask = hn::Mask<Tag>;

struct Number {
    CIMBRA_LAW_INLINE explicit Number(double value) : lanes(hn::Set(Tag(), value)) {}
    CIMBRA_LAW_INLINE explicit Number(hn::Vec<Tag> values) : lanes(values) {}

    hn::Vec<Tag> lanes;
};

constexpr std::size_t laneCount = hn::MaxLanes(Tag());
constexpr std::size_t vectorCount = 3;
static_assert(laneCount * vectorCount <= mostLanes);

CIMBRA_LAW_INLINE Number operator+(Number a, Number b) {
    return Number(hn::Add(a.lanes, b.lanes));
}
CIMBRA_LAW_INLINE Number operator-(Number a, Number b) {
    return Number(hn::Sub(a.lanes, b.lanes));
}
CIMBRA_LAW_INLINE Number operator*(Number a, Number b) {
    return Number(hn::Mul(a.lanes, b.lanes));
}
CIMBRA_LAW_INLINE Number operator/(Number a, Number b) {
    return Number(hn::Div(a.lanes, b.lanes));
}
CIMBRA_LAW_INLINE Mask operator<(Number a, Number b) {
    return hn::Lt(a.lanes, b.lanes);
}
CIMBRA_LAW_INLINE Mask operator>(Number a, Number b) {
    return hn::Gt(a.lanes, b.lanes);
}
CIMBRA_LAW_INLINE Number min(Number a, Number b) {
    return Number(hn::Min(a.lanes, b.lanes));
}
CIMBRA_LAW_INLINE Number max(Number a, Number b) {
    return Number(hn::Max(a.lanes, b.lanes));
}
CIMBRA_LAW_INLINE Number abs(Number a) {
    return Number(hn::Abs(a.lanes));
}
CIMBRA_LAW_INLINE bool any(Mask mask) {
    return !hn::AllFalse(Tag(), mask);
}
CIMBRA_LAW_INLINE Mask either(Mask a, Mask b) {
    return hn::Or(a, b);
}
CIMBRA_LAW_INLINE Mask both(Mask a, Mask b) {
    return hn::And(a, b);
}
CIMBRA_LAW_INLINE Number loadLanes(const double* from) {
    return Number(hn::LoadU(Tag(), from));
}
CIMBRA_LAW_INLINE void storeLanes(Number value, double* to) {
    hn::StoreU(value.lanes, Tag(), to);
}

CIMBRA_LAW_INLINE Number select(Mask mask, Number yes, Number no) {
    return Number(hn::IfThenElse(mask, yes.lanes, no.lanes));
}

CIMBRA_LAW_INLINE Number mulAdd(Number factor, Number other, Number term) {
    return Number(hn::MulAdd(factor.lanes, other.lanes, term.lanes));
}

CIMBRA_LAW_INLINE Number lessProduct(Number term, Number factor, Number other) {
    return Number(hn::NegMulAdd(factor.lanes, other.lanes, term.lanes));
}

CIMBRA_LAW_INLINE Number power(Number base, double exponent) {
    return Number(hn::Exp(Tag(), hn::Mul(hn::Set(Tag(), exponent), hn::Log(Tag(), base.lanes))));
}

// clang-format off
#include "core/hysteresis/laws/all.h"
#include "core/dynamics/lane_kernel.h"
// clang-format on

std::unique_ptr<LaneBlock> vectorBlock(const Rule& rule, const LaneSetup& setup) {
    return blockAmong(rule.model, setup);
}

#else

std::unique_ptr<LaneBlock> vectorBlock(const Rule& /*rule*/, const LaneSetup& /*setup*/) {
    return nullptr;
}

#endif

}  // namespace cimbra::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE

namespace cimbra {
namespace {

struct CompiledTarget {
    VectorTarget target;
    std::int64_t bit;
    std::unique_ptr<LaneBlock> (*make)(const Rule&, const LaneSetup&);
};

/// Those that were compiled and that this machine runs, the fastest first.
const std::vector<CompiledTarget>& runnableTargets() {
    static const std::vector<CompiledTarget> targets = [] {
        std::vector<CompiledTarget> all{{VectorTarget::Avx512, HWY_AVX3, HWY_CHOOSE_AVX3(vectorBlock)},
                                        {VectorTarget::Avx2, HWY_AVX2, HWY_CHOOSE_AVX2(vectorBlock)},
                                        {VectorTarget::Sse4, HWY_SSE4, HWY_CHOOSE_SSE4(vectorBlock)},
                                        {VectorTarget::Neon, HWY_NEON, HWY_CHOOSE_NEON(vectorBlock)}};
        const std::int64_t supported = hwy::SupportedTargets();
        std::erase_if(all,
                      [&](const CompiledTarget& each) { return each.make == nullptr || (supported & each.bit) == 0; });
        return all;
    }();
    return targets;
}

}  // namespace

std::vector<VectorTarget> vectorTargets() {
    std::vector<VectorTarget> targets;
    for (const CompiledTarget& each : runnableTargets()) targets.push_back(each.target);
    targets.push_back(VectorTarget::Scalar);
    return targets;
}

std::unique_ptr<LaneBlock> makeLaneBlock(VectorTarget target, const Rule& rule, const LaneSetup& setup) {
    for (const CompiledTarget& each : runnableTargets()) {
        if (each.target != target) continue;
        if (auto block = each.make(rule, setup)) return block;
    }
    return makeScalarBlock(rule, setup);
}

}  // namespace cimbra

#endif
