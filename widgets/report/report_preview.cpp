#include "widgets/report/report_preview.h"

#include <qcustomplot.h>
#include <QPrinter>
#include <QScrollBar>

namespace cimbra {
namespace {

constexpr int sheetGap = 12;

}  // namespace

ReportPreview::ReportPreview(QWidget* parent) : QAbstractScrollArea(parent) {
    setAccessibleName(tr("Preview of the report"));
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    setMinimumSize(480, 360);
    viewport()->setBackgroundRole(QPalette::Mid);
    verticalScrollBar()->setSingleStep(40);
}

void ReportPreview::setPages(std::shared_ptr<const ReportPages> pages) {
    pages_ = std::move(pages);
    reset();
}

void ReportPreview::resizeEvent(QResizeEvent* /*event*/) {
    reset();
}

QSize ReportPreview::sheetSize() const {
    return pages_->pageSize().sizePoints().scaled(viewport()->width() - 2 * sheetGap, 100'000, Qt::KeepAspectRatio);
}

void ReportPreview::reset() {
    sheets_.clear();
    const int height = pages_ ? static_cast<int>(pages_->count()) * (sheetSize().height() + sheetGap) + sheetGap : 0;
    verticalScrollBar()->setRange(0, std::max(0, height - viewport()->height()));
    verticalScrollBar()->setPageStep(viewport()->height());
    viewport()->update();
}

QImage ReportPreview::sheet(std::size_t index) {
    if (const QImage* kept = sheets_.object(index)) return *kept;
    QImage image(sheetSize() * devicePixelRatioF(), QImage::Format_RGB32);
    image.fill(Qt::white);
    QCPPainter painter(&image);
    painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
    pages_->paint(painter, index, image.width());
    painter.end();
    sheets_.insert(index, new QImage(image));
    return image;
}

void ReportPreview::paintEvent(QPaintEvent* /*event*/) {
    if (!pages_) return;
    QPainter painter(viewport());
    QRect place({sheetGap, sheetGap - verticalScrollBar()->value()}, sheetSize());
    for (std::size_t i = 0; i < pages_->count(); ++i, place.translate(0, place.height() + sheetGap)) {
        if (place.intersects(viewport()->rect())) painter.drawImage(place, sheet(i));
    }
}

bool printReport(const ReportPages& pages, QPrinter& printer) {
    printer.setFullPage(true);
    QCPPainter painter;
    if (!painter.begin(&printer)) return false;
    const QSize sheet = pages.pageSize().sizePoints().scaled(printer.width(), printer.height(), Qt::KeepAspectRatio);
    bool first = true;
    for (std::size_t i = 0; i < pages.count(); ++i) {
        if (!printer.pageRanges().isEmpty() && !printer.pageRanges().contains(static_cast<int>(i) + 1)) continue;
        if (!std::exchange(first, false)) printer.newPage();
        pages.paint(painter, i, sheet.width());
    }
    return painter.end();
}

}  // namespace cimbra
