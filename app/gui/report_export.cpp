#include "app/gui/report_export.h"

#include <QDir>
#include <QFileInfo>

#include "app/gui/analysis.h"
#include "app/gui/document.h"
#include "app/gui/project_files.h"
#include "core/base/files.h"
#include "core/project/project_report.h"
#include "widgets/dialogs.h"
#include "widgets/report/report_pdf.h"

namespace cimbra {

ReportExport::ReportExport(const Workspace& workspace, QWidget* window)
    : workspace_(workspace), window_(window), task_(workspace.workers, msg("Report")) {
    connect(&pager_, &QTimer::timeout, this, &ReportExport::paintOnePage);
}

ReportExport::~ReportExport() = default;

void ReportExport::ask() {
    const QString suggestion =
        QFileInfo(workspace_.document.path()).dir().filePath(baseName(workspace_.document) + ".pdf");
    askFileToSave(window_, tr("Export the report"), "PDF (*.pdf)", suggestion,
                  [this](const QString& path) { start(path); });
}

void ReportExport::start(const QString& path) {
    task_.start([project = workspace_.document.snapshot(), cache = workspace_.analysis.cache()](
                    const Progress& progress) { return reportOf(*project, *cache, progress).report; },
                [this, path](const Report& report) {
                    path_ = path;
                    pdf_ = std::make_unique<ReportPdf>(report, workspace_.wording, programName());
                    pager_.start();
                },
                [this](const Error& error) { fail(error); });
}

void ReportExport::paintOnePage() {
    if (pdf_->pagesPainted() < pdf_->pageCount()) return pdf_->paintNextPage();
    pager_.stop();
    task_.start(
        [bytes = pdf_->finish().toStdString(), path = path_](const Progress&) {
            writeFile(toPath(path), bytes);
            return path;
        },
        [this](const QString& path) { emit written(path); }, [this](const Error& error) { fail(error); });
    pdf_.reset();
}

void ReportExport::fail(const Error& error) {
    if (dynamic_cast<const CancelledByUser*>(&error) == nullptr)
        showProblem(window_, tr("The report was not written"), workspace_.say(error.message()));
}

}  // namespace cimbra
