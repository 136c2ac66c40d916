// The drawing of a section, with its dimensions.
#pragma once

#include "core/report/drawing.h"
#include "core/section/layout.h"

namespace cimbra {

[[nodiscard]] Drawing sectionDrawing(const Section& section, const SectionLayout& layout);

}  // namespace cimbra
