// A section whose fibres run in vector lanes, in one direction or in two. FibreSection is the same fibre by fibre.
#pragma once

#include "core/member/biaxial/fibre_grid.h"
#include "core/member/fibre/bar_share.h"
#include "core/member/fibre/lanes/fibre_blocks.h"

namespace cimbra {

/// The layers as fibres on the axis y.
[[nodiscard]] FibreGrid gridOfLayers(const FibreSection& section);

class LaneSection {
public:
    /// Bent along y alone, with the section's own layers.
    explicit LaneSection(const FibreSection& layered);
    /// Bent both ways, with the laws of a layered section.
    LaneSection(const FibreSection& laws, FibreGrid grid);

    [[nodiscard]] const FibreGrid& grid() const { return grid_; }
    /// The state must have one entry for each fibre of the grid. Its wear is left out.
    [[nodiscard]] SectionMemory memoryOf(const FibreSectionState& state) const;
    [[nodiscard]] FibreSectionState stateOf(const SectionMemory& memory) const;

    /// At a strain reached straight from the memory, whose history it leaves as it was.
    [[nodiscard]] PlaneForces forces(SectionMemory& memory, const PlaneStrain& strain) const;
    void commit(SectionMemory& memory, const PlaneStrain& strain) const;

private:
    FibreGrid grid_;
    SectionBlocks blocks_;
    CyclicTendon tendonLaw_;
};

/// One fibre's entry in a list of blocks.
template <class Blocks, class Field>
[[nodiscard]] auto& laneOf(Blocks& blocks, Field field, std::size_t fibre) {
    return (blocks[fibre / blockWidth].*field)[fibre % blockWidth];
}

/// `barShare(place, stress)` is what is left of a bar's stress of that sign.
template <class BarShare>
void wearFibres(SectionMemory& memory, const std::vector<GridFibre>& bars, const SectionWear& wear,
                const BarShare& barShare) {
    memory.coverShare = static_cast<float>(coverShare(wear));
    memory.coreShare = static_cast<float>(wear.core);
    for (std::size_t i = 0; i < bars.size(); ++i) {
        laneOf(memory.bars, &SteelBlock::push, i) = static_cast<float>(barShare(bars[i].at, 1.0));
        laneOf(memory.bars, &SteelBlock::pull, i) = static_cast<float>(barShare(bars[i].at, -1.0));
    }
}

/// Whether the two differ in no more than their friction, which does not touch the fibres.
[[nodiscard]] bool wearsFibresAlike(SectionWear one, const SectionWear& other);

}  // namespace cimbra
