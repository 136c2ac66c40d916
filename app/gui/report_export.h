// Opens the report's dialog, and writes the PDF: its pages between the window's own events, the file on a worker.
#pragma once

#include <QTimer>

#include "app/gui/workers.h"
#include "app/gui/workspace.h"

namespace cimbra {

class ReportPdf;
struct Report;
struct ReportOptions;

class ReportExport : public QObject {
    Q_OBJECT

public:
    ReportExport(const Workspace& workspace, QWidget* window);
    ~ReportExport() override;

    /// The dialog starts in the window's language and units, and keeps its other choices.
    void ask(Language language);
    /// Asks for a file, and writes to it a report of its own with a plain title. `make` runs on a worker.
    void exportPlain(const QString& suggestion, std::function<Report(const Progress&)> make);

signals:
    void written(const QString& path);

private:
    void begin(std::unique_ptr<ReportPdf> pdf, const QString& path);
    void paintOnePage();
    void fail(const Error& error);

    const Workspace& workspace_;
    QWidget* window_;
    std::unique_ptr<ReportOptions> options_;
    Task task_;
    QTimer pager_;
    std::unique_ptr<ReportPdf> pdf_;
    QString path_;
};

}  // namespace cimbra
