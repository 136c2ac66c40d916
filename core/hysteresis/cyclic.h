// A rule led along a given path of displacements.
#pragma once

#include <vector>

#include "core/base/progress.h"
#include "core/hysteresis/rule.h"

namespace cimbra {

struct CyclicResult {
    std::vector<double> displacement;
    std::vector<double> force;  ///< one for each point of the path
    double work = 0;            ///< along the whole path, from rest
};

[[nodiscard]] CyclicResult followPath(const Rule& rule, const Spring& spring, const std::vector<double>& path,
                                      const Progress& progress = {});

}  // namespace cimbra
