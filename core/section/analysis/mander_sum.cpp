// Highway reads this file once for each vector target, and the machine picks one.
#include "core/section/analysis/mander_sum.h"

#include "core/base/sized_vectors.h"

// clang-format off
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/section/analysis/mander_sum.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>
#include <hwy/contrib/math/math-inl.h>
// clang-format on

HWY_BEFORE_NAMESPACE();
namespace cimbra::mander::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

/// The arrays have room for whole vectors, and `count` is at least one.
void addManderPoints(const ManderConcrete& curve, StrainPlane plane, double* levels, double* areas, std::size_t count,
                     SectionForces& sum) {
    const hn::ScalableTag<double> tag;
    const std::size_t width = hn::Lanes(tag);
    for (; count % width != 0; ++count) {
        levels[count] = levels[0];
        areas[count] = 0;
    }
    const double r = curve.exponent();
    const auto axial = hn::Set(tag, plane.axial / curve.peakStrain);
    const auto gradient = hn::Set(tag, plane.curvature / curve.peakStrain);
    const auto one = hn::Set(tag, 1);
    const auto ratioAt = [&](auto y) HWY_ATTR { return hn::Max(hn::MulAdd(gradient, y, axial), hn::Set(tag, 1e-30)); };
    // In three short loops the processor overlaps the vectors, which it cannot do in one long one.
    HWY_ALIGN std::array<double, ManderSum::capacity> powers;
    for (std::size_t i = 0; i < count; i += width) {
        const auto exponent = hn::Set(tag, r) * hn::Log(tag, ratioAt(hn::LoadU(tag, levels + i)));
        hn::Store(hn::Clamp(exponent, hn::Set(tag, -300), hn::Set(tag, 300)), tag, &powers[i]);
    }
    for (std::size_t i = 0; i < count; i += width) hn::Store(hn::Exp(tag, hn::Load(tag, &powers[i])), tag, &powers[i]);
    auto force = hn::Zero(tag), moment = force, stiffness = force, coupling = force;
    for (std::size_t i = 0; i < count; i += width) {
        const auto y = hn::LoadU(tag, levels + i);
        const auto x = ratioAt(y);
        const auto power = hn::Load(tag, &powers[i]);
        const auto share = one / (hn::Set(tag, r - 1) + power);
        const auto weight = share * hn::LoadU(tag, areas + i);
        const auto own = weight * x;
        const auto slope = weight * share * (one - power);
        force = force + own;
        moment = hn::MulAdd(own, y, moment);
        stiffness = stiffness + slope;
        coupling = hn::MulAdd(slope, y, coupling);
    }
    const double stress = curve.strength * r;
    const double tangent = stress * (r - 1) / curve.peakStrain;
    sum.axial += stress * hn::GetLane(hn::SumOfLanes(tag, force));
    sum.moment += stress * hn::GetLane(hn::SumOfLanes(tag, moment));
    sum.axialStiffness += tangent * hn::GetLane(hn::SumOfLanes(tag, stiffness));
    sum.coupling += tangent * hn::GetLane(hn::SumOfLanes(tag, coupling));
}

}  // namespace cimbra::mander::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE

namespace cimbra {
namespace mander {

HWY_EXPORT(addManderPoints);

}  // namespace mander

void ManderSum::flush() {
    using namespace mander;
    if (count_ > 0) HWY_DYNAMIC_DISPATCH(addManderPoints)(curve_, plane_, levels_.data(), areas_.data(), count_, sum_);
    count_ = 0;
}

void ManderSum::addTo(SectionForces& sum) {
    flush();
    sum += sum_;
}

}  // namespace cimbra

#endif
