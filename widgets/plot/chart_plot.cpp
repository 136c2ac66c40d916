#include "widgets/plot/chart_plot.h"

#include "widgets/language.h"
#include "widgets/plot/cell_map.h"

namespace cimbra {
namespace {

/// Writes 0.00005 beside 0.0001, where the usual ticker turns to an exponent, and leaves room for such long numbers.
class PlainTicker : public QCPAxisTicker {
protected:
    double getTickStep(const QCPRange& range) override {
        const bool small = std::max(std::abs(range.lower), std::abs(range.upper)) < 0.002;
        return small ? cleanMantissa(range.size() / 3) : QCPAxisTicker::getTickStep(range);
    }

    QString getTickLabel(double tick, const QLocale& locale, QChar format, int precision) override {
        const bool small = std::abs(tick) > 1e-7 && std::abs(tick) < 1e-4;
        return small ? qt(formatNumber(tick)) : QCPAxisTicker::getTickLabel(tick, locale, format, precision);
    }
};

QCPScatterStyle::ScatterShape shapeOf(Symbol symbol) {
    switch (symbol) {
        case Symbol::None: return QCPScatterStyle::ssNone;
        case Symbol::Square: return QCPScatterStyle::ssSquare;
        case Symbol::Diamond: return QCPScatterStyle::ssDiamond;
        case Symbol::Triangle: return QCPScatterStyle::ssTriangle;
        case Symbol::Cross: return QCPScatterStyle::ssCross;
        default: return QCPScatterStyle::ssCircle;
    }
}

QVector<double> inUnit(const std::vector<double>& values, double unit) {
    QVector<double> shown(values.begin(), values.end());
    for (double& value : shown) value /= unit;
    return shown;
}

/// Leaves a little room past the data, but none below a zero that the data start from.
void padAxis(QCPAxis& axis, QCPRange data, double margin) {
    if (axis.scaleType() == QCPAxis::stLogarithmic) {
        axis.setRange(data.lower / (1 + 2 * margin), data.upper * (1 + 2 * margin));
        return;
    }
    if (data.lower > 0 && data.lower < 0.3 * data.upper) data.lower = 0;
    const double room = data.size() > 0 ? margin * data.size() : std::max(1.0, std::abs(data.upper)) / 10;
    axis.setRange(std::abs(data.lower) <= 1e-9 * data.size() ? 0 : data.lower - room, data.upper + room);
}

}  // namespace

ChartPlot::ChartPlot(Wording wording, PlotStyle style, QWidget* parent)
    : QCustomPlot(parent), wording_(std::move(wording)), style_(std::move(style)) {
    setLocale(QLocale::c());
    setBackground(style_.theme.ground());
    setPlottingHint(QCP::phFastPolylines);
    setAutoAddPlottableToLegend(false);
    styleAxis(*xAxis);
    styleAxis(*yAxis);
    axisRect()->setMinimumMargins({0, scaled(8), scaled(16), 0});

    // Under the plot, where it can hide no curve.
    auto* strip = new QCPLayoutGrid;
    plotLayout()->addElement(1, 0, strip);
    plotLayout()->setRowSpacing(0);
    plotLayout()->setRowStretchFactor(1, 1e-3);
    strip->addElement(0, 0, new QCPLayoutElement(this));
    strip->addElement(0, 1, legend);
    strip->addElement(0, 2, new QCPLayoutElement(this));
    strip->setColumnSpacing(0);
    strip->setColumnStretchFactor(1, 1e-3);
    legend->setVisible(true);
    legend->setBorderPen(Qt::NoPen);
    legend->setBrush(Qt::NoBrush);
    legend->setFont(style_.font);
    legend->setTextColor(style_.theme.ink(Ink::Text));
    legend->setIconSize(scaled(18), QFontMetrics(style_.font).height() + 1);
    legend->setIconTextPadding(scaled(3));
    legend->setColumnSpacing(scaled(8));
    legend->setRowSpacing(0);
    legend->setMargins({0, 0, 0, scaled(3)});
}

void ChartPlot::styleAxis(QCPAxis& axis) const {
    const QPen line(style_.theme.ink(Ink::Muted), style_.scale);
    axis.setBasePen(line);
    axis.setTickPen(line);
    axis.setSubTicks(false);
    axis.setTickLength(0, scaled(3));
    axis.setTickLabelFont(style_.font);
    axis.setLabelFont(style_.font);
    axis.setTickLabelColor(style_.theme.ink(Ink::Muted));
    axis.setLabelColor(style_.theme.ink(Ink::Text));
    axis.setTickLabelPadding(scaled(3));
    axis.setLabelPadding(scaled(3));
    axis.setPadding(scaled(4));
    axis.setNumberFormat("g");
    axis.setNumberPrecision(8);
    axis.grid()->setPen(QPen(style_.theme.grid(), style_.scale));
    axis.grid()->setZeroLinePen(QPen(style_.theme.grid().darker(115), style_.scale));
}

void ChartPlot::setUpAxis(QCPAxis& target, const Axis& axis) const {
    target.setLabel(qt(wording_.withUnit(axis.title, axis.quantity)));
    const bool logarithmic = axis.scale == AxisScale::Logarithmic;
    target.setScaleType(logarithmic ? QCPAxis::stLogarithmic : QCPAxis::stLinear);
    if (logarithmic) {
        target.setTicker(QSharedPointer<QCPAxisTickerLog>::create());
    } else {
        target.setTicker(QSharedPointer<PlainTicker>::create());
    }
    if (!axis.ticks.empty()) {
        const auto named = QSharedPointer<QCPAxisTickerText>::create();
        const QFontMetrics metrics(style_.font);
        for (const NamedTick& tick : axis.ticks)
            named->addTick(
                tick.at, metrics.elidedText(qt(wording_(tick.name)), Qt::ElideMiddle, 26 * metrics.averageCharWidth()));
        target.setTicker(named);
    }
    target.setSubTicks(logarithmic);
    target.setSubTickPen(target.tickPen());
    target.setSubTickLength(0, scaled(2));
}

QPen ChartPlot::penFor(Ink ink, Stroke stroke) const {
    // Qt draws a line of one pixel many times faster than any wider one, which tells on long histories.
    const double width = stroke == Stroke::Bold     ? 3.5
                         : stroke == Stroke::Solid  ? 1.8
                         : stroke == Stroke::Dashed ? 1.1
                                                    : 1;
    return {style_.theme.ink(ink), width * style_.scale, stroke == Stroke::Dashed ? Qt::DashLine : Qt::SolidLine,
            Qt::RoundCap, Qt::RoundJoin};
}

void ChartPlot::addSeries(const Series& series) {
    const QColor colour = style_.theme.ink(series.ink);
    // On a map, a rim of the ground's colour sets a mark off from a cell as light as itself.
    const double size = series.symbol == Symbol::Dot ? 3 : series.symbol == Symbol::Diamond ? 9 : 7;
    const bool rimmed = isMap_ && (series.symbol == Symbol::Dot || series.symbol == Symbol::Diamond);
    const QCPScatterStyle symbols(
        shapeOf(series.symbol), QPen(rimmed ? style_.theme.ground() : colour, 1.3 * style_.scale),
        series.symbol == Symbol::Ring ? style_.theme.ground() : colour, (rimmed ? size + 3 : size) * style_.scale);
    const QVector<double> x = inUnit(series.x, unit_.x);
    const QVector<double> y = inUnit(series.y, unit_.y);
    QCPAbstractPlottable* plottable = nullptr;
    if (series.fill == Fill::None &&
        std::ranges::is_sorted(series.x)) {  // a graph thins its points to the pixels, and keeps the spikes
        QCPGraph* graph = addGraph();
        graph->setData(x, y, true);
        graph->setAdaptiveSampling(x.size() > 20'000);
        graph->setLineStyle(series.stroke == Stroke::None ? QCPGraph::lsNone : QCPGraph::lsLine);
        graph->setScatterStyle(symbols);
        plottable = graph;
    } else {
        auto* curve = new QCPCurve(xAxis, yAxis);
        curve->setData(x, y);
        curve->setLineStyle(series.stroke == Stroke::None && series.fill == Fill::None ? QCPCurve::lsNone
                                                                                       : QCPCurve::lsLine);
        if (series.fill == Fill::Enclosed) curve->setBrush(QColor(colour.red(), colour.green(), colour.blue(), 55));
        curve->setScatterStyle(symbols);
        plottable = curve;
    }
    plottable->setPen(series.stroke == Stroke::None ? QPen(Qt::NoPen) : penFor(series.ink, series.stroke));
    addToLegend(*plottable, series.name);
}

void ChartPlot::addToLegend(QCPAbstractPlottable& plottable, const Message& name) {
    plottable.setName(QFontMetrics(style_.font).elidedText(qt(wording_(name)), Qt::ElideMiddle, scaled(280)));
    if (!name.empty() && plottable.addToLegend())
        legend->itemWithPlottable(&plottable)->setMargins({0, 0, scaled(2), scaled(2)});
}

void ChartPlot::addMap(const Chart& chart) {
    if (!chart.cells.empty()) new CellMap(*this, chart.cells, unit_, style_.theme);
    for (const Swatch& swatch : chart.swatches) {
        QCPGraph* key = addGraph();
        const QColor colour = style_.theme.tint(swatch.ink, swatch.depth);
        key->setLineStyle(QCPGraph::lsNone);
        key->setScatterStyle({QCPScatterStyle::ssSquare, QPen(colour), colour, 10 * style_.scale});
        addToLegend(*key, swatch.name);
    }
}

void ChartPlot::addGuide(const Guide& guide) {
    auto* line = new QCPItemStraightLine(this);
    const bool level = guide.direction == Direction::Horizontal;
    const double at = guide.at / (level ? unit_.y : unit_.x);
    line->point1->setCoords(level ? 1 : at, level ? at : 1);
    line->point2->setCoords(level ? 2 : at, level ? at : 2);
    line->setPen(penFor(guide.ink, Stroke::Dashed));
    if (!guide.name.empty()) addSeries({.name = guide.name, .ink = guide.ink, .stroke = Stroke::Dashed});
}

void ChartPlot::showChart(const Chart& chart) {
    clearPlottables();
    clearItems();
    unit_ = {wording_.unit(chart.x.quantity).factor, wording_.unit(chart.y.quantity).factor};
    setUpAxis(*xAxis, chart.x);
    setUpAxis(*yAxis, chart.y);
    leastSpans_ = {QCPRange(chart.x.from / unit_.x, chart.x.to / unit_.x),
                   QCPRange(chart.y.from / unit_.y, chart.y.to / unit_.y)};
    isMap_ = !chart.cells.empty();
    const bool linear = chart.x.scale == AxisScale::Linear && chart.y.scale == AxisScale::Linear;
    scales_ = linear ? chart.scales : Scales::Independent;
    // With nothing to draw and no span of their own, the axes would show numbers that mean nothing.
    const bool blank = chart.series.empty() && !isMap_ && leastSpans_[0].size() <= 0;
    for (QCPAxis* axis : {xAxis, yAxis}) axis->setVisible(!blank);
    addMap(chart);
    for (const Series& series : chart.series) addSeries(series);
    guides_ = chart.guides;
    for (const Guide& guide : guides_) addGuide(guide);

    cursor_ = new QCPItemTracer(this);
    cursor_->setLayer("overlay");
    cursor_->setStyle(QCPItemTracer::tsCircle);
    cursor_->setSize(11 * style_.scale);
    cursor_->setPen(QPen(style_.theme.ink(Ink::Text), 2 * style_.scale));
    cursor_->setVisible(false);
}

void ChartPlot::fit() {
    for (QCPAxis* axis : {xAxis, yAxis}) {
        const bool across = axis == xAxis;
        const auto signs = axis->scaleType() == QCPAxis::stLogarithmic ? QCP::sdPositive : QCP::sdBoth;
        std::optional<QCPRange> span;
        const auto include = [&](QCPRange range) { span = span ? span->expanded(range) : range; };
        for (const QCPAbstractPlottable* plottable : std::as_const(mPlottables)) {
            bool found = false;
            const QCPRange range =
                across ? plottable->getKeyRange(found, signs) : plottable->getValueRange(found, signs);
            if (found) include(range);
        }
        for (const Guide& guide : guides_) {
            const double at = guide.at / (across ? unit_.x : unit_.y);
            if ((guide.direction == Direction::Vertical) == across) include({at, at});
        }
        if (const QCPRange least = leastSpans_[across ? 0 : 1]; least.size() > 0) include(least);
        if (isMap_ && span && span->size() > 0) {
            axis->setRange(*span);
        } else {
            padAxis(*axis, span.value_or(QCPRange(1, 10)), across ? 0.03 : 0.07);
        }
    }
}

void ChartPlot::updateLayout() {
    QCustomPlot::updateLayout();
    if (scales_ != Scales::Equal) return;
    if (const Ranges now{xAxis->range(), yAxis->range()}; now != widened_) asked_ = now;
    equaliseScales();
    QCustomPlot::updateLayout();  // other ranges have other ticks, whose labels may take other margins
    equaliseScales();
}

void ChartPlot::equaliseScales() {
    const QSize pixels = axisRect()->size();
    if (pixels.isEmpty()) return;
    const double perPixel =
        std::max(asked_[0].size() * unit_.x / pixels.width(), asked_[1].size() * unit_.y / pixels.height());
    xAxis->setRange(asked_[0].center(), perPixel * pixels.width() / unit_.x, Qt::AlignCenter);
    yAxis->setRange(asked_[1].center(), perPixel * pixels.height() / unit_.y, Qt::AlignCenter);
    widened_ = {xAxis->range(), yAxis->range()};
}

void ChartPlot::arrangeLegend(int width) {
    std::vector<int> widths;
    legend->setWrap(0);
    legend->setFillOrder(QCPLayoutGrid::foColumnsFirst);
    for (int i = 0; i < legend->itemCount(); ++i) {
        if (const QCPLayoutElement* item = legend->item(i))
            widths.push_back(item->minimumOuterSizeHint().width() + legend->columnSpacing());
    }
    const auto needed = [&](std::size_t columns) {
        std::vector<int> widest(columns);
        for (std::size_t i = 0; i < widths.size(); ++i) widest[i % columns] = std::max(widest[i % columns], widths[i]);
        return std::accumulate(widest.begin(), widest.end(), 0);
    };
    std::size_t columns = std::max<std::size_t>(1, widths.size());
    while (columns > 1 && needed(columns) > width) --columns;
    const std::size_t rows = (widths.size() + columns - 1) / columns;
    while (columns > 1 && (columns - 1) * rows >= widths.size() && needed(columns - 1) <= width)
        --columns;  // even rows
    legend->setWrap(static_cast<int>(columns));
    legend->setFillOrder(QCPLayoutGrid::foColumnsFirst);
}

void ChartPlot::markCursor(std::optional<Point> point) {
    if (cursor_ == nullptr || (!point && !cursor_->visible())) return;
    cursor_->setVisible(point.has_value());
    if (point) cursor_->position->setCoords(point->x / unit_.x, point->y / unit_.y);
    cursor_->layer()->replot();
}

QPointF ChartPlot::toPixel(Point point) const {
    return {xAxis->coordToPixel(point.x / unit_.x), yAxis->coordToPixel(point.y / unit_.y)};
}

Point ChartPlot::fromPixel(QPointF pixel) const {
    return {xAxis->pixelToCoord(pixel.x()) * unit_.x, yAxis->pixelToCoord(pixel.y()) * unit_.y};
}

}  // namespace cimbra
