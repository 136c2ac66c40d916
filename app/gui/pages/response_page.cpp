// The Response page: what the chosen record does to the chosen column.
#include <QSplitter>
#include <QStackedWidget>

#include "app/gui/analysis.h"
#include "app/gui/document.h"
#include "app/gui/pages/motion_list.h"
#include "app/gui/pages/page.h"
#include "core/project/evaluation.h"
#include "core/report/response_chapter.h"
#include "widgets/plot/plot_pane.h"
#include "widgets/report/block_view.h"

namespace cimbra {
namespace {

class ResponsePage : public Page {
public:
    explicit ResponsePage(const Workspace& workspace) : Page(workspace) {
        history_->setObjectName("history");
        loops_->setObjectName("loops");
        plots_ = splitPanes(Qt::Vertical, {{history_, 2}, {loops_, 3}});
        views_->addWidget(
            emptyNotice(tr("There is no response to show yet. It needs a record, from the Motions page, and a column "
                           "that can be analysed.")));
        views_->addWidget(
            splitPanes(Qt::Horizontal, {{splitPanes(Qt::Vertical, {{list_, 1}, {summary_, 5}}), 1}, {plots_, 2}}));
        setContent(views_);
        for (PlotPane* pane : {history_, loops_})
            connect(pane, &PlotPane::cursorMoved, this, &ResponsePage::followCursor);
    }

    void refresh() override {
        const auto evaluation = analysis().evaluation().value();
        const std::size_t motion = document().selection().motion;
        const bool available =
            evaluation && evaluation->model && document().motion() != nullptr && motion < evaluation->responses.size();
        views_->setCurrentIndex(available ? 1 : 0);
        list_->refresh();
        for (QWidget* view : std::initializer_list<QWidget*>{plots_, summary_})
            setFreshness(view, analysis().evaluation().freshness());
        if (!available || evaluation->responses[motion] == shown_) return;

        shown_ = evaluation->responses[motion];
        const Record& record = evaluation->motions[motion].record;
        history_->setChart(displacementChart(shown_->response, *evaluation->capacity, record));
        loops_->setChart(loopsChart(shown_->response, *evaluation->capacity, record));
        Blocks blocks;
        blocks.add(checkNotice(shown_->check));
        blocks.warn(shown_->warnings);
        blocks.add(responseTable(shown_->response));
        blocks.add(oscillatorBlocks(*evaluation->model));
        summary_->setBlocks(blocks);
    }

private:
    void followCursor(std::size_t series, std::size_t index) {
        if (series != 0) return history_->showCursor(std::nullopt);
        const ResponseHistory& history = shown_->response.history;
        history_->showCursor(Point{history.time[index], history.displacement[index]});
        loops_->showCursor(Point{history.displacement[index], history.force[index]});
    }

    QStackedWidget* views_ = new QStackedWidget;
    MotionList* list_ = new MotionList(workspace());
    BlockView* summary_ = new BlockView(wording());
    PlotPane* history_ = new PlotPane(wording());
    PlotPane* loops_ = new PlotPane(wording());
    QWidget* plots_ = nullptr;
    std::shared_ptr<const ColumnResponse> shown_;
};

}  // namespace

Page* makeResponsePage(const Workspace& workspace) {
    return new ResponsePage(workspace);
}

}  // namespace cimbra
