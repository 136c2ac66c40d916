// The frame of a pier that a code designs by forces, and its comparison with the project's other such piers.
#include "app/gui/all_piers.h"
#include "app/gui/analysis.h"
#include "app/gui/document.h"
#include "app/gui/pages/checks/checks_tab.h"
#include "app/gui/pages/checks/frame_views.h"
#include "core/project/evaluation.h"
#include "core/report/chapters/design/bent_chapter.h"
#include "widgets/controls.h"
#include "widgets/report/block_view.h"

namespace cimbra {
namespace {

class FrameTab : public ChecksTab {
public:
    FrameTab(const Workspace& workspace, const AllPiers& piers) : ChecksTab(workspace), piers_(piers) {
        views_->addTab(comparison_, tr("Compare"));
        setContent(views_);
    }

    [[nodiscard]] bool offered(const Evaluation& evaluation) const override {
        return evaluation.findings && evaluation.findings->frame;
    }

    void refresh() override {
        const Live<Evaluation>& live = analysis().evaluation();
        const auto evaluation = live.value();
        views_->setBent(bentOf(document().column()));
        views_->setDesign(evaluation && evaluation->findings ? evaluation->findings->frame : nullptr, live.freshness());
        setFreshness(comparison_, piers_.settledness());
        const auto piers = piers_.live().value();
        if (!piers || std::exchange(compared_, piers) == piers) return;
        Blocks blocks;
        std::vector<const BentDesign*> frames;
        for (const PierOutcome& pier : *piers) {
            if (pier.findings && pier.findings->frame) frames.push_back(pier.findings->frame.get());
            if (!pier.refusal.empty()) blocks.add(Notice{msg("%1: %2", pier.name, pier.refusal), Tone::Fail});
        }
        if (!frames.empty()) blocks.add(bentComparison(frames));
        comparison_->setBlocks(blocks);
    }

private:
    const AllPiers& piers_;
    std::shared_ptr<const std::vector<PierOutcome>> compared_;
    FrameViews* views_ = new FrameViews(workspace());
    BlockView* comparison_ = introduce(new BlockView(wording()), "bentComparison", tr("Comparison of the bents"));
};

}  // namespace

ChecksTab* makeFrameTab(const Workspace& workspace, const AllPiers& piers) {
    return new FrameTab(workspace, piers);
}

}  // namespace cimbra
