// The Lab page: a pier to push, and the loops that it draws.
#include <QClipboard>
#include <QComboBox>
#include <QGuiApplication>
#include <QHBoxLayout>
#include <QHideEvent>
#include <QMenu>
#include <QPushButton>

#include "app/gui/document.h"
#include "app/gui/pages/lab/exercise_export.h"
#include "app/gui/pages/lab/lab_controls.h"
#include "app/gui/pages/lab/lab_theatre.h"
#include "app/gui/pages/page.h"
#include "core/base/files.h"
#include "core/lab/lessons.h"
#include "core/project/parts/lab_part.h"
#include "core/report/chapters/lab_chapter.h"
#include "widgets/controls.h"
#include "widgets/dialogs.h"
#include "widgets/elided_label.h"
#include "widgets/form/form_dialog.h"
#include "widgets/lab/frame_export.h"
#include "widgets/lab/lab_stage.h"
#include "widgets/plot/chart_export.h"

namespace cimbra {
namespace {

class LabPage : public Page {
public:
    explicit LabPage(const Workspace& workspace) : Page(workspace) {
        setContent(theatre_);
        connect(&stage(), &LabStage::trackChosen, controls_, &LabControls::showModel);
        connect(controls_, &LabControls::modelChanged, this, [this] { stage().setFocused(controls_->model()); });
    }

    void refresh() override {
        const LabInputs& inputs = *document().project().lab;
        const Lesson* lesson = openLesson(inputs);
        lessons_->setCurrentIndex(lesson != nullptr ? static_cast<int>(lesson - lessons().data()) : -1);
        layout_->setCurrentIndex(static_cast<int>(inputs.layout));
        layout_->setEnabled(inputs.models.size() > 1 || inputs.layout != LabLayout::Overlaid);
        controls_->refresh();
        stage().setFocused(controls_->model());
        theatre_->refresh();
    }

protected:
    void showEvent(QShowEvent* /*event*/) override { stage().setFocus(); }
    void hideEvent(QHideEvent* event) override {
        if (!event->spontaneous()) theatre_->setPresenting(false);
    }

private:
    [[nodiscard]] LabStage& stage() const { return theatre_->stage(); }

    QWidget* makeBar() {
        introduce(lessons_, "lesson", tr("Lessons"), tr("A lesson sets the laboratory up, and says what to look for."));
        lessons_->setPlaceholderText(tr("Open a lesson…"));
        for (const Lesson& lesson : lessons())
            lessons_->addItem(QString("%1. %2").arg(lessons_->count() + 1).arg(say(lesson.title)));
        connect(lessons_, &QComboBox::activated, this,
                [this](int row) { theatre_->openLessonAt(lessons()[static_cast<std::size_t>(row)], 0); });
        introduce(layout_, "labLayout", tr("Layout of the models"),
                  tr("Several models in one plot, or each in its own."));
        layout_->addItems({tr("Overlaid"), tr("Side by side")});
        connect(layout_, &QComboBox::activated, this, [this](int row) {
            editLab(document(), tr("change the layout"),
                    [&](LabInputs& inputs) { inputs.layout = static_cast<LabLayout>(row); });
        });
        auto* present = new QPushButton(tr("Present"));
        present->setObjectName("present");
        present->setShortcut(Qt::Key_F5);
        present->setToolTip(tr("Full screen, with large type and thick lines (F5)"));
        connect(present, &QPushButton::clicked, this, [this] { theatre_->setPresenting(!theatre_->isWindow()); });
        auto* save = new QPushButton(tr("Export"));
        save->setObjectName("labExport");
        save->setMenu(makeExportMenu());
        auto* exercise = new QPushButton(tr("Exercise…"));
        exercise->setObjectName("labExercise");
        exercise->setToolTip(tr("Print a lesson's exercise for students, and its answers"));
        connect(exercise, &QPushButton::clicked, this,
                [this] { exercises_.ask(openLesson(*document().project().lab)); });
        written_->setObjectName("framesWritten");

        auto* holder = new QWidget;
        auto* bar = new QHBoxLayout(holder);
        bar->setContentsMargins(4, 4, 6, 4);
        bar->setSpacing(6);
        bar->addWidget(lessons_);
        bar->addWidget(layout_);
        bar->addWidget(written_, 1);
        bar->addWidget(exercise);
        bar->addWidget(save);
        bar->addWidget(present);
        return holder;
    }

