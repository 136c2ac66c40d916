// A section as the designer specifies it. x runs along its width and y along its depth; bending compresses +y.
#pragma once

#include <variant>

#include "core/base/fields.h"

namespace cimbra {

struct Circle {
    double diameter = 1.5;

    static Option option() { return {"circle", msg("Circle")}; }
};

struct Rectangle {
    double width = 1.2;
    double depth = 1.5;

    static Option option() { return {"rectangle", msg("Rectangle")}; }
};

using Shape = std::variant<Circle, Rectangle>;

/// The bars just inside the hoops. A round section uses `count`, a rectangular one the other two.
struct Bars {
    int count = 32;
    int alongWidth = 7;   ///< corner bars included
    int alongDepth = 10;  ///< corner bars included
    double diameter = 0.032;
};

enum class HoopKind { Spiral, Hoops, Ties };

struct Hoops {
    HoopKind kind = HoopKind::Spiral;
    double diameter = 0.016;
    double spacing = 0.09;
    int legsParallelToDepth = 4;
    int legsParallelToWidth = 4;
};

struct Section {
    Shape shape = {};
    double cover = 0.05;  ///< clear, to the hoops
    Bars bars = {};
    Hoops hoops = {};
};

void describe(Fields& fields, Circle& circle);
void describe(Fields& fields, Rectangle& rectangle);
void describe(Fields& fields, Section& section);

}  // namespace cimbra
