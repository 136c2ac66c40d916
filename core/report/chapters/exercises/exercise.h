// A lesson of the Lab as an exercise on paper, with the answers that the engine gives.
#pragma once

#include "core/base/progress.h"
#include "core/report/blocks/report.h"

namespace cimbra {

struct ExerciseQuestion {
    Message ask;
    int lines = 3;                    ///< of room for the student's work
    std::vector<Step> steps = {};     ///< of the answer
    Message answer = {};              ///< in words
    std::optional<Table> table = {};  ///< a student gets its head and its first column
    std::optional<Chart> plot = {};   ///< a student gets its axes, as a grid
};

struct Exercise {
    Message task;
    std::vector<Step> given;  ///< values without formulas
    std::vector<ExerciseQuestion> questions;
    std::string_view lesson = {};  ///< its key
    std::size_t number = 0;        ///< of the lesson, from 1
    Message title = {};
};

/// The data are round numbers in these units. `lesson` is a lesson's key or its number; an InputError lists the keys.
[[nodiscard]] Exercise exerciseFor(std::string_view lesson, UnitSystem units, const Progress& progress = {});

}  // namespace cimbra
