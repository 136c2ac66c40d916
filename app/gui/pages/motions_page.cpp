// The Motions page: the project's records, and the accelerogram of the chosen one.
#include <QGridLayout>
#include <QPushButton>
#include <QSplitter>
#include <QStackedWidget>

#include "app/gui/document.h"
#include "app/gui/live.h"
#include "app/gui/pages/motion_list.h"
#include "app/gui/pages/page.h"
#include "core/motion/synthetic.h"
#include "core/report/motion_chapter.h"
#include "widgets/form/field_form.h"
#include "widgets/form/form_dialog.h"
#include "widgets/plot/plot_pane.h"
#include "widgets/report/block_view.h"

namespace cimbra {
namespace {

class MotionsPage : public Page {
public:
    explicit MotionsPage(const Workspace& workspace) : Page(workspace) {
        auto* side = new QWidget;
        auto* grid = new QGridLayout(side);
        grid->setContentsMargins(8, 8, 4, 4);
        const auto addButton = [&](const QString& text, const char* name, int place, void (MotionsPage::*action)()) {
            auto* button = new QPushButton(text);
            button->setObjectName(name);
            connect(button, &QPushButton::clicked, this, action);
            grid->addWidget(button, 0, place);
            return button;
        };
        addButton(tr("Import…"), "importRecords", 0, &MotionsPage::import);
        addButton(tr("Synthetic…"), "addSynthetic", 1, &MotionsPage::addSynthetic);
        remove_ = addButton(tr("Remove"), "removeMotion", 2, &MotionsPage::remove);
        grid->addWidget(list_, 1, 0, 1, 3);
        grid->addWidget(form_, 2, 0, 1, 3);
        grid->setRowStretch(1, 1);

        plot_->setObjectName("accelerogram");
        views_->addWidget(emptyNotice(
            tr("The project has no records yet. Drop a file here, choose Import, or add a synthetic motion.")));
        views_->addWidget(splitPanes(Qt::Vertical, {{plot_, 3}, {table_, 1}}));
        setContent(splitPanes(Qt::Horizontal, {{side, 0}, {views_, 1}}));
        connect(form_, &FieldForm::edited, this, &MotionsPage::apply);
    }

    void refresh() override {
        const Motion* motion = document().motion();
        list_->refresh();
        remove_->setEnabled(motion != nullptr);
        views_->setCurrentIndex(motion != nullptr ? 1 : 0);
        form_->setEntries(motion != nullptr ? entries(*motion) : std::vector<Entry>());
        if (motion == nullptr) return;
        view_.request(fingerprint(*motion), [chosen = *motion](const Progress&) {
            return View{accelerogramChart(chosen.record, chosen.scale), intensityTable({chosen.record})};
        });
        if (const auto view = view_.value(); view && view != shown_) {
            shown_ = view;
            plot_->setChart(view->chart);
            Blocks blocks;
            blocks.add(view->table);
            table_->setBlocks(blocks);
        }
        setFreshness(views_->widget(1), view_.freshness());
    }

private:
    struct View {
        Chart chart;
        Table table;
    };

    void import() { workspace().importRecords({}); }

    void addSynthetic() {
        askFor(this, tr("Add a synthetic motion"), wording(), SyntheticMotion::softSoil(),
               [this](const SyntheticMotion& recipe) {
                   const std::string name =
                       wording()(msg("Soil of %1, seed %2", Measure{recipe.soilPeriod, Quantity::Time}, recipe.seed));
                   document().editAndSelect(tr("add a synthetic motion"), [&](Project& project, Selection& selection) {
                       selection.motion = project.motions.size();
                       project.motions.push_back({synthesize(recipe, name)});
                   });
               });
    }

    void remove() {
        document().editAndSelect(tr("remove the record"), [](Project& project, const Selection& selection) {
            project.motions.erase(project.motions.begin() + static_cast<std::ptrdiff_t>(selection.motion));
        });
    }

    void apply(const FieldEdit& edit) {
        document().editAndSelect(
            editLabel(entries(*document().motion()), edit),
            [&](Project& project, const Selection& selection) { assign(project.motions[selection.motion], edit); });
    }

    MotionList* list_ = new MotionList(workspace());
    FieldForm* form_ = new FieldForm(wording());
    QPushButton* remove_ = nullptr;
    QStackedWidget* views_ = new QStackedWidget;
    PlotPane* plot_ = new PlotPane(wording());
    BlockView* table_ = new BlockView(wording());
    std::shared_ptr<const View> shown_;
    Live<View> view_{workspace().workers, msg("Record"), [this] { refresh(); }};
};

}  // namespace

Page* makeMotionsPage(const Workspace& workspace) {
    return new MotionsPage(workspace);
}

}  // namespace cimbra
