// An area of concrete of any outline, in the form that integrates fastest over its depth.
#pragma once

#include <vector>

#include "core/base/point.h"

namespace cimbra {

/// Vertices in order, without the first repeated.
using Ring = std::vector<Point>;

/// A strip whose width changes linearly with y.
struct Trapezoid {
    double bottom;
    double top;
    double bottomWidth;
    double topWidth;
};

/// A whole ellipse, seen by its width at each y.
struct Oval {
    double centre;
    double halfDepth;
    double halfWidth;
};

struct Region {
    std::vector<Ring> boundary;  ///< for drawing; a ring inside another is a hole
    std::vector<Trapezoid> trapezoids;
    std::vector<Oval> ovals;

    [[nodiscard]] static Region disc(double diameter);
    /// Outlines run anticlockwise and holes clockwise.
    [[nodiscard]] static Region polygon(std::vector<Ring> rings);

    [[nodiscard]] double top() const;
    [[nodiscard]] double bottom() const;
    [[nodiscard]] double area() const { return moment(0); }
    /// ∫ yⁿ dA, for n up to 2.
    [[nodiscard]] double moment(int order) const;
};

[[nodiscard]] Ring circleRing(double diameter, Point centre = {});
[[nodiscard]] Ring rectangleRing(double width, double depth);

}  // namespace cimbra
