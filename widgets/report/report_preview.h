// A report's sheets, one under another. Only those in view are ever painted.
#pragma once

#include <QAbstractScrollArea>
#include <QCache>

#include "widgets/report/report_pages.h"

class QPrinter;

namespace cimbra {

class ReportPreview : public QAbstractScrollArea {
public:
    explicit ReportPreview(QWidget* parent = nullptr);

    void setPages(std::shared_ptr<const ReportPages> pages);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    [[nodiscard]] QSize sheetSize() const;
    [[nodiscard]] QImage sheet(std::size_t index);
    void reset();

    std::shared_ptr<const ReportPages> pages_;
    QCache<std::size_t, QImage> sheets_{8};
};

/// Prints the printer's range of pages. Returns false if the printer cannot be used.
bool printReport(const ReportPages& pages, QPrinter& printer);

}  // namespace cimbra
