#include "core/section/analysis/section_model.h"

#include "core/base/error.h"
#include "core/base/roots.h"
#include "core/section/analysis/mander_sum.h"
#include "core/section/analysis/quadrature.h"

namespace cimbra {
namespace {

std::vector<BarLevel> mergedLevels(std::vector<BarLevel> items) {
    std::ranges::sort(items, {}, &BarLevel::y);
    std::vector<BarLevel> levels;
    for (const BarLevel& item : items) {
        if (levels.empty() || item.y - levels.back().y > 1e-9 || item.inCore != levels.back().inCore)
            levels.push_back({item.y, 0, item.inCore});
        levels.back().area += item.area;
    }
    return levels;
}

/// The thinnest of the bars that lie farthest on the compressed side.
double mostCompressedDiameter(const std::vector<Bar>& bars) {
    const Bar& top = *std::ranges::max_element(bars, {}, [](const Bar& bar) { return bar.centre.y; });
    double diameter = top.diameter;
    for (const Bar& bar : bars) {
        if (bar.centre.y > top.centre.y - top.diameter) diameter = std::min(diameter, bar.diameter);
    }
    return diameter;
}

double bucklingStrainOf(double spacing, double diameter, const Steel& steel, Explanation& explanation) {
    const double bySpacing = (11 - 1.25 * spacing / diameter) / 100;
    if (bySpacing < 0.02) {
        explanation.warn(
            msg("The hoops are %1 bar diameters apart, beyond the range of the formula for bar buckling. Its floor of "
                "0.02 is used, and may be unsafe.",
                spacing / diameter));
    }
    return explanation.add({.label = msg("Strain at which a bar buckles"),
                            .symbol = "ε_sb",
                            .formula = "min(max((11 − 1.25·[s]/[d_b])/100, 0.02), [ε_su]/2)",
                            .terms = {{"s", {spacing, Quantity::Size}},
                                      {"d_b", {diameter, Quantity::Size}},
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

void addPrestress(const Tendons& tendons, SectionModel& model) {
    model.tendonSteel = tendonSteelOf(tendons.grade);
    model.tendonSteel.ultimateStrain = tendons.ultimateStrain;
    const double strength = model.tendonSteel.strength;
    const double yield = model.tendonSteel.yieldRatio * strength;
    if (tendons.stress() > yield) {
        throw InputError(
            msg("The effective stress is above the tendons' yield stress, %1.", Measure{yield, Quantity::Stress}),
            "section.tendons.effective_stress");
    }
    if (!tendons.effectiveStress) {
        model.explanation.add({.label = msg("Effective stress of the tendons"),
                               .symbol = "f_pe",
                               .formula = "[R]·0.74·[f_pu]",
                               .terms = {{"R", {tendons.retained}}, {"f_pu", {strength, Quantity::Stress}}},
                               .result = {tendons.stress(), Quantity::Stress},
                               .source = equation("Prieto (2014)", "2.19, 2.20")});
    }
    const double area = model.layout.tendonArea();
    model.prestressForce = model.explanation.add(
        {.label = msg("Effective prestress"),
         .symbol = "P_e",
         .formula = "[f_pe]·[A_ps]",
         .terms = {{"f_pe", {tendons.stress(), Quantity::Stress}}, {"A_ps", {area, Quantity::Area}}},
         .result = {tendons.stress() * area, Quantity::Force}});
    std::vector<BarLevel> items;
    for (const Tendon& tendon : model.layout.tendons) items.push_back({tendon.centre.y, tendon.area, tendon.inCore});
    for (const BarLevel& level : mergedLevels(std::move(items)))
        model.tendonLevels.push_back({level.y, level.area, 0, level.inCore});
}

}  // namespace

std::array<double, 5> SectionModel::coverBreaks() const {
    return {0.0, cover.curve().peakStrain, std::min(pastThePeak(cover.curve()), cover.spallingStart()),
            cover.spallingStart(), cover.spallingEnd()};
}

std::array<double, 4> SectionModel::coreBreaks() const {
    return {0.0, core.peakStrain, pastThePeak(core), 1e3};
}

SectionForces SectionModel::forces(StrainPlane plane) const {
    const auto outerBreaks = coverBreaks();
    const auto innerBreaks = coreBreaks();
    SectionForces sum;
    ManderSum ofCover(cover.curve(), plane), ofCore(core, plane);
    const double spalling = cover.spallingStart();
    const auto onCurve = [&](double strain, bool inCore) { return strain > 0 && (inCore || strain <= spalling); };
    const auto addConcrete = [&](double y, double area, bool inCore) {
        const double strain = plane.at(y);
        if (strain < 0 && !tension) return;
        if (onCurve(strain, inCore)) return (inCore ? ofCore : ofCover).add(y, area);
        sum.add(concreteAt(strain, inCore), area, y);
    };
    const double outerBend = bendOf(cover.curve()), innerBend = bendOf(core);
    const auto addRegion = [&](const Region& region, double sign, bool inCore) {
        sample(
            region, inCore ? std::span<const double>(innerBreaks) : outerBreaks, inCore ? innerBend : outerBend, plane,
            [&](double y, double area) { addConcrete(y, sign * area, inCore); },
            [&](const OvalSlice& slice, double y) {
                if (!onCurve(plane.at(y), inCore)) return false;
                (inCore ? ofCore : ofCover).add(slice, sign);
                return true;
            });
    };
    addRegion(layout.outline, 1, false);
    addRegion(layout.core, -1, false);
    addRegion(layout.core, 1, true);
    if (tension) {
        const std::array breaks{-2 * tension->crackingStrain, -tension->crackingStrain, 0.0};
        integrate(layout.outline, *tension, breaks, 1, plane, 1, sum);
    }
    SectionForces ofSteel;
    const auto addSteel = [&](MaterialResponse response, const auto& level) {
        ofSteel.add(response, level.area, level.y);
        addConcrete(level.y, -level.area, level.inCore);
    };
    for (const BarLevel& level : barLevels) addSteel(steel.at(plane.at(level.y)), level);
    for (const TendonLevel& level : tendonLevels) addSteel(tendonSteel.at(plane.at(level.y) + level.prestrain), level);
    sum += ofSteel;
    ofCover.addTo(sum);
    ofCore.addTo(sum);
    return sum;
}

void SectionModel::seatTendons(double axialLoad) {
    seatingLoad = axialLoad;
    if (tendonLevels.empty()) return;
    const double area = layout.tendonArea();
    const auto excess = [&](double strain) {
        return forces({strain}).axial - area * tendonSteel.at(strain + prestrain).stress - prestressForce - axialLoad;
    };
    // A load outside the range leaves the strain at an end of it; the analysis then refuses that load.
    const Bracket range{barLevels.empty() ? 0 : -steel.yieldStrain(), cover.curve().peakStrain};
    const double straight = excess(range.low) >= 0    ? range.low
                            : excess(range.high) <= 0 ? range.high
                                                      : findRoot(excess, range);
    prestrain = -tendonSteel.stretchAt(prestressForce / area) - straight;
    for (TendonLevel& level : tendonLevels) level.prestrain = prestrain;
}

SectionModel modelSection(const Section& section, const Materials& materials, double axialLoad) {
    validate(materials);
    SectionLayout layout = inField("section", [&] { return layOut(section); });
    Explanation explanation{.warnings = layout.warnings};
    const Materials used = materials.analysed(layout.barDiameter(), section.hoops.diameter, explanation);
    inField("steel", [&] { checkConsistent(used.steel); });

    const ManderConcrete plain = unconfined(used.concrete, explanation);
    const Confinement confinement =
        std::visit([&](const auto& core) { return confine(core, used, explanation); }, layout.hooping);
    const double buckling =
        layout.bars.empty()
            ? used.steel.ultimateStrain
            : bucklingStrainOf(section.hoops.spacing, mostCompressedDiameter(layout.bars), used.steel, explanation);
    std::vector<BarLevel> bars;
    for (const Bar& bar : layout.bars) bars.push_back({bar.centre.y, bar.area(), bar.inCore});
    SectionModel model{
        .layout = std::move(layout),
        .confinement = confinement,
        .cover = SpallingConcrete(plain),
        .core = {.strength = confinement.strength, .peakStrain = confinement.peakStrain, .modulus = plain.modulus},
        .steel = used.steel,
        .barLevels = mergedLevels(std::move(bars)),
        .bucklingStrain = buckling,
        .crackingStress = used.concrete.crackingStress(),
        .explanation = std::move(explanation),
        .materials = used};
    if (used.concrete.takesTension)
        model.tension = TensileConcrete{plain.modulus, model.crackingStress / plain.modulus};
    if (!model.layout.tendons.empty()) addPrestress(*section.tendons, model);
    model.seatTendons(axialLoad);
    return model;
}

}  // namespace cimbra
