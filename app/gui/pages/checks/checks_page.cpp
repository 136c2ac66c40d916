// The Checks page: every pier's verdict, and under it the tabs of the selected pier.
#include <QTabWidget>
#include <QVBoxLayout>

#include "app/gui/all_piers.h"
#include "app/gui/analysis.h"
#include "app/gui/document.h"
#include "app/gui/pages/checks/checks_tab.h"
#include "core/project/evaluation.h"
#include "core/report/chapters/design/verdict_chapter.h"
#include "widgets/choice_list.h"

namespace cimbra {
namespace {

class ChecksPage : public Page {
public:
    explicit ChecksPage(const Workspace& workspace) : Page(workspace) {
        tabs_->setObjectName("checksTabs");
        tabs_->setAccessibleName(tr("Checks"));
        tabs_->setDocumentMode(true);
        tabs_->addTab(makeCheckTableTab(workspace), tr("Checks"));
        tabs_->addTab(makeCheckChartsTab(workspace), tr("Demand and capacity"));
        tabs_->addTab(makeOrbitTab(workspace), tr("Orbit"));
        tabs_->addTab(makeFrameTab(workspace, piers_), tr("Frame"));
        tabs_->addTab(makeLoadsTab(workspace), tr("Other loads"));
        tabs_->addTab(makeDrawingTab(workspace), tr("Drawing and schedule"));
        tabs_->addTab(makeCalculationTab(workspace), tr("Calculation"));
        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins(0, 0, 4, 0);
        layout->addWidget(overview_);
        layout->addWidget(tabs_, 1);
        connect(tabs_, &QTabWidget::currentChanged, this, [this] { tab(tabs_->currentIndex()).refresh(); });
    }

    void refresh() override {
        piers_.follow();
        showOverview();
        if (const auto evaluation = analysis().evaluation().value()) {
            for (int i = 0; i < tabs_->count(); ++i) {
                const bool offered = tab(i).offered(*evaluation);
                if (!offered && i == tabs_->currentIndex()) tabs_->setCurrentIndex(0);
                if (offered != tabs_->isTabVisible(i)) tabs_->setTabVisible(i, offered);
            }
        }
        tab(tabs_->currentIndex()).refresh();
    }

private:
    [[nodiscard]] ChecksTab& tab(int index) const { return *static_cast<ChecksTab*>(tabs_->widget(index)); }

    void showOverview() {
        constexpr int mostRows = 6;
        const auto piers = piers_.live().value();
        if (std::exchange(shown_, piers) != piers) fillOverview(piers ? *piers : std::vector<PierOutcome>());
        overview_->setFixedHeight(
            overview_->heightOfRows(std::min(mostRows, static_cast<int>(document().project().columns.size()))));
        overview_->setCurrentItem(overview_->topLevelItem(static_cast<int>(document().selection().column)));
        setFreshness(overview_, piers_.settledness());
    }

    void fillOverview(const std::vector<PierOutcome>& piers) {
        constexpr int verdictColumn = 1;
        constexpr int ratioColumn = 2;
        constexpr std::size_t governingColumn = 3;
        Table table = overviewTable();
        for (const PierOutcome& pier : piers) {
            table.rows.push_back(overviewRow(pier.name, pier.verdict));
            if (!pier.refusal.empty()) table.rows.back().at(governingColumn) = pier.refusal;
        }
        overview_->setTable(table);
        int row = 0;
        for (const PierOutcome& pier : piers) {
            overview_->setTone(row, verdictColumn, toneOf(pier.verdict));
            overview_->setRatio(row++, ratioColumn, pier.verdict.ratios().worst());
        }
    }

    AllPiers piers_{workspace(), [this] { refresh(); }};
    std::shared_ptr<const std::vector<PierOutcome>> shown_;
    ChoiceList* overview_ = new ChoiceList(wording(), "pierOverview", tr("Piers"), [this](std::size_t row) {
        document().select({row, document().selection().motion});
    });
    QTabWidget* tabs_ = new QTabWidget;
};

}  // namespace

Page* makeChecksPage(const Workspace& workspace) {
    return new ChecksPage(workspace);
}

}  // namespace cimbra
