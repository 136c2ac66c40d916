#include "core/member/fibre/fibre_section.h"

#include "core/member/fibre/bar_share.h"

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

constexpr double damageFront = 0.3;   ///< the depth over which the damage of the bars fades
constexpr double buckledShare = 0.2;  ///< of its stress, that a buckled bar keeps (Dhakal and Maekawa, 2002)

void addScaled(FibreForces& sum, const FibreForces& part, double share) {
    sum.axial += share * part.axial;
    sum.moment += share * part.moment;
    sum.axialStiffness += share * part.axialStiffness;
    sum.coupling += share * part.coupling;
    sum.bendingStiffness += share * part.bendingStiffness;
}

FibreForces wornForces(const FibreSection& section, const MemberSectionState& state, StrainPlane plane) {
    const SectionWear& wear = state.wear;
    FibreForces sum, cover, core;
    section.cover.addTo(cover, state.cover, plane);
    section.core.addTo(core, state.core, plane);
    addScaled(sum, cover, coverShare(wear));
    addScaled(sum, core, wear.core);
    sum.moment += wear.friction;
    for (std::size_t i = 0; i < section.bars.fibres.size(); ++i) {
        const Fibre bar = section.bars.fibres[i];
        const MaterialResponse response = section.bars.law.at(state.bars[i], plane.at(bar.y));
        sum.add(response, {bar.y, barShare(section, bar.y, response.stress, wear) * bar.area});
    }
    section.tendons.addTo(sum, state.tendons, plane);
    return sum;
}

}  // namespace

double barShare(const FibreSection& section, double y, double stress, const SectionWear& wear) {
    return stress > 0 ? 1 - (1 - buckledShare) * section.barDamage(y, wear.buckled)
                      : wear.lap * (1 - section.barDamage(y, wear.broken));
}

double FibreSection::barDamage(double y, double depth) const {
    if (depth <= 0) return 0;
    const double outermost = y > 0 ? bars.fibres.back().y : bars.fibres.front().y;
    return std::clamp((depth - (y == 0 ? 1 : 1 - y / outermost)) / damageFront, 0.0, 1.0);
}

FibreSectionState FibreSection::memberStart() const {
    return MemberSectionState{cover.start(), core.start(), bars.start(), tendons.start()};
}

FibreSectionState FibreSection::footingStart() const {
    return FootingSectionState{anchoredBars.start(), tendons.start()};
}

FibreForces FibreSection::forces(const FibreSectionState& state, StrainPlane plane) const {
    FibreForces sum;
    if (const auto* member = std::get_if<MemberSectionState>(&state)) {
        if (member->wear != SectionWear{}) return wornForces(*this, *member, plane);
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
