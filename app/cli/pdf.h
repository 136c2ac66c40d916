// Writes a PDF with no display.
#pragma once

#include <filesystem>

#include "core/report/blocks/front_matter.h"

namespace cimbra {

struct Arguments;
struct Exercise;

/// That of `--paper`.
[[nodiscard]] Paper paperFrom(const Arguments& arguments);

/// Without front matter the report has a plain title.
void writePdf(const std::filesystem::path& path, const Report& report, const Wording& wording, Paper paper = Paper::A4,
              const FrontMatter* front = nullptr);

/// A file whose path is empty is not written.
void writeExercisePdfs(const std::vector<Exercise>& exercises, const std::filesystem::path& questions,
                       const std::filesystem::path& answers, const Wording& wording, Paper paper);

}  // namespace cimbra
