// What wear leaves of a bar and of the cover over it, in one direction of bending or in two.
#pragma once

#include "core/member/fibre/fibre_section.h"

namespace cimbra {

/// Of the stress of the bars at a level.
[[nodiscard]] double barShare(const FibreSection& section, double y, double stress, const SectionWear& wear);

/// Buckling bars push it off.
[[nodiscard]] inline double coverShare(const SectionWear& wear) {
    return std::max(0.0, 1 - wear.buckled);
}

}  // namespace cimbra
