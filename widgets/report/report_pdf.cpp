#include "widgets/report/report_pdf.h"

#include <qcustomplot.h>
#include <QBuffer>
#include <QPdfWriter>

namespace cimbra {

struct ReportPdf::Job {
    std::shared_ptr<const ReportPages> pages;
    QBuffer buffer;
    QPdfWriter writer{&buffer};
    QCPPainter painter;
    std::size_t painted = 0;
};

ReportPdf::ReportPdf(std::shared_ptr<const ReportPages> pages) : job_(std::make_unique<Job>()) {
    Job& job = *job_;
    job.pages = std::move(pages);
    job.buffer.open(QIODevice::WriteOnly);
    job.writer.setResolution(paperDotsPerInch);
    job.writer.setPageSize(job.pages->pageSize());
    job.writer.setPageMargins({});
    job.writer.setTitle(job.pages->title());
    job.writer.setCreator(job.pages->program());
    job.painter.begin(&job.writer);
}

ReportPdf::ReportPdf(const Report& report, const Wording& wording, const std::string& program,
                     const ReportLayout& layout)
    : ReportPdf(std::make_shared<const ReportPages>(report, wording, program, layout)) {}

ReportPdf::~ReportPdf() = default;

std::size_t ReportPdf::pageCount() const {
    return job_->pages->count();
}

std::size_t ReportPdf::pagesPainted() const {
    return job_->painted;
}

void ReportPdf::paintNextPage() {
    Job& job = *job_;
    if (job.painted > 0) job.writer.newPage();
    job.pages->paint(job.painter, job.painted++, job.pages->pageSize().sizePixels(paperDotsPerInch).width());
}

QByteArray ReportPdf::finish() {
    while (pagesPainted() < pageCount()) paintNextPage();
    job_->painter.end();
    return job_->buffer.data();
}

}  // namespace cimbra
