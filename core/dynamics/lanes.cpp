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
using Vector = hn::Vec<Tag>;

/// Two vectors, so that each instruction has an independent twin beside it to hide its latency.
struct Number {
    CIMBRA_LAW_INLINE explicit Number(double value) : first(hn::Set(Tag(), value)), second(first) {}
    CIMBRA_LAW_INLINE Number(Vector one, Vector other) : first(one), second(other) {}

    Vector first, second;
};

struct Mask {
    hn::Mask<Tag> first, second;
};

constexpr std::size_t laneCount = 2 * hn::MaxLanes(Tag());
constexpr std::size_t vectorCount = 2;
static_assert(laneCount * vectorCount <= mostLanes);

#undef CIMBRA_IN_PAIRS
#define CIMBRA_IN_PAIRS(Result, name, Operand, operation)                            \
    CIMBRA_LAW_INLINE Result name(const Operand& a, const Operand& b) {              \
        return {hn::operation(a.first, b.first), hn::operation(a.second, b.second)}; \
    }

CIMBRA_IN_PAIRS(Number, operator+, Number, Add)
CIMBRA_IN_PAIRS(Number, operator-, Number, Sub)
CIMBRA_IN_PAIRS(Number, operator*, Number, Mul)
CIMBRA_IN_PAIRS(Number, operator/, Number, Div)
CIMBRA_IN_PAIRS(Number, min, Number, Min)
CIMBRA_IN_PAIRS(Number, max, Number, Max)
CIMBRA_IN_PAIRS(Mask, operator<, Number, Lt)
CIMBRA_IN_PAIRS(Mask, operator>, Number, Gt)
CIMBRA_IN_PAIRS(Mask, either, Mask, Or)
CIMBRA_IN_PAIRS(Mask, both, Mask, And)

CIMBRA_LAW_INLINE Number abs(const Number& a) {
    return {hn::Abs(a.first), hn::Abs(a.second)};
}
CIMBRA_LAW_INLINE bool any(const Mask& mask) {
    return !hn::AllFalse(Tag(), hn::Or(mask.first, mask.second));
}
CIMBRA_LAW_INLINE Number loadLanes(const double* from) {
    return {hn::LoadU(Tag(), from), hn::LoadU(Tag(), from + laneCount / 2)};
}
CIMBRA_LAW_INLINE void storeLanes(const Number& value, double* to) {
    hn::StoreU(value.first, Tag(), to);
    hn::StoreU(value.second, Tag(), to + laneCount / 2);
}

CIMBRA_LAW_INLINE Number select(const Mask& mask, const Number& yes, const Number& no) {
    return {hn::IfThenElse(mask.first, yes.first, no.first), hn::IfThenElse(mask.second, yes.second, no.second)};
}

CIMBRA_LAW_INLINE Number mulAdd(const Number& factor, const Number& other, const Number& term) {
    return {hn::MulAdd(factor.first, other.first, term.first), hn::MulAdd(factor.second, other.second, term.second)};
}

CIMBRA_LAW_INLINE Number lessProduct(const Number& term, const Number& factor, const Number& other) {
    return {hn::NegMulAdd(factor.first, other.first, term.first),
            hn::NegMulAdd(factor.second, other.second, term.second)};
}

CIMBRA_LAW_INLINE Number power(const Number& base, double exponent) {
    const Number scaled = Number(exponent) * Number(hn::Log(Tag(), base.first), hn::Log(Tag(), base.second));
    return {hn::Exp(Tag(), scaled.first), hn::Exp(Tag(), scaled.second)};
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
