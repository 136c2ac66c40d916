#include "core/member/fibre/fibre_section.h"

#include "core/section/quadrature.h"

namespace cimbra {
namespace {

double areaWithin(const Region& region, double low, double high) {
    double area = 0;
    const auto add = [&](double /*y*/, double part) { area += part; };
    for (const Trapezoid& strip : region.trapezoids) {
        if (strip.top > low && strip.bottom < high) {
            sample(strip, std::max(low, strip.bottom), std::min(high, strip.top), 1, add);
        }
    }
    for (const Oval& oval : region.ovals) sample(oval, low, high, 1, add);
    return area;
}

/// Takes the area of a bar out of the layers nearest to it.
void displace(std::vector<Fibre>& layers, Fibre steel) {
    while (steel.area > 0 && !layers.empty()) {
        const auto nearest =
            std::ranges::min_element(layers, {}, [&](const Fibre& layer) { return std::abs(layer.y - steel.y); });
        const double taken = std::min(steel.area, nearest->area);
        steel.area -= taken;
        nearest->area -= taken;
        if (nearest->area <= 0) layers.erase(nearest);
    }
}

}  // namespace

FibreSectionState FibreSection::memberStart() const {
    return MemberSectionState{cover.start(), core.start(), bars.start()};
}

FibreSectionState FibreSection::footingStart() const {
    return FootingSectionState{anchoredBars.start()};
}

FibreForces FibreSection::forces(const FibreSectionState& state, StrainPlane plane) const {
    FibreForces sum;
    if (const auto* member = std::get_if<MemberSectionState>(&state)) {
        cover.addTo(sum, member->cover, plane);
        core.addTo(sum, member->core, plane);
        bars.addTo(sum, member->bars, plane);
        return sum;
    }
    const auto& footing = std::get<FootingSectionState>(state);
    const double modulus = core.law.curve().modulus;
    for (const Fibre& layer : bearing) {
        if (const double strain = plane.at(layer.y); strain >= 0) sum.add({modulus * strain, modulus}, layer);
    }
    anchoredBars.addTo(sum, footing.bars, plane);
    return sum;
}

void FibreSection::commit(FibreSectionState& state, StrainPlane plane) const {
    if (auto* member = std::get_if<MemberSectionState>(&state)) {
        cover.commit(member->cover, plane);
        core.commit(member->core, plane);
        bars.commit(member->bars, plane);
        return;
    }
    auto& footing = std::get<FootingSectionState>(state);
    anchoredBars.commit(footing.bars, plane);
}

FibreSection cutIntoFibres(const SectionModel& model, int layers, ConcreteTension tension) {
    const SectionLayout& layout = model.layout;
    const double tensileStrength = tension == ConcreteTension::Softening ? model.crackingStress : 0;
    const double slip = yieldSlip(layout.bars.front().diameter, model.steel.yieldStress, model.cover.curve().strength);
    FibreSection section{.cover = {CyclicConcrete(model.cover, tensileStrength)},
                         .core = {CyclicConcrete(model.core, tensileStrength)},
                         .bars = {CyclicSteel(model.steel)},
                         .anchoredBars = {BarSlip(model.steel, slip)},
                         .reach = std::max(layout.outline.top(), -layout.outline.bottom())};
    const double thickness = (layout.outline.top() - layout.outline.bottom()) / layers;
    const double negligible = 1e-9 * layout.outline.area();
    for (int i = 0; i < layers; ++i) {
        const double low = layout.outline.bottom() + i * thickness;
        const double y = low + thickness / 2;
        const double coreArea = areaWithin(layout.core, low, low + thickness);
        const double coverArea = areaWithin(layout.outline, low, low + thickness) - coreArea;
        if (coverArea > negligible) section.cover.fibres.push_back({y, coverArea});
        if (coreArea > negligible) section.core.fibres.push_back({y, coreArea});
        section.bearing.push_back({y, coverArea + coreArea});
    }
    for (const BarLevel& level : model.barLevels) {
        section.bars.fibres.push_back({level.y, level.area});
        displace(section.core.fibres, {level.y, level.area});
    }
    section.anchoredBars.fibres = section.bars.fibres;
    return section;
}

}  // namespace cimbra
