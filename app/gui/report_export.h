// Exports the PDF: the analyses and the writing on a worker, the pages between the window's own events.
#pragma once

#include <QTimer>

#include "app/gui/workers.h"
#include "app/gui/workspace.h"

namespace cimbra {

class ReportPdf;

class ReportExport : public QObject {
    Q_OBJECT

public:
    ReportExport(const Workspace& workspace, QWidget* window);
    ~ReportExport() override;

    void ask();

signals:
    void written(const QString& path);

private:
    void start(const QString& path);
    void paintOnePage();
    void fail(const Error& error);

    const Workspace& workspace_;
    QWidget* window_;
    Task task_;
    QTimer pager_;
    std::unique_ptr<ReportPdf> pdf_;
    QString path_;
};

}  // namespace cimbra
