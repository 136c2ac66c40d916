// The report's chapter on each column's response to the records.
#include "core/project/parts/response_part.h"

#include "core/project/evaluation.h"
#include "core/project/part.h"
#include "core/report/response_chapter.h"

namespace cimbra {
namespace {

Blocks responseBlocks(const Column& column, const Evaluation& evaluation) {
    Blocks blocks;
    if (!evaluation.model) return blocks;
    blocks.add(Heading{msg("Response of %1", column.name)});
    blocks.add(Heading{msg("Equivalent oscillator"), 2});
    blocks.add(oscillatorBlocks(*evaluation.model));
    for (std::size_t i = 0; i < evaluation.motions.size(); ++i) {
        const Motion& motion = evaluation.motions[i];
        if (!motion.inVerdict) continue;
        const ColumnResponse& shaken = *evaluation.responses[i];
        blocks.add(Heading{msg("Response to %1", motion.record.title()), 2});
        blocks.add(responseTable(shaken.response));
        blocks.warn(shaken.warnings);
        blocks.add(displacementChart(shaken.response, *evaluation.capacity, motion.record));
        blocks.add(loopsChart(shaken.response, *evaluation.capacity, motion.record));
    }
    return blocks;
}

Chapter responseChapter(const ChapterSources& sources) {
    Blocks blocks;
    for (std::size_t i = 0; i < sources.evaluations.size(); ++i)
        blocks.add(responseBlocks(sources.project.columns[i], sources.evaluations[i]));
    return {blocks};
}

void describeResponsePart(Fields& fields, Project& project) {
    project.response.edit(
        [&](ResponseInputs& inputs) { fields.group(inputs, {.key = "response", .label = msg("Response")}); });
}

}  // namespace

void describe(Fields& fields, ColumnWithRule& model) {
    describe(fields, model.rule);
}

void describe(Fields& fields, FreeOscillator& model) {
    describe(fields, model.oscillator);
}

void describe(Fields& fields, ComparedModel& model) {
    fields.variant(model.kind, {.key = "kind", .label = msg("Kind"), .help = msg("What is shaken beside the column.")});
    Field scale = scaleField();
    scale.help = msg("Multiplies the record for this model only, on top of the record's own scale.");
    fields.number(model.scale, scale);
    fields.flag(model.opened, {.key = "opened", .showing = Showing::Hidden});
}

void describe(Fields& fields, ResponseInputs& inputs) {
    fields.choice(inputs.columns,
                  {.key = "columns", .label = msg("Columns"), .help = msg("Which of the project's columns are shown.")},
                  {{ShownColumns::Chosen, "chosen", msg("The chosen one")},
                   {ShownColumns::All, "all", msg("All of them")},
                   {ShownColumns::None, "none", msg("No column")}});
    fields.list(inputs.models, {.key = "models",
                                .label = msg("Compare with"),
                                .help = msg("Other rules and oscillators under the same record."),
                                .range = {0, mostComparedModels}});
}

void openAnalysis(Project& project, const Oscillator& oscillator, double scale) {
    project.response.edit([&](ResponseInputs& inputs) {
        std::erase_if(inputs.models, [](const ComparedModel& model) { return model.opened; });
        inputs.models.insert(inputs.models.begin(), {FreeOscillator{oscillator}, scale, true});
        inputs.models.resize(std::min(inputs.models.size(), mostComparedModels));
        inputs.columns = ShownColumns::None;
    });
}

ProjectPart responsePart() {
    return {.key = "response", .title = msg("Response"), .describe = describeResponsePart, .chapter = responseChapter};
}

}  // namespace cimbra
