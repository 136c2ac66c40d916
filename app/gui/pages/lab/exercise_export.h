// Asks which of the Lab's exercises to print, and writes their two PDFs: the students' and the answers.
#pragma once

#include <QTimer>

#include "app/gui/workers.h"
#include "app/gui/workspace.h"

namespace cimbra {

class ReportPdf;
struct ExerciseOptions;
struct Lesson;

class ExerciseExport : public QObject {
public:
    /// `written` gets the names of both files.
    ExerciseExport(const Workspace& workspace, QWidget* page, std::function<void(const Message&)> written);
    ~ExerciseExport() override;

    /// It offers this lesson, or all of them if it is null.
    void ask(const Lesson* lesson);

private:
    void start(const ExerciseOptions& options, const QString& questions, const QString& answers);
    void paintOnePage();
    void fail(const Error& error);

    const Workspace& workspace_;
    QWidget* page_;
    std::function<void(const Message&)> written_;
    std::unique_ptr<ExerciseOptions> options_;
    std::vector<std::pair<QString, std::unique_ptr<ReportPdf>>> pdfs_;  ///< each with its path
    Task task_;
    QTimer pager_;
};

}  // namespace cimbra
