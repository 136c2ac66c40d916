#include "core/member/fibre/lanes/lane_section.h"

#include <algorithm>
#include <utility>

#include "core/materials/cyclic_constants.h"

namespace cimbra {
namespace {

float single(double value) {
    return static_cast<float>(std::clamp(value, -1e30, 1e30));
}

/// Calls `link(lane, field)` for each pair that holds the same thing.
template <class State, class Link>
void linkFields(ConcreteBlock& block, std::size_t lane, State& state, const Link& link) {
    link(block.greatestStrain[lane], state.greatestStrain);
    link(block.plasticStrain[lane], state.plasticStrain);
    link(block.slope[lane], state.slope);
    link(block.widestOpening[lane], state.widestOpening);
    link(block.tensionSlope[lane], state.tensionSlope);
}

template <class State, class Link>
void linkFields(BranchBlock& block, std::size_t lane, State& state, const Link& link) {
    link(block.sense[lane], state.sense);
    link(block.strain[lane], state.strain);
    link(block.stress[lane], state.stress);
    link(block.roundness[lane], state.roundness);
    link(block.strength[lane], state.strength);
    link(block.hardening[lane], state.hardening);
}

template <class State, class Link>
void linkFields(SteelBlock& block, std::size_t lane, State& state, const Link& link) {
    linkFields(block.course.branch, lane, state.branch, link);
    linkFields(block.course.cap, lane, state.cap, link);
    linkFields(block.course.opposite, lane, state.opposite, link);
    link(block.course.fatigue[lane], state.fatigue);
    link(block.strain[lane], state.strain);
    link(block.mostCompressed[lane], state.mostCompressed);
    link(block.mostStretched[lane], state.mostStretched);
    link(block.broken[lane], state.broken);
}

template <class State, class Link>
void linkFields(SlipBlock& block, std::size_t lane, State& state, const Link& link) {
    link(block.strain[lane], state.strain);
    link(block.stress[lane], state.stress);
    link(block.mostCompressed[lane], state.mostCompressed);
    link(block.mostStretched[lane], state.mostStretched);
    link(block.compressionAnchor[lane], state.compressionAnchor);
    link(block.tensionAnchor[lane], state.tensionAnchor);
}

template <class Link>
void linkFields(PlaceBlock& block, std::size_t lane, const GridFibre& fibre, const Link& link) {
    link(block.y[lane], fibre.at.y);
    link(block.x[lane], fibre.at.x);
    link(block.area[lane], fibre.area);
}

template <class Block, class State>
std::vector<Block> packed(const std::vector<State>& states) {
    std::vector<Block> blocks((states.size() + blockWidth - 1) / blockWidth);
    for (std::size_t i = 0; i < blocks.size() * blockWidth; ++i) {
        linkFields(blocks[i / blockWidth], i % blockWidth, states[std::min(i, states.size() - 1)],
                   [](float& lane, double field) { lane = single(field); });
    }
    return blocks;
}

template <class State, class Block>
std::vector<State> unpacked(std::vector<Block> blocks, std::size_t count) {
    std::vector<State> states(count);
    for (std::size_t i = 0; i < count; ++i) {
        linkFields(blocks[i / blockWidth], i % blockWidth, states[i],
                   []<class Value>(float lane, Value& field) { field = static_cast<Value>(lane); });
    }
    return states;
}

std::vector<PlaceBlock> placesOf(const std::vector<GridFibre>& fibres) {
    std::vector<PlaceBlock> places = packed<PlaceBlock>(fibres);
    for (std::size_t i = fibres.size(); i < places.size() * blockWidth; ++i) laneOf(places, &PlaceBlock::area, i) = 0;
    return places;
}

ConcreteConstants constantsOf(const CyclicConcrete& law) {
    const ManderConcrete& curve = law.curve();
    return {single(curve.strength),      single(curve.peakStrain),  single(curve.modulus),
            single(curve.exponent()),    single(law.openStrain()),  single(law.softeningSlope()),
            single(law.spallingStart()), single(law.spallingEnd()), single(law.spallingSlope())};
}

SteelConstants constantsOf(const Steel& steel, const BarSlip& slip) {
    return {single(steel.modulus),           single(steel.yieldStress),     single(steel.yieldStrain()),
            single(steel.strength()),        single(steel.hardeningStrain), single(steel.ultimateStrain),
            single(steel.hardeningExponent), single(slip.strength())};
}

double strainAt(const PlaneStrain& strain, Point at) {
    return strain[0] + strain[1] * at.y + strain[2] * at.x;
}

}  // namespace

FibreGrid gridOfLayers(const FibreSection& section) {
    const auto onAxis = [](const std::vector<Fibre>& layers) {
        std::vector<GridFibre> fibres;
        fibres.reserve(layers.size());
        for (const Fibre& layer : layers) fibres.push_back({{0, layer.y}, layer.area});
        return fibres;
    };
    return {onAxis(section.cover.fibres), onAxis(section.core.fibres), onAxis(section.bars.fibres),
            onAxis(section.tendons.fibres), onAxis(section.bearing)};
}

LaneSection::LaneSection(const FibreSection& layered) : LaneSection(layered, gridOfLayers(layered)) {
    blocks_.bendsBothWays = false;
}

LaneSection::LaneSection(const FibreSection& laws, FibreGrid grid)
    : grid_(std::move(grid)),
      blocks_{.bendsBothWays = true,
              .cover = placesOf(grid_.cover),
              .core = placesOf(grid_.core),
              .bars = placesOf(grid_.bars),
              .bearing = placesOf(grid_.gross),
              .coverLaw = constantsOf(laws.cover.law),
              .coreLaw = constantsOf(laws.core.law),
              .steel = constantsOf(laws.bars.law.steel(), laws.anchoredBars.law)},
      tendonLaw_(laws.tendons.law) {}

SectionMemory LaneSection::memoryOf(const FibreSectionState& state) const {
    if (const auto* footing = std::get_if<FootingSectionState>(&state)) {
        return {.place = SectionMemory::Place::Footing,
                .anchors = packed<SlipBlock>(footing->bars),
                .tendons = footing->tendons};
    }
    const auto& member = std::get<MemberSectionState>(state);
    std::vector<CyclicSteel::State> bars = member.bars;
    for (CyclicSteel::State& bar : bars) {
        if (bar.branch.sense == 0) bar.branch = {.sense = 1, .roundness = cyclic::virginRoundness};
        for (CyclicSteel::Branch* other : {&bar.cap, &bar.opposite}) {
            if (other->sense == 0) other->roundness = cyclic::virginRoundness;  // so that no lane divides by zero
        }
    }
    SectionMemory memory{.cover = packed<ConcreteBlock>(member.cover),
                         .core = packed<ConcreteBlock>(member.core),
                         .bars = packed<SteelBlock>(bars),
                         .tendons = member.tendons};
    for (SteelBlock& block : memory.bars) {
        block.push.fill(1);
        block.pull.fill(1);
    }
    return memory;
}

FibreSectionState LaneSection::stateOf(const SectionMemory& memory) const {
    if (memory.place == SectionMemory::Place::Footing)
        return FootingSectionState{unpacked<BarSlip::State>(memory.anchors, grid_.bars.size()), memory.tendons};
    return MemberSectionState{unpacked<CyclicConcrete::State>(memory.cover, grid_.cover.size()),
                              unpacked<CyclicConcrete::State>(memory.core, grid_.core.size()),
                              unpacked<CyclicSteel::State>(memory.bars, grid_.bars.size()), memory.tendons};
}

PlaneForces LaneSection::forces(SectionMemory& memory, const PlaneStrain& strain) const {
    PlaneForces sum = forcesInLanes(blocks_, memory, strain);
    for (std::size_t i = 0; i < grid_.tendons.size(); ++i) {
        const auto& [at, area] = grid_.tendons[i];
        const MaterialResponse response = tendonLaw_.at(memory.tendons[i], strainAt(strain, at));
        const std::array lever{1.0, at.y, at.x};
        for (std::size_t row = 0, entry = 0; row < lever.size(); ++row) {
            sum.force[row] += area * response.stress * lever[row];
            for (std::size_t column = 0; column <= row; ++column)
                sum.tangent[entry++] += area * response.tangent * lever[row] * lever[column];
        }
    }
    return sum;
}

void LaneSection::commit(SectionMemory& memory, const PlaneStrain& strain) const {
    commitInLanes(blocks_, memory, strain);
    for (std::size_t i = 0; i < grid_.tendons.size(); ++i)
        tendonLaw_.commit(memory.tendons[i], strainAt(strain, grid_.tendons[i].at));
}

bool wearsFibresAlike(SectionWear one, const SectionWear& other) {
    one.friction = other.friction;
    return one == other;
}

}  // namespace cimbra
