#include "app/gui/pages/pier/column_curves.h"

#include <QCheckBox>
#include <QLabel>
#include <QSplitter>
#include <QToolButton>
#include <QVBoxLayout>

#include "app/gui/analysis.h"
#include "app/gui/document.h"
#include "app/gui/pages/page.h"
#include "app/gui/view_state.h"
#include "core/project/basis.h"
#include "core/project/evaluation.h"
#include "core/report/chapters/column/column_chapter.h"
#include "core/report/chapters/column/expected_chapter.h"
#include "core/report/drawings/section_drawing.h"
#include "widgets/controls.h"
#include "widgets/plot/plot_pane.h"

namespace cimbra {

ColumnCurves::ColumnCurves(const Workspace& workspace, const std::function<void()>& cursorMoved)
    : workspace_(workspace),
      curvature_(new PlotPane(workspace.wording)),
      displacement_(new PlotPane(workspace.wording)),
      sentence_(new QLabel),
      others_(workspace.workers, msg("Section analysis"), [this] { plot(); }) {
    setObjectName("columnCurves");
    curvature_->setObjectName("momentCurvature");
    displacement_->setObjectName("capacity");
    sentence_->setObjectName("failureSentence");
    sentence_->setTextFormat(Qt::PlainText);
    sentence_->setWordWrap(true);
    sentence_->setMargin(4);
    sentence_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    sentence_->setFixedHeight(4 * fontMetrics().lineSpacing() + 12);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(makeOptions());
    layout->addWidget(splitPanes(Qt::Vertical, {{curvature_, 1}, {displacement_, 1}}), 1);
    layout->addWidget(sentence_);
    for (PlotPane* pane : {curvature_, displacement_}) {
        connect(pane, &PlotPane::cursorMoved, this, [this, pane, cursorMoved] {
            const auto point = pane->cursorPoint();
            if (!shown_ || !point) return;
            cursor_ = pane == curvature_ ? point->x : shown_->hinge.curvature(point->x);
            showCursor();
            cursorMoved();
        });
    }
}

QWidget* ColumnCurves::makeOptions() {
    auto* options = new QWidget;
    auto* layout = new QHBoxLayout(options);
    layout->setContentsMargins(4, 2, 4, 2);
    const auto add = [&](auto* button, const char* name, const QString& text, const QString& help,
                         const std::function<void()>& command) {
        button->setObjectName(name);
        button->setText(text);
        setHelp(button, help);
        connect(button, &QAbstractButton::clicked, this, [this, command] {
            command();
            plot();
        });
        layout->addWidget(button);
        return button;
    };
    pin_ = add(new QToolButton, "pinCurve", tr("Pin"),
               tr("Keeps these curves, to compare them with those after the next edits."), [this] { pin(); });
    unpin_ = add(new QToolButton, "unpinCurves", tr("Unpin"), tr("Removes the pinned curves."),
                 [this] { workspace_.projectView().pins.clear(); });
    layout->addStretch();
    overlay_ = add(new QCheckBox, "overlayColumns", tr("All piers"),
                   tr("Lays the project's other piers over this one."), [this] { requestOthers(); });
    shear_ = add(new QCheckBox, "showShear", tr("Shear strength"),
                 tr("Draws the shear strength even where it is far above the curve."), [] {});
    return options;
}

void ColumnCurves::pin() {
    constexpr std::size_t most = 4;
    ProjectView& view = workspace_.projectView();
    if (view.pins.size() == most) view.pins.erase(view.pins.begin());
    const Message size = sectionDimensions(workspace_.document.column().section).front().line.text;
    view.pins.push_back({msg("Pin %1: %2", ++view.pinsMade, size), shown_});
}

void ColumnCurves::requestOthers() {
    if (!overlay_->isChecked()) return others_.clear();
    const Document::Snapshot project = workspace_.document.snapshot();
    const std::size_t selected = workspace_.document.selection().column;
    Digest key;
    for (std::size_t i = 0; i < project->columns.size(); ++i) {
        if (i != selected) key.add(pierKey(*project, i));
    }
    others_.request(key.value(), [project, selected, cache = workspace_.analysis.cache()](const Progress& progress) {
        std::vector<NamedCapacity> all;
        for (std::size_t i = 0; i < project->columns.size(); ++i) {
            if (i == selected) continue;
            progress.item(i, project->columns.size()).update(0);
            try {
                all.push_back({project->columns[i].name, cachedCapacity(analysedPier(*project, i), *cache)});
            } catch (const Error&) {
                all.push_back({project->columns[i].name, nullptr});
            }
        }
        return all;
    });
}

void ColumnCurves::refresh(Freshness freshness) {
    const Live<ColumnCapacity>& capacity = workspace_.analysis.capacity();
    requestOthers();
    const bool pinsGone = unpin_->isEnabled() && workspace_.projectView().pins.empty();
    if (capacity.value() != shown_ || !shown_ || pinsGone) {
        shown_ = capacity.value();
        plot();
    }
    pin_->setEnabled(shown_ && freshness == Freshness::Current);
    overlay_->setEnabled(workspace_.document.project().columns.size() > 1);
    for (QWidget* view : std::initializer_list<QWidget*>{curvature_, displacement_, sentence_})
        setFreshness(view, freshness);
}

void ColumnCurves::plot() {
    Chart curvature = shown_ ? momentCurvatureChart(*shown_) : Chart{};
    Chart displacement =
        shown_ ? capacityChart(*shown_, shear_->isChecked() ? ShearShown::Always : ShearShown::WhereNear) : Chart{};
    std::size_t inks = 0;
    const auto lay = [&](const Message& name, const ColumnCapacity& other) {
        if (shown_) overlayCapacity(curvature, displacement, other, name, seriesInk(1 + inks++ % 5));
    };
    const std::vector<PinnedCurves>& pins = workspace_.projectView().pins;
    for (const PinnedCurves& pinned : pins) lay(pinned.name, *pinned.capacity);
    if (const auto others = others_.value()) {
        for (const NamedCapacity& other : *others) {
            if (other.capacity) {
                lay(other.name, *other.capacity);
            } else {
                curvature.series.push_back(
                    {.name = msg("%1: cannot be analysed", other.name), .ink = Ink::Muted, .stroke = Stroke::Dashed});
            }
        }
    }
    curvature_->setChart(std::move(curvature));
    displacement_->setChart(std::move(displacement));
    sentence_->setText(shown_ ? workspace_.say(msg("%1 %2", failureSentence(*shown_).text, expectedSentence(*shown_)))
                              : QString());
    unpin_->setEnabled(!pins.empty());
    showCursor();
}

std::optional<SectionState> ColumnCurves::cursorState() const {
    if (!shown_ || !cursor_) return std::nullopt;
    return shown_->curve.at(*cursor_);
}

void ColumnCurves::showCursor() {
    const auto state = cursorState();
    if (!state) return;
    const ForceState top = shown_->at(*state);
    curvature_->showCursor(Point{state->curvature(), state->moment});
    displacement_->showCursor(Point{top.displacement, top.force});
}

}  // namespace cimbra
