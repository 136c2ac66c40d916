// A plot as data, in SI. The window and the PDF draw the same one.
#pragma once

#include <string>
#include <vector>

#include "core/base/point.h"
#include "core/base/wording.h"

namespace cimbra {

/// A colour by its role, so that light, dark and print can each choose.
enum class Ink { Blue, Orange, Green, Purple, Sky, Gold, Text, Muted, Danger };

/// The inks that tell series apart, in turn.
[[nodiscard]] Ink seriesInk(std::size_t index);

enum class Stroke { Solid, Thin, Dashed, None };
enum class Symbol { None, Dot, Disc, Ring, Square, Diamond, Triangle, Cross };
enum class AxisScale { Linear, Logarithmic };
enum class Direction { Horizontal, Vertical };

struct Axis {
    Message title;
    Quantity quantity = Quantity::Number;
    AxisScale scale = AxisScale::Linear;
};

struct Series {
    Message name = {};  ///< in the legend, unless empty
    std::vector<double> x = {};
    std::vector<double> y = {};
    Ink ink = Ink::Blue;
    Stroke stroke = Stroke::Solid;
    Symbol symbol = Symbol::None;

    void add(Point point);
};

/// A line across the whole plot.
struct Guide {
    Message name;
    Direction direction;
    double at;
    Ink ink = Ink::Muted;
};

struct Chart {
    Message title;
    Axis x;
    Axis y;
    std::vector<Series> series = {};  ///< the keyboard's cursor follows the first
    std::vector<Guide> guides = {};

    /// Adds a single named point.
    void mark(Message name, Point point, Symbol symbol, Ink ink);
};

/// One row a point, in the wording's units.
[[nodiscard]] std::string chartCsv(const Chart& chart, const Wording& wording);

}  // namespace cimbra
