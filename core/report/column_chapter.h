// What the window, the command line and the report show of a column before any earthquake.
#pragma once

#include "core/member/capacity.h"
#include "core/report/report.h"

namespace cimbra {

[[nodiscard]] Chart momentCurvatureChart(const ColumnCapacity& capacity);
[[nodiscard]] Chart capacityChart(const ColumnCapacity& capacity);

/// The named points, on both curves.
[[nodiscard]] Table pointsTable(const ColumnCapacity& capacity);
[[nodiscard]] Paragraph failureSentence(const ColumnCapacity& capacity);

/// Confinement, both curves and every step, under second-level headings.
[[nodiscard]] Blocks capacityBlocks(const ColumnCapacity& capacity);

/// The same, after the inputs and the drawing.
[[nodiscard]] Blocks columnChapter(const Column& column, const ColumnCapacity& capacity);

}  // namespace cimbra
