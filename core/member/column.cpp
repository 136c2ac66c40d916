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
    fields.choice(dynamics.fitted,
                  {.key = "fitted_rule",
                   .label = msg("Fitted rule"),
                   .help = msg("The rule that is fitted to a column without tendons. The degrading one pinches and "
                               "loses strength as tested columns do; Clough's never loses any to cycles."),
                   .showing = dynamics.rule ? Showing::Hidden : Showing::Plain,
                   .since = 2},
                  {{FittedRule::Clough, "clough", Clough::option().label},
                   {FittedRule::Degrading, "degrading", Degrading::option().label}});
    const auto choice = [](ShakingModel model) {
        return Choice<ShakingModel>{model, shakingModelName(model).key, shakingModelName(model).label};
    };
    fields.choice(dynamics.verdictBy,
                  {.key = "verdict_by",
                   .label = msg("Verdict by"),
                   .help = msg("The model that the verdict's records shake. The fibre column is the nearer to tests; "
                               "while it is worked out, the window shows the rule's result."),
                   .since = 2},
                  {choice(ShakingModel::Rule), choice(ShakingModel::Fibres)});
    // No form or file can ask for a draft, but its results must have keys of their own in a cache.
    if (bool draft = dynamics.stepping == Stepping::Draft) fields.flag(draft, {.key = "draft"});
}

void describeAnalysis(Fields& fields, ColumnAnalysis& analysis) {
    fields.choice(
        analysis.ends,
        {.key = "bending",
         .label = msg("Bending"),
         .help =
             msg("A column fixed at both ends is in double bending, and acts as two cantilevers of half its height.")},
        {{EndFixity::Cantilever, "single", msg("Single (cantilever)")},
         {EndFixity::BothFixed, "double", msg("Double (both ends fixed)")}});
    fields.flag(analysis.pDelta, {.key = "p_delta",
                                  .label = msg("P-delta"),
                                  .help = msg("Takes the moment of the displaced axial load from the lateral force.")});
    fields.choice(
        analysis.yield,
        {.key = "yield",
         .label = msg("Idealised yield"),
         .help = msg("First yield carried on to the nominal moment, first yield itself, or Caltrans's equal areas.")},
        {{YieldRule::Extrapolated, "extrapolated", msg("Carried on to Mn")},
         {YieldRule::FirstYield, "first_yield", msg("First yield")},
         {YieldRule::EqualAreas, "equal_areas", msg("Equal areas")}});
    fields.choice(analysis.nominal,
                  {.key = "nominal",
                   .label = msg("Nominal point"),
                   .help = msg("The strain of the extreme fibre, or of the farthest bar, at the nominal moment.")},
                  {{NominalRule::Code, "code", verbatim("εc 0.003")},
                   {NominalRule::Serviceability, "serviceability", verbatim("εc 0.004, εs 0.015")}});
    fields.choice(
        analysis.axis,
        {.key = "neutral_axis",
         .label = msg("Neutral axis"),
         .help = msg("In an unsymmetrical section, a free axis turns until the moment lies along the bending angle. A "
                     "held one stays square to it, which takes a support that stops the column from moving aside."),
         .since = 2},
        {{NeutralAxis::Free, "free", msg("Free to turn")}, {NeutralAxis::Held, "held", msg("Held square")}});
}

void describeInteraction(Fields& fields, ColumnInteraction& interaction) {
    fields.choice(interaction.block,
                  {.key = "block",
                   .label = msg("Stress block"),
                   .help = msg("The code whose stress block is drawn beside the diagram by fibres.")},
                  {{BlockCode::Aci, "aci", verbatim("ACI 318")}, {BlockCode::Mexican, "ntc", verbatim("NTC 2004")}});
    fields.list(interaction.loads, {.key = "loads",
                                    .label = msg("Load points"),
                                    .help = msg("Loads to mark on the interaction diagrams, and to check."),
                                    .range = {0, 200}});
}

}  // namespace

Option shakingModelName(ShakingModel model) {
    return model == ShakingModel::Rule ? Option{"rule", msg("Hysteresis rule")} : Option{"fibre", msg("Fibre column")};
}

void describe(Fields& fields, LoadPoint& load) {
    constexpr Range any{-1e12, 1e12};
    fields.number(load.axial, {.key = "axial_load",
                               .label = msg("Axial load"),
                               .help = msg("Compression is positive."),
                               .quantity = Quantity::Force,
                               .range = any,
                               .presence = Presence::Required});
    fields.number(load.momentX, {.key = "moment_x",
                                 .label = msg("Moment Mx"),
                                 .help = msg("Positive where it compresses the top."),
                                 .quantity = Quantity::Moment,
                                 .range = any});
    fields.number(load.momentY, {.key = "moment_y",
                                 .label = msg("Moment My"),
                                 .help = msg("Positive where it compresses the right."),
                                 .quantity = Quantity::Moment,
                                 .range = any});
}

void describe(Fields& fields, Column& column) {
    fields.text(column.name, {.key = "name",
                              .label = msg("Name"),
                              .help = msg("How the column is called in the window and in the report.")});
    fields.number(
        column.height,
        {.key = "height",
         .label = msg("Height"),
         .help = msg("From the base to the centre of the mass on top; in double bending, between the fixed ends."),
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
    fields.number(column.baseLap, {.key = "base_lap",
                                   .label = msg("Lap at the base"),
                                   .help = msg("The length over which all the bars are lapped at the base. Leave it "
                                               "empty if they run through the hinge."),
                                   .quantity = Quantity::Length,
                                   .range = {0.01, 30},
                                   .since = 2});
    describe(fields, column.materials, column.section.bars.diameter, column.section.hoops.diameter);
    fields.group({.key = "analysis", .label = msg("Analysis"), .showing = Showing::Folded},
                 [&] { describeAnalysis(fields, column.analysis); });
    fields.group({.key = "interaction", .label = msg("Interaction"), .showing = Showing::Folded},
                 [&] { describeInteraction(fields, column.interaction); });
    fields.group({.key = "dynamics", .label = msg("Dynamics"), .showing = Showing::Folded},
                 [&] { describeDynamics(fields, column.dynamics, column.axialLoad); });
}

}  // namespace cimbra
