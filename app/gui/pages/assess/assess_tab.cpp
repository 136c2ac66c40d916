#include "app/gui/pages/assess/assess_tab.h"

#include "app/gui/document.h"
#include "widgets/form/field_form.h"
#include "widgets/report/block_view.h"

namespace cimbra {

AssessTab::AssessTab(const Workspace& workspace, Share share, const QString& name)
    : Page(workspace), share_(share), form_(new FieldForm(wording())), results_(new BlockView(wording())) {
    form_->setObjectName(name + "Form");
    results_->setObjectName(name + "Results");
    results_->setAccessibleName(tr("Results"));
    showInputs();
    connect(form_, &FieldForm::edited, this, [this](const FieldEdit& edit) {
        AssessInputs copy = inputs();
        editInputs(editLabel(entriesOf(share_(copy)), edit),
                   [&](AssessInputs& all) { assignField(share_(all), edit); });
    });
    connect(
        form_, &FieldForm::refusalChanged, this, [this] { refresh(); }, Qt::QueuedConnection);
}

const AssessInputs& AssessTab::inputs() const {
    return *document().project().assess;
}

void AssessTab::editInputs(const QString& label, const std::function<void(AssessInputs&)>& change) {
    document().edit(label, [&](Project& project) { project.assess.edit(change); });
}

void AssessTab::showInputs(const std::map<std::string, double>& automatic) {
    AssessInputs copy = inputs();
    std::vector<Entry> shown = entriesOf(share_(copy));
    std::erase_if(shown, [](const Entry& entry) { return entry.path.starts_with("members"); });
    for (Entry& entry : shown) {
        if (automatic.contains(entry.path)) entry.field.automatic = automatic.at(entry.path);
    }
    form_->setEntries(std::move(shown));
}

std::uint64_t AssessTab::inputsKey() const {
    AssessInputs copy = inputs();
    return fingerprintOf(share_(copy));
}

Freshness AssessTab::freshnessWith(const LiveState& result) const {
    return form_->hasRefusal() ? Freshness::Stale : result.freshness();
}

}  // namespace cimbra
