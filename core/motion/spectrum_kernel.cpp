#include "core/motion/spectrum_kernel.h"

#include <algorithm>

// Highway compiles this file once for each instruction set, and chooses among them at run time.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/motion/spectrum_kernel.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace cimbra::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;
using SpectrumTag = hn::CappedTag<double, spectrumLanes / 2>;
using SpectrumVector = hn::Vec<SpectrumTag>;

template <bool stiff>
HWY_INLINE void stepSpectrumLanes(const SpectrumBatch& batch, std::size_t lane, const double* ground, SpectrumVector& u,
                                  SpectrumVector& v, SpectrumVector& peak, SpectrumVector& swing) {
    const SpectrumTag d;
    const auto start = hn::Set(d, ground[0]);
    const auto end = hn::Set(d, ground[1]);
    if constexpr (stiff) {
        const auto rate = hn::Mul(hn::Load(d, &batch.ratePerRise[lane]), hn::Sub(start, end));
        const auto freeU = hn::MulAdd(hn::Set(d, 2 * batch.damping), rate,
                                      hn::MulAdd(hn::Load(d, &batch.flexibility[lane]), start, u));
        const auto freeV = hn::MulSub(hn::Load(d, &batch.slowness[lane]), v, rate);
        swing = hn::Max(swing, hn::MulAdd(freeU, freeU, hn::Mul(freeV, freeV)));
    }
    auto nextU =
        hn::MulAdd(hn::Load(d, &batch.uPerStart[lane]), start, hn::Mul(hn::Load(d, &batch.uPerEnd[lane]), end));
    auto nextV =
        hn::MulAdd(hn::Load(d, &batch.vPerStart[lane]), start, hn::Mul(hn::Load(d, &batch.vPerEnd[lane]), end));
    nextU = hn::MulAdd(hn::Load(d, &batch.uPerU[lane]), u, hn::MulAdd(hn::Load(d, &batch.uPerV[lane]), v, nextU));
    v = hn::MulAdd(hn::Load(d, &batch.vPerU[lane]), u, hn::MulAdd(hn::Load(d, &batch.vPerV[lane]), v, nextV));
    u = nextU;
    peak = hn::Max(peak, hn::Abs(u));
}

/// Two vectors at a time, so that one's arithmetic fills the other's waits.
template <bool stiff>
void sweepSpectrumPair(const SpectrumBatch& batch, std::size_t a, std::span<const double> ground, std::size_t length,
                       std::span<SpectrumStretch> stretches) {
    const SpectrumTag d;
    const std::size_t b = a + hn::Lanes(d);
    auto uA = hn::Zero(d), vA = uA, uB = uA, vB = uA;
    std::size_t i = 0;
    for (SpectrumStretch& stretch : stretches) {
        auto peakA = hn::Zero(d), peakB = peakA, swingA = peakA, swingB = peakA;
        for (const std::size_t last = std::min(i + length, ground.size() - 1); i < last; ++i) {
            stepSpectrumLanes<stiff>(batch, a, ground.data() + i, uA, vA, peakA, swingA);
            stepSpectrumLanes<stiff>(batch, b, ground.data() + i, uB, vB, peakB, swingB);
        }
        hn::Store(uA, d, &stretch.u[a]);
        hn::Store(uB, d, &stretch.u[b]);
        hn::Store(vA, d, &stretch.v[a]);
        hn::Store(vB, d, &stretch.v[b]);
        hn::Store(peakA, d, &stretch.peak[a]);
        hn::Store(peakB, d, &stretch.peak[b]);
        hn::Store(swingA, d, &stretch.swingSquared[a]);
        hn::Store(swingB, d, &stretch.swingSquared[b]);
    }
}

}  // namespace

void sweepSpectrumLanes(const SpectrumBatch& batch, std::span<const double> ground, std::size_t length,
                        std::span<SpectrumStretch> stretches) {
    for (std::size_t lane = 0; lane < spectrumLanes; lane += 2 * hn::Lanes(SpectrumTag{})) {
        if (batch.stiff) {
            sweepSpectrumPair<true>(batch, lane, ground, length, stretches);
        } else {
            sweepSpectrumPair<false>(batch, lane, ground, length, stretches);
        }
    }
}

}  // namespace cimbra::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace cimbra {

HWY_EXPORT(sweepSpectrumLanes);

void sweepSpectrumBatch(const SpectrumBatch& batch, std::span<const double> ground, std::size_t length,
                        std::span<SpectrumStretch> stretches) {
    HWY_DYNAMIC_DISPATCH(sweepSpectrumLanes)(batch, ground, length, stretches);
}

}  // namespace cimbra
#endif
