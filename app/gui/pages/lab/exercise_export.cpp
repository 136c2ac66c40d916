#include "app/gui/pages/lab/exercise_export.h"

#include <QDir>
#include <QFileInfo>

#include "app/gui/preferences.h"
#include "app/gui/report_dialog.h"
#include "core/base/files.h"
#include "core/lab/lessons.h"
#include "core/project/project.h"
#include "widgets/dialogs.h"
#include "widgets/form/form_dialog.h"
#include "widgets/report/exercise_pages.h"
#include "widgets/report/report_pdf.h"

namespace cimbra {

struct ExerciseOptions {
    std::size_t lesson = 0;  ///< its number; zero for all
    ReportOptions printing = {};
};

void describe(Fields& fields, ExerciseOptions& options);

void describe(Fields& fields, ExerciseOptions& options) {
    std::vector<Option> choices{{"all", msg("All the lessons")}};
    for (const Lesson& lesson : lessons()) choices.push_back({lesson.key, msg("%1. %2", choices.size(), lesson.title)});
    fields.choice(options.lesson,
                  {.key = "exercise",
                   .label = msg("Lesson"),
                   .help = msg("Each exercise fills two pages. The answers go to a second file, beside the first.")},
                  std::move(choices));
    describePrinting(fields, options.printing);
}

ExerciseExport::ExerciseExport(const Workspace& workspace, QWidget* page, std::function<void(const Message&)> written)
    : workspace_(workspace),
      page_(page),
      written_(std::move(written)),
      options_(std::make_unique<ExerciseOptions>()),
      task_(workspace.workers, msg("Exercises of the Lab")) {
    options_->printing.language = Preferences::load().language;
    options_->printing.units = workspace.wording.units;
    connect(&pager_, &QTimer::timeout, this, &ExerciseExport::paintOnePage);
}

ExerciseExport::~ExerciseExport() = default;

void ExerciseExport::ask(const Lesson* lesson) {
    options_->lesson = lesson != nullptr ? static_cast<std::size_t>(lesson - lessons().data()) + 1 : 0;
    askFor(page_, tr("Exercises of the Lab"), workspace_.wording, *options_, [this](const ExerciseOptions& options) {
        *options_ = options;
        const Wording wording = makeWording(options.printing.language, options.printing.units);
        const QString name = qt(wording(options.lesson == 0 ? msg("exercises") : msg("exercise-%1", options.lesson)));
        askFileToSave(page_, tr("Exercises of the Lab"), "PDF (*.pdf)", name + ".pdf", [=, this](const QString& path) {
            // Nobody was asked about the second file, so it takes a name that is free.
            const QFileInfo first(path);
            const QString stem =
                first.dir().filePath(qt(wording(msg("%1-answers", first.completeBaseName().toStdString()))));
            QString answers = stem + ".pdf";
            for (int copy = 2; QFileInfo::exists(answers); ++copy)
                answers = stem + "-" + QString::number(copy) + ".pdf";
            start(options, path, answers);
        });
    });
}

void ExerciseExport::start(const ExerciseOptions& options, const QString& questions, const QString& answers) {
    task_.start(
        [options](const Progress& progress) {
            std::vector<Exercise> exercises;
            for (std::size_t i = 0; i < lessons().size(); ++i) {
                if (options.lesson != 0 && options.lesson != i + 1) continue;
                exercises.push_back(
                    exerciseFor(lessons()[i].key, options.printing.units, progress.item(i, lessons().size())));
            }
            return exercises;
        },
        [=, this](const std::vector<Exercise>& exercises) {
            const Wording wording = makeWording(options.printing.language, options.printing.units);
            for (const auto& [path, side] :
                 {std::pair{questions, ExerciseSide::Questions}, {answers, ExerciseSide::Answers}}) {
                pdfs_.emplace_back(path, std::make_unique<ReportPdf>(exercisePages(
                                             exercises, side, wording, programName(), options.printing.paper)));
            }
            pager_.start();
        },
        [this](const Error& error) { fail(error); });
}

void ExerciseExport::paintOnePage() {
    for (const auto& [path, pdf] : pdfs_) {
        if (pdf->pagesPainted() < pdf->pageCount()) return pdf->paintNextPage();
    }
    pager_.stop();
    std::vector<std::pair<QString, std::string>> files;
    for (const auto& [path, pdf] : std::exchange(pdfs_, {})) files.emplace_back(path, pdf->finish().toStdString());
    task_.start(
        [files](const Progress&) {
            for (const auto& [path, bytes] : files) writeFile(toPath(path), bytes);
            const auto name = [](const auto& file) { return QFileInfo(file.first).fileName().toStdString(); };
            return msg("Written: %1 and %2", name(files.front()), name(files.back()));
        },
        written_, [this](const Error& error) { fail(error); });
}

void ExerciseExport::fail(const Error& error) {
    showProblem(page_, tr("The exercises were not written"), workspace_.say(error.message()));
}

}  // namespace cimbra
