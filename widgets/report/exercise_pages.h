// Exercises on paper: the sheets for students, or those with the answers.
#pragma once

#include "core/report/chapters/exercises/exercise.h"
#include "widgets/report/report_pages.h"

namespace cimbra {

enum class ExerciseSide { Questions, Answers };

/// Each exercise starts a page. For the GUI thread only, because the plots are widgets.
[[nodiscard]] std::shared_ptr<const ReportPages> exercisePages(const std::vector<Exercise>& exercises,
                                                               ExerciseSide side, const Wording& wording,
                                                               const std::string& program, Paper paper);

}  // namespace cimbra