    [[nodiscard]] Chart loops() const {
        return labLoopsChart(*stage().run(), stage().view().frame, stage().view().focus);
    }

    [[nodiscard]] QImage picture() const {
        return labImage(*stage().run(), stage().view(), wording(), PlotStyle::onScreen(), 1920);
    }

    QMenu* makeExportMenu() {
        auto* menu = new QMenu(this);
        const auto addFile = [&](const char* name, const QString& text, const QString& ending, auto bytes) {
            menu->addAction(text, this, [this, ending, bytes] { askToExportPlot(this, ending, wording(), bytes()); })
                ->setObjectName(name);
        };
        menu->addAction(tr("Copy the picture"), this, [this] { QGuiApplication::clipboard()->setImage(picture()); });
        addFile("exportScene", tr("The whole scene as PNG…"), "png", [this] { return pngBytes(picture()); });
        menu->addSeparator();
        addFile("exportLoopsPng", tr("The loops as PNG…"), "png",
                [this] { return pngBytes(chartImage(loops(), wording())); });
        addFile("exportLoopsPdf", tr("The loops as PDF…"), "pdf", [this] { return chartPdf(loops(), wording()); });
        addFile("exportLoopsCsv", tr("The loops as CSV…"), "csv",
                [this] { return QByteArray::fromStdString(forSpreadsheet(chartCsv(loops(), wording()))); });
        menu->addSeparator();
        menu->addAction(tr("The animation as numbered frames…"), this,
                        [this] {
                            askFor(this, tr("Export the animation"), wording(), LabFilm{}, [this](const LabFilm& film) {
                                askFileToSave(this, tr("Export the animation"), "PNG (*.png)", tr("frame") + ".png",
                                              [this, film](const QString& path) { exportFrames(film, path); });
                            })->setObjectName("filmDialog");
                        })
            ->setObjectName("exportFrames");
        connect(menu, &QMenu::aboutToShow, this, [this, menu] {
            for (QAction* action : menu->actions()) action->setEnabled(stage().run() != nullptr);
        });
        return menu;
    }

    /// The worker makes a run of its own, since a hand may go on adding to the one on the stage.
    void exportFrames(const LabFilm& film, const QString& path) {
        written_->clear();
        filming_.start(
            [project = document().snapshot(), column = document().selection().column, view = stage().view(),
             words = wording(), style = PlotStyle::onScreen(), film, first = toPath(path)](const Progress& progress) {
                const LabRun run = runProjectLab(*project, column, progress.part(0, 0.02));
                LabView shown = view;
                shown.focus = std::min(view.focus, run.tracks().size() - 1);
                return writeLabFrames(run, shown, words, style, film, first, progress.part(0.02, 1));
            },
            [this](std::size_t count) { written_->setText(say(msg("%1 frames written.", count))); },
            [this](const Error& error) { showProblem(this, tr("Export the animation"), say(error.message())); });
    }

    LabControls* controls_ = new LabControls(workspace());

    QComboBox* lessons_ = new QComboBox;
    QComboBox* layout_ = new QComboBox;
    ElidedLabel* written_ = new ElidedLabel;
    LabTheatre* theatre_ = new LabTheatre(workspace(), controls_, makeBar());
    ExerciseExport exercises_{workspace(), this, [this](const Message& done) { written_->setText(say(done)); }};
    Task filming_{workspace().workers, msg("Writing the frames")};
};

}  // namespace

Page* makeLabPage(const Workspace& workspace) {
    return new LabPage(workspace);
}

}  // namespace cimbra
