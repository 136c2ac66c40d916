// The path of the pier's top under a counted earthquake, against the ellipse of its two capacities.
#include <QCheckBox>
#include <QComboBox>
#include <QGridLayout>

#include "app/gui/analysis.h"
#include "app/gui/document.h"
#include "app/gui/pages/checks/checks_tab.h"
#include "core/pier/fibre_pier.h"
#include "core/project/evaluation.h"
#include "core/project/fibre_orbit.h"
#include "core/report/chapters/bridge_chapter.h"
#include "widgets/controls.h"
#include "widgets/plot/plot_pane.h"

namespace cimbra {
namespace {

class OrbitTab : public ChecksTab {
public:
    explicit OrbitTab(const Workspace& workspace) : ChecksTab(workspace) {
        plot_->setObjectName("orbit");
        choice_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
        auto* grid = new QGridLayout(this);
        grid->setContentsMargins(0, 4, 0, 0);
        grid->addWidget(choice_, 0, 0);
        grid->addWidget(byFibres_, 0, 1);
        grid->addWidget(problem_, 1, 0, 1, 3);
        grid->addWidget(plot_, 2, 0, 1, 3);
        grid->setColumnStretch(2, 1);
        grid->setRowStretch(2, 1);
        connect(choice_, &QComboBox::activated, this, [this] { refresh(); });
        connect(byFibres_, &QCheckBox::clicked, this, [this] { refresh(); });
    }

    [[nodiscard]] bool offered(const Evaluation& evaluation) const override { return !evaluation.orbits.empty(); }

    void refresh() override {
        const Live<Evaluation>& live = analysis().evaluation();
        if (std::exchange(shown_, live.value()) != live.value()) {
            const int chosen = std::max(0, choice_->currentIndex());
            choice_->clear();
            for (std::size_t i = 0; shown_ && i < shown_->orbits.size(); ++i)
                choice_->addItem(say(shown_->orbits[i]->orbit.label.title()));
            choice_->setCurrentIndex(std::min(chosen, choice_->count() - 1));
        }
        const Document::Snapshot project = document().snapshot();
        const std::size_t pier = document().selection().column;
        byFibres_->setEnabled(hasFibreOrbits(*project, pier));
        byFibres_->setHidden(judgedByFibres(project->columns[pier]));  // the orbit shown is then already theirs
        if (byFibres_->isEnabled() && !byFibres_->isHidden() && byFibres_->isChecked() && choice_->count() > 0) {
            const auto pair = static_cast<std::size_t>(choice_->currentIndex());
            fibres_.request(Digest().add(evaluationKey(*project, pier)).add(std::uint64_t{pair}).value(),
                            [=](const Progress& progress) { return fibreOrbit(*project, pier, pair, progress); });
        } else {
            fibres_.clear();
        }
        draw();
    }

private:
    void draw() {
        setFreshness(plot_, analysis().evaluation().freshness());
        problem_->tell(fibres_.error() != nullptr ? say(fibres_.error()->cause()) : QString(), Tone::Warning);
        if (choice_->count() == 0) return plot_->setChart({});
        const JudgedOrbit& judged = *shown_->orbits.at(static_cast<std::size_t>(choice_->currentIndex()));
        Chart chart = orbitChart(shown_->pier.name, judged.orbit, judged.capacity);
        if (fibres_.status() == LiveStatus::Current) {
            Series& path = chart.series.emplace_back(
                Series{.name = msg("Fibre column"), .ink = Ink::Orange, .stroke = Stroke::Thin});
            for (const Point& point : fibres_.value()->path) path.add(point);
        }
        plot_->setChart(std::move(chart));
    }

    std::shared_ptr<const Evaluation> shown_;
    Live<Orbit> fibres_{workspace().workers, msg("Fibre column"), [this] { draw(); }};
    QComboBox* choice_ = introduce(new QComboBox, "orbitChoice", tr("Earthquake"),
                                   tr("One of the earthquakes that count in the verdict."));
    QCheckBox* byFibres_ = introduce(new QCheckBox(tr("Fibre column")), "orbitByFibres", tr("Fibre column"),
                                     tr("Adds the orbit of a lone column by fibres, with the pair's first record "
                                        "along. It takes no part in the verdict."));
    NoticeLabel* problem_ = new NoticeLabel("orbitProblem");
    PlotPane* plot_ = new PlotPane(wording());
};

}  // namespace

ChecksTab* makeOrbitTab(const Workspace& workspace) {
    return new OrbitTab(workspace);
}

}  // namespace cimbra
