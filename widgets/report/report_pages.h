// A report laid out on pages, which can then be painted on a PDF, a printer or the screen.
#pragma once

#include <QPageSize>

#include "core/report/blocks/front_matter.h"
#include "widgets/report/page_flow.h"

namespace cimbra {

struct ReportLayout {
    Paper paper = Paper::A4;
    const FrontMatter* front = nullptr;  ///< without it the report has a plain title, and no cover, summary or contents
};

/// For the GUI thread only, because the plots are widgets.
class ReportPages {
public:
    ReportPages(const Report& report, Wording wording, const std::string& program, const ReportLayout& layout);
    /// Of pages that `set` lays out itself, for a body of the size that it is given.
    ReportPages(const Message& title, Wording wording, const std::string& program, Paper paper,
                const std::function<std::vector<PaperPage>(QSize body)>& set);

    [[nodiscard]] std::size_t count() const { return pages_.size(); }
    [[nodiscard]] QPageSize pageSize() const { return pageSize_; }
    [[nodiscard]] const QString& title() const { return title_; }
    [[nodiscard]] const QString& program() const { return program_; }

    /// Paints a whole sheet, scaled to this width in the painter's units.
    void paint(QCPPainter& painter, std::size_t index, double sheetWidth) const;

private:
    Wording wording_;
    QString title_;
    QString program_;
    QString footer_;
    QPageSize pageSize_;
    QRect body_;
    std::vector<PaperPage> pages_;
};

}  // namespace cimbra
