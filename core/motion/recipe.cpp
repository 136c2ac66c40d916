#include "core/motion/recipe.h"

#include <numbers>

#include "core/base/error.h"

namespace cimbra {
namespace {

std::vector<Choice<BaselineFit>> baselineChoices() {
    return {{BaselineFit::None, "none", msg("As it is")},
            {BaselineFit::Mean, "mean", msg("Mean")},
            {BaselineFit::Linear, "linear", msg("Straight line")},
            {BaselineFit::Quadratic, "quadratic", msg("Parabola")},
            {BaselineFit::Cubic, "cubic", msg("Cubic")}};
}

Message filterSentence(const Butterworth& filter) {
    const Measure low{filter.lowCut.value_or(0), Quantity::Frequency};
    const Measure high{filter.highCut.value_or(0), Quantity::Frequency};
    const Message band = !filter.highCut ? msg("above %1", low)
                                         : (!filter.lowCut ? msg("below %1", high) : msg("from %1 to %2", low, high));
    return msg("Zero-phase Butterworth filter of order %1, passing %2.", filter.order, band);
}

}  // namespace

void describe(Fields& fields, PairRotation& rotation) {
    fields.number(rotation.angle, {.key = "angle",
                                   .label = msg("Angle"),
                                   .quantity = Quantity::Angle,
                                   .range = {-2 * std::numbers::pi, 2 * std::numbers::pi},
                                   .showing = Showing::Hidden});
    fields.group({.key = "partner", .presence = Presence::Required, .showing = Showing::Hidden},
                 [&] { describe(fields, rotation.partner); });
}

void describe(Fields& fields, Recipe& recipe) {
    fields.group(recipe.rotation, {.key = "rotation", .showing = Showing::Hidden});
    fields.group(recipe.trim,
                 {.key = "trim", .label = msg("Trim"), .help = msg("Keeps only the part between two times.")});
    fields.choice(recipe.baseline,
                  {.key = "baseline",
                   .label = msg("Baseline"),
                   .help = msg("The curve that is fitted to the acceleration and taken off it. A straight line or more "
                               "brings the ground back to rest.")},
                  baselineChoices());
    fields.group(recipe.filter,
                 {.key = "filter",
                  .label = msg("Filter"),
                  .help = msg("A Butterworth filter, run forwards and backwards so that it shifts nothing in time.")});
    fields.number(recipe.timeStep, {.key = "resample",
                                    .label = msg("Resample at"),
                                    .help = msg("A new time step. Leave it empty to keep the record's own."),
                                    .quantity = Quantity::Time,
                                    .range = timeSteps});
}

void checkRecipe(const Recipe& recipe, const Record& record) {
    validate(recipe);
    if (recipe.rotation) inField("rotation", [&] { checkPair(record, recipe.rotation->partner); });
    const std::size_t samples =
        recipe.trim ? inField("trim", [&] { return samplesWithin(*recipe.trim, record); }) : record.acceleration.size();
    if (recipe.filter) inField("filter", [&] { checkFilter(*recipe.filter, record.timeStep); });
    if (recipe.timeStep) {
        inField("resample",
                [&] { return resampledCount(static_cast<double>(samples - 1) * record.timeStep, *recipe.timeStep); });
    }
}

Record applyRecipe(const Recipe& recipe, Record record) {
    if (recipe.empty()) return record;
    checkUsable(record);
    checkRecipe(recipe, record);
    if (recipe.rotation) record = rotatedRecord(record, recipe.rotation->partner, recipe.rotation->angle);
    if (recipe.trim) record = trimmedRecord(record, *recipe.trim);
    record = withoutBaseline(record, recipe.baseline);
    if (recipe.filter) record = filteredRecord(record, *recipe.filter);
    if (recipe.timeStep) record = resampledRecord(record, *recipe.timeStep);
    return record;
}

std::vector<Message> recipeSteps(const Recipe& recipe) {
    const auto seconds = [](double time) { return Measure{time, Quantity::Time}; };
    std::vector<Message> steps;
    if (recipe.rotation) {
        steps.push_back(msg("Turned by %1 towards %2.", Measure{recipe.rotation->angle, Quantity::Angle},
                            recipe.rotation->partner.title()));
    }
    if (recipe.trim) {
        steps.push_back(recipe.trim->to
                            ? msg("Kept from %1 to %2.", seconds(recipe.trim->from), seconds(*recipe.trim->to))
                            : msg("Kept from %1 on.", seconds(recipe.trim->from)));
    }
    if (recipe.baseline != BaselineFit::None)
        steps.push_back(
            msg("Baseline removed: %1.", baselineChoices()[static_cast<std::size_t>(recipe.baseline)].label));
    if (recipe.filter && (recipe.filter->lowCut || recipe.filter->highCut))
        steps.push_back(filterSentence(*recipe.filter));
    if (recipe.timeStep) steps.push_back(msg("Resampled at %1.", seconds(*recipe.timeStep)));
    return steps;
}

}  // namespace cimbra
