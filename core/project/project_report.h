// The whole report of a project.
#pragma once

#include "core/project/evaluation.h"

namespace cimbra {

struct ProjectReport {
    Report report;
    std::vector<Evaluation> evaluations;  ///< one a column
};

/// Throws an Error that names the column if one of them cannot be analysed.
[[nodiscard]] ProjectReport reportOf(const Project& project, ResultCache& cache, const Progress& progress = {});

/// Each column's verdict, under its name.
[[nodiscard]] Blocks verdictBlocks(const Project& project, const std::vector<Evaluation>& evaluations);

}  // namespace cimbra
