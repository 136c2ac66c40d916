// The Motions page: the project's records with their processing and their spectra, and a browser of folders.
#include <QCheckBox>
#include <QSplitter>
#include <QStackedWidget>
#include <QTabWidget>
#include <QVBoxLayout>

#include "app/gui/analysis.h"
#include "app/gui/document.h"
#include "app/gui/pages/motion_list.h"
#include "app/gui/pages/motions/folder_browser.h"
#include "app/gui/pages/motions/motion_actions.h"
#include "app/gui/pages/page.h"
#include "core/dynamics/cracked_period.h"
#include "core/motion/recipe.h"
#include "core/project/evaluation.h"
#include "core/project/parts/motions_part.h"
#include "core/project/suites.h"
#include "core/report/chapters/motion/suite_chapter.h"
#include "widgets/controls.h"
#include "widgets/form/field_form.h"
#include "widgets/plot/plot_pane.h"
#include "widgets/records/record_plots.h"
#include "widgets/report/block_view.h"

namespace cimbra {
namespace {

RecordPortrait motionPortrait(const Motion& motion, bool withOriginal) {
    const Record before = scaledRecord(motion.record, motion.scale);
    const Record after = scaledRecord(motion.processed(), motion.scale);
    const bool compared = withOriginal && !motion.recipe->empty();
    RecordPortrait portrait =
        portraitOf(after, compared ? &before : nullptr, motion.recipe->trim ? motion.recipe->trim->from : 0);
    if (motion.scale != 1)
        portrait.ground.acceleration.title = msg("Ground acceleration: %1 × %2", after.title(), motion.scale);
    return portrait;
}

struct SuiteView {
    Blocks text = {};
    std::optional<Chart> pair = {};
    std::optional<Chart> suite = {};
};

SuiteView suiteView(const Project& project, const Selection& chosen, const CodeFindings* findings,
                    const Progress& progress) {
    SuiteView view;
    ResultCache cache;
    const auto check =
        cachedSuiteCheck(project, chosenBasis(project, chosen.column), 0, findings, cache, progress.part(0, 0.5));
    if (check) view.text = suiteCheckBlocks(*check);
    if (check && check->spectra) view.suite = suiteChart(*check->spectra, check->rule.leastShare);
    if (!check)
        view.text.add(Paragraph{msg("The code's rule for records applies once the site's demand is taken from them.")});
    if (const auto partner = partnerOf(project.motions, chosen.motion))
        view.pair =
            pairChart(scaledPair(project.motions[chosen.motion], project.motions[*partner]), progress.part(0.5, 1));
    return view;
}

class MotionsPage : public Page {
public:
    explicit MotionsPage(const Workspace& workspace) : Page(workspace) {
        spectrum_->setObjectName("spectrum");
        tabs_->setObjectName("motionTabs");
        form_->setObjectName("motionForm");
        viewForm_->setObjectName("spectraForm");
        tabs_->setDocumentMode(true);
        tabs_->addTab(makeSide(), tr("Record"));
        tabs_->addTab(viewForm_, tr("Spectra"));
        tabs_->addTab(introduce(rule_, "suiteRule", tr("Pairs and suite")), tr("Pairs and suite"));
        pairPlot_->setObjectName("pairSpectra");
        suitePlot_->setObjectName("suiteSpectra");
        views_->addWidget(emptyNotice(
            tr("The project has no records yet. Drop a file here, choose Import, or add a synthetic motion.")));
        views_->addWidget(splitPanes(Qt::Horizontal, {{plots_->histories(), 5}, {plots_->content(), 3}}));
        views_->addWidget(spectrum_);
        views_->addWidget(splitPanes(Qt::Vertical, {{suitePlot_, 1}, {pairPlot_, 1}}));
        views_->addWidget(
            emptyNotice(tr("This record has no other component. Choose Pair, or choose a suite from a folder.")));

        auto* side = new QWidget;
        auto* column = new QVBoxLayout(side);
        column->setContentsMargins(8, 6, 4, 4);
        list_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
        list_->setMinimumHeight(5 * fontMetrics().height());
        column->addWidget(actions_);
        column->addWidget(list_, 1);
        column->addWidget(tabs_, 3);
        places_->setObjectName("motionPlaces");
        places_->setDocumentMode(true);
        places_->addTab(splitPanes(Qt::Horizontal, {{side, 0}, {views_, 1}}), tr("In the project"));
        places_->addTab(browser_, tr("Browse a folder"));
        setContent(places_);

        connect(form_, &FieldForm::edited, this, &MotionsPage::editMotion);
        connect(viewForm_, &FieldForm::edited, this, &MotionsPage::editView);
        connect(original_, &QCheckBox::toggled, this, &MotionsPage::refresh);
        connect(tabs_, &QTabWidget::currentChanged, this, &MotionsPage::refresh);
        connect(browser_, &FolderBrowser::opened, this, [this] { places_->setCurrentWidget(browser_); });
    }

    void refresh() override {
        const Motion* motion = document().motion();
        const bool spectra = tabs_->currentWidget() == viewForm_;
        list_->refresh();
        actions_->refresh();
        const bool suite = motion != nullptr && tabs_->currentWidget() == rule_;
        if (!suite) views_->setCurrentIndex(motion == nullptr ? 0 : (spectra ? 2 : 1));
        if (motion == nullptr) rule_->setBlocks({});
        form_->setEntries(motion != nullptr ? entries(*motion) : std::vector<Entry>());
        viewForm_->setEntries(entries(view()));
        original_->setVisible(motion != nullptr && !motion->recipe->empty());
        if (suite) return showSuite();
        if (motion != nullptr) spectra ? showSpectrum(*motion) : showRecord(*motion);
    }

private:
    [[nodiscard]] const SpectrumView& view() const { return document().project().motionSet->spectra; }

