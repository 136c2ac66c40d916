// Turns a report into a PDF, one page at a time, so that the window can stay alive between pages.
#pragma once

#include <QByteArray>
#include <memory>

#include "widgets/report/report_pages.h"

namespace cimbra {

/// For the GUI thread only, because the plots are widgets.
class ReportPdf {
public:
    explicit ReportPdf(std::shared_ptr<const ReportPages> pages);
    ReportPdf(const Report& report, const Wording& wording, const std::string& program,
              const ReportLayout& layout = {});
    ReportPdf(const ReportPdf&) = delete;
    ReportPdf& operator=(const ReportPdf&) = delete;
    ~ReportPdf();

    [[nodiscard]] std::size_t pageCount() const;
    [[nodiscard]] std::size_t pagesPainted() const;
    void paintNextPage();
    /// Paints any pages that are left.
    [[nodiscard]] QByteArray finish();

private:
    struct Job;
    std::unique_ptr<Job> job_;
};

}  // namespace cimbra
