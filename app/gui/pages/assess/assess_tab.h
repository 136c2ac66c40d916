// One way of assessing, as a tab of the Assess page: a form for its share of the inputs, and its results.
#pragma once

#include <map>

#include "app/gui/live.h"
#include "app/gui/pages/page.h"
#include "core/project/parts/assess_part.h"

namespace cimbra {

class BlockView;
class FieldForm;

class AssessTab : public Page {
public:
    /// Binds the description of the tab's share of the inputs.
    using Share = Described (*)(AssessInputs& inputs);

    AssessTab(const Workspace& workspace, Share share, const QString& name);

protected:
    [[nodiscard]] const AssessInputs& inputs() const;
    void editInputs(const QString& label, const std::function<void(AssessInputs&)>& change);
    /// `automatic` tells, by their paths, what empty fields stand for.
    void showInputs(const std::map<std::string, double>& automatic = {});
    /// Equal for equal inputs of the tab's share.
    [[nodiscard]] std::uint64_t inputsKey() const;
    /// Stale too while the form holds text that could not be taken.
    [[nodiscard]] Freshness freshnessWith(const LiveState& result) const;

    [[nodiscard]] FieldForm* form() const { return form_; }
    [[nodiscard]] BlockView* results() const { return results_; }

private:
    Share share_;
    FieldForm* form_;
    BlockView* results_;
};

[[nodiscard]] AssessTab* makeLeanTab(const Workspace& workspace);
[[nodiscard]] AssessTab* makeInspectionTab(const Workspace& workspace);
[[nodiscard]] AssessTab* makeOwnColumnTab(const Workspace& workspace);

}  // namespace cimbra
