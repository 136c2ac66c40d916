#include "core/project/project_report.h"

#include "core/base/error.h"
#include "core/project/part.h"

namespace cimbra {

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
    for (const ProjectPart& part : projectParts()) {
        if (part.chapter != nullptr) body.add(part.chapter({project, result.evaluations, cache, progress}).body);
    }
    return result;
}

}  // namespace cimbra
