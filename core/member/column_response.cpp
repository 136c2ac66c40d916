#include "core/member/column_response.h"

#include "core/base/error.h"

namespace cimbra {
namespace {

double massOf(const Column& column, Explanation& explanation) {
    if (column.dynamics.mass) return *column.dynamics.mass;
    if (column.axialLoad < gravity) {
        throw InputError(msg("The column carries no weight, so its mass must be given before it can be shaken."),
                         "dynamics.mass");
    }
    return explanation.add({.label = msg("Mass"),
                            .symbol = "m",
                            .formula = "[P]/g",
                            .terms = {{"P", {column.axialLoad, Quantity::Force}}},
                            .result = {column.axialLoad / gravity, Quantity::Mass}});
}

/// Clough's rule, with an envelope through the yield point and the ultimate point.
Rule fittedRule(const ColumnCapacity& capacity, Explanation& explanation) {
    if (capacity.ductility() < 1.01) return {Clough{}};
    const Range range = hardeningField().range;
    const double slope = (capacity.ultimate.force / capacity.yield.force - 1) / (capacity.ductility() - 1);
    const double hardening =
        explanation.add({.label = msg("Stiffness after yield, as a share of the initial one"),
                         .symbol = "h",
                         .formula = "([V_u]/[V_y] − 1)/([Δ_u]/[Δ_y] − 1)",
                         .terms = {{"V_u", {capacity.ultimate.force, Quantity::Force}},
                                   {"V_y", {capacity.yield.force, Quantity::Force}},
                                   {"Δ_u", {capacity.ultimate.displacement, Quantity::Displacement}},
                                   {"Δ_y", {capacity.yield.displacement, Quantity::Displacement}}},
                         .result = {std::clamp(slope, range.min, range.max)}});
    return {Clough{.hardening = hardening}};
}

}  // namespace

ColumnOscillator oscillatorOf(const Column& column, const ColumnCapacity& capacity) {
    Explanation explanation;
    const double mass = massOf(column, explanation);
    const Term force{"V_y", {capacity.yield.force, Quantity::Force}};
    const Term massTerm{"m", {mass, Quantity::Mass}};
    const double stiffness =
        explanation.add({.label = msg("Stiffness of the cracked column"),
                         .symbol = "k",
                         .formula = "[V_y]/[Δ_y]",
                         .terms = {force, {"Δ_y", {capacity.yield.displacement, Quantity::Displacement}}},
                         .result = {capacity.yield.force / capacity.yield.displacement, Quantity::Stiffness}});
    const double period =
        explanation.add({.label = msg("Period"),
                         .symbol = "T",
                         .formula = "2π·√([m]/[k])",
                         .terms = {massTerm, {"k", {stiffness, Quantity::Stiffness}}},
                         .result = {2 * std::numbers::pi * std::sqrt(mass / stiffness), Quantity::Time}});
    const double strengthRatio = explanation.add({.label = msg("Strength over weight"),
                                                  .symbol = "c_y",
                                                  .formula = "[V_y]/([m]·g)",
                                                  .terms = {force, massTerm},
                                                  .result = {capacity.yield.force / (mass * gravity)}});
    const Rule rule = column.dynamics.rule ? *column.dynamics.rule : fittedRule(capacity, explanation);
    return {{.period = period,
             .strengthRatio = strengthRatio,
             .damping = column.dynamics.damping,
             .mass = mass,
             .rule = rule},
            std::move(explanation)};
}

ColumnResponse shakeColumn(const Oscillator& oscillator, const ColumnCapacity& capacity, const Record& record,
                           const Shaking& shaking, const Progress& progress) {
    ColumnResponse result{.response = respond(oscillator, record, shaking, progress)};
    result.check = {.label = msg("Displacement under %1", record.title()),
                    .demand = {result.response.peakDisplacement, Quantity::Displacement},
                    .capacity = {std::min(capacity.ultimate.displacement, oscillator.collapseDisplacement()),
                                 Quantity::Displacement},
                    .source = equation("Prieto (2014)", "5.3")};
    const double peak = result.response.peakDisplacement;
    result.damage = damageIndices(
        oscillator, peak, result.response.normalisedEnergy,
        {.ultimateDuctility = capacity.ultimate.displacement / result.response.yieldDisplacement}, &result.explanation);
    result.damage.curvatureDuctility =
        result.explanation.add({.label = msg("Curvature ductility"),
                                .symbol = "μ_φ",
                                .formula = "[φ_m]/[φ_y]",
                                .terms = {{"φ_m", {capacity.hinge.curvature(peak), Quantity::Curvature}},
                                          {"φ_y", {capacity.hinge.yieldCurvature, Quantity::Curvature}}},
                                .result = {capacity.hinge.curvature(peak) / capacity.hinge.yieldCurvature}});
    if (const auto time = result.response.collapseTime) {
        result.warnings.push_back(msg("Under %1 the column loses all its strength at %2, and collapses.",
                                      record.title(), Measure{*time, Quantity::Time}));
    } else if (!result.check.passes()) {
        result.warnings.push_back(
            msg("Under %1 the column passes its capacity. The response beyond that point only extends the rule, and is "
                "not reliable.",
                record.title()));
    }
    return result;
}

}  // namespace cimbra
