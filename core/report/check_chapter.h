// What the window, the command line and the report show of a capacity check and its remedies.
#pragma once

#include "core/design/remedies.h"
#include "core/report/report.h"

namespace cimbra {

struct CheckCharts {
    Chart spectrum;  ///< the demand and the other records, with the column's periods
    Chart capacity;  ///< the capacity curves over the demand spectrum
};

[[nodiscard]] CheckCharts checkCharts(const CapacityCheck& check, const CheckBasis& basis,
                                      const Progress& progress = {});

/// The verdict, the checks and the warnings.
[[nodiscard]] Blocks checkSummary(const CapacityCheck& check, const SeismicDemand& demand);

/// Every step, direction by direction.
[[nodiscard]] Blocks checkSteps(const CapacityCheck& check);

/// The names of the checks, in a list for a sentence.
[[nodiscard]] Message checkNames(const std::vector<CheckKind>& kinds);
/// “0.93 · P-delta”.
[[nodiscard]] Message governingText(const CheckRatios& ratios);

[[nodiscard]] Table remediesTable(const Remedies& remedies);
/// What the remedies come to, in a sentence. Empty if nothing fails.
[[nodiscard]] Message remediesSentence(const Remedies& remedies);
[[nodiscard]] Blocks remediesBlocks(const Remedies& remedies);

}  // namespace cimbra
