#include "core/dynamics/damage.h"

#include <algorithm>
#include <cmath>

namespace cimbra {

void describe(Fields& fields, DamageScale& scale) {
    fields.number(scale.ultimateDuctility, {.key = "ultimate_ductility",
                                            .label = msg("Ultimate ductility μu"),
                                            .help = msg("The ductility at failure under one push."),
                                            .range = {1, 1000}});
    fields.number(scale.beta, {.key = "beta",
                               .label = msg("Park-Ang β"),
                               .help = msg("The weight of the dissipated energy in Park and Ang's index."),
                               .range = {0, 2}});
}

DamageIndices damageIndices(const Oscillator& oscillator, double peakDisplacement, double normalisedEnergy,
                            const DamageScale& scale, Explanation* steps) {
    const Spring spring = oscillator.spring();
    const Stepper atRest(oscillator.rule, spring);
    const auto forceAt = [&](double displacement) { return Stepper(atRest).moveTo(displacement); };
    const double yield = oscillator.yieldDisplacement();
    const double peakForce = forceAt(peakDisplacement);
    const double yieldForce = forceAt(yield);
    const double ultimateForce = forceAt(scale.ultimateDuctility * yield);

    DamageIndices damage{.ductility = peakDisplacement / yield};
    damage.parkAng = (damage.ductility + scale.beta * normalisedEnergy) / scale.ultimateDuctility;
    if (std::abs(ultimateForce - yieldForce) > 1e-6 * yieldForce)
        damage.hasselman = damage.ductility > 1 ? (peakForce - yieldForce) / (ultimateForce - yieldForce) : 0;
    if (peakForce > 1e-9 * spring.stiffness * peakDisplacement) {
        damage.lybasSozen = std::max(1.0, spring.stiffness * peakDisplacement / peakForce);
    } else if (peakDisplacement == 0) {
        damage.lybasSozen = 1;
    }
    if (steps == nullptr) return damage;

    const Term peak{"Δ_m", {peakDisplacement, Quantity::Displacement}};
    const Term force{"V_m", {peakForce, Quantity::Force}};
    steps->add({.label = msg("Displacement ductility"),
                .symbol = "μ",
                .formula = "[Δ_m]/[Δ_y]",
                .terms = {peak, {"Δ_y", {yield, Quantity::Displacement}}},
                .result = {damage.ductility},
                .source = equation("Prieto (2014)", "3.9")});
    if (damage.hasselman && damage.ductility > 1) {
        steps->add({.label = msg("Hasselman's index"),
                    .symbol = "I_H",
                    .formula = "([V_m] − [V_y])/([V_u] − [V_y])",
                    .terms = {force, {"V_y", {yieldForce, Quantity::Force}}, {"V_u", {ultimateForce, Quantity::Force}}},
                    .result = {*damage.hasselman},
                    .source = equation("Prieto (2014)", "1.5")});
    }
    if (damage.lybasSozen && peakDisplacement > 0) {
        steps->add({.label = msg("Lybas and Sozen's index"),
                    .symbol = "I_LS",
                    .formula = "[k]·[Δ_m]/[V_m]",
                    .terms = {{"k", {spring.stiffness, Quantity::Stiffness}}, peak, force},
                    .result = {*damage.lybasSozen},
                    .source = equation("Prieto (2014)", "1.6")});
    }
    steps->add({.label = msg("Park and Ang's index"),
                .symbol = "I_PA",
                .formula = "([μ] + [β]·[NE])/[μ_u]",
                .terms = {{"μ", {damage.ductility}},
                          {"β", {scale.beta}},
                          {"NE", {normalisedEnergy}},
                          {"μ_u", {scale.ultimateDuctility}}},
                .result = {damage.parkAng},
                .source = verbatim("Sánchez (2015)")});
    return damage;
}

}  // namespace cimbra
