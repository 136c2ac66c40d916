#include "widgets/report/report_pages.h"

#include <qcustomplot.h>

#include "widgets/language.h"
#include "widgets/report/block_pieces.h"
#include "widgets/report/front_pages.h"

namespace cimbra {
namespace {

/// The chapter that runs on from an earlier page. Empty if the page starts with one of its own.
QString chapterCarriedOnto(const std::vector<PaperPage>& pages, std::size_t index) {
    QString name;
    for (std::size_t page = 0; page <= index; ++page) {
        for (const auto& [top, piece] : pages[page]) {
            if (!piece.listed || piece.listed->level != 1 || (page == index && top > 0)) continue;
            name = page == index ? QString() : piece.listed->number + "&nbsp;&nbsp;" + piece.listed->html;
        }
    }
    return name;
}

}  // namespace

ReportPages::ReportPages(const Message& title, Wording wording, const std::string& program, Paper paper,
                         const std::function<std::vector<PaperPage>(QSize body)>& set)
    : wording_(std::move(wording)),
      title_(qt(wording_(title))),
      program_(qt(program)),
      footer_(program_),
      pageSize_(paper == Paper::A4 ? QPageSize::A4 : QPageSize::Letter),
      body_(pageSize_.rectPixels(paperDotsPerInch).marginsRemoved(QMargins(60, 56, 56, 64) * dotsPerPoint)),
      pages_(set(body_.size())) {}

ReportPages::ReportPages(const Report& report, Wording wording, const std::string& program, const ReportLayout& layout)
    : ReportPages(report.title, std::move(wording), program, layout.paper,
                  [](QSize) { return std::vector<PaperPage>(); }) {
    if (report.fingerprint != 0) {  // a blank form has no inputs
        footer_ = qt(wording_(
            msg("%1 · inputs %2", program, QString("%1").arg(report.fingerprint, 16, 16, QChar('0')).toStdString())));
    }
    const int width = body_.width();
    const auto append = [&](const std::vector<PaperPage>& pages) {
        pages_.insert(pages_.end(), pages.begin(), pages.end());
    };
    const auto titled = [&](const Message& title, double points, std::vector<Piece> pieces) {
        pieces.insert(pieces.begin(), titlePiece(title, wording_, width, points));
        return paginate(pieces, body_.height());
    };
    if (layout.front == nullptr) {
        pages_ = titled(report.title, 20, piecesOf(report.body, wording_, width));
        return;
    }
    for (const SigningSheet& sheet : layout.front->sheets)
        pages_.push_back(signingPage(report.title, *layout.front, sheet, wording_, body_.size()));
    if (pages_.empty()) pages_.push_back(coverPage(report.title, *layout.front, wording_, body_.size()));
    const auto summaryPages = [&](const Blocks& blocks) {
        return titled(msg("Summary"), 16, piecesOf(blocks, wording_, width, Numbering::None));
    };
    Blocks summary = layout.front->summary;
    for (const Block& illustration : layout.front->illustrations.items) {
        summary.items.push_back(illustration);
        if (summaryPages(summary).size() > 1) summary.items.pop_back();
    }
    append(summaryPages(summary));
    const std::vector<PaperPage> chapters = paginate(piecesOf(report.body, wording_, width), body_.height());
    const auto contents = [&](std::size_t firstNumber) {
        return paginate(contentsPieces(chapters, firstNumber, wording_, width), body_.height());
    };
    append(contents(pages_.size() + contents(0).size() + 1));
    append(chapters);
}

void ReportPages::paint(QCPPainter& painter, std::size_t index, double sheetWidth) const {
    const QColor muted = Theme{}.ink(Ink::Muted);
    const int foot = body_.height() + dots(22);
    PaperPage page = pages_.at(index);
    page.push_back({foot, textPiece(footer_, body_.width(), 8, muted)});
    page.push_back({foot, textPiece(qt(wording_(msg("Page %1 of %2", index + 1, count()))), body_.width(), 8, muted,
                                    Qt::AlignRight)});
    if (index > 0) {
        const QString title = title_.left(100).toHtmlEscaped();
        const QString chapter = chapterCarriedOnto(pages_, index);
        page.push_back({-dots(28), textPiece(title, body_.width(), 8, muted, Qt::AlignRight)});
        if (textWidth(chapter, 8) + textWidth(title, 8) + dots(16) < body_.width())
            page.push_back({-dots(28), textPiece(chapter, body_.width(), 8, muted)});
    }
    const double scale = sheetWidth / pageSize_.sizePixels(paperDotsPerInch).width();
    painter.save();
    painter.scale(scale, scale);
    for (const auto& [top, piece] : page) paintAt(painter, body_.topLeft() + QPoint(0, top), piece);
    painter.restore();
}

}  // namespace cimbra
