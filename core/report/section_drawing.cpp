#include "core/report/section_drawing.h"

namespace cimbra {
namespace {

template <class Other>
std::vector<Drawing::Dimension> dimensionsOf(const Other& /*shape*/) {
    return {};
}

std::vector<Drawing::Dimension> dimensionsOf(const Circle& circle) {
    const double radius = circle.diameter / 2;
    return {{{-radius, radius}, {radius, radius}, msg("Ø%1", Measure{circle.diameter, Quantity::Size})}};
}

std::vector<Drawing::Dimension> dimensionsOf(const Rectangle& rectangle) {
    const Point corner{-rectangle.width / 2, rectangle.depth / 2};
    return {{corner, {-corner.x, corner.y}, Measure{rectangle.width, Quantity::Size}},
            {{corner.x, -corner.y}, corner, Measure{rectangle.depth, Quantity::Size}}};
}

}  // namespace

Drawing sectionDrawing(const Section& section, const SectionLayout& layout) {
    Drawing drawing;
    drawing.areas = {{layout.outline.boundary, Finish::Concrete}, {layout.core.boundary, Finish::Core}};
    for (const Tie& tie : layout.ties) drawing.lines.push_back({tie.path, tie.diameter, tie.closed, Finish::Tie});
    for (const Bar& bar : layout.bars) drawing.discs.push_back({bar.centre, bar.diameter, Finish::Bar});
    drawing.dimensions = std::visit([](const auto& shape) { return dimensionsOf(shape); }, section.shape);

    const auto size = [](double value) { return Measure{value, Quantity::Size}; };
    const Message hoops = section.hoops.kind == HoopKind::Spiral  ? msg("Spiral")
                          : section.hoops.kind == HoopKind::Hoops ? msg("Hoops")
                                                                  : msg("Ties");
    drawing.notes = {msg("%1 bars Ø%2, ρ = %3", layout.bars.size(), size(section.bars.diameter),
                         Measure{layout.steelRatio(), Quantity::Ratio}),
                     msg("%1 Ø%2 at %3, cover %4", hoops, size(section.hoops.diameter), size(section.hoops.spacing),
                         size(section.cover))};
    return drawing;
}

}  // namespace cimbra