    QWidget* makeSide() {
        auto* side = new QWidget;
        auto* layout = new QVBoxLayout(side);
        layout->setContentsMargins({});
        layout->addWidget(form_, 1);
        layout->addWidget(original_);
        original_->setObjectName("showOriginal");
        original_->setChecked(true);
        setHelp(original_, tr("Draws the record as it was imported, in grey, behind the processed one."));
        return side;
    }

    void showRecord(const Motion& motion) {
        const bool withOriginal = original_->isChecked();
        portrait_.request(Digest().add(fingerprint(motion)).add(std::uint64_t{withOriginal ? 1U : 0U}).value(),
                          [motion, withOriginal](const Progress&) { return motionPortrait(motion, withOriginal); });
        form_->setProblem(portrait_.error());
        plots_->show(portrait_.value());
        if (std::exchange(subject_, motion.record.acceleration.digest()) != motion.record.acceleration.digest())
            plots_->resetViews();
        setFreshness(views_->widget(1), portrait_.freshness());
    }

    void showSpectrum(const Motion& chosen) {
        std::vector<Motion> motions = view().suite ? document().project().motions : std::vector{chosen};
        if (!view().suite) motions.front().inVerdict = true;
        Digest key = Digest().add(fingerprint(view()));
        for (const Motion& motion : motions) key.add(fingerprint(motion));
        chart_.request(key.value(), [motions, settings = view()](const Progress& progress) {
            const std::vector<Record> records = suiteRecords(motions);
            if (records.empty()) throw InputError(msg("No record counts in the verdict."), "suite");
            return spectrumChart(records, settings, progress);
        });
        viewForm_->setProblem(chart_.error());
        setFreshness(spectrum_, chart_.freshness());
        const auto evaluation = analysis().evaluation().value();
        const double period = evaluation && evaluation->model ? crackedPeriod(evaluation->model->oscillator) : 0;
        const std::uint64_t drawn = key.add(period).add(document().column().name).value();
        if (chart_.status() != LiveStatus::Current || std::exchange(drawn_, drawn) == drawn) return;
        Chart chart = *chart_.value();
        if (period > 0) markSpectrumPeriod(chart, view(), document().column().name, period);
        spectrum_->setChart(std::move(chart));
    }

    void showSuite() {
        const auto evaluation = analysis().evaluation().value();
        const auto findings = evaluation ? evaluation->findings : nullptr;
        const Selection chosen = document().selection();
        Digest key = Digest().add(basisKey(document().project(), chosen.column)).add(std::uint64_t{chosen.motion});
        for (std::size_t i = 0; findings && i < findings->directions.size(); ++i)
            key.add(crackedPeriod(findings->directions[i].oscillator));
        suite_.request(key.value(), [project = document().snapshot(), chosen, findings](const Progress& progress) {
            return suiteView(*project, chosen, findings.get(), progress);
        });
        setFreshness(views_->widget(3), suite_.freshness());
        setFreshness(rule_, suite_.freshness());
        if (const Error* error = suite_.error()) {
            Blocks problem;
            problem.add(Notice{error->message(), Tone::Fail});
            return rule_->setBlocks(problem);
        }
        const auto view = suite_.value();
        views_->setCurrentIndex(!view || view->pair || view->suite ? 3 : 4);
        if (!view) return;
        rule_->setBlocks(view->text);
        if (std::exchange(shownSuite_, view) == view) return;
        for (const auto& [plot, chart] : {std::pair{pairPlot_, &view->pair}, {suitePlot_, &view->suite}}) {
            plot->setVisible(chart->has_value());
            plot->setChart(chart->value_or(Chart{}));
        }
    }

    void editMotion(const FieldEdit& edit) {
        document().editAndSelect(
            editLabel(entries(*document().motion()), edit),
            [&](Project& project, const Selection& selection) { assign(project.motions[selection.motion], edit); });
    }

    void editView(const FieldEdit& edit) {
        document().edit(editLabel(entries(view()), edit), [&](Project& project) {
            project.motionSet.edit([&](MotionInputs& inputs) { assign(inputs.spectra, edit); });
        });
    }

    MotionActions* actions_ = new MotionActions(workspace());
    MotionList* list_ = new MotionList(workspace());
    FieldForm* form_ = new FieldForm(wording());
    FieldForm* viewForm_ = new FieldForm(wording());
    QCheckBox* original_ = new QCheckBox(tr("Also plot the record before processing"));
    QTabWidget* places_ = new QTabWidget;
    QTabWidget* tabs_ = new QTabWidget;
    QStackedWidget* views_ = new QStackedWidget;
    RecordPlots* plots_ = new RecordPlots(wording(), this);
    PlotPane* spectrum_ = new PlotPane(wording());
    BlockView* rule_ = new BlockView(wording());
    PlotPane* pairPlot_ = new PlotPane(wording());
    PlotPane* suitePlot_ = new PlotPane(wording());
    std::shared_ptr<const SuiteView> shownSuite_;
    FolderBrowser* browser_ = new FolderBrowser(workspace());
    std::uint64_t subject_ = 0;
    std::uint64_t drawn_ = 0;
    Live<RecordPortrait> portrait_{workspace().workers, msg("Record"), [this] { refresh(); }};
    Live<SuiteView> suite_{workspace().workers, msg("Pairs and suite"), [this] { refresh(); }};
    Live<Chart> chart_{workspace().workers, msg("Response spectra"), [this] { refresh(); }};
};

}  // namespace

Page* makeMotionsPage(const Workspace& workspace) {
    return new MotionsPage(workspace);
}

}  // namespace cimbra
