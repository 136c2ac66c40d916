// Where the concrete and the steel of a section are. Past this point no code asks what shape it has.
#pragma once

#include <numbers>

#include "core/materials/confinement.h"
#include "core/section/region.h"
#include "core/section/section.h"

namespace cimbra {

struct Bar {
    Point centre;
    double diameter = 0;

    [[nodiscard]] double area() const { return std::numbers::pi / 4 * diameter * diameter; }
};

/// The centreline of a hoop or of one leg.
struct Tie {
    std::vector<Point> path;
    double diameter = 0;
    bool closed = true;
};

/// The origin is the centroid of the gross concrete.
struct SectionLayout {
    Region outline;
    Region core;
    std::vector<Bar> bars;
    std::vector<Tie> ties;
    std::variant<RoundCore, RectangularCore> hooping;
    std::vector<Message> warnings;

    [[nodiscard]] double barArea() const;
    [[nodiscard]] double steelRatio() const { return barArea() / outline.area(); }
};

/// Throws an InputError, naming the field, for a section that cannot be built.
[[nodiscard]] SectionLayout layOut(const Section& section);

}  // namespace cimbra
