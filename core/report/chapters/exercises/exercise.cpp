#include "core/base/error.h"
#include "core/base/text.h"
#include "core/report/chapters/exercises/exercise_pier.h"

namespace cimbra {

Exercise exerciseFor(std::string_view lesson, UnitSystem units, const Progress& progress) {
    // In the order of the lessons.
    const std::array makers{ductilityExercise, degradationExercise, recentringExercise,
                            resonanceExercise, collapseExercise,    wearExercise};
    std::string keys;
    for (std::size_t i = 0; i < lessons().size(); ++i) {
        const Lesson& each = lessons()[i];
        keys.append(keys.empty() ? "" : ", ").append(each.key);
        if (lesson != each.key && lesson != std::to_string(i + 1)) continue;
        Exercise exercise = makers.at(i)(each, units, progress);
        exercise.lesson = each.key;
        exercise.number = i + 1;
        exercise.title = each.title;
        return exercise;
    }
    throw InputError(msg("“%1” is not one of: %2.", excerpt(lesson), keys));
}

}  // namespace cimbra
