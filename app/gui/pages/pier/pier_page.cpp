// The Pier page: the form, the section drawer, and the results, with one cursor through the curves and the drawing.
#include <QLabel>
#include <QLineEdit>
#include <QSplitter>
#include <QTabWidget>
#include <QVBoxLayout>
#include <set>

#include "app/gui/analysis.h"
#include "app/gui/document.h"
#include "app/gui/pages/checks/check_list.h"
#include "app/gui/pages/page.h"
#include "app/gui/pages/pier/column_curves.h"
#include "app/gui/pages/section_files.h"
#include "app/gui/view_state.h"
#include "core/base/typed_value.h"
#include "core/project/basis.h"
#include "core/project/editing.h"
#include "core/project/evaluation.h"
#include "core/report/chapters/column/column_chapter.h"
#include "core/report/chapters/column/expected_chapter.h"
#include "core/report/chapters/column/strength_chapter.h"
#include "core/report/chapters/design/detailing_chapter.h"
#include "core/report/drawings/bent_drawing.h"
#include "widgets/controls.h"
#include "widgets/form/field_form.h"
#include "widgets/plot/plot_pane.h"
#include "widgets/report/block_view.h"
#include "widgets/report/drawing_view.h"
#include "widgets/section/section_editor.h"

namespace cimbra {
namespace {

class PierPage : public Page {
public:
    explicit PierPage(const Workspace& workspace) : Page(workspace) {
        form_->setObjectName("columnForm");
        middle_->setObjectName("columnViews");
        editor_->setObjectName("sectionEditor");
        middle_->setDocumentMode(true);
        middle_->addTab(editor_, tr("Section"));
        middle_->addTab(elevation_, tr("Elevation"));
        middle_->addTab(summary_, tr("Results"));
        middle_->addTab(steps_, tr("Calculation"));
        plots_->setObjectName("columnPlots");
        plots_->setDocumentMode(true);
        plots_->addTab(curves_, tr("Curves"));
        plots_->addTab(interaction_, tr("Interaction"));
        plots_->addTab(familyTab_, tr("Axial loads"));
        plots_->addTab(laws_, tr("Materials"));
        form_->setEntries(shownEntries());
        setContent(splitPanes(Qt::Horizontal, {{form_, 0}, {makeMiddle(), 10}, {plots_, 10}}));
        new SectionFiles(workspace, *editor_);

        connect(form_, &FieldForm::edited, this, [this](const FieldEdit& edit) {
            const auto evaluation = analysis().evaluation().value();
            document().edit(editLabel(shownEntries(), edit), [&](Project& project) {
                editPier(project, document().selection().column, edit,
                         evaluation ? evaluation->findings.get() : nullptr);
            });
        });
        connect(form_, &FieldForm::refusalChanged, this, &PierPage::showResults);
        connect(&editor_->drawer(), &SectionDrawer::edited, this, [this](const Section& section, const QString& label) {
            document().edit(
                label, [&](Project& project) { project.columns[document().selection().column].section = section; },
                Gesture::Continuing);
        });
        connect(&editor_->drawer(), &SectionDrawer::gestureFinished, &document(), &Document::endGesture);
        for (QTabWidget* tabs : {middle_, plots_})
            connect(tabs, &QTabWidget::currentChanged, this, &PierPage::showResults);
        connect(loads_, &QLineEdit::editingFinished, this, &PierPage::showResults);
    }

    void refresh() override {
        const Live<ColumnCapacity>& capacity = analysis().capacity();
        const Live<Evaluation>& evaluation = analysis().evaluation();
        const std::pair subject{document().key(), document().selection().column};
        if (std::exchange(subject_, subject) != subject) {
            form_->setEntries(shownEntries());
            editor_->setSection(document().column().section, document().column().materials);
        }
        form_->setProblem(capacity.status() == LiveStatus::Failed     ? capacity.error()
                          : evaluation.status() == LiveStatus::Failed ? evaluation.error()
                                                                      : nullptr);
        showResults();
    }

private:
    std::vector<Entry> shownEntries() {
        const Project& project = document().project();
        std::vector<Entry> shown = pierEntries(project, document().selection().column);
        const auto basis = std::ranges::find(shown, "basis", &Entry::path);
        const std::string chosen = std::get<std::string>(basis->value);
        if (project.otherBases->items.empty() && chosen.empty()) return shown;
        basis->kind = FieldKind::Choice;
        basis->field.showing = Showing::Plain;
        basis->options = {{"", msg("The project's own")}};
        const auto offer = [&](const std::string& name, const Message& label) {
            if (std::ranges::count(basis->options, name, &Option::key) == 0)
                basis->options.push_back({*basisNames_.insert(name).first, label});
        };
        for (const OtherBasis& other : project.otherBases->items) offer(other.name, other.name);
        offer(chosen, msg("%1 (missing)", chosen));
        std::rotate(shown.begin() + 1, basis, basis + 1);  // under the name
        return shown;
    }

