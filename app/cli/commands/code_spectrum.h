// The `--code` branch of `spectrum`: a design spectrum, by its code or from a table.
#pragma once

#include "app/cli/command.h"

namespace cimbra {

[[nodiscard]] std::vector<Parameter> codeSpectrumParameters();

/// Also reads `--periods` and `--damping`.
[[nodiscard]] Output codeSpectrumOutput(const Arguments& arguments);

}  // namespace cimbra
