// The report's chapter on each column, and the examples of columns.
#include "core/project/evaluation.h"
#include "core/project/part.h"
#include "core/report/column_chapter.h"

namespace cimbra {
namespace {

Project roundPierExample(const Wording& wording) {
    Column column;
    column.materials.steel.ultimateStress = 655e6;
    return {.info = {.title = wording(msg("Round pier with a spiral"))},
            .columns = {column},
            .motions = exampleMotions(wording)};
}

Chapter columnsChapter(const ChapterSources& sources) {
    Blocks blocks;
    for (std::size_t i = 0; i < sources.evaluations.size(); ++i) {
        const Column& column = sources.project.columns[i];
        blocks.add(Heading{msg("Column %1", column.name)});
        blocks.add(columnChapter(column, *sources.evaluations[i].capacity));
    }
    return {blocks};
}

}  // namespace

ProjectPart columnsPart() {
    return {.key = "columns",
            .title = msg("Columns"),
            .chapter = columnsChapter,
            .examples = {
                {"round-pier", msg("Round pier with a spiral"),
                 msg("One column, from its section to its verdict under two synthetic motions."), roundPierExample},
            }};
}

}  // namespace cimbra
