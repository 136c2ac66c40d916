// What would mend a column that fails its check, found by trying it.
#pragma once

#include "core/design/capacity_check.h"

namespace cimbra {

struct Remedy {
    Message change;
    Section section;
    CheckRatios ratios;
    std::vector<CheckKind> mends;  ///< of those that failed
};

struct Remedies {
    std::vector<CheckKind> failing;
    std::vector<Remedy> remedies = {};  ///< those that pass every check first
};

/// Tries closer hoops, thicker hoops, more and fewer bars, and a larger section, one at a time and in growing steps.
/// Of each it gives the least step that passes every check or, if none does, the least that mends each failing one.
[[nodiscard]] Remedies remediesFor(const Column& column, const CheckBasis& basis, const Progress& progress = {});

}  // namespace cimbra
