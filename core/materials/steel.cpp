#include "core/materials/steel.h"

#include "core/base/error.h"
#include "core/base/fields.h"

namespace cimbra {

void describe(Fields& fields, Steel& steel) {
    const bool named = steel.preset != SteelPreset::Custom;
    fields.choice(
        steel.preset,
        {.key = "preset", .label = msg("Steel"), .help = msg("A steel by name, or one with your own values.")},
        {{SteelPreset::Custom, "custom", msg("Own values")},
         {SteelPreset::MexicanGrade42, "mexican-42", msg("Mexican grade 42")},
         {SteelPreset::A706, "a706", verbatim("ASTM A706")}});
    // A named steel leaves its values behind as the user's own, and they must not be raised a second time.
    if (named && steel.preset == SteelPreset::Custom) steel.basis = StrengthBasis::Nominal;
    fields.choice(
        steel.basis,
        {.key = "strengths",
         .label = msg("Strengths"),
         .help = msg("Expected takes a named steel's mean strengths, or 1.1 times your own.")},
        {{StrengthBasis::Nominal, "nominal", msg("Nominal")}, {StrengthBasis::Expected, "expected", msg("Expected")}});
    if (steel.preset != SteelPreset::Custom) return;
    fields.number(steel.yieldStress, {.key = "yield_stress",
                                      .label = msg("Yield stress fy"),
                                      .help = msg("Stress on the bars' yield plateau."),
                                      .quantity = Quantity::Stress,
                                      .range = {100e6, 1500e6},
                                      .presence = Presence::Required});
    fields.number(steel.ultimateStress,
                  {.key = "ultimate_stress",
                   .label = msg("Strength fsu"),
                   .help = msg("Greatest stress of the bars. Left empty, it is 1.4 times the yield stress."),
                   .quantity = Quantity::Stress,
                   .range = {100e6, 2500e6},
                   .automatic = Steel{.yieldStress = steel.yieldStress}.strength()});
    fields.number(steel.modulus, {.key = "modulus",
                                  .label = msg("Modulus Es"),
                                  .help = msg("Modulus of elasticity of the bars."),
                                  .quantity = Quantity::Stress,
                                  .range = {100e9, 300e9}});
    fields.number(steel.hardeningStrain, {.key = "hardening_strain",
                                          .label = msg("Hardening εsh"),
                                          .help = msg("Strain at which the plateau ends and hardening begins."),
                                          .range = {0.0005, 0.2}});
    fields.number(steel.ultimateStrain, {.key = "ultimate_strain",
                                         .label = msg("Ultimate strain εsu"),
                                         .help = msg("Strain at the greatest stress, where a bar is taken to break."),
                                         .range = {0.005, 0.5}});
    fields.number(steel.hardeningExponent,
                  {.key = "hardening_exponent",
                   .label = msg("Exponent P"),
                   .help = msg("Shape of the hardening curve: 1 is a straight line, 2 a parabola."),
                   .range = {1, 20}});
}

void describe(Fields& fields, HoopSteel& hoopSteel, const Steel& bars) {
    fields.number(hoopSteel.yieldStress, {.key = "yield_stress",
                                          .label = msg("Yield stress fyh"),
                                          .help = msg("Yield stress of the hoops. Left empty, it is that of the bars."),
                                          .quantity = Quantity::Stress,
                                          .range = {100e6, 2000e6},
                                          .automatic = bars.yieldStress});
    fields.number(
        hoopSteel.ultimateStrain,
        {.key = "ultimate_strain",
         .label = msg("Ultimate strain εsu"),
         .help = msg("Strain of the hoops at their greatest stress. It sets the strain at which the core crushes."),
         .range = {0.005, 0.5}});
}

void checkConsistent(const Steel& steel) {
    if (steel.strength() < steel.yieldStress) {
        throw InputError(msg("The strength, %1, is below the yield stress, %2.",
                             Measure{steel.strength(), Quantity::Stress}, Measure{steel.yieldStress, Quantity::Stress}),
                         "ultimate_stress");
    }
    if (steel.hardeningStrain < steel.yieldStrain() * (1 - 1e-9)) {
        throw InputError(msg("Hardening cannot begin before the yield strain, %1.", steel.yieldStrain()),
                         "hardening_strain");
    }
    if (steel.ultimateStrain <= steel.hardeningStrain) {
        throw InputError(msg("The ultimate strain must be above the hardening strain, %1.", steel.hardeningStrain),
                         "ultimate_strain");
    }
}

}  // namespace cimbra
