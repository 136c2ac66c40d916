// The Response page: what the chosen record does to the chosen column, and to other models beside it.
#include <QSplitter>
#include <QStackedWidget>
#include <QTabWidget>
#include <QVBoxLayout>

#include "app/gui/analysis.h"
#include "app/gui/document.h"
#include "app/gui/pages/motion_list.h"
#include "app/gui/pages/page.h"
#include "core/project/comparison.h"
#include "core/project/parts/response_part.h"
#include "widgets/form/field_form.h"
#include "widgets/plot/plot_pane.h"
#include "widgets/plot/response_plots.h"
#include "widgets/report/block_view.h"

namespace cimbra {
namespace {

class ResponsePage : public Page {
public:
    explicit ResponsePage(const Workspace& workspace) : Page(workspace) {
        brief_->setObjectName("responseBrief");
        form_->setObjectName("responseForm");
        brief_->setAccessibleName(tr("Response"));
        summary_->setObjectName("responseSummary");
        summary_->setAccessibleName(tr("Side by side"));
        records_->setObjectName("allRecords");
        records_->setAccessibleName(tr("All records"));
        details_->setObjectName("responseSteps");
        details_->setAccessibleName(tr("Calculation"));
        views_->addWidget(
            emptyNotice(tr("There is no response to show yet. It needs a record, from the Motions page, and a column "
                           "that can be analysed.")));
        views_->addWidget(makeResults());
        setContent(splitPanes(Qt::Horizontal, {{splitPanes(Qt::Vertical, {{list_, 1}, {form_, 4}}), 0}, {views_, 1}}));
        connect(form_, &FieldForm::edited, this, &ResponsePage::apply);
        connect(form_, &FieldForm::refusalChanged, this, &ResponsePage::showResults);
        connect(tabs_, &QTabWidget::currentChanged, this, &ResponsePage::refresh);
    }

    void refresh() override {
        list_->refresh();
        form_->setEntries(entries(*document().project().response));
        if (document().motion() == nullptr || generation_ != document().generation()) {
            generation_ = document().generation();
            chosen_.clear();
            all_.clear();
        }
        if (document().motion() != nullptr) request();
        showResults();
    }

private:
    QWidget* makeResults() {
        using enum ResponsePlot;
        const auto pane = [this](ResponsePlot plot) { return Pane{plots_->pane(plot), 1}; };
        QWidget* loops = splitPanes(Qt::Horizontal, {pane(Loops), pane(BaseLoops)});
        QWidget* overview = splitPanes(Qt::Vertical, {{brief_, 2}, {plots_->pane(Displacement), 4}, {loops, 5}});
        tabs_->setObjectName("responseTabs");
        tabs_->setAccessibleName(tr("Results"));
        tabs_->setDocumentMode(true);
        tabs_->addTab(overview, tr("Displacement and loops"));
        tabs_->addTab(
            splitPanes(Qt::Horizontal,
                       {{splitPanes(Qt::Vertical, {pane(Velocity), pane(Force)}), 1},
                        {splitPanes(Qt::Vertical, {pane(TotalAcceleration), pane(RelativeAcceleration)}), 1}}),
            tr("Other histories"));
        tabs_->addTab(splitPanes(Qt::Vertical, {{plots_->energyBalance(), 1}, pane(Energy)}), tr("Energy"));
        tabs_->addTab(summary_, tr("Side by side"));
        tabs_->addTab(records_, tr("All records"));
        tabs_->addTab(details_, tr("Calculation"));
        auto* results = new QWidget;
        auto* column = new QVBoxLayout(results);
        column->setContentsMargins({});
        column->setSpacing(0);
        column->addWidget(tabs_, 1);
        column->addWidget(plots_->cursorBar());
        return results;
    }

    void apply(const FieldEdit& edit) {
        document().edit(editLabel(entries(*document().project().response), edit), [&](Project& project) {
            project.response.edit([&](ResponseInputs& inputs) {
                assign(inputs, edit);
                for (std::size_t i = 0; i < inputs.models.size(); ++i) {
                    if (edit.path.starts_with("models." + std::to_string(i) + ".")) inputs.models[i].opened = false;
                }
            });
        });
    }

    void request() {
        const Selection chosen = document().selection();
        const auto project = document().snapshot();
        const auto cache = analysis().cache();
        const std::uint64_t key = comparisonKey(*project, chosen.column);
        chosen_.request(Digest().add(key).add(std::uint64_t{chosen.motion}).value(), [=](const Progress& progress) {
            return compareResponses(*project, chosen.column, chosen.motion, *cache, Keep::History, progress);
        });
        if (tabs_->currentWidget() != records_) return;
        all_.request(key, [=](const Progress& progress) {
            std::vector<Comparison> each;
            for (std::size_t motion = 0; motion < project->motions.size(); ++motion) {
                each.push_back(compareResponses(*project, chosen.column, motion, *cache, Keep::Summary,
                                                progress.item(motion, project->motions.size())));
            }
            return allRecordsTable(each);
        });
    }

    void showResults() {
        const auto comparison = chosen_.value();
        const Error* error = chosen_.error();
        form_->setProblem(error != nullptr || tabs_->currentWidget() != records_ ? error : all_.error());
        views_->setCurrentIndex(comparison ? 1 : 0);
        const Freshness freshness = tabs_->currentWidget() == records_ ? all_.freshness() : chosen_.freshness();
        setFreshness(tabs_, form_->hasRefusal() ? Freshness::Stale : freshness);
        plots_->cursorBar()->setVisible(tabs_->currentIndex() < tabs_->indexOf(summary_));
        if (const auto table = all_.value(); table != shownTable_) {
            shownTable_ = table;
            Blocks blocks;
            if (table) blocks.add(*table);
            records_->setBlocks(blocks);
        }
        if (!comparison || comparison == shown_) return;

        shown_ = comparison;
        plots_->setComparison(comparison);
        Blocks summary, details;
        summary.warn(comparison->warnings());
        summary.add(sideBySideTable(*comparison));
        summary_->setBlocks(summary);
        for (const auto& run : comparison->runs) details.add(comparedRunBlocks(*run));
        details_->setBlocks(details);
        brief_->setBlocks(comparisonBrief(*comparison));
    }

    QStackedWidget* views_ = new QStackedWidget;
    QTabWidget* tabs_ = new QTabWidget;
    MotionList* list_ = new MotionList(workspace());
    FieldForm* form_ = new FieldForm(wording());
    ResponsePlots* plots_ = new ResponsePlots(wording(), this);
    BlockView* brief_ = new BlockView(wording());
    BlockView* summary_ = new BlockView(wording());
    BlockView* records_ = new BlockView(wording());
    BlockView* details_ = new BlockView(wording());
    Live<Comparison> chosen_{workspace().workers, msg("Response"), [this] { showResults(); }};
    Live<Table> all_{workspace().workers, msg("All records"), [this] { showResults(); }};
    std::shared_ptr<const Comparison> shown_;
    std::shared_ptr<const Table> shownTable_;
    int generation_ = -1;
};

}  // namespace

Page* makeResponsePage(const Workspace& workspace) {
    return new ResponsePage(workspace);
}

}  // namespace cimbra
