// `design` with the method `force-based`.
#pragma once

#include "app/cli/command.h"

namespace cimbra {

/// `input` is the whole file: one bent, or several under `alternatives`.
[[nodiscard]] Output forceBasedDesign(const Json& input, const Arguments& arguments);

}  // namespace cimbra
