// A point of a plane.
#pragma once

namespace cimbra {

struct Point {
    double x = 0;
    double y = 0;

    [[nodiscard]] bool operator==(const Point&) const = default;
};

[[nodiscard]] constexpr Point operator+(Point a, Point b) {
    return {a.x + b.x, a.y + b.y};
}

[[nodiscard]] constexpr Point operator-(Point a, Point b) {
    return {a.x - b.x, a.y - b.y};
}

[[nodiscard]] constexpr Point operator*(double factor, Point p) {
    return {factor * p.x, factor * p.y};
}

}  // namespace cimbra
