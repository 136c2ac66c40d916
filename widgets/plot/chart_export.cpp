#include "widgets/plot/chart_export.h"

#include <QBuffer>
#include <QPdfWriter>

#include "widgets/language.h"
#include "widgets/plot/chart_plot.h"
#include "widgets/round_numbers.h"

namespace cimbra {
namespace {

constexpr double millimetresPerInch = 25.4;

/// The chart under its title, which also says if a record is synthetic.
void paintTitled(QPaintDevice& device, const Chart& chart, const Wording& wording, int dotsPerInch) {
    const PlotStyle style = PlotStyle::onPaper(dotsPerInch / 96.0);
    QCPPainter painter(&device);
    const QRect whole(0, 0, device.width(), device.height());
    const int top = 2 * style.font.pixelSize();
    QFont bold = style.font;
    bold.setBold(true);
    painter.setFont(bold);
    painter.drawText(QRect(0, 0, whole.width(), top), Qt::AlignCenter, qt(wording(chart.title)));
    paintChart(painter, whole.adjusted(0, top, 0, 0), chart, wording, style);
}

void ruleFinely(QCPAxis& target, const Axis& axis, int divisions, const Wording& wording, const PlotStyle& style) {
    const double unit = wording.unit(axis.quantity).factor;
    target.setRange(axis.from / unit, axis.to / unit);
    const auto ticker = QSharedPointer<QCPAxisTickerFixed>::create();
    ticker->setTickStep(roundUpAmong(target.range().size() / divisions, {1, 2, 5, 10}));
    target.setTicker(ticker);
    target.setSubTicks(true);
    target.setSubTickLength(0);
    QCPGrid& grid = *target.grid();
    grid.setSubGridVisible(true);
    grid.setSubGridPen(QPen(style.theme.tint(Ink::Sky, 0.3), 0.5 * style.scale));
    grid.setPen(QPen(style.theme.tint(Ink::Sky, 0.7), 0.7 * style.scale));
    grid.setZeroLinePen(QPen(style.theme.ink(Ink::Muted), style.scale));
}

}  // namespace

void paintChart(QCPPainter& painter, const QRect& area, const Chart& chart, const Wording& wording,
                const PlotStyle& style, ChartGround ground) {
    ChartPlot plot(wording, style);
    plot.setPlottingHint(QCP::phFastPolylines, false);
    plot.showChart(chart);
    plot.fit();
    if (ground == ChartGround::GraphPaper) {
        ruleFinely(*plot.xAxis, chart.x, 11, wording, style);
        ruleFinely(*plot.yAxis, chart.y, 9, wording, style);
    }
    plot.arrangeLegend(area.width());
    painter.save();
    painter.setMode(QCPPainter::pmVectorized);
    painter.setMode(QCPPainter::pmNonCosmetic);
    painter.translate(area.topLeft());
    plot.toPainter(&painter, area.width(), area.height());
    painter.restore();
}

QImage chartImage(const Chart& chart, const Wording& wording, PictureSize size) {
    const double perMillimetre = size.dotsPerInch / millimetresPerInch;
    QImage image(qRound(size.widthMm * perMillimetre), qRound(size.heightMm * perMillimetre), QImage::Format_RGB32);
    image.setDotsPerMeterX(qRound(1000 * perMillimetre));
    image.setDotsPerMeterY(qRound(1000 * perMillimetre));
    image.fill(Qt::white);
    paintTitled(image, chart, wording, size.dotsPerInch);
    return image;
}

QByteArray chartPdf(const Chart& chart, const Wording& wording, PictureSize size) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setResolution(size.dotsPerInch);
    writer.setPageSize(QPageSize({size.widthMm, size.heightMm}, QPageSize::Millimeter, {}, QPageSize::ExactMatch));
    writer.setPageMargins({});
    paintTitled(writer, chart, wording, size.dotsPerInch);
    return buffer.data();
}

QByteArray pngBytes(const QImage& image) {
    QBuffer buffer;
    image.save(&buffer, "PNG");
    return buffer.data();
}

}  // namespace cimbra
