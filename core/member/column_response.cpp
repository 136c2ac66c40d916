#include "core/member/column_response.h"

#include <algorithm>
#include <cmath>

#include "core/base/error.h"
#include "core/member/expected/degrading_fit.h"
#include "core/member/fibre/settling.h"

namespace cimbra {
namespace {

double massOf(const Column& column, Explanation& explanation) {
    checkHasMass(column);
    if (column.dynamics.mass) return *column.dynamics.mass;
    return explanation.add({.label = msg("Mass"),
                            .symbol = "m",
                            .formula = "[P]/g",
                            .terms = {{"P", {column.axialLoad, Quantity::Force}}},
                            .result = {column.axialLoad / gravity, Quantity::Mass}});
}

/// A point of the capacity curve with its P-delta put back, since the oscillator takes that away by itself.
ForceState withoutPDelta(const ColumnCapacity& capacity, ForceState point) {
    return {point.displacement, point.force + capacity.pDeltaStiffness * point.displacement};
}

/// Of an envelope through the yield point and the point where the section fails.
double hardeningOf(const ColumnCapacity& capacity, Explanation& explanation) {
    const ForceState yield = withoutPDelta(capacity, capacity.yield);
    const ForceState ultimate = withoutPDelta(capacity, capacity.flexuralUltimate);
    const double ductility = ultimate.displacement / yield.displacement;
    if (ductility < 1.01) return 0;
    const Range range = hardeningField().range;
    const double slope = explanation.add({.label = msg("Stiffness after yield, as a share of the initial one"),
                                          .symbol = "h",
                                          .formula = "([V_u]/[V_y] − 1)/([Δ_u]/[Δ_y] − 1)",
                                          .terms = {{"V_u", {ultimate.force, Quantity::Force}},
                                                    {"V_y", {yield.force, Quantity::Force}},
                                                    {"Δ_u", {ultimate.displacement, Quantity::Displacement}},
                                                    {"Δ_y", {yield.displacement, Quantity::Displacement}}},
                                          .result = {(ultimate.force / yield.force - 1) / (ductility - 1)}});
    const double held = std::clamp(slope, range.min, range.max);
    if (held != slope)
        explanation.warn(msg(
            "The stiffness after yield comes to %1, outside the range of Clough's rule, so %2 is used.", slope, held));
    return held;
}

Rule reinforcedRule(FittedRule kind, const ColumnCapacity& capacity, Explanation& explanation) {
    const double hardening = hardeningOf(capacity, explanation);
    if (kind == FittedRule::Clough) return {Clough{.hardening = hardening}};
    return {degradingRuleOf(capacity, hardening, explanation)};
}

/// The modified Blakeley rule, from the column's own moment-curvature curve (Prieto 2014, section 3.3).
Rule prestressedRule(const MomentCurvature& curve, Explanation& explanation) {
    const Term yieldMoment{"M_y", {curve.yield.moment, Quantity::Moment}};
    const Term yieldCurvature{"φ_y", {curve.yield.curvature, Quantity::Curvature}};
    BlakeleyModified rule;
    if (curve.cracking.moment > 0) {
        rule.strengthRatio =
            explanation.add({.label = msg("Strength over cracking"),
                             .symbol = "γ_LY",
                             .formula = "[M_y]/[M_cr]",
                             .terms = {yieldMoment, {"M_cr", {curve.cracking.moment, Quantity::Moment}}},
                             .result = {curve.yield.moment / curve.cracking.moment}});
    } else {
        explanation.warn(
            msg("The section cracks before any lateral load, so the rule keeps its usual strength over cracking, %1.",
                rule.strengthRatio));
    }
    rule.alpha = explanation.add({.label = msg("Share of the bars α"), .symbol = "α", .result = {curve.barShare}});
    if (curve.ductility() > 1.01) {
        rule.hardening =
            explanation.add({.label = msg("Stiffness after yield over the cracked one. As in the source, the rule "
                                          "applies it to the uncracked one"),
                             .symbol = "γ_2",
                             .formula = "(([M_u] − [M_y])/([φ_u] − [φ_y]))/([M_y]/[φ_y])",
                             .terms = {{"M_u", {curve.ultimate.moment, Quantity::Moment}},
                                       yieldMoment,
                                       {"φ_u", {curve.ultimate.curvature(), Quantity::Curvature}},
                                       yieldCurvature},
                             .result = {(curve.ultimate.moment / curve.yield.moment - 1) / (curve.ductility() - 1)},
                             .source = equation("Prieto (2014)", "3.8")});
    }
    for (const Entry& entry : entries(rule)) {
        const double value = std::get<double>(entry.value);
        const double held = std::clamp(value, entry.field.range.min, entry.field.range.max);
        if (held == value) continue;
        assign(rule, {entry.path, held});
        explanation.warn(msg("“%1” comes to %2, outside the range of the modified Blakeley rule, so %3 is used.",
                             entry.field.label, value, held));
    }
    return {rule};
}

/// Such that the rule yields where the column does.
double stiffnessOf(const Rule& rule, ForceState yield, Explanation& explanation) {
    const std::vector<Term> terms{{"V_y", {yield.force, Quantity::Force}},
                                  {"Δ_y", {yield.displacement, Quantity::Displacement}}};
    const double stretch = rule.yieldDisplacement({});
    Step step{.label = msg("Stiffness of the cracked column"),
              .symbol = "k",
              .formula = "[V_y]/[Δ_y]",
              .terms = terms,
              .result = {stretch * yield.force / yield.displacement, Quantity::Stiffness}};
    if (const auto cracking = rule.crackingDisplacement({}); cracking && stretch > *cracking) {
        step.label = msg("Stiffness before cracking, such that the rule yields where the column does");
        step.formula = "(1/[γ_LY] + (1 − 1/[γ_LY])/[γ_1])·[V_y]/[Δ_y]";
        step.terms.push_back({"γ_LY", {1 / *cracking}});
        step.terms.push_back({"γ_1", {(1 - *cracking) / (stretch - *cracking)}});
    }
    return explanation.add(step);
}

double stabilityOf(const ColumnCapacity& capacity, double stiffness, Explanation& explanation) {
    if (capacity.pDeltaStiffness <= 0) return 0;
    const double stability = explanation.add(
        {.label = msg("Stability coefficient, with k_P the axial load over the height"),
         .symbol = "θ",
         .formula = "[k_P]/[k]",
         .terms = {{"k_P", {capacity.pDeltaStiffness, Quantity::Stiffness}}, {"k", {stiffness, Quantity::Stiffness}}},
         .result = {capacity.pDeltaStiffness / stiffness}});
    if (stability <= stabilityField().range.max) return stability;
    throw InputError(msg("P-delta takes %1 of the column's stiffness: it can hardly stand, and cannot be shaken.",
                         Measure{stability, Quantity::Ratio}),
                     "analysis.p_delta");
}

}  // namespace

void checkHasMass(const Column& column) {
    if (column.dynamics.mass || column.axialLoad >= gravity) return;
    throw InputError(msg("The column carries no weight, so its mass must be given before it can be shaken."),
                     "dynamics.mass");
}

std::optional<Message> barBucklingWarning(const ColumnCapacity& capacity, double displacement, const Message& under) {
    const auto& buckling = capacity.curve.limits.barBuckling;
    if (!buckling || displacement <= capacity.at(*buckling).displacement) return std::nullopt;
    return msg(
        "Under %1 the column moves more than %2, after which its bars may buckle as the load reverses. The capacity "
        "does not allow for that.",
        under, Measure{capacity.at(*buckling).displacement, Quantity::Displacement});
}

ColumnOscillator oscillatorOf(const Column& column, const ColumnCapacity& capacity) {
    Explanation explanation;
    const double mass = massOf(column, explanation);
    const bool prestressed = !capacity.section.tendonLevels.empty();
    const Rule rule = column.dynamics.rule ? *column.dynamics.rule
                      : prestressed        ? prestressedRule(capacity.curve, explanation)
                                           : reinforcedRule(column.dynamics.fitted, capacity, explanation);
    const ForceState yield = withoutPDelta(capacity, capacity.yield);
    const Term massTerm{"m", {mass, Quantity::Mass}};
    const double stiffness = stiffnessOf(rule, yield, explanation);
    const double period =
        explanation.add({.label = msg("Period"),
                         .symbol = "T",
                         .formula = "2π·√([m]/[k])",
                         .terms = {massTerm, {"k", {stiffness, Quantity::Stiffness}}},
                         .result = {2 * std::numbers::pi * std::sqrt(mass / stiffness), Quantity::Time}});
    const double strengthRatio = explanation.add({.label = msg("Strength over weight"),
                                                  .symbol = "c_y",
                                                  .formula = "[V_y]/([m]·g)",
                                                  .terms = {{"V_y", {yield.force, Quantity::Force}}, massTerm},
                                                  .result = {yield.force / (mass * gravity)}});
    const double stability = stabilityOf(capacity, stiffness, explanation);
    return {{period, strengthRatio, column.dynamics.damping, mass, rule, stability}, std::move(explanation)};
}

ColumnResponse judgeResponse(Response response, const Oscillator& oscillator, const ColumnCapacity& capacity,
                             const Record& record, double reach) {
    ColumnResponse result{.response = std::move(response)};
    const double peak = result.response.peakDisplacement;
    const double ultimate = capacity.twoWayDisplacement();
    // A column that fell has failed, even if it fell short of its monotonic capacity.
    if (result.response.collapseTime && reach >= peak) reach = 0.99 * peak;
    result.check = {.label = msg("Displacement under %1", record.title()),
                    .demand = {peak, Quantity::Displacement},
                    .capacity = {std::min(ultimate, reach), Quantity::Displacement},
                    .source = equation("Prieto (2014)", "5.3"),
                    .key = "records",
                    .name = msg("Displacement under the records")};
    const double ultimateDuctility =
        (ultimate > 0 ? ultimate : capacity.ultimate.displacement) / result.response.yieldDisplacement;
    result.damage = damageIndices(oscillator, peak, result.response.normalisedEnergy,
                                  {.ultimateDuctility = ultimateDuctility}, &result.explanation);
    const auto buckling = barBucklingWarning(capacity, peak, record.title());
    if (buckling && result.check.passes()) result.reservations.push_back({Doubt::BarBuckling, *buckling});
    if (result.damage.parkAng > 1 && result.check.passes()) {
        result.reservations.push_back(
            {Doubt::Wear,
             msg("Under %1 the Park-Ang index is %2, and 1 stands for failure. The check is of the peak displacement "
                 "alone, and does not allow for the wear of many cycles.",
                 record.title(), formatNumber(result.damage.parkAng, 3))});
    }
    if (auto unsettled = unsettledReservation(result.response.unsettledBy, record.title()))
        result.reservations.push_back(*std::move(unsettled));
    for (const Reservation& each : result.reservations) result.warnings.push_back(each.text);
    return result;
}

ColumnResponse shakeColumn(const Oscillator& oscillator, const ColumnCapacity& capacity, const Record& record,
                           const Shaking& shaking, const Progress& progress) {
    ColumnResponse result = judgeResponse(respond(oscillator, record, shaking, progress), oscillator, capacity, record,
                                          oscillator.collapseDisplacement());
    const double peak = result.response.peakDisplacement;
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
