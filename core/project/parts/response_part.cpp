// The report's chapter on each column's response to the records.
#include "core/project/parts/response_part.h"

#include "core/base/error.h"
#include "core/project/comparison.h"
#include "core/project/evaluation.h"
#include "core/project/part.h"
#include "core/report/chapters/motion/comparison_chapter.h"
#include "core/report/chapters/motion/response_chapter.h"

namespace cimbra {
namespace {

Blocks responseBlocks(const Column& column, const Evaluation& evaluation) {
    Blocks blocks;
    if (!evaluation.model) return blocks;
    blocks.add(Heading{msg("Response of %1", column.name)});
    if (!evaluation.orbits.empty())
        blocks.add(
            Paragraph{msg("Here the pier stands alone, and each record shakes it in one direction. The verdict takes "
                          "the records of a pair or of a bridge from “Shaking in two directions”.")});
    blocks.add(Heading{msg("Equivalent oscillator"), 2});
    blocks.add(oscillatorBlocks(*evaluation.model));
    for (std::size_t i = 0; i < evaluation.motions.size(); ++i) {
        const Motion& motion = evaluation.motions[i];
        if (!motion.inVerdict) continue;
        const bool byFibres = !evaluation.fibreResponses.empty() && evaluation.fibreResponses[i];
        const ColumnResponse& shaken = *(byFibres ? evaluation.fibreResponses : evaluation.responses)[i];
        blocks.add(Heading{msg("Response to %1", motion.record.title()), 2});
        if (evaluation.outcome.shakenBy == ShakingModel::Fibres) {
            blocks.add(Paragraph{
                byFibres ? msg("This is the response of the fibre column, which the verdict takes.")
                         : msg("This is the response of the oscillator. The verdict takes that of the fibre column.")});
        }
        blocks.add(responseTable(shaken.response));
        blocks.add(shaken.explanation);
        blocks.warn(shaken.warnings);
        blocks.add(displacementChart(shaken.response, *evaluation.capacity, motion.record));
        blocks.add(loopsChart(shaken.response, *evaluation.capacity, motion.record));
    }
    return blocks;
}

/// The models stand beside whichever column is chosen, so the report shows them beside each.
Blocks comparisonBlocks(const ChapterSources& sources) {
    Project project = sources.project;
    const ResponseInputs& inputs = *sources.project.response;
    Blocks blocks;
    if (project.motions.empty() || (inputs.models.empty() && inputs.columns != ShownColumns::All)) return blocks;
    blocks.add(Heading{msg("Comparison of models")});
    blocks.add(Paragraph{msg("These analyses are for comparison. They take no part in any verdict.")});
    if (!inputs.models.empty()) blocks.add(inputTable(msg("Models"), entries(inputs)));
    const bool ofColumn = std::ranges::any_of(
        inputs.models, [](const ComparedModel& model) { return !std::holds_alternative<FreeOscillator>(model.kind); });
    const std::size_t count = ofColumn || inputs.columns == ShownColumns::Chosen ? project.columns.size() : 1;
    if (count > 1 && inputs.columns == ShownColumns::All)
        project.response.edit([](ResponseInputs& each) { each.columns = ShownColumns::Chosen; });
    for (std::size_t column = 0; column < count; ++column) {
        if (count > 1) blocks.add(Heading{msg("Column %1", project.columns[column].name), 2});
        try {
            std::vector<Comparison> all;
            for (std::size_t motion = 0; motion < project.motions.size(); ++motion) {
                const Progress share = sources.progress.item(column, count).item(motion, project.motions.size());
                all.push_back(compareResponses(project, column, motion, sources.cache, Keep::History, share));
                if (!project.motions[motion].inVerdict) continue;
                blocks.add(sideBySideTable(all.back()));
                blocks.warn(all.back().warnings());
                blocks.add(comparedChart(all.back(), ResponsePlot::Displacement));
                blocks.add(comparedChart(all.back(), ResponsePlot::Loops));
            }
            blocks.add(allRecordsTable(all));
        } catch (const Error& error) {
            blocks.add(Notice{error.message(), Tone::Warning});
        }
    }
    return blocks;
}

Chapter responseChapter(const ChapterSources& sources) {
    Blocks blocks;
    for (std::size_t i = 0; i < sources.evaluations.size(); ++i)
        blocks.add(responseBlocks(sources.project.columns[i], sources.evaluations[i]));
    const Blocks comparison = comparisonBlocks(sources);
    blocks.add(comparison);
    return {.body = blocks, .columns = comparison.items.empty() ? ColumnUse::Describes : ColumnUse::Needs};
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

void describe(Fields& fields, ColumnByFibres& model) {
    describe(fields, model.options);
}

void describe(Fields& fields, ComparedModel& model) {
    fields.variant(model.kind, {.key = "kind", .label = msg("Kind"), .help = msg("What is shaken beside the column.")});
    Field scale = scaleField();
    scale.help = msg("Multiplies the record for this model only, on top of the record's own scale.");
    fields.number(model.scale, scale);
    fields.number(model.tail, tailField());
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
    fields.group(inputs.damage, {.key = "damage",
                                 .label = msg("Damage of oscillators"),
                                 .help = msg("An oscillator has no section, so its ultimate ductility must be given."),
                                 .showing = Showing::Folded});
}

void openAnalysis(Project& project, const Oscillator& oscillator, double scale, std::optional<double> tail) {
    project.response.edit([&](ResponseInputs& inputs) {
        std::erase_if(inputs.models, [](const ComparedModel& model) { return model.opened; });
        inputs.models.insert(inputs.models.begin(), {FreeOscillator{oscillator}, scale, true, tail});
        inputs.models.resize(std::min(inputs.models.size(), mostComparedModels));
        inputs.columns = ShownColumns::None;
    });
}

ProjectPart responsePart() {
    return {.key = "response", .title = msg("Response"), .describe = describeResponsePart, .chapter = responseChapter};
}

}  // namespace cimbra
