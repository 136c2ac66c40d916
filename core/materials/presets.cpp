// Steels by name, and expected strengths in place of specified ones.
#include "core/materials/materials.h"

namespace cimbra {
namespace {

/// The means of Rodríguez and Botero (1995), who tell bars of up to half an inch from thicker ones.
Steel mexicanGrade42(StrengthBasis basis, double diameter) {
    const bool expected = basis == StrengthBasis::Expected;
    const double meanYield = diameter > 0.51 * inch ? 4577 : 4609;
    return {.yieldStress = (expected ? meanYield : 4200) * kgfPerCm2,
            .ultimateStress = (expected ? 7463 : 6300) * kgfPerCm2,
            .modulus = 2e6 * kgfPerCm2,
            .hardeningStrain = 0.0074,
            .ultimateStrain = 0.1295,
            .hardeningExponent = 3.418};
}

/// As Caltrans tabulates it, with the reduced ultimate strain. Each limit lies between two sizes of bar.
Steel gradeA706(StrengthBasis basis, double diameter) {
    const bool expected = basis == StrengthBasis::Expected;
    const double inches = diameter / inch;
    const double hardening = inches < 1.06   ? 0.015
                             : inches < 1.2  ? 0.0125
                             : inches < 1.55 ? 0.0115
                             : inches < 1.97 ? 0.0075
                                             : 0.005;
    return {.yieldStress = (expected ? 68 : 60) * ksi,
            .ultimateStress = (expected ? 95 : 80) * ksi,
            .modulus = 29'000 * ksi,
            .hardeningStrain = hardening,
            .ultimateStrain = inches < 1.34 ? 0.09 : 0.06,
            .hardeningExponent = 2};
}

}  // namespace

Steel Steel::withPreset(double barDiameter) const {
    if (preset == SteelPreset::Custom) return *this;
    Steel named = preset == SteelPreset::A706 ? gradeA706(basis, barDiameter) : mexicanGrade42(basis, barDiameter);
    named.preset = preset;
    named.basis = basis;
    return named;
}

Materials Materials::analysed(double barDiameter, double hoopDiameter, Explanation& explanation) const {
    const auto raise = [&](const Message& label, const char* symbol, const char* given, double factor, double value) {
        return explanation.add({.label = label,
                                .symbol = symbol,
                                .formula = formatNumber(factor) + "·[" + given + "]",
                                .terms = {{given, {value, Quantity::Stress}}},
                                .result = {factor * value, Quantity::Stress},
                                .source = unverified("Priestley et al. (1996)")});
    };
    Materials result = *this;
    if (concrete.basis == StrengthBasis::Expected) {
        result.concrete.strength = raise(msg("Expected strength of the concrete, used for f′c from here on"), "f′_ce",
                                         "f′_c", expectedConcreteFactor, concrete.strength);
    }
    if (steel.preset != SteelPreset::Custom) {
        result.steel = steel.withPreset(barDiameter);
        result.hoopSteel.yieldStress = hoopSteel.yieldStress.value_or(steel.withPreset(hoopDiameter).yieldStress);
    } else if (steel.basis == StrengthBasis::Expected) {
        constexpr double factor = 1.1;
        result.steel.yieldStress = raise(msg("Expected yield stress of the bars, used for fy from here on"), "f_ye",
                                         "f_y", factor, steel.yieldStress);
        result.steel.ultimateStress = factor * steel.strength();
        result.steel.hardeningStrain = std::max(steel.hardeningStrain, result.steel.yieldStrain());
    }
    result.concrete.basis = result.steel.basis = StrengthBasis::Nominal;
    result.steel.preset = SteelPreset::Custom;
    return result;
}

}  // namespace cimbra
