// A pier's checks from the worst, and beside them the chosen one's calculation and what would mend it.
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>
#include <QSplitter>
#include <QVBoxLayout>

#include "app/gui/analysis.h"
#include "app/gui/document.h"
#include "app/gui/pages/checks/check_list.h"
#include "app/gui/pages/checks/checks_tab.h"
#include "app/gui/view_state.h"
#include "core/project/basis.h"
#include "core/project/editing.h"
#include "core/project/evaluation.h"
#include "core/report/chapters/design/check_chapter.h"
#include "core/report/chapters/design/verdict_chapter.h"
#include "widgets/controls.h"
#include "widgets/report/block_view.h"

namespace cimbra {
namespace {

class CheckTableTab : public ChecksTab {
public:
    explicit CheckTableTab(const Workspace& workspace) : ChecksTab(workspace) {
        advice_->setObjectName("remedyAdvice");
        advice_->setTextFormat(Qt::PlainText);
        advice_->setWordWrap(true);
        for (ChoiceList* list : {table_, mends_}) list->wrapTexts();
        auto* layout = new QVBoxLayout(side_);
        layout->setContentsMargins(0, 0, 0, 4);
        layout->addWidget(steps_, 1);
        layout->addWidget(advice_);
        layout->addWidget(mends_);
        layout->addWidget(propose_);
        setContent(
            splitPanes(Qt::Horizontal, {{splitPanes(Qt::Vertical, {{table_, 5}, {caveats_, 2}}), 6}, {side_, 5}}));
        connect(table_, &QTreeWidget::currentItemChanged, this, [this] {
            if (!filling_) choose(static_cast<std::size_t>(table_->currentIndex().row()));
        });
    }

    void refresh() override {
        const Live<Evaluation>& live = analysis().evaluation();
        if (std::exchange(shown_, live.value()) != live.value() || live.error() != nullptr || showsError_) showTable();
        for (QWidget* view : std::initializer_list<QWidget*>{table_, steps_}) setFreshness(view, live.freshness());
        setFreshness(caveats_, showsError_ ? Freshness::Current : live.freshness());
        request();
        showRemedies();
    }

private:
    void request() {
        if (analysis().evaluation().status() != LiveStatus::Current || analysis().provisional()) return;
        const Document::Snapshot project = document().snapshot();
        const std::size_t pier = document().selection().column;
        key_ = evaluationKey(*project, pier);
        proposal_.request(key_, [=](const Progress& progress) { return proposalFor(*project, pier, progress); });
        if (shown_->outcome.standing() != Standing::Fails) return remedies_.clear();
        remedies_.request(key_, [=](const Progress& progress) { return remediesOf(*project, pier, progress); });
    }

    /// Whether the result belongs to the pier as it is now.
    [[nodiscard]] bool isCurrent(const LiveState& result) const {
        return result.status() == LiveStatus::Current &&
               key_ == evaluationKey(document().project(), document().selection().column);
    }

    void showTable() {
        const Error* error = analysis().evaluation().error();
        showsError_ = error != nullptr;
        checks_ = shown_ ? shown_->outcome.worstFirst() : std::vector<Check>();
        Blocks caveats;
        if (error != nullptr) {
            caveats.add(Notice{error->cause(), Tone::Fail});
        } else if (shown_) {
            if (checks_.empty()) caveats.add(shown_->verdict());
            caveats.add(caveatBlocks(shown_->outcome));
        }
        caveats_->setBlocks(caveats);
        const QString& wanted = workspace().projectView().check;
        const auto found =
            std::ranges::find(checks_, wanted, [&](const Check& check) { return qt(Wording{}(check.label)); });
        chosen_ = found == checks_.end() ? 0 : static_cast<std::size_t>(found - checks_.begin());
        filling_ = true;
        showChecks(*table_, checks_, CheckDetail::WithValues);
        table_->setCurrentItem(table_->topLevelItem(static_cast<int>(chosen_)));
        filling_ = false;
        steps_->setBlocks(checks_.empty() ? Blocks() : checkBlocks(checks_[chosen_]));
    }

