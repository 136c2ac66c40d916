#include "core/member/column.h"

#include "core/dynamics/oscillator.h"

namespace cimbra {
namespace {

void describeDynamics(Fields& fields, ColumnDynamics& dynamics, double axialLoad) {
    fields.number(
        dynamics.mass,
        {.key = "mass",
         .label = msg("Mass"),
         .help = msg("The mass that moves with the top of the column. Left empty, it is the axial load over g."),
         .quantity = Quantity::Mass,
         .range = {1, 1e9},
         .automatic = axialLoad > 0 ? std::optional(axialLoad / gravity) : std::nullopt});
    fields.number(dynamics.damping, dampingField());
    fields.group(dynamics.rule,
                 {.key = "rule",
                  .label = msg("Choose the hysteresis rule"),
                  .help = msg("Unless one is chosen here, the rule is fitted to the column's own capacity curve.")});
}

}  // namespace

void describe(Fields& fields, Column& column) {
    fields.text(column.name, {.key = "name",
                              .label = msg("Name"),
                              .help = msg("How the column is called in the window and in the report.")});
    fields.number(column.height, {.key = "height",
                                  .label = msg("Height"),
                                  .help = msg("From the base to the centre of the mass on top."),
                                  .quantity = Quantity::Length,
                                  .range = {0.1, 300},
                                  .presence = Presence::Required});
    fields.number(column.axialLoad, {.key = "axial_load",
                                     .label = msg("Axial load"),
                                     .help = msg("Constant through the earthquake. Compression is positive."),
                                     .quantity = Quantity::Force,
                                     .range = {-1e11, 1e11},
                                     .presence = Presence::Required});
    fields.group(column.section, {.key = "section", .label = msg("Section"), .presence = Presence::Required});
    describe(fields, column.materials);
    fields.group({.key = "dynamics", .label = msg("Dynamics"), .showing = Showing::Folded},
                 [&] { describeDynamics(fields, column.dynamics, column.axialLoad); });
}

}  // namespace cimbra
