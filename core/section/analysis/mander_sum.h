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

    /// All its points, with `sign` times their areas. There is an even number, and two fit in any machine's vector.
    void add(const OvalSlice& slice, double sign) {
        const std::span<const GaussPoint> points = slice.points();
        if (count_ + points.size() > capacity) flush();
        const Oval oval{slice.oval.centre, slice.oval.halfDepth, sign * slice.oval.halfWidth};
        const OvalSlice own{oval, slice.from, slice.to, slice.share};
        for (std::size_t i = 0; i < points.size(); i += 2) {
            const auto first = own.at(points[i]), second = own.at(points[i + 1]);
            std::tie(levels_[count_ + i], areas_[count_ + i]) = first;
            std::tie(levels_[count_ + i + 1], areas_[count_ + i + 1]) = second;
        }
        count_ += points.size();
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
