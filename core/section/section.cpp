#include "core/section/section.h"

namespace cimbra {
namespace {

constexpr Range outlineSizes{0.05, 20};
constexpr Presence required = Presence::Required;

void describeBars(Fields& fields, Bars& bars, const Shape& shape) {
    if (std::holds_alternative<Circle>(shape)) {
        fields.integer(bars.count, {.key = "count",
                                    .label = msg("Number"),
                                    .help = msg("Bars evenly spaced around the ring."),
                                    .range = {2, 1000},
                                    .presence = required});
    } else {
        fields.integer(bars.alongWidth,
                       {.key = "along_width",
                        .label = msg("Along the width"),
                        .help = msg("Bars on each face that runs along the width, corner bars included."),
                        .range = {2, 500},
                        .presence = required});
        fields.integer(bars.alongDepth,
                       {.key = "along_depth",
                        .label = msg("Along the depth"),
                        .help = msg("Bars on each face that runs along the depth, corner bars included."),
                        .range = {2, 500},
                        .presence = required});
    }
    fields.number(bars.diameter, {.key = "diameter",
                                  .label = msg("Diameter"),
                                  .help = msg("Diameter of a bar. A name such as #8 or No. 10 may be typed."),
                                  .quantity = Quantity::Size,
                                  .range = {0.002, 0.1},
                                  .presence = required});
}

void describeHoops(Fields& fields, Hoops& hoops, const Shape& shape) {
    using Kinds = std::vector<Choice<HoopKind>>;
    const bool round = std::holds_alternative<Circle>(shape);
    fields.choice(
        hoops.kind,
        {.key = "kind",
         .label = msg("Kind"),
         .help = msg("A continuous spiral confines a little better than separate hoops."),
         .presence = round ? required : Presence::Defaulted},
        round ? Kinds{{HoopKind::Spiral, "spiral", msg("Spiral")}, {HoopKind::Hoops, "hoops", msg("Separate hoops")}}
              : Kinds{{HoopKind::Ties, "ties", msg("Ties")}});
    fields.number(hoops.diameter, {.key = "diameter",
                                   .label = msg("Diameter"),
                                   .help = msg("Diameter of the hoop's bar. A name such as #4 may be typed."),
                                   .quantity = Quantity::Size,
                                   .range = {0.001, 0.06},
                                   .presence = required});
    fields.number(hoops.spacing, {.key = "spacing",
                                  .label = msg("Spacing"),
                                  .help = msg("From centre to centre along the column, within the plastic hinge."),
                                  .quantity = Quantity::Size,
                                  .range = {0.002, 3},
                                  .presence = required});
    if (round) return;
    fields.integer(hoops.legsParallelToDepth, {.key = "legs_parallel_to_depth",
                                               .label = msg("Legs ∥ depth"),
                                               .help = msg("Legs parallel to the depth, the two outer ones included."),
                                               .range = {2, 500},
                                               .presence = required});
    fields.integer(hoops.legsParallelToWidth, {.key = "legs_parallel_to_width",
                                               .label = msg("Legs ∥ width"),
                                               .help = msg("Legs parallel to the width, the two outer ones included."),
                                               .range = {2, 500},
                                               .presence = required});
}

}  // namespace

void describe(Fields& fields, Circle& circle) {
    fields.number(circle.diameter, {.key = "diameter",
                                    .label = msg("Diameter"),
                                    .help = msg("Outer diameter of the concrete."),
                                    .quantity = Quantity::Size,
                                    .range = outlineSizes,
                                    .presence = required});
}

void describe(Fields& fields, Rectangle& rectangle) {
    fields.number(rectangle.width, {.key = "width",
                                    .label = msg("Width"),
                                    .help = msg("Size across the direction of bending."),
                                    .quantity = Quantity::Size,
                                    .range = outlineSizes,
                                    .presence = required});
    fields.number(rectangle.depth, {.key = "depth",
                                    .label = msg("Depth"),
                                    .help = msg("Size in the direction of bending."),
                                    .quantity = Quantity::Size,
                                    .range = outlineSizes,
                                    .presence = required});
}

void describe(Fields& fields, Section& section) {
    fields.variant(
        section.shape,
        {.key = "shape", .label = msg("Shape"), .help = msg("Outline of the concrete."), .presence = required});
    fields.number(section.cover, {.key = "cover",
                                  .label = msg("Cover"),
                                  .help = msg("Clear cover, from the face to the outside of the hoops."),
                                  .quantity = Quantity::Size,
                                  .range = {0, 0.5},
                                  .presence = required});
    fields.group({.key = "bars", .label = msg("Bars"), .presence = required},
                 [&] { describeBars(fields, section.bars, section.shape); });
    fields.group({.key = "hoops", .label = msg("Hoops"), .presence = required},
                 [&] { describeHoops(fields, section.hoops, section.shape); });
}

}  // namespace cimbra