    void choose(std::size_t row) {
        if (row >= checks_.size()) return;
        chosen_ = row;
        workspace().projectView().check = qt(Wording{}(checks_[row].label));
        steps_->setBlocks(checkBlocks(checks_[row]));
        showRemedies();
    }

    void showEvent(QShowEvent* /*event*/) override { showTable(); }  // another page may have chosen a check

    void showRemedies() {
        const bool fails = !checks_.empty() && !checks_[chosen_].passes();
        const auto found = remedies_.value();
        listed_ = fails && found ? *found : Remedies{};
        std::erase_if(listed_.remedies, [&](const Remedy& remedy) {
            return std::ranges::count(remedy.mended, checks_[chosen_].key, &RatedCheck::key) == 0;
        });
        const bool any = !listed_.remedies.empty();
        advice_->setText(any                            ? tr("Each change was tried on its own. A click applies one.")
                         : remedies_.error() != nullptr ? say(remedies_.error()->cause())
                         : found                        ? whyUnmended()
                                                        : tr("Looking for remedies…"));
        advice_->setVisible(fails);
        mends_->setTable(remediesTable(listed_));
        mends_->hideColumn(1);  // all of them mend the chosen check
        mends_->header()->setStretchLastSection(false);
        mends_->header()->setSectionResizeMode(0, QHeaderView::Stretch);
        mends_->header()->setSectionResizeMode(2, QHeaderView::Stretch);
        mends_->setFixedHeight(mends_->heightOfRows(std::min(9, 2 * mends_->topLevelItemCount())));
        mends_->setVisible(any);
        setFreshness(mends_, isCurrent(remedies_) ? Freshness::Current : Freshness::Stale);
        propose_->setVisible(proposal_.error() == nullptr && proposal_.value() && proposal_.value()->has_value());
        propose_->setEnabled(isCurrent(proposal_));
    }

    [[nodiscard]] QString whyUnmended() const {
        for (const Unmended& each : listed_.unmended) {
            if (each.check.key == checks_[chosen_].key) return say(each.why);
        }
        return {};
    }

    void applyRemedy(std::size_t row) {
        if (!isCurrent(remedies_) || row >= listed_.remedies.size()) return;
        const std::optional<Pier> pier = listed_.remedies[row].pier;
        if (!pier) return;
        document().edit(tr("apply a remedy"),
                        [&](Project& project) { project.columns[document().selection().column] = *pier; });
    }

    void applyProposal() {
        const auto proposal = proposal_.value();
        if (!isCurrent(proposal_) || !*proposal) return;
        document().edit(tr("apply the proposed steel"),
                        [&](Project& project) { project.columns[document().selection().column] = **proposal; });
    }

    std::shared_ptr<const Evaluation> shown_;
    std::vector<Check> checks_;
    std::size_t chosen_ = 0;
    std::uint64_t key_ = 0;  ///< of the pier that the remedies and the proposal were asked for
    bool filling_ = false;
    bool showsError_ = false;
    Remedies listed_ = {};
    Live<Remedies> remedies_{workspace().workers, msg("Looking for remedies"), [this] { showRemedies(); }};
    Live<std::optional<Column>> proposal_{workspace().workers, msg("Proposing steel"), [this] { showRemedies(); }};
    ChoiceList* table_ =
        new ChoiceList(wording(), "checkTable", tr("Checks"), [this](std::size_t row) { choose(row); });
    BlockView* caveats_ = introduce(new BlockView(wording()), "caveats", tr("Reservations, and what was not checked"));
    QWidget* side_ = new QWidget;
    BlockView* steps_ = introduce(new BlockView(wording()), "checkSteps", tr("Calculation of the check"));
    QLabel* advice_ = new QLabel;
    ChoiceList* mends_ =
        new ChoiceList(wording(), "remedies", tr("What would mend it"), [this](std::size_t row) { applyRemedy(row); });
    QPushButton* propose_ =
        makeButton("applyProposal", tr("Apply the steel that the code proposes"),
                   tr("Replaces the bars and hoops of this pier's columns."), this, [this] { applyProposal(); });
};

}  // namespace

ChecksTab* makeCheckTableTab(const Workspace& workspace) {
    return new CheckTableTab(workspace);
}

}  // namespace cimbra
