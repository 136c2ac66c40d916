#include "app/gui/report_export.h"

#include "app/gui/report_dialog.h"
#include "core/base/files.h"
#include "core/project/project.h"
#include "widgets/dialogs.h"
#include "widgets/report/report_pdf.h"

namespace cimbra {

ReportExport::ReportExport(const Workspace& workspace, QWidget* window)
    : workspace_(workspace),
      window_(window),
      options_(std::make_unique<ReportOptions>()),
      task_(workspace.workers, msg("Report")) {
    connect(&pager_, &QTimer::timeout, this, &ReportExport::paintOnePage);
}

ReportExport::~ReportExport() = default;

void ReportExport::ask(Language language) {
    options_->language = language;
    options_->units = workspace_.wording.units;
    auto* dialog = new ReportDialog(workspace_, *options_, window_);
    connect(dialog, &ReportDialog::exportWanted, this,
            [this](std::shared_ptr<const ReportPages> pages, const QString& path) {
                begin(std::make_unique<ReportPdf>(std::move(pages)), path);
            });
    dialog->open();
}

void ReportExport::exportPlain(const QString& suggestion, std::function<Report(const Progress&)> make) {
    askFileToSave(window_, tr("Export the report"), "PDF (*.pdf)", suggestion,
                  [this, make = std::move(make)](const QString& path) {
                      task_.start(
                          make,
                          [this, path](const Report& report) {
                              begin(std::make_unique<ReportPdf>(report, workspace_.wording, programName()), path);
                          },
                          [this](const Error& error) { fail(error); });
                  });
}

void ReportExport::begin(std::unique_ptr<ReportPdf> pdf, const QString& path) {
    while (pdf_) paintOnePage();  // an earlier export is finished, not dropped
    path_ = path;
    pdf_ = std::move(pdf);
    pager_.start();
}

void ReportExport::fail(const Error& error) {
    showProblem(window_, tr("The report was not written"), workspace_.say(error.message()));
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

}  // namespace cimbra
