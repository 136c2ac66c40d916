// Gauss integration of a stress law over the compressed part of a region.
//
// The compressed depth is cut wherever the law changes form, so each piece is smooth and a few points are nearly
// exact. That is why a curve costs a small fraction of what fixed layers do, and has no steps from them.
#pragma once

#include <boost/container/small_vector.hpp>
#include <span>

#include "core/section/analysis/section_model.h"

namespace cimbra {

struct GaussPoint {
    double position;  ///< from 0 to 1
    double weight;
};

/// More points as a piece covers a greater share of the strain over which its law bends.
[[nodiscard]] std::span<const GaussPoint> gaussPoints(double share);

/// Calls `add(y, area)` for the points of a trapezoid between two levels.
template <class Add>
void sample(const Trapezoid& strip, double low, double high, double share, const Add& add) {
    const double slope = (strip.topWidth - strip.bottomWidth) / (strip.top - strip.bottom);
    for (const auto& [position, weight] : gaussPoints(share)) {
        const double y = low + position * (high - low);
        add(y, weight * (high - low) * (strip.bottomWidth + slope * (y - strip.bottom)));
    }
}

/// The u of a level of an oval, whose width has an infinite slope at both poles that y = u(3 − u²)/2 smooths away.
[[nodiscard]] inline double ovalParameter(const Oval& oval, double y) {
    const double level = (y - oval.centre) / oval.halfDepth;
    if (std::abs(level) >= 1) return std::copysign(1.0, level);
    // With s² = 1 − |y| and |u| = 1 − s·w, the cubic is w²(3 − s·w) = 2, which has no double root. Newton's method
    // starts from the series of w, whose last term is set to end at 1.
    const double s = std::sqrt(1 - std::abs(level));
    double w = 0.8165 + s * (0.1111 + s * (0.0378 + s * 0.0346));
    for (int i = 0; i < 2; ++i) w -= (w * w * (3 - s * w) - 2) / (w * (6 - 3 * s * w));
    return std::copysign(1 - s * w, level);
}

/// The part of an oval between two values of its parameter.
struct OvalSlice {
    const Oval& oval;
    double from, to;
    double share;  ///< as gaussPoints takes it

    [[nodiscard]] std::span<const GaussPoint> points() const {
        return gaussPoints(std::max({share, 2 * (to - from), 0.5}));
    }

    /// The level of a point, and its area.
    [[nodiscard]] std::pair<double, double> at(GaussPoint point) const {
        const double scale = 1.5 * (to - from) * oval.halfWidth * oval.halfDepth;
        const double u = from + point.position * (to - from);
        const double rest = 1 - u * u;
        return {oval.centre + oval.halfDepth / 2 * u * (2 + rest),
                point.weight * scale * rest * rest * std::sqrt(3 + rest)};
    }
};

/// Calls `add(y, area)` for the points of an oval between two values of its parameter.
template <class Add>
void sampleBetween(const Oval& oval, double from, double to, double share, const Add& add) {
    const OvalSlice slice{oval, from, to, share};
    for (const GaussPoint& point : slice.points()) {
        const auto [y, area] = slice.at(point);
        add(y, area);
    }
}

/// The same between two levels.
template <class Add>
void sample(const Oval& oval, double low, double high, double share, const Add& add) {
    sampleBetween(oval, ovalParameter(oval, low), ovalParameter(oval, high), share, add);
}

/// Calls `add(y, area)` for the points of a law that is smooth between the ascending strains `breaks` and zero outside
/// them. `bend` is the strain over which it turns. `took(slice, y)` may take a slice around a level whole instead.
template <class Add, class Took>
void sample(const Region& region, std::span<const double> breaks, double bend, StrainPlane plane, const Add& add,
            const Took& took) {
    const auto overPieces = [&](double bottom, double top, const auto& piece) {
        const double least = plane.at(bottom);
        const double most = plane.at(top);
        for (std::size_t i = 1; i < breaks.size() && most >= breaks[i - 1]; ++i) {
            if (least >= breaks[i] || breaks[i] == breaks[i - 1]) continue;
            const double low = least >= breaks[i - 1] ? bottom : plane.levelOf(breaks[i - 1]);
            const double high = most <= breaks[i] ? top : plane.levelOf(breaks[i]);
            piece(low, high, plane.curvature * (high - low) / bend);
        }
    };
    for (const Trapezoid& strip : region.trapezoids) {
        overPieces(strip.bottom, strip.top,
                   [&](double low, double high, double share) { sample(strip, low, high, share, add); });
    }
    for (const Oval& oval : region.ovals) {
        // Every end is found before any is used, so that their long chains of divisions overlap.
        struct Piece {
            double middle, share, to;
        };
        boost::container::small_vector<Piece, 4> pieces;
        double from = 0;
        overPieces(oval.centre - oval.halfDepth, oval.centre + oval.halfDepth,
                   [&](double low, double high, double share) {
                       if (pieces.empty()) from = ovalParameter(oval, low);
                       pieces.push_back({(low + high) / 2, share, ovalParameter(oval, high)});
                   });
        for (const auto& [middle, share, to] : pieces) {
            if (!took(OvalSlice{oval, from, to, share}, middle)) sampleBetween(oval, from, to, share, add);
            from = to;
        }
    }
}

template <class Add>
void sample(const Region& region, std::span<const double> breaks, double bend, StrainPlane plane, const Add& add) {
    sample(region, breaks, bend, plane, add, [](const OvalSlice& /*slice*/, double /*y*/) { return false; });
}

/// Adds the forces of such a law. `sign` is −1 to take a region away.
template <class Law>
void integrate(const Region& region, const Law& law, std::span<const double> breaks, double bend, StrainPlane plane,
               double sign, SectionForces& sum) {
    sample(region, breaks, bend, plane, [&](double y, double area) { sum.add(law.at(plane.at(y)), sign * area, y); });
}

}  // namespace cimbra
