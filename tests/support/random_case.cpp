#include "tests/support/random_case.h"

#include "core/base/error.h"
#include "core/pier/detailing.h"
#include "core/pier/foundation.h"
#include "core/pier/reinforcing.h"
#include "core/section/geometry/draft.h"
#include "core/section/geometry/geometry.h"
#include "tests/support/test.h"

namespace cimbra::test {
namespace {

/// From what a pier's numbers are drawn.
struct Proportions {
    Range size, slenderness, loadRatio, steelRatio, hoopSpacing, hoopDiameter, concrete;
    double oddities;  ///< the chance of each rarer feature, such as tendons, a lap or a turned section
};

constexpr Proportions designed{.size = {0.9, 2.4},
                               .slenderness = {3.5, 8},
                               .loadRatio = {0.03, 0.15},
                               .steelRatio = {0.01, 0.025},
                               .hoopSpacing = {0.06, 0.14},
                               .hoopDiameter = {0.016, 0.025},
                               .concrete = {28e6, 45e6},
                               .oddities = 0.03};
constexpr Proportions anyhow{.size = {0.4, 3.5},
                             .slenderness = {1.5, 14},
                             .loadRatio = {0.005, 0.5},
                             .steelRatio = {0.004, 0.05},
                             .hoopSpacing = {0.05, 0.35},
                             .hoopDiameter = {0.006, 0.025},
                             .concrete = {18e6, 80e6},
                             .oddities = 0.15};

double within(Dice& dice, Range range) {
    return dice.between(range.min, range.max);
}

bool chance(Dice& dice, double share) {
    return dice.between(0, 1) < share;
}

/// A tee, or a ring of corners at uneven distances, which may have a void.
Polygon randomPolygon(Dice& dice, double size) {
    Polygon polygon{.outline = {}};
    if (chance(dice, 0.25)) {
        const double web = dice.between(0.2, 0.35);
        const double under = dice.between(-0.1, 0.15);
        polygon.outline = {{-web, -0.6}, {web, -0.6}, {web, under},  {0.6, under},
                           {0.6, 0.6},   {-0.6, 0.6}, {-0.6, under}, {-web, under}};
        for (Point& vertex : polygon.outline) vertex = size * vertex;
        return polygon;
    }
    const int corners = dice.from(3, 10);
    for (int i = 0; i < corners; ++i) {
        const double angle = 2 * std::numbers::pi * (i + dice.between(-0.2, 0.2)) / corners;
        polygon.outline.push_back(size * dice.between(0.5, 0.7) * polar(angle));
    }
    if (corners > 4 && size > 1.5 && chance(dice, 0.3)) polygon.holes = {{rectangleRing(size / 4, size / 4)}};
    return polygon;
}

Shape randomShape(Dice& dice, std::size_t kind, double size) {
    const double longer = size * dice.between(1, 1.8);
    const bool deep = chance(dice, 0.5);
    const double width = deep ? size : longer;
    const double depth = deep ? longer : size;
    const double wall = dice.between(0.25, 0.5);
    const std::array<Shape, std::variant_size_v<Shape>> shapes{Circle{size},
                                                               Rectangle{width, depth},
                                                               Ellipse{width, depth},
                                                               Oblong{width, depth, dice.from(2, 3)},
                                                               Octagon{size},
                                                               Chamfered{width, depth, size * dice.between(0.04, 0.25)},
                                                               HollowCircle{size + 2 * wall, wall},
                                                               HollowBox{width + 2 * wall, depth + 2 * wall, wall},
                                                               randomPolygon(dice, size)};
    return shapes.at(kind);
}

/// Null unless the section is whole: no clash, with its cover, and with room between its bars.
std::optional<SectionLayout> builtLayout(const Section& section) {
    try {
        validate(section);
        if (draftSection(section).faults.empty()) return layOut(section);
    } catch (const InputError&) {
        return std::nullopt;
    }
    return std::nullopt;
}

Section anySection(Dice& dice, std::size_t kind, const Proportions& from) {
    const double size = within(dice, from.size);
    Section section{.shape = randomShape(dice, kind, size), .cover = dice.between(0.03, 0.075)};
    const Point extent = extentOf(section.shape);
    const double pitch = dice.between(0.09, 0.3);
    Bars& bars = section.bars;
    bars.diameter = dice.between(0.016, 0.043);
    bars.count = std::max(6, static_cast<int>(1.4 * (extent.x + extent.y) / pitch));
    bars.alongWidth = 2 + static_cast<int>(extent.x / pitch);
    bars.alongDepth = 2 + static_cast<int>(extent.y / pitch);
    bars.bundle = chance(dice, from.oddities) ? dice.from(2, 3) : 1;
    bars.innerFace = !chance(dice, from.oddities);
    const bool tied = hasFlatFaces(section) || std::holds_alternative<Polygon>(section.shape);
    const HoopKind round = chance(dice, 0.5) ? HoopKind::Spiral : HoopKind::Hoops;
    section.hoops = {.kind = tied ? HoopKind::Ties : round,
                     .diameter = within(dice, from.hoopDiameter),
                     .spacing = within(dice, from.hoopSpacing),
                     .legsParallelToDepth = dice.from(std::max(2, bars.alongWidth / 3), bars.alongWidth),
                     .legsParallelToWidth = dice.from(std::max(2, bars.alongDepth / 3), bars.alongDepth)};
    if (chance(dice, from.oddities))
        section.tendons = Tendons{.count = dice.from(4, 12), .area = size * size * dice.between(0.5e-4, 4e-4)};
    if (chance(dice, from.oddities)) section.angle = dice.between(0, std::numbers::pi);
    return section;
}

Section buildableSection(Dice& dice, std::size_t kind, const Proportions& from) {
    for (int attempt = 0; attempt < 10'000; ++attempt) {
        Section section = anySection(dice, kind, from);
        const auto layout = builtLayout(section);
        if (layout && layout->steelRatio() >= from.steelRatio.min && layout->steelRatio() <= from.steelRatio.max)
            return section;
    }
    throw std::logic_error("No section of this shape can be built.");
}

Materials randomMaterials(Dice& dice, const Proportions& from, double bar) {
    Materials materials;
    materials.concrete.strength = within(dice, from.concrete);
    const SteelPreset other = chance(dice, 0.5) ? SteelPreset::Custom : SteelPreset::MexicanGrade42;
    materials.steel = Steel{.yieldStress = dice.between(280e6, 550e6),
                            .preset = chance(dice, 3 * from.oddities) ? other : SteelPreset::A706}
                          .withPreset(bar);
    if (chance(dice, from.oddities)) materials.hoopSteel.yieldStress = dice.between(250e6, 550e6);
    return materials;
}

PierParts randomParts(Dice& dice, const Proportions& from, const Section& section) {
    const Point extent = extentOf(section.shape);
    const double size = std::max(extent.x, extent.y);
    PierParts parts;
    PierDetailing detailing;
    if (chance(dice, 0.25)) {
        parts.count = dice.from(2, 4);
        parts.spacing = size * dice.between(2.5, 5);
        parts.cap = {.width = size + dice.between(0.2, 0.7), .depth = size * dice.between(0.8, 1.2)};
        const CapBars bars{static_cast<int>(size * dice.between(8, 16)) + 2, dice.between(0.025, 0.04)};
        if (chance(dice, 0.5)) detailing.cap = {bars, bars, 0.016, dice.between(0.08, 0.25), dice.from(4, 8)};
    }
    if (chance(dice, 0.5)) detailing.outsideSpacing = section.hoops.spacing * dice.between(1, 2.4);
    if (chance(dice, 0.5)) detailing.footingDepth = dice.between(0.8, 1.6) * std::max(size, 1.2);
    parts.detailing.edit([&](PierDetailing& own) { own = detailing; });
    if (chance(dice, 2 * from.oddities)) {
        const double footing = size * dice.between(3, 5);
        const std::array<FlexibleBase, 2> bases{
            {{SpreadFooting{.size = {footing + (parts.count - 1) * parts.spacing.value_or(0), footing},
                            .shearWaveSpeed = dice.between(150, 600)}},
             {DrilledShaft{size + 0.6, size * dice.between(2, 5)}}}};
        parts.foundation.edit([&](Foundation& own) { own.flexible = bases.at(chance(dice, 0.5) ? 0 : 1); });
    }
    return parts;
}

Pier buildablePier(Dice& dice, std::size_t kind, const Proportions& from) {
    Pier pier;
    pier.section = buildableSection(dice, kind, from);
    pier.materials = randomMaterials(dice, from, pier.section.bars.diameter);
    const PierParts parts = randomParts(dice, from, pier.section);
    pier.parts.edit([&](PierParts& own) { own = parts; });
    const Point extent = extentOf(pier.section.shape);
    pier.height = std::sqrt(extent.x * extent.y) * within(dice, from.slenderness) + parts.cap.depth.value_or(0);
    pier.axialLoad =
        within(dice, from.loadRatio) * pier.materials.concrete.strength * outlineOf(pier.section.shape).area();
    if (pier.isFrame()) {
        const double cap = parts.cap.width.value_or(0) * parts.cap.depth.value_or(0) * parts.spacing.value_or(0);
        pier.axialLoad = std::max(pier.axialLoad, 1.5 * concreteUnitWeight * (cap + extent.x * extent.y * pier.height));
    }
    if (chance(dice, 0.2)) pier.analysis.ends = EndFixity::BothFixed;
    pier.analysis.pDelta = chance(dice, 2 * from.oddities);
    if (chance(dice, from.oddities)) pier.dynamics.mass = pier.axialLoad / gravity * dice.between(0.5, 3);
    if (chance(dice, from.oddities))
        pier.baseLap = std::min(pier.section.bars.diameter * dice.between(20, 50), pier.height / 2);
    return pier;
}

/// Spacings widen in the hinge alone, or all along the column.
Pier withFewerHoops(Dice& dice, Pier pier) {
    const double factor = 1 + dice.between(0.15, 1) * dice.between(0.15, 1);
    const int way = dice.from(0, 3);
    Section section = pier.section;
    --(chance(dice, 0.5) ? section.hoops.legsParallelToDepth : section.hoops.legsParallelToWidth);
    if (way < 2 && hasFlatFaces(section) && builtLayout(section)) {
        pier.section = section;
        return pier;
    }
    pier.section.hoops.spacing *= factor;
    pier.parts.edit([&](PierParts& parts) {
        parts.detailing.edit([&](PierDetailing& detailing) {
            if (auto& outside = detailing.outsideSpacing)
                outside = way > 0 ? *outside * factor : std::max(*outside, pier.section.hoops.spacing);
        });
    });
    return pier;
}

DesignSpectrum randomSpectrum(Dice& dice) {
    const double plateau = dice.between(0.5, 1.5);
    const std::array<SpectrumCode, 9> codes{
        AashtoSpectrum{0.4 * plateau, plateau, plateau * dice.between(0.3, 1)},
        Ec8Spectrum{dice.between(0.1, 0.45), static_cast<Ec8Ground>(dice.from(0, 4)),
                    static_cast<Ec8Type>(dice.from(0, 1))},
        NtcSiteSpectrum{dice.between(0.6, 4)},
        NtcZoneSpectrum{},
        NtcParametricSpectrum{},
        CfeSpectrum{},
        Aashto2023Spectrum{},
        Ntc2023Spectrum{},
        Cfe2015Spectrum{}};
    return {codes.at(static_cast<std::size_t>(dice.from(0, 8))), std::exp(dice.between(-1.8, 0.7))};
}

}  // namespace

RandomCase randomCase(unsigned seed) {
    constexpr std::size_t shapes = std::variant_size_v<Shape>;
    Dice dice(seed);
    RandomCase made;
    made.pier = buildablePier(dice, seed % shapes, seed / shapes % 2 == 0 ? designed : anyhow);
    made.withFewerHoops = withFewerHoops(dice, made.pier);
    made.stronger = made.spectrum = randomSpectrum(dice);
    made.stronger.scale *= 1 + 2 * dice.between(0.1, 1) * dice.between(0.1, 1);
    for (Code code : allCodes()) {
        const std::string_view key = code->name().key;
        if (key == "caltrans-2.1" && chance(dice, 0.25)) assign(code, {"limits.category", std::string("recovery")});
        if (key == "en1998-2" && chance(dice, 0.4)) assign(code, {"limits.behaviour", std::string("limited-ductile")});
        made.codes.push_back(std::move(code));
    }
    made.pulse = static_cast<PulseShape>(dice.from(0, 4));
    made.pulseOverStrength = std::exp(dice.between(-0.7, 1.6));
    return made;
}

}  // namespace cimbra::test