    QWidget* makeMiddle() {
        bars_->setHeaderHidden(true);
        bars_->setFixedHeight(bars_->heightOfRows(worstShown));
        auto* middle = new QWidget;
        auto* layout = new QVBoxLayout(middle);
        layout->setContentsMargins({});
        layout->setSpacing(2);
        layout->addWidget(middle_, 1);
        layout->addWidget(bars_);
        return middle;
    }

    void showWorstChecks() {
        const Live<Evaluation>& live = analysis().evaluation();
        setFreshness(bars_, form_->hasRefusal() ? Freshness::Stale : live.freshness());
        if (std::exchange(drawn_[bars_], live.value()) == live.value()) return;
        worst_ = live.value() ? live.value()->outcome.worstFirst() : std::vector<Check>();
        worst_.resize(std::min<std::size_t>(worst_.size(), worstShown));
        showChecks(*bars_, worst_, CheckDetail::Brief);
    }

    void openCheck(std::size_t row) {
        if (row < worst_.size()) workspace().projectView().check = qt(Wording{}(worst_[row].label));
        workspace().showPage("checks");
    }

    /// Work on the pier as it is analysed.
    template <class Work>
    [[nodiscard]] auto onPier(Work work) const {
        return [project = document().snapshot(), pier = document().selection().column, work](const Progress& progress) {
            return work(analysedPier(*project, pier), progress);
        };
    }

    [[nodiscard]] std::uint64_t key() const { return pierKey(document().project(), document().selection().column); }

    PlotPane* makePane(const char* name) {
        auto* pane = new PlotPane(wording());
        pane->setObjectName(name);
        return pane;
    }

    QWidget* makeFamilyTab() {
        introduce(loads_, "familyLoads", tr("Axial loads"), tr("A curve is drawn for each of these loads."));
        loads_->setPlaceholderText(tr("0 to 0.5·f′c·Ag, or type a list such as 0; 2000; 4000"));
        auto* row = new QHBoxLayout;
        row->setContentsMargins(6, 4, 4, 2);
        row->addWidget(new QLabel(qt(wording().withUnit(msg("Loads"), Quantity::Force))));
        row->addWidget(loads_);
        auto* tab = new QWidget;
        auto* layout = new QVBoxLayout(tab);
        layout->setContentsMargins({});
        layout->addLayout(row);
        layout->addWidget(splitPanes(Qt::Vertical, {{familyPlot_, 3}, {familyTable_, 2}}), 1);
        return tab;
    }

    /// Only what is in view is worked out or drawn.
    void showResults() {
        const Freshness freshness = form_->hasRefusal() ? Freshness::Stale : analysis().capacity().freshness();
        const auto capacity = analysis().capacity().value();
        curves_->refresh(freshness);
        showStresses();
        showWorstChecks();
        const auto isNew = [&](QWidget* view, const std::shared_ptr<const void>& result, Freshness its) {
            setFreshness(view, form_->hasRefusal() ? Freshness::Stale : its);
            return std::exchange(drawn_[view], result) != result;
        };
        const QWidget* text = middle_->currentWidget();
        const QWidget* plot = plots_->currentWidget();
        if (text == summary_ || plot == interaction_) {
            strength_.request(
                key(), onPier([](const Pier& pier, const Progress& progress) { return strengthOf(pier, progress); }));
        }
        const auto strength = strength_.value();
        if (text == elevation_) showElevation();
        if (text == steps_ && isNew(steps_, capacity, freshness))
            steps_->setBlocks(capacity ? capacityBlocks(*capacity) : Blocks());
        if (text == summary_) {
            setFreshness(summary_, freshness);
            summary_->setBlocks(
                summaryBlocks(capacity.get(), strength_.freshness() == Freshness::Current ? strength.get() : nullptr));
        }
        if (plot == laws_ && isNew(laws_, capacity, freshness)) {
            concrete_->setChart(capacity ? concreteLawChart(capacity->section) : Chart{});
            steel_->setChart(capacity ? steelLawChart(capacity->section) : Chart{});
        }
        if (plot == interaction_ && isNew(interaction_, strength, strength_.freshness())) {
            axialMoment_->setChart(strength ? axialMomentChart(*strength) : Chart{});
            biaxial_->setChart(strength ? biaxialMomentChart(*strength) : Chart{});
        }
        if (plot == familyTab_) showFamily();
    }

