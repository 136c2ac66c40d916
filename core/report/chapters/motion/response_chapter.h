// What the window, the command line and the report show of a column's response to a record.
#pragma once

#include "core/member/column_response.h"
#include "core/report/blocks/report.h"

namespace cimbra {

[[nodiscard]] Chart displacementChart(const Response& response, const ColumnCapacity& capacity, const Record& record);
/// The loops, over the capacity curve in both senses.
[[nodiscard]] Chart loopsChart(const Response& response, const ColumnCapacity& capacity, const Record& record);
[[nodiscard]] Table responseTable(const Response& response);
/// The error in the energy balance, or a bound where it is only rounding.
[[nodiscard]] Message balanceError(const Response& response);

/// How the column became an oscillator.
[[nodiscard]] Blocks oscillatorBlocks(const ColumnOscillator& model);

}  // namespace cimbra
