// What is done to a record before it is used. The record itself is never changed.
#pragma once

#include "core/motion/processing.h"

namespace cimbra {

/// The record becomes own·cos(angle) + partner·sin(angle).
struct PairRotation {
    double angle = 0;
    Record partner = {};  ///< the other horizontal component, as it was read
};

/// The steps run in the order of the members.
struct Recipe {
    std::optional<PairRotation> rotation = {};
    std::optional<TimeWindow> trim = {};
    BaselineFit baseline = BaselineFit::None;
    std::optional<Butterworth> filter = {};
    std::optional<double> timeStep = {};

    [[nodiscard]] bool empty() const {
        return !rotation && !trim && baseline == BaselineFit::None && !filter && !timeStep;
    }
};

void describe(Fields& fields, PairRotation& rotation);
void describe(Fields& fields, Recipe& recipe);

/// Throws an InputError, naming the field, for a step that does not suit this record. It is quick.
void checkRecipe(const Recipe& recipe, const Record& record);

[[nodiscard]] Record applyRecipe(const Recipe& recipe, Record record);

/// One sentence a step.
[[nodiscard]] std::vector<Message> recipeSteps(const Recipe& recipe);

}  // namespace cimbra
