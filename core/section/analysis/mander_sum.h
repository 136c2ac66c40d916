// The forces of many points on one of Mander's curves. They are gathered, so that the powers run in vector lanes.
#pragma once

#include "core/section/analysis/quadrature.h"

namespace cimbra {

class ManderSum {
public:
    static constexpr std::size_t capacity = 64;  ///< a multiple of the widest vector

    ManderSum(const ManderConcrete& curve, StrainPlane plane) : curve_(curve), plane_(plane) {}

    /// The strain there must be positive.
    void add(double y, double area) {
        if (count_ == capacity) flush();
        levels_[count_] = y;
        areas_[count_++] = area;
    }

    /// All its points, with `sign` times their areas.
    void add(const OvalSlice& slice, double sign) {
        for (const GaussPoint& point : slice.points()) {
            const auto [y, area] = slice.at(point);
            add(y, sign * area);
        }
    }

    void addTo(SectionForces& sum);

private:
    void flush();

    ManderConcrete curve_;
    StrainPlane plane_;
    std::array<double, capacity> levels_, areas_;
    std::size_t count_ = 0;
    SectionForces sum_;
};

}  // namespace cimbra
