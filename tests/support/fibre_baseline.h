// A fibre column written the plain way, with a virtual call for each fibre, for the benchmark to compare with.
#pragma once

#include "core/member/fibre/fibre_column.h"

namespace cimbra::test {

/// The same laws, layers, sections and tolerance, with one fibre for each bar and plain Newton iterations. The column
/// must have no bar slip and no tendons. Returns the last force.
[[nodiscard]] double plainFibreRun(const FibreColumn& column, const std::vector<double>& steps);

}  // namespace cimbra::test
