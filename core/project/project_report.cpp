#include "core/project/project_report.h"

#include "core/base/error.h"
#include "core/report/column_chapter.h"
#include "core/report/motion_chapter.h"
#include "core/report/response_chapter.h"

namespace cimbra {
namespace {

Blocks motionsChapter(const std::vector<Motion>& motions) {
    Blocks blocks;
    if (motions.empty()) return blocks;
    blocks.add(Heading{msg("Ground motions")});
    std::vector<Record> records;
    for (const Motion& motion : motions) records.push_back(motion.record);
    blocks.add(intensityTable(records));
    if (std::ranges::any_of(records, [](const Record& record) { return record.origin == Origin::Synthetic; })) {
        blocks.add(
            Paragraph{msg("A record marked synthetic was made by the program. It is not an earthquake that happened, "
                          "and it stands for no particular site.")});
    }
    for (const Motion& motion : motions) {
        if (motion.inVerdict) blocks.add(accelerogramChart(motion.record, motion.scale));
    }
    return blocks;
}

Blocks responseChapter(const Evaluation& evaluation) {
    Blocks blocks;
    if (!evaluation.model) return blocks;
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

}  // namespace

Blocks verdictBlocks(const Project& project, const std::vector<Evaluation>& evaluations) {
    Blocks blocks;
    for (std::size_t i = 0; i < evaluations.size(); ++i) {
        const Evaluation& evaluation = evaluations[i];
        const Notice verdict = evaluation.verdict();
        blocks.add(Notice{msg("%1: %2", project.columns[i].name, verdict.text), verdict.tone});
        if (!evaluation.checks.empty())
            blocks.add(CheckList{msg("Checks of %1", project.columns[i].name), evaluation.checks});
        blocks.warn(evaluation.capacity->warnings());
        blocks.warn(evaluation.warnings);
    }
    return blocks;
}

ProjectReport reportOf(const Project& project, ResultCache& cache, const Progress& progress) {
    ProjectReport result;
    for (std::size_t i = 0; i < project.columns.size(); ++i) {
        result.evaluations.push_back(inField(project.columns[i].name, [&] {
            return evaluate(project, i, cache, progress.item(i, project.columns.size()));
        }));
    }
    result.report.title = project.info.title.empty() ? msg("Untitled project") : verbatim(project.info.title);
    result.report.fingerprint = fingerprint(project);
    Blocks& body = result.report.body;
    body.add(Heading{msg("Verdict")});
    body.add(verdictBlocks(project, result.evaluations));
    body.add(Paragraph{msg(
        "A source marked † is given in the field's common form. It has not been checked against the original text.")});
    body.add(motionsChapter(project.motions));
    for (std::size_t i = 0; i < project.columns.size(); ++i) {
        body.add(Heading{msg("Column %1", project.columns[i].name)});
        body.add(columnChapter(project.columns[i], *result.evaluations[i].capacity));
        body.add(responseChapter(result.evaluations[i]));
    }
    return result;
}

}  // namespace cimbra
