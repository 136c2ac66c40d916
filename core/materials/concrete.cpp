#include "core/materials/concrete.h"

#include "core/base/fields.h"

namespace cimbra {
namespace {

constexpr double usualPeakStrain = 0.002;

double defaultModulus(double strength) {
    return 5000 * std::sqrt(strength / megapascal) * megapascal;
}

}  // namespace

double Concrete::elasticModulus() const {
    return modulus.value_or(defaultModulus(strength));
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
    fields.number(concrete.modulus, {.key = "modulus",
                                     .label = msg("Modulus Ec"),
                                     .help = msg("Initial modulus of elasticity. Left empty, it is 5000√f′c in MPa."),
                                     .quantity = Quantity::Stress,
                                     .range = {5e9, 100e9},
                                     .automatic = defaultModulus(concrete.strength)});
}

ManderConcrete unconfined(const Concrete& concrete, Explanation& explanation) {
    if (!concrete.modulus) {
        explanation.add({.label = msg("Modulus of the concrete"),
                         .symbol = "E_c",
                         .formula = "5000·√([f′_c])",
                         .terms = {{"f′_c", {concrete.strength, Quantity::Stress, UnitSystem::Si}}},
                         .result = {concrete.elasticModulus(), Quantity::Stress},
                         .source = unverified("Mander et al. (1988)")});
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
