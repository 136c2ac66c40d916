#include "core/section/section_model.h"

#include <array>

#include "core/base/error.h"
#include "core/section/quadrature.h"

namespace cimbra {
namespace {

std::vector<BarLevel> levelsOf(std::vector<Bar> bars) {
    std::ranges::sort(bars, {}, [](const Bar& bar) { return bar.centre.y; });
    std::vector<BarLevel> levels;
    for (const Bar& bar : bars) {
        if (levels.empty() || bar.centre.y - levels.back().y > 1e-9) levels.push_back({bar.centre.y, 0});
        levels.back().area += bar.area();
    }
    return levels;
}

double bucklingStrainOf(const Section& section, const Steel& steel, Explanation& explanation) {
    const double bySpacing = (11 - 1.25 * section.hoops.spacing / section.bars.diameter) / 100;
    if (bySpacing < 0.02) {
        explanation.warn(
            msg("The hoops are %1 bar diameters apart, beyond the range of the formula for bar buckling. Its floor of "
                "0.02 is used, and may be unsafe.",
                section.hoops.spacing / section.bars.diameter));
    }
    return explanation.add({.label = msg("Strain at which a bar buckles"),
                            .symbol = "ε_sb",
                            .formula = "min(max((11 − 1.25·[s]/[d_b])/100, 0.02), [ε_su]/2)",
                            .terms = {{"s", {section.hoops.spacing, Quantity::Size}},
                                      {"d_b", {section.bars.diameter, Quantity::Size}},
                                      {"ε_su", {steel.ultimateStrain}}},
                            .result = {std::min(std::max(bySpacing, 0.02), steel.ultimateStrain / 2)},
                            .source = equation("Prieto (2014)", "5.9")});
}

/// Where to cut Mander's curve. With a large exponent it drops like a cliff just past its peak.
double pastThePeak(const ManderConcrete& curve) {
    return curve.peakStrain * (1 + 6 / curve.exponent());
}

double bendOf(const ManderConcrete& curve) {
    return curve.peakStrain * std::min(1.0, 3 / curve.exponent());
}

}  // namespace

SectionForces SectionModel::forces(StrainPlane plane) const {
    const double peak = cover.curve().peakStrain;
    const std::array coverBreaks{0.0, peak, std::min(pastThePeak(cover.curve()), cover.spallingStart()),
                                 cover.spallingStart(), cover.spallingEnd()};
    const std::array coreBreaks{0.0, core.peakStrain, pastThePeak(core), 1e3};
    SectionForces sum;
    integrate(layout.outline, cover, coverBreaks, bendOf(cover.curve()), plane, 1, sum);
    integrate(layout.core, cover, coverBreaks, bendOf(cover.curve()), plane, -1, sum);
    integrate(layout.core, core, coreBreaks, bendOf(core), plane, 1, sum);
    for (const auto& [y, area] : barLevels) {
        const MaterialResponse bar = steel.at(plane.at(y));
        const MaterialResponse displaced = core.at(plane.at(y));
        sum.add({bar.stress - displaced.stress, bar.tangent - displaced.tangent}, area, y);
    }
    return sum;
}

SectionModel modelSection(const Section& section, const Materials& materials) {
    validate(materials);
    inField("steel", [&] { checkConsistent(materials.steel); });
    SectionLayout layout = inField("section", [&] { return layOut(section); });

    Explanation explanation{.warnings = layout.warnings};
    const ManderConcrete plain = unconfined(materials.concrete, explanation);
    const Confinement confinement =
        std::visit([&](const auto& core) { return confine(core, materials, explanation); }, layout.hooping);
    const double buckling = bucklingStrainOf(section, materials.steel, explanation);
    std::vector<BarLevel> levels = levelsOf(layout.bars);
    return {.layout = std::move(layout),
            .confinement = confinement,
            .cover = SpallingConcrete(plain),
            .core = {.strength = confinement.strength, .peakStrain = confinement.peakStrain, .modulus = plain.modulus},
            .steel = materials.steel,
            .barLevels = std::move(levels),
            .bucklingStrain = buckling,
            .crackingStress = materials.concrete.crackingStress(),
            .explanation = std::move(explanation)};
}

}  // namespace cimbra
