// The verdicts of all a project's piers, for a page that shows them together.
#pragma once

#include "app/gui/staged.h"
#include "app/gui/workspace.h"
#include "core/design/verdict.h"

namespace cimbra {

struct PierOutcome {
    std::string name;
    Verdict verdict = {};
    std::shared_ptr<const CodeFindings> findings = {};
    Message refusal = {};  ///< why it has no verdict
};

class AllPiers : public Staged<std::vector<PierOutcome>> {
public:
    AllPiers(const Workspace& workspace, std::function<void()> changed);

    /// Asks for the verdicts of the document as it is now.
    void follow();
    /// Stale too while the rules stand in for the fibres.
    [[nodiscard]] Freshness settledness() const { return provisional() ? Freshness::Stale : live().freshness(); }

private:
    const Workspace& workspace_;
    int generation_ = -1;
};

}  // namespace cimbra
