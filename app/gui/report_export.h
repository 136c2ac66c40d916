// Opens the report's dialog, and writes the PDF: its pages between the window's own events, the file on a worker.
#pragma once

#include <QTimer>

#include "app/gui/workers.h"
#include "app/gui/workspace.h"

namespace cimbra {

class ReportPdf;
struct ReportOptions;

class ReportExport : public QObject {
    Q_OBJECT

public:
    ReportExport(const Workspace& workspace, QWidget* window);
    ~ReportExport() override;

    /// The dialog starts in the window's language and units, and keeps its other choices.
    void ask(Language language);

signals:
    void written(const QString& path);

private:
    void paintOnePage();

    const Workspace& workspace_;
    QWidget* window_;
    std::unique_ptr<ReportOptions> options_;
    Task task_;
    QTimer pager_;
    std::unique_ptr<ReportPdf> pdf_;
    QString path_;
};

}  // namespace cimbra
