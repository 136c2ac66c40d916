#include "app/gui/analysis.h"

#include "app/gui/document.h"
#include "core/project/basis.h"
#include "core/project/evaluation.h"
#include "core/project/project_bridge.h"

namespace cimbra {

Analysis::Analysis(const Document& document, Workers& workers)
    : document_(document),
      cache_(std::make_shared<ResultCache>()),
      capacity_(workers, msg("Section analysis"), [this] { emit changed(); }),
      evaluation_(workers, msg("Earthquake analysis"), [this] { emit changed(); }) {
    connect(&document, &Document::changed, this, &Analysis::follow);
    follow();
}

void Analysis::resume() {
    capacity_.forgetKey();
    evaluation_.forgetKey();
    follow();
}

void Analysis::follow() {
    const std::size_t column = document_.selection().column;
    if (const std::pair subject{document_.generation(), column}; subject != subject_) {
        subject_ = subject;  // another column's result is not even a stale result of this one
        capacity_.clear();
        evaluation_.clear();
    }
    const Document::Snapshot project = document_.snapshot();
    capacity_.request(pierKey(*project, column), [project, column, cache = cache_](const Progress&) {
        return *cachedCapacity(analysedPier(*project, column), *cache);
    });
    evaluation_.request(evaluationKey(*project, column), project, shakesFibres(*project, column),
                        [column, cache = cache_](const Project& judged, const Progress& progress) {
                            return evaluateVerdict(judged, ProjectBridge(judged), column, *cache, progress);
                        });
    emit changed();
}

}  // namespace cimbra
