#include "app/gui/all_piers.h"

#include "app/gui/analysis.h"
#include "app/gui/document.h"
#include "core/project/evaluation.h"
#include "core/project/project_bridge.h"

namespace cimbra {

AllPiers::AllPiers(const Workspace& workspace, std::function<void()> changed)
    : Staged(workspace.workers, msg("Checking every pier"), std::move(changed)), workspace_(workspace) {}

void AllPiers::follow() {
    const Document& document = workspace_.document;
    if (std::exchange(generation_, document.generation()) != document.generation()) clear();
    request(document.key(), document.snapshot(), shakesFibres(document.project()),
            [cache = workspace_.analysis.cache()](const Project& project, const Progress& progress) {
                const ProjectBridge bridge(project);
                std::vector<PierOutcome> all;
                for (std::size_t i = 0; i < project.columns.size(); ++i) {
                    PierOutcome& outcome = all.emplace_back(PierOutcome{project.columns[i].name});
                    const Progress share = progress.item(i, project.columns.size());
                    share.update(0);
                    try {
                        Evaluation evaluation = evaluateVerdict(project, bridge, i, *cache, share);
                        outcome.verdict = std::move(evaluation.outcome);
                        outcome.findings = std::move(evaluation.findings);
                    } catch (const Error& error) {
                        outcome.refusal = error.cause();
                    }
                }
                return all;
            });
}

}  // namespace cimbra
