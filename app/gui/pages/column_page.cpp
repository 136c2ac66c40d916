// The Column page: the form, the section drawer, and the two curves with one cursor through all three.
#include <QSplitter>
#include <QTabWidget>

#include "app/gui/analysis.h"
#include "app/gui/document.h"
#include "app/gui/pages/page.h"
#include "core/report/column_chapter.h"
#include "widgets/form/field_form.h"
#include "widgets/plot/plot_pane.h"
#include "widgets/report/block_view.h"
#include "widgets/section/section_drawer.h"

namespace cimbra {
namespace {

class ColumnPage : public Page {
public:
    explicit ColumnPage(const Workspace& workspace) : Page(workspace) {
        form_->setObjectName("columnForm");
        curvature_->setObjectName("momentCurvature");
        displacement_->setObjectName("capacity");
        middle_->setDocumentMode(true);
        middle_->addTab(drawer_, tr("Section"));
        middle_->addTab(steps_, tr("Calculation"));
        form_->setEntries(entries(document().column()));
        setContent(splitPanes(
            Qt::Horizontal,
            {{form_, 0}, {middle_, 9}, {splitPanes(Qt::Vertical, {{curvature_, 1}, {displacement_, 1}}), 10}}));

        connect(form_, &FieldForm::edited, this, [this](const FieldEdit& edit) { apply(edit, Gesture::Single); });
        connect(form_, &FieldForm::refusalChanged, this, &ColumnPage::showFreshness);
        connect(drawer_, &SectionDrawer::dragged, this, [this](const FieldEdit& edit) {
            apply({"section." + edit.path, edit.value}, Gesture::Continuing);
        });
        connect(drawer_, &SectionDrawer::dragFinished, &document(), &Document::endGesture);
        connect(middle_, &QTabWidget::currentChanged, this, &ColumnPage::showSteps);
        for (PlotPane* pane : {curvature_, displacement_}) {
            connect(pane, &PlotPane::cursorMoved, this, [this, pane] { followCursor(*pane); });
        }
    }

    void refresh() override {
        const Live<ColumnCapacity>& capacity = analysis().capacity();
        form_->setEntries(entries(document().column()));
        const Live<Evaluation>& evaluation = analysis().evaluation();
        form_->setProblem(capacity.status() == LiveStatus::Failed     ? capacity.error()
                          : evaluation.status() == LiveStatus::Failed ? evaluation.error()
                                                                      : nullptr);
        drawer_->setSection(document().column().section);
        if (capacity.value() != shown_) {
            shown_ = capacity.value();
            curvature_->setChart(shown_ ? momentCurvatureChart(*shown_) : Chart{});
            displacement_->setChart(shown_ ? capacityChart(*shown_) : Chart{});
            showSteps();
        }
        showCursor();
        showFreshness();
    }

private:
    void apply(const FieldEdit& edit, Gesture gesture) {
        document().editColumn(editLabel(entries(document().column()), edit), edit, gesture);
    }

    void followCursor(const PlotPane& pane) {
        const auto point = pane.cursorPoint();
        if (!shown_ || !point) return;
        cursor_ = &pane == curvature_ ? point->x : shown_->hinge.curvature(point->x);
        showCursor();
    }

    void showCursor() {
        if (!shown_ || !cursor_ || analysis().capacity().freshness() == Freshness::Stale)
            return drawer_->setStressField(std::nullopt);
        const SectionState state = shown_->curve.at(*cursor_);
        const ForceState top = shown_->at(state);
        curvature_->showCursor(Point{state.curvature(), state.moment});
        displacement_->showCursor(Point{top.displacement, top.force});
        drawer_->setStressField(stressField(shown_->section, state.plane));
    }

    void showSteps() {
        if (middle_->currentWidget() != steps_) return;
        steps_->setBlocks(shown_ ? capacityBlocks(*shown_) : Blocks());
    }

    void showFreshness() {
        const Freshness freshness = form_->hasRefusal() ? Freshness::Stale : analysis().capacity().freshness();
        for (QWidget* view : std::initializer_list<QWidget*>{curvature_, displacement_, steps_})
            setFreshness(view, freshness);
    }

    FieldForm* form_ = new FieldForm(wording());
    QTabWidget* middle_ = new QTabWidget;
    SectionDrawer* drawer_ = new SectionDrawer(wording());
    BlockView* steps_ = new BlockView(wording());
    PlotPane* curvature_ = new PlotPane(wording());
    PlotPane* displacement_ = new PlotPane(wording());
    std::shared_ptr<const ColumnCapacity> shown_;
    std::optional<double> cursor_;  ///< a curvature
};

}  // namespace

Page* makeColumnPage(const Workspace& workspace) {
    return new ColumnPage(workspace);
}

}  // namespace cimbra
