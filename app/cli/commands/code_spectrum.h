// The `--code` branch of `spectrum`: a design spectrum, by its code or from a table.
#pragma once

#include "app/cli/command.h"

namespace cimbra {

struct DesignSpectrum;

[[nodiscard]] std::vector<Parameter> codeSpectrumParameters();

[[nodiscard]] DesignSpectrum codeSpectrumFrom(const Arguments& arguments, std::vector<Message>& warnings);

/// Also reads `--periods` and `--damping`.
[[nodiscard]] Output codeSpectrumOutput(const Arguments& arguments);

}  // namespace cimbra