    static Blocks summaryBlocks(const ColumnCapacity* capacity, const ColumnStrength* strength) {
        Blocks blocks;
        if (capacity != nullptr) {
            blocks.add(failureSentence(*capacity));
            blocks.warn(capacity->warnings());
            blocks.add(pointsTable(*capacity));
            blocks.add(capacitySummary(*capacity));
            blocks.add(expectedSummary(*capacity));
        }
        if (strength != nullptr) {
            blocks.add(strengthTable(*strength));
            blocks.add(loadPointBlocks(*strength));
        }
        return blocks;
    }

    /// The last good one stays while the pier cannot be built.
    void showElevation() {
        const std::size_t pier = document().selection().column;
        drawing_.request(pierKey(document().project(), pier), [project = document().snapshot(), pier](const Progress&) {
            return pierElevation(project->columns[pier], chosenBasis(*project, pier).code);
        });
        elevation_->setDrawing(drawing_.value() ? *drawing_.value() : Drawing{});
        setFreshness(elevation_, drawing_.freshness());
    }

    void showFamily() {
        const std::string list = loads_->text().toStdString();
        family_.request(Digest().add(key()).add(list).value(), onPier([list, unit = wording().unit(Quantity::Force)](
                                                                          const Pier& pier, const Progress& progress) {
                            return curveFamily(pier, parseList(list, Quantity::Force, unit), progress);
                        }));
        const auto family = family_.value();
        Blocks blocks;
        if (family_.error() != nullptr) {
            blocks.add(Notice{family_.error()->cause(), Tone::Fail});
        } else if (family) {
            blocks.warn(family->warnings);
            blocks.add(curveFamilyTable(*family));
        }
        familyTable_->setBlocks(blocks);
        familyPlot_->setChart(family ? curveFamilyChart(*family) : Chart{});
        setFreshness(familyPlot_, family_.freshness());
    }

    void showStresses() {
        const Live<ColumnCapacity>& capacity = analysis().capacity();
        const auto state = curves_->cursorState();
        if (!state || !capacity.value() || capacity.freshness() == Freshness::Stale)
            return editor_->drawer().setStressField(std::nullopt);
        editor_->drawer().setStressField(stressField(capacity.value()->section, state->plane));
    }

    static constexpr int worstShown = 4;

    std::optional<std::pair<std::uint64_t, std::size_t>> subject_;  ///< the project and the pier in the form
    std::set<std::string> basisNames_;                              ///< the keys of the form's options point into these
    std::vector<Check> worst_;
    ChoiceList* bars_ =
        new ChoiceList(wording(), "worstChecks", tr("The worst checks"), [this](std::size_t row) { openCheck(row); });
    DrawingView* elevation_ = introduce(new DrawingView(wording(), tr("Elevation")), "pierElevation", tr("Elevation"));
    FieldForm* form_ = new FieldForm(wording());
    QTabWidget* middle_ = new QTabWidget;
    SectionEditor* editor_ = new SectionEditor(wording());
    BlockView* summary_ = new BlockView(wording());
    BlockView* steps_ = new BlockView(wording());
    QTabWidget* plots_ = new QTabWidget;
    ColumnCurves* curves_ = new ColumnCurves(workspace(), [this] { showStresses(); });
    PlotPane* axialMoment_ = makePane("axialMoment");
    PlotPane* biaxial_ = makePane("biaxialMoment");
    QWidget* interaction_ = splitPanes(Qt::Vertical, {{axialMoment_, 1}, {biaxial_, 1}});
    QLineEdit* loads_ = new QLineEdit;
    PlotPane* familyPlot_ = makePane("curveFamily");
    BlockView* familyTable_ = new BlockView(wording());
    QWidget* familyTab_ = makeFamilyTab();
    PlotPane* concrete_ = makePane("concreteLaw");
    PlotPane* steel_ = makePane("steelLaw");
    QWidget* laws_ = splitPanes(Qt::Vertical, {{concrete_, 1}, {steel_, 1}});
    std::map<const QWidget*, std::shared_ptr<const void>> drawn_;  ///< the result that each view shows
    Live<ColumnStrength> strength_{workspace().workers, msg("Interaction"), [this] { showResults(); }};
    Live<Drawing> drawing_{workspace().workers, msg("Elevation"), [this] { showResults(); }};
    Live<CurveFamily> family_{workspace().workers, msg("Section analysis"), [this] { showResults(); }};
};

}  // namespace

Page* makePierPage(const Workspace& workspace) {
    return new PierPage(workspace);
}

}  // namespace cimbra
