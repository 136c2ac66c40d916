// The report's chapter on each column's response to the records.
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

}  // namespace

ProjectPart responsePart() {
    return {.key = "response", .title = msg("Response"), .chapter = responseChapter};
}

}  // namespace cimbra
