#include "core/assessment/lean.h"

#include <numbers>

namespace cimbra {
namespace {

constexpr std::string_view sanchez = "Sánchez (2015)";

LeanSlopes formulaSlopes(const LeanCase& lean, Explanation& explanation) {
    const std::vector<Term> periods{{"T", {lean.period, Quantity::Time}}, {"T_s", {lean.soilPeriod, Quantity::Time}}};
    const double ratio = lean.period / lean.soilPeriod;
    if (ratio < 0.125 || ratio > 2) {
        explanation.warn(
            msg("The period is %1 times that of the soil. The formulas were fitted from 0.125 to 2 times.", ratio));
    }
    if (lean.soilPeriod < 1.5 || lean.soilPeriod > 2.5) {
        explanation.warn(msg("The formulas were fitted on soft soil with a period near 2 s, and this soil's is %1.",
                             periods[1].value));
    }
    const double a = explanation.add({.label = msg("Ratio of periods, for the displacement"),
                                      .symbol = "A",
                                      .formula = "[T]/(0.68·[T_s])",
                                      .terms = periods,
                                      .result = {ratio / 0.68}});
    const double residual =
        explanation.add({.label = msg("Slope of the residual displacement"),
                         .symbol = "m_d",
                         .formula = "((0.56 + abs([A] − 1))/(2.63·[A]^(0.33)))^(0.58)",
                         .terms = {{"A", {a}}},
                         .result = {std::pow((0.56 + std::abs(a - 1)) / (2.63 * std::pow(a, 0.33)), 0.58)},
                         .source = equation(sanchez, "3.3")});
    const double b = explanation.add({.label = msg("Ratio of periods, for the energy"),
                                      .symbol = "B",
                                      .formula = "[T]/(0.91·[T_s])",
                                      .terms = periods,
                                      .result = {ratio / 0.91}});
    return {residual, explanation.add({.label = msg("Slope of the energy"),
                                       .symbol = "m_e",
                                       .formula = "7.04·[B]^(0.67)/(0.41 + abs([B] − 1))",
                                       .terms = {{"B", {b}}},
                                       .result = {7.04 * std::pow(b, 0.67) / (0.41 + std::abs(b - 1))},
                                       .source = equation(sanchez, "4.5")})};
}

LeanEstimate completed(const LeanCase& lean, LeanEstimate estimate) {
    Explanation& explanation = estimate.explanation;
    estimate.residual = std::abs(lean.residual);
    const Term yield{"D_y", {estimate.yieldDisplacement, Quantity::Displacement}};
    estimate.peakDisplacement = explanation.add(
        {.label = msg("Peak displacement"),
         .symbol = "D_max",
         .formula = "[D_res]/[m_d] + [D_y]",
         .terms = {{"D_res", {estimate.residual, Quantity::Displacement}}, {"m_d", {estimate.slopes.residual}}, yield},
         .result = {estimate.residual / estimate.slopes.residual + estimate.yieldDisplacement, Quantity::Displacement},
         .source = equation(sanchez, "3.4")});
    estimate.ductility =
        explanation.add({.label = msg("Ductility demand"),
                         .symbol = "μ",
                         .formula = "[D_max]/[D_y]",
                         .terms = {{"D_max", {estimate.peakDisplacement, Quantity::Displacement}}, yield},
                         .result = {estimate.peakDisplacement / estimate.yieldDisplacement},
                         .source = equation(sanchez, "4.1")});
    const Term ductility{"μ", {estimate.ductility}};
    estimate.normalisedEnergy = explanation.add({.label = msg("Normalised hysteretic energy"),
                                                 .symbol = "N_E",
                                                 .formula = "[m_e]·([μ] − 1)",
                                                 .terms = {{"m_e", {estimate.slopes.energy}}, ductility},
                                                 .result = {estimate.slopes.energy * (estimate.ductility - 1)},
                                                 .source = equation(sanchez, "4.6")});
    estimate.parkAng = explanation.add(
        {.label = msg("Park-Ang index"),
         .symbol = "I_PA",
         .formula = "([μ] + [β]·[N_E])/[μ_u]",
         .terms =
             {ductility, {"β", {lean.beta}}, {"N_E", {estimate.normalisedEnergy}}, {"μ_u", {lean.ultimateDuctility}}},
         .result = {(estimate.ductility + lean.beta * estimate.normalisedEnergy) / lean.ultimateDuctility},
         .source = equation(sanchez, "6.1")});
    estimate.action = estimate.parkAng < 0.4    ? LeanAction::Occupy
                      : estimate.parkAng <= 0.7 ? LeanAction::Evaluate
                                                : LeanAction::Replace;
    if (estimate.residual == 0) {
        explanation.warn(msg("A column that does not lean may still have yielded and come back. Look at its cracks."));
    }
    if (estimate.ductility > leanFitDuctility) {
        explanation.warn(msg("The ductility of %1 is beyond %2, up to which the slopes were fitted.",
                             estimate.ductility, leanFitDuctility));
    }
    return estimate;
}

}  // namespace

Field leanResidualField() {
    return {.key = "residual",
            .label = msg("Measured lean"),
            .help = msg("The residual displacement of the top of the column from its base."),
            .quantity = Quantity::Displacement,
            .range = {-100, 100}};
}

Field leanSoilPeriodField() {
    return {.key = "soil_period",
            .label = msg("Soil period"),
            .help = msg("The dominant period of the ground at the site."),
            .quantity = Quantity::Time,
            .range = {0.01, 20}};
}

Field leanDuctilityField() {
    return {.key = "ultimate_ductility",
            .label = msg("Ultimate ductility"),
            .help = msg("The ductility at which the column fails under one push."),
            .range = {0.01, 1000}};
}

Field leanBetaField() {
    return {.key = "beta",
            .label = msg("Weight of the energy β"),
            .help = msg("How much the dissipated energy counts in the Park-Ang index."),
            .range = {0, 2}};
}

void describe(Fields& fields, LeanCase& lean) {
    fields.number(lean.residual, leanResidualField());
    fields.number(lean.period,
                  {.key = "period", .label = msg("Period"), .quantity = Quantity::Time, .range = {0.001, 1000}});
    fields.number(lean.strengthRatio, {.key = "cy", .label = msg("Strength cy"), .range = {1e-6, 1e6}});
    fields.number(lean.soilPeriod, leanSoilPeriodField());
    fields.number(lean.ultimateDuctility, leanDuctilityField());
    fields.number(lean.beta, leanBetaField());
}

Option leanActionName(LeanAction action) {
    if (action == LeanAction::Occupy) return {"occupy", msg("It may stay in use.")};
    if (action == LeanAction::Evaluate) return {"evaluate", msg("Evaluate it in detail.")};
    return {"replace", msg("Replace it.")};
}

LeanEstimate assessLean(const LeanCase& lean) {
    validate(lean);
    LeanEstimate estimate;
    estimate.yieldDisplacement = estimate.explanation.add(
        {.label = msg("Yield displacement"),
         .symbol = "D_y",
         .formula = "[c_y]·g·[T]^2/(4π^2)",
         .terms = {{"c_y", {lean.strengthRatio}}, {"T", {lean.period, Quantity::Time}}},
         .result = {lean.strengthRatio * gravity * std::pow(lean.period / (2 * std::numbers::pi), 2),
                    Quantity::Displacement},
         .source = equation(sanchez, "3.1")});
    estimate.slopes = formulaSlopes(lean, estimate.explanation);
    estimate.explanation.warn(
        msg("These are medians for elastoplastic systems on the soft soil of Mexico City, with wide scatter. A "
            "concrete or prestressed pier recentres more, so the formulas underrate its peak. Recalibrate them on "
            "your own column and records."));
    return completed(lean, std::move(estimate));
}

LeanEstimate assessLean(const LeanCase& lean, LeanSlopes slopes, double yieldDisplacement) {
    validate(lean);
    return completed(lean, {.slopes = slopes, .yieldDisplacement = yieldDisplacement});
}

LeanOfSteelFrames christidisPeaks(double residual) {
    const double size = std::abs(residual);
    const auto credible = [&](double peak) { return peak >= size ? std::optional(peak) : std::nullopt; };
    return {credible(1.61 * size - 0.053), credible(0.865 * size - 0.071)};
}

}  // namespace cimbra
