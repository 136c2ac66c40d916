#include "core/member/fibre/fibre_section.h"

namespace cimbra {
namespace {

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
    return MemberSectionState{cover.start(), core.start(), bars.start(), tendons.start()};
}

FibreSectionState FibreSection::footingStart() const {
    return FootingSectionState{anchoredBars.start(), tendons.start()};
}

FibreForces FibreSection::forces(const FibreSectionState& state, StrainPlane plane) const {
    FibreForces sum;
    if (const auto* member = std::get_if<MemberSectionState>(&state)) {
        cover.addTo(sum, member->cover, plane);
        core.addTo(sum, member->core, plane);
        bars.addTo(sum, member->bars, plane);
        tendons.addTo(sum, member->tendons, plane);
        return sum;
    }
    const auto& footing = std::get<FootingSectionState>(state);
    const double modulus = core.law.curve().modulus;
    for (const Fibre& layer : bearing) {
        if (const double strain = plane.at(layer.y); strain >= 0) sum.add({modulus * strain, modulus}, layer);
    }
    anchoredBars.addTo(sum, footing.bars, plane);
    tendons.addTo(sum, footing.tendons, plane);
    return sum;
}

void FibreSection::commit(FibreSectionState& state, StrainPlane plane) const {
    if (auto* member = std::get_if<MemberSectionState>(&state)) {
        cover.commit(member->cover, plane);
        core.commit(member->core, plane);
        bars.commit(member->bars, plane);
        tendons.commit(member->tendons, plane);
        return;
    }
    auto& footing = std::get<FootingSectionState>(state);
    anchoredBars.commit(footing.bars, plane);
    tendons.commit(footing.tendons, plane);
}

FibreSection cutIntoFibres(const SectionModel& model, int layers, ConcreteTension tension) {
    const SectionLayout& layout = model.layout;
    const double tensileStrength = tension == ConcreteTension::Softening ? model.crackingStress : 0;
    const double slip = yieldSlip(layout.barDiameter(), model.steel.yieldStress, model.cover.curve().strength);
    FibreSection section{.cover = {CyclicConcrete(model.cover, tensileStrength)},
                         .core = {CyclicConcrete(model.core, tensileStrength)},
                         .bars = {CyclicSteel(model.steel)},
                         .tendons = {CyclicTendon(model.tendonSteel, model.prestrain)},
                         .anchoredBars = {BarSlip(model.steel, slip)},
                         .reach = std::max(layout.outline.top(), -layout.outline.bottom())};
    const double negligible = 1e-9 * layout.outline.area();
    for (const auto& [y, coverArea, coreArea] : concreteLayers(layout, layers)) {
        if (coverArea > negligible) section.cover.fibres.push_back({y, coverArea});
        if (coreArea > negligible) section.core.fibres.push_back({y, coreArea});
        section.bearing.push_back({y, coverArea + coreArea});
    }
    const auto addSteel = [&](std::vector<Fibre>& fibres, const auto& level) {
        fibres.push_back({level.y, level.area});
        displace(level.inCore ? section.core.fibres : section.cover.fibres, fibres.back());
    };
    for (const BarLevel& level : model.barLevels) addSteel(section.bars.fibres, level);
    for (const TendonLevel& level : model.tendonLevels) addSteel(section.tendons.fibres, level);
    section.anchoredBars.fibres = section.bars.fibres;
    return section;
}

}  // namespace cimbra
