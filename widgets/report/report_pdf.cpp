#include "widgets/report/report_pdf.h"

#include <qcustomplot.h>
#include <QBuffer>
#include <QPdfWriter>

#include "widgets/language.h"
#include "widgets/report/page_flow.h"

namespace cimbra {

struct ReportPdf::Job {
    Wording wording;
    QString footer;
    QBuffer buffer;
    QPdfWriter writer{&buffer};
    QCPPainter painter;
    QRect body;
    std::vector<PaperPage> pages;
    std::size_t painted = 0;
};

ReportPdf::ReportPdf(const Report& report, const Wording& wording, const std::string& program)
    : job_(std::make_unique<Job>()) {
    Job& job = *job_;
    job.wording = wording;
    job.footer = qt(wording(
        msg("%1 · inputs %2", program, QString("%1").arg(report.fingerprint, 16, 16, QChar('0')).toStdString())));
    job.buffer.open(QIODevice::WriteOnly);
    job.writer.setResolution(paperDotsPerInch);
    job.writer.setPageSize(QPageSize(QPageSize::A4));
    job.writer.setPageMargins({});
    job.writer.setTitle(qt(wording(report.title)));
    job.writer.setCreator(qt(program));
    job.body =
        QRect(0, 0, job.writer.width(), job.writer.height()).marginsRemoved(QMargins(60, 56, 56, 64) * dotsPerPoint);

    const Theme theme;
    std::vector<Piece> pieces = piecesOf(report.body, wording, job.body.width());
    pieces.insert(pieces.begin(), {textPiece("<b>" + qt(wording(report.title)).toHtmlEscaped() + "</b>",
                                             job.body.width(), 20, theme.ink(Ink::Text)),
                                   textPiece(qt(wording(msg("Seismic analysis of concrete bridge columns"))),
                                             job.body.width(), 11, theme.ink(Ink::Muted))});
    job.pages = paginate(pieces, job.body.height());
    job.painter.begin(&job.writer);
}

ReportPdf::~ReportPdf() = default;

std::size_t ReportPdf::pageCount() const {
    return job_->pages.size();
}

std::size_t ReportPdf::pagesPainted() const {
    return job_->painted;
}

void ReportPdf::paintNextPage() {
    Job& job = *job_;
    if (job.painted > 0) job.writer.newPage();
    PaperPage page = job.pages.at(job.painted++);
    const QColor muted = Theme{}.ink(Ink::Muted);
    const int foot = job.body.height() + 22 * dotsPerPoint;
    page.push_back({foot, textPiece(job.footer, job.body.width(), 8, muted)});
    page.push_back({foot, textPiece(qt(job.wording(msg("Page %1 of %2", job.painted, job.pages.size()))),
                                    job.body.width(), 8, muted, Qt::AlignRight)});
    for (const auto& [top, piece] : page) {
        job.painter.save();
        job.painter.translate(job.body.left(), job.body.top() + top);
        piece.paint(job.painter);
        job.painter.restore();
    }
}

QByteArray ReportPdf::finish() {
    while (pagesPainted() < pageCount()) paintNextPage();
    job_->painter.end();
    return job_->buffer.data();
}

}  // namespace cimbra
