// What the window, the command line and the report show of records.
#pragma once

#include "core/motion/record.h"
#include "core/report/report.h"

namespace cimbra {

[[nodiscard]] Chart accelerogramChart(const Record& record, double scale = 1);

/// One row a record, as recorded.
[[nodiscard]] Table intensityTable(const std::vector<Record>& records);

}  // namespace cimbra
