// Reads values as people type them: `1,8 m`, `180cm`, `#8`, `2*0.9`.
#pragma once

#include <string_view>
#include <vector>

#include "core/base/units.h"

namespace cimbra {

inline constexpr std::size_t longestList = 1'000'000;

/// The SI value of arithmetic followed by a unit, or of a bar's name. A value without a unit is in `assumed`.
[[nodiscard]] double parseQuantity(std::string_view text, Quantity quantity, Unit assumed = {});

/// The SI values of `a,b,c`, of `a; b; c` (where a comma is a decimal mark), or of `from:to:count`.
[[nodiscard]] std::vector<double> parseList(std::string_view text, Quantity quantity, Unit assumed = {});

}  // namespace cimbra
