#include "core/materials/concrete.h"

#include "core/base/fields.h"

namespace cimbra {
namespace {

constexpr double usualPeakStrain = 0.002;

/// Ec = factor·√f'c, in the stress unit of a system.
struct ModulusFormula {
    double factor;
    UnitSystem system;
    const char* source;

    [[nodiscard]] double at(double strength) const {
        const double unit = system == UnitSystem::Mks ? kgfPerCm2 : megapascal;
        return factor * std::sqrt(strength / unit) * unit;
    }
};

ModulusFormula modulusFormula(ModulusRule rule) {
    if (rule == ModulusRule::Mexican) return {14'000, UnitSystem::Mks, "NTC-Concreto (2004)"};
    if (rule == ModulusRule::Aci) return {4700, UnitSystem::Si, "ACI 318"};
    return {5000, UnitSystem::Si, "Mander et al. (1988)"};
}

void describeConcreteOptions(Fields& fields, Concrete& concrete) {
    fields.choice(concrete.modulusRule,
                  {.key = "modulus_rule", .label = msg("Rule for Ec"), .help = msg("Used where Ec is left empty.")},
                  {{ModulusRule::Mander, "mander", verbatim("5000√f′c (MPa)")},
                   {ModulusRule::Mexican, "mexican", verbatim("14000√f′c (kgf/cm²)")},
                   {ModulusRule::Aci, "aci", verbatim("4700√f′c (MPa)")}});
    fields.choice(
        concrete.basis,
        {.key = "strengths",
         .label = msg("Strengths"),
         .help = msg("Nominal takes f′c as typed. Expected takes 1.3 times that.")},
        {{StrengthBasis::Nominal, "nominal", msg("Nominal")}, {StrengthBasis::Expected, "expected", msg("Expected")}});
    fields.flag(concrete.takesTension, {.key = "tension",
                                        .label = msg("Takes tension"),
                                        .help = msg("Lets the concrete carry tension until it cracks.")});
}

}  // namespace

double Concrete::elasticModulus() const {
    return modulus.value_or(modulusFormula(modulusRule).at(strength));
}

double Concrete::peakStrain() const {
    // As Ec falls to f'c/0.002 the exponent r grows without bound. The margin holds it to 51.
    return std::max(usualPeakStrain, 1.02 * strength / elasticModulus());
}

double Concrete::crackingStress() const {
    return 1.8 * std::sqrt(strength / kgfPerCm2) * kgfPerCm2;
}

void describe(Fields& fields, Concrete& concrete) {
    fields.number(concrete.strength, {.key = "strength",
                                      .label = msg("Strength f′c"),
                                      .help = msg("Compressive strength of the unconfined concrete."),
                                      .quantity = Quantity::Stress,
                                      .range = {5e6, 200e6},
                                      .presence = Presence::Required});
    fields.number(concrete.modulus,
                  {.key = "modulus",
                   .label = msg("Modulus Ec"),
                   .help = msg("Initial modulus of elasticity. Left empty, it follows the rule under Options."),
                   .quantity = Quantity::Stress,
                   .range = {5e9, 100e9},
                   .automatic = modulusFormula(concrete.modulusRule)
                                    .at(concrete.strength *
                                        (concrete.basis == StrengthBasis::Expected ? expectedConcreteFactor : 1))});
    fields.group({.key = "options", .label = msg("Options"), .showing = Showing::Folded},
                 [&] { describeConcreteOptions(fields, concrete); });
}

ManderConcrete unconfined(const Concrete& concrete, Explanation& explanation) {
    if (!concrete.modulus) {
        const ModulusFormula rule = modulusFormula(concrete.modulusRule);
        explanation.add({.label = msg("Modulus of the concrete"),
                         .symbol = "E_c",
                         .formula = std::to_string(std::lround(rule.factor)) + "·√([f′_c])",
                         .terms = {{"f′_c", {concrete.strength, Quantity::Stress, rule.system}}},
                         .result = {concrete.elasticModulus(), Quantity::Stress},
                         .source = unverified(rule.source)});
    }
    if (concrete.peakStrain() > usualPeakStrain) {
        explanation.warn(
            msg("The concrete's modulus is too low for Mander's curve to peak at a strain of 0.002, so the peak strain "
                "is raised to %1.",
                concrete.peakStrain()));
    }
    return {.strength = concrete.strength, .peakStrain = concrete.peakStrain(), .modulus = concrete.elasticModulus()};
}

}  // namespace cimbra
