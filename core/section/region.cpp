#include "core/section/region.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numbers>

namespace cimbra {

Region Region::disc(double diameter) {
    return {.boundary = {circleRing(diameter)}, .ovals = {{0, diameter / 2, diameter / 2}}};
}

Region Region::polygon(std::vector<Ring> rings) {
    std::vector<double> levels;
    for (const Ring& ring : rings) {
        for (const Point& vertex : ring) levels.push_back(vertex.y);
    }
    std::ranges::sort(levels);
    levels.erase(std::unique(levels.begin(), levels.end()), levels.end());

    Region region;
    for (std::size_t i = 1; i < levels.size(); ++i) region.trapezoids.push_back({levels[i - 1], levels[i], 0, 0});
    // A rising edge bounds the concrete on the right and a falling one on the left, so signed x adds up to the width.
    for (const Ring& ring : rings) {
        for (std::size_t i = 0; i < ring.size(); ++i) {
            const Point from = ring[i];
            const Point to = ring[(i + 1) % ring.size()];
            const auto signedX = [&](double y) {
                return (to.y > from.y ? 1 : -1) * std::lerp(from.x, to.x, (y - from.y) / (to.y - from.y));
            };
            auto strip = std::ranges::lower_bound(region.trapezoids, std::min(from.y, to.y), {}, &Trapezoid::bottom);
            for (; strip != region.trapezoids.end() && strip->top <= std::max(from.y, to.y); ++strip) {
                strip->bottomWidth += signedX(strip->bottom);
                strip->topWidth += signedX(strip->top);
            }
        }
    }
    region.boundary = std::move(rings);
    return region;
}

double Region::top() const {
    double y = std::numeric_limits<double>::lowest();
    for (const Trapezoid& strip : trapezoids) y = std::max(y, strip.top);
    for (const Oval& oval : ovals) y = std::max(y, oval.centre + oval.halfDepth);
    return y;
}

double Region::bottom() const {
    double y = std::numeric_limits<double>::max();
    for (const Trapezoid& strip : trapezoids) y = std::min(y, strip.bottom);
    for (const Oval& oval : ovals) y = std::min(y, oval.centre - oval.halfDepth);
    return y;
}

double Region::moment(int order) const {
    double sum = 0;
    for (const auto& [low, high, lowWidth, highWidth] : trapezoids) {
        // Simpson's rule is exact up to a cubic.
        sum += (high - low) / 6 *
               (lowWidth * std::pow(low, order) + 2 * (lowWidth + highWidth) * std::pow((low + high) / 2, order) +
                highWidth * std::pow(high, order));
    }
    for (const Oval& oval : ovals) {
        const double own = order == 2 ? oval.halfDepth * oval.halfDepth / 4 : 0;
        sum += std::numbers::pi * oval.halfDepth * oval.halfWidth * (std::pow(oval.centre, order) + own);
    }
    return sum;
}

Ring circleRing(double diameter, Point centre) {
    constexpr int sides = 120;
    Ring ring;
    for (int i = 0; i < sides; ++i) {
        const double angle = 2 * std::numbers::pi * i / sides;
        ring.push_back(centre + diameter / 2 * Point{std::cos(angle), std::sin(angle)});
    }
    return ring;
}

Ring rectangleRing(double width, double depth) {
    return {{-width / 2, -depth / 2}, {width / 2, -depth / 2}, {width / 2, depth / 2}, {-width / 2, depth / 2}};
}

}  // namespace cimbra
