#include "core/section/layout.h"

#include "core/base/error.h"

namespace cimbra {
namespace {

/// From the face to a bar's centre.
double barInset(const Section& section) {
    return section.cover + section.hoops.diameter + section.bars.diameter / 2;
}

/// The size of the core within a size of the outline.
double coreSize(const Section& section, double outerSize) {
    return outerSize - 2 * section.cover - section.hoops.diameter;
}

/// Between the centres of opposite bars.
double barSpan(const Section& section, double outerSize, const char* field) {
    const double span = outerSize - 2 * barInset(section);
    if (span >= section.bars.diameter) return span;
    throw InputError(
        msg("The bars do not fit: the cover, the hoops and two bars take %1, and the section measures %2.",
            Measure{2 * barInset(section) + section.bars.diameter, Quantity::Size}, Measure{outerSize, Quantity::Size}),
        field);
}

void checkBarsFit(int count, double room, double diameter, const char* field) {
    const auto most = static_cast<int>(room + 1e-9);
    if (count <= most) return;
    throw InputError(msg("The bars do not fit: %1 bars of %2 would overlap. There is room for %3.", count,
                         Measure{diameter, Quantity::Size}, most),
                     field);
}

HoopSet hoopSet(const Section& section, const SectionLayout& layout) {
    return {.diameter = section.hoops.diameter, .spacing = section.hoops.spacing, .barArea = layout.barArea()};
}

SectionLayout layOutShape(const Section& section, const Circle& circle) {
    const Bars& bars = section.bars;
    const double ring = barSpan(section, circle.diameter, "diameter");
    checkBarsFit(bars.count, std::numbers::pi / std::asin(bars.diameter / ring), bars.diameter, "bars.count");
    const double core = coreSize(section, circle.diameter);

    SectionLayout layout{.outline = Region::disc(circle.diameter), .core = Region::disc(core)};
    for (int i = 0; i < bars.count; ++i) {
        const double angle = 2 * std::numbers::pi * i / bars.count;  // from the farthest point in tension
        layout.bars.push_back({ring / 2 * Point{std::sin(angle), -std::cos(angle)}, bars.diameter});
    }
    layout.ties.push_back({circleRing(core), section.hoops.diameter});
    layout.hooping = RoundCore{hoopSet(section, layout), core,
                               section.hoops.kind == HoopKind::Hoops ? Winding::SeparateHoops : Winding::Spiral};
    return layout;
}

/// The bars and the legs along one pair of opposite faces.
struct FacePair {
    double span;
    int bars;
    int legs;
    const char* barsField;
    const char* legsField;

    [[nodiscard]] double position(int index, int count) const { return span * (index / (count - 1.0) - 0.5); }
    [[nodiscard]] double squaredGaps(double barDiameter) const {
        return 2 * (legs - 1) * std::pow(span / (legs - 1) - barDiameter, 2);
    }
};

void checkFace(const FacePair& face, double barDiameter, SectionLayout& layout) {
    checkBarsFit(face.bars, face.span / barDiameter + 1, barDiameter, face.barsField);
    if (face.legs > face.bars) {
        throw InputError(
            msg("Each leg must hold a bar, but there are %1 legs and %2 bars on that face.", face.legs, face.bars),
            face.legsField);
    }
    if ((face.bars - 1) % (face.legs - 1) != 0) {
        layout.warnings.push_back(
            msg("%1 legs cannot be evenly spaced on %2 bars. The confinement takes them as evenly spaced.", face.legs,
                face.bars));
    }
}

SectionLayout layOutShape(const Section& section, const Rectangle& rectangle) {
    const Hoops& hoops = section.hoops;
    const double diameter = section.bars.diameter;
    const FacePair across{barSpan(section, rectangle.width, "width"), section.bars.alongWidth,
                          hoops.legsParallelToDepth, "bars.along_width", "hoops.legs_parallel_to_depth"};
    const FacePair along{barSpan(section, rectangle.depth, "depth"), section.bars.alongDepth, hoops.legsParallelToWidth,
                         "bars.along_depth", "hoops.legs_parallel_to_width"};
    const double width = coreSize(section, rectangle.width);
    const double depth = coreSize(section, rectangle.depth);

    SectionLayout layout{.outline = Region::polygon({rectangleRing(rectangle.width, rectangle.depth)}),
                         .core = Region::polygon({rectangleRing(width, depth)})};
    checkFace(across, diameter, layout);
    checkFace(along, diameter, layout);
    for (const double side : {-0.5, 0.5}) {
        for (int i = 0; i < across.bars; ++i)
            layout.bars.push_back({{across.position(i, across.bars), side * along.span}, diameter});
        for (int i = 1; i + 1 < along.bars; ++i)
            layout.bars.push_back({{side * across.span, along.position(i, along.bars)}, diameter});
    }
    layout.ties.push_back({rectangleRing(width, depth), hoops.diameter});
    const double beside = (diameter + hoops.diameter) / 2;
    for (int i = 1; i + 1 < across.legs; ++i) {
        const double x = across.position(i, across.legs) + beside;
        layout.ties.push_back({{{x, -depth / 2}, {x, depth / 2}}, hoops.diameter, false});
    }
    for (int i = 1; i + 1 < along.legs; ++i) {
        const double y = along.position(i, along.legs) + beside;
        layout.ties.push_back({{{-width / 2, y}, {width / 2, y}}, hoops.diameter, false});
    }
    layout.hooping = RectangularCore{.hoops = hoopSet(section, layout),
                                     .width = width,
                                     .depth = depth,
                                     .legsParallelToDepth = across.legs,
                                     .legsParallelToWidth = along.legs,
                                     .squaredGaps = across.squaredGaps(diameter) + along.squaredGaps(diameter)};
    return layout;
}

}  // namespace

double SectionLayout::barArea() const {
    double sum = 0;
    for (const Bar& bar : bars) sum += bar.area();
    return sum;
}

SectionLayout layOut(const Section& section) {
    validate(section);
    if (section.hoops.spacing < section.hoops.diameter) {
        throw InputError(msg("The hoops overlap: their spacing is less than their diameter, %1.",
                             Measure{section.hoops.diameter, Quantity::Size}),
                         "hoops.spacing");
    }
    return std::visit([&](const auto& shape) { return layOutShape(section, shape); }, section.shape);
}

}  // namespace cimbra
