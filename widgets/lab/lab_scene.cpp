#include "widgets/lab/lab_scene.h"

#include <QPainter>

#include "core/report/chapters/lab_chapter.h"
#include "widgets/lab/fibre_painter.h"
#include "widgets/language.h"
#include "widgets/round_numbers.h"

namespace cimbra {
namespace {

/// The least width in which the text takes no more than two lines.
double widthOnTwoLines(const QString& text, const QFontMetricsF& metrics) {
    double least = metrics.horizontalAdvance(text);
    for (qsizetype gap = text.indexOf(' '); gap >= 0; gap = text.indexOf(' ', gap + 1)) {
        least = std::min(
            least, std::max(metrics.horizontalAdvance(text.left(gap)), metrics.horizontalAdvance(text.mid(gap + 1))));
    }
    return least;
}

/// The left edge of each column of readings, and the right one of the last. Numbers take what their heads need, and
/// the two columns of words share the rest.
std::vector<double> readingEdges(const Table& table, const Wording& wording, const QFont& head, Range span,
                                 double line) {
    std::vector<double> edges(table.columns.size() + 1, span.max);
    const double least = std::max(3.2 * line, (span.max - span.min) / 14);
    for (std::size_t c = table.columns.size() - 1; c >= 2; --c) {
        const TableColumn& column = table.columns[c];
        const QString title = qt(wording.withUnit(column.title, column.quantity.value_or(Quantity::Number)));
        edges[c] = edges[c + 1] - std::max(widthOnTwoLines(title, QFontMetricsF(head)), least) - 0.7 * line;
    }
    edges[0] = span.min;
    edges[1] = std::lerp(span.min, std::max(edges[2], span.min), 0.52);
    return edges;
}

QRectF cutBottom(QRectF& area, double height) {
    area.setBottom(area.bottom() - height);
    return {area.left(), area.bottom(), area.width(), height};
}

QRectF cutTop(QRectF& area, double height) {
    area.setTop(area.top() + height);
    return {area.left(), area.top() - height, area.width(), height};
}

QRectF cutLeft(QRectF& area, double width) {
    area.setLeft(area.left() + width);
    return {area.left() - width, area.top(), width, area.height()};
}

/// A little beyond the value, in coarse steps, so that the axes hold still while a slider or a hand moves.
double roomyRange(double value) {
    return roundUpAmong(1.06 * value, {1.3, 1.7, 2.2, 2.7, 3.3, 4.3, 5.4, 6.6, 8.5, 10.8});
}

/// To the fourth figure of the largest that it gets, so that it stays short and steady near zero.
Measure steadyReading(Measure reading, double largest, const Wording& wording) {
    const double unit = wording.unit(reading.quantity).factor;
    return {nearestMultiple(reading.value, unit * decadeOf(largest / unit) / 1000), reading.quantity};
}

void drawElided(QPainter& painter, const QRectF& box, int alignment, const QString& text) {
    painter.drawText(box, alignment | Qt::AlignVCenter | Qt::TextSingleLine,
                     painter.fontMetrics().elidedText(text, Qt::ElideMiddle, static_cast<int>(box.width())));
}

}  // namespace

std::optional<std::size_t> LabScene::rowAt(QPointF pixel) const {
    for (std::size_t i = 0; i < rows_.size(); ++i) {
        if (rows_[i].contains(pixel)) return i;
    }
    return std::nullopt;
}

void LabScene::paintReadings(QPainter& painter, QRectF& area, const LabRun& run, const LabView& view) {
    const Theme& theme = style_.theme;
    const Table table = labReadings(run, view.frame);
    const double line = lineHeight();
    QRectF block = cutBottom(area, (static_cast<double>(table.rows.size()) + 1.9) * line);
    QFont small = style_.font;
    small.setPixelSize(qRound(0.88 * small.pixelSize()));
    const std::vector<double> edges =
        readingEdges(table, wording_, small, {block.left() + line, block.right() - 0.3 * line}, line);
    const auto cellOf = [&](const QRectF& row, std::size_t column) {
        return QRectF(edges[column], row.top(), edges[column + 1] - edges[column] - (column == 0 ? 4 : 0),
                      row.height());
    };
    const QRectF head = cutTop(block, 1.9 * line);
    painter.setFont(small);
    painter.setPen(theme.ink(Ink::Muted));
    for (std::size_t c = 0; c < table.columns.size(); ++c) {
        const TableColumn& column = table.columns[c];
        const QRectF cell = cellOf(head, c).adjusted(c < 2 ? 0 : 0.4 * line, 0, 0, 0);
        QString title = qt(wording_.withUnit(column.title, column.quantity.value_or(Quantity::Number)));
        if (title.contains(" (") && QFontMetricsF(small).horizontalAdvance(title.section(" (", 0, 0)) < cell.width())
            title.replace(" (", "\n(");
        painter.drawText(
            cell, Qt::AlignBottom | Qt::TextWordWrap | Qt::TextDontClip | (c < 2 ? Qt::AlignLeft : Qt::AlignRight),
            title);
    }
    painter.setFont(style_.font);
    rows_.clear();
    for (std::size_t r = 0; r < table.rows.size(); ++r) {
        const QRectF row = cutTop(block, line);
        const bool model = r < run.tracks().size();
        if (model) rows_.push_back(row);
        if (r == view.focus && table.rows.size() > 1) painter.fillRect(row, theme.toneGround(Tone::Neutral));
        painter.setPen(Qt::NoPen);
        painter.setBrush(theme.ink(model ? seriesInk(r) : Ink::Muted));
        painter.drawEllipse(QPointF(row.left() + line / 2, row.center().y()), line / 4, line / 4);
        painter.setPen(theme.ink(Ink::Text));
        for (std::size_t c = 0; c < table.rows[r].size(); ++c) {
            const Message& cell = table.rows[r][c];
            drawElided(painter, cellOf(row, c), c < 2 ? Qt::AlignLeft : Qt::AlignRight,
                       qt(cell.kind() == Message::Kind::Value ? wording_.number(cell.measure(), 3) : wording_(cell)));
        }
    }
}

void LabScene::paintSentence(QPainter& painter, QRectF& area, const LabRun& run, const LabView& view) const {
    const double line = lineHeight();
    const QRectF band = cutBottom(area, 2.1 * line).adjusted(0, 0.15 * line, 0, 0);
    QColor ink = style_.theme.ink(seriesInk(view.focus));
    painter.fillRect(QRectF(band.topLeft(), QSizeF(line / 4, band.height())), ink);
    ink.setAlpha(28);
    painter.fillRect(band, ink);
    const QRectF box = band.adjusted(0.7 * line, 0, -0.3 * line, 0);
    const QString sentence = qt(wording_(labSentence(run, view.focus, view.frame)));
    QFont large = style_.font;
    large.setPixelSize(qRound(1.25 * large.pixelSize()));
    if (QFontMetricsF(large).horizontalAdvance(sentence) < box.width()) painter.setFont(large);
    painter.setPen(style_.theme.ink(Ink::Text));
    painter.drawText(box, Qt::AlignVCenter | Qt::TextWordWrap, sentence);
    painter.setFont(style_.font);
}

void LabScene::paintGroundMotion(QPainter& painter, QRectF& area, const LabRun& run, std::size_t frame) {
    const double line = lineHeight();
    const QRectF band = cutBottom(area, 2.5 * line);
    const QRectF strip = band.adjusted(0, 1.05 * line, 0, 0);
    const auto columns = static_cast<std::size_t>(std::max(1.0, strip.width()));
    if (strip != groundArea_) {
        groundArea_ = strip;
        float peak = 1e-12F;
        for (std::size_t i = 0; i < run.size(); ++i) peak = std::max(peak, std::abs(run.instant(i).groundAcceleration));
        ground_.clear();
        for (std::size_t c = 0; c < columns; ++c) {
            float low = peak, high = -peak;
            for (std::size_t i = c * (run.size() - 1) / columns; i <= (c + 1) * (run.size() - 1) / columns; ++i) {
                low = std::min(low, run.instant(i).groundAcceleration);
                high = std::max(high, run.instant(i).groundAcceleration);
            }
            const double x = strip.left() + static_cast<double>(c), scale = -strip.height() / 2 / peak;
            ground_.append({x, strip.center().y() + scale * low + 0.3, x, strip.center().y() + scale * high - 0.3});
        }
    }
    const auto past = static_cast<int>(frame * columns / std::max<std::size_t>(1, run.size() - 1));
    const Theme& theme = style_.theme;
    painter.setPen(QPen(theme.ink(Ink::Text), 1));
    painter.drawLines(ground_.constData(), past);
    painter.setPen(QPen(theme.finish(Finish::Core), 1));
    painter.drawLines(ground_.constData() + past, static_cast<int>(columns) - past);
    painter.setPen(QPen(theme.ink(Ink::Danger), 1.5 * style_.scale));
    painter.drawLine(QLineF(strip.left() + past, strip.top(), strip.left() + past, strip.bottom()));
    painter.setPen(theme.ink(Ink::Muted));
    const QRectF caption(band.left(), band.top(), band.width(), 0.9 * line);
    drawElided(painter, caption.adjusted(0, 0, -4 * line, 0), Qt::AlignLeft,
               qt(wording_(msg("Ground acceleration: %1", run.groundName()))));
    drawElided(painter, caption, Qt::AlignRight,
               QString::number(static_cast<double>(frame) * run.frameTime(), 'f', 2) + " s");
}

void LabScene::paintPiers(QPainter& painter, const Panel& panel, const LabRun& run, const LabView& view) const {
    const Theme& theme = style_.theme;
    const LabInstant& instant = run.instant(view.frame);
    const LabTrack& track = run.tracks()[panel.track];
    const LabFrame& now = track.frames[view.frame];
    painter.save();
    painter.setClipRect(panel.pier.area.toRect());
    painter.setPen(theme.ink(Ink::Text));
    QRectF foot = panel.pier.area;
    const double force = instant.phase == LabPhase::Resting ? 0 : now.force;
    const Message reading =
        msg("%1; %2", steadyReading({now.displacement, Quantity::Displacement}, run.extent().displacement, wording_),
            steadyReading({force, Quantity::Force}, run.extent().force, wording_));
    drawElided(painter, cutBottom(foot, 1.3 * lineHeight()), Qt::AlignHCenter, qt(wording_(reading)));
    if (run.largestGroundSway() > 0) {
        const double most = 0.05 * panel.pier.area.width() / run.largestGroundSway();
        painter.translate(instant.groundSway * std::min(panel.pier.pixelsPerMetre, most), 0);
    }
    if (const double fall = std::sqrt(fallShare(track, view.frame, run.frameTime())); fall > 0) {
        // The view draws back, and aside, to keep the falling pier in sight.
        const PierPlace& place = panel.pier;
        const double size = std::lerp(1.0, std::min(1.0, 0.6 * place.area.width() / place.height), fall);
        painter.translate(place.foot - QPointF(std::copysign(0.33 * fall * place.area.width(), now.displacement), 0));
        painter.scale(size, size);
        painter.translate(-place.foot);
    }
    const PierPainter pier(painter, style_, panel.pier);
    pier.paintGround(track, qt(wording_(msg("yield"))));
    for (std::size_t i = 0; i < run.tracks().size() && !view.sideBySide; ++i) {
        if (i != panel.track) pier.paintGhost(run.tracks()[i], view.frame, run.frameTime(), theme.ink(seriesInk(i)));
    }
    pier.paintPier(track, view.frame, run.frameTime(), theme.ink(seriesInk(panel.track)));
    if (instant.phase == LabPhase::Held && !track.fallenBy(view.frame))
        pier.paintPush(now.displacement, now.force / run.extent().force);
    painter.restore();
}

void LabScene::paintPanel(QPainter& painter, Panel& panel, QRectF area, const LabRun& run, const LabView& view) {
    const double line = lineHeight();
    LoopView loops{
        .centre = view.centre,
        .half = (1 / view.zoom) * Point{roomyRange(run.extent().displacement), roomyRange(run.extent().force)},
        .pixelRatio = painter.device()->devicePixelRatioF()};
    const FibreStates* fibres = run.tracks()[panel.track].fibresAt(view.frame);
    for (std::size_t i = 0; i < run.tracks().size(); ++i) {
        if (view.sideBySide && i != panel.track) continue;
        loops.tracks.push_back(i);
        if (fibres == nullptr) fibres = run.tracks()[i].fibresAt(view.frame);
    }
    QRectF stand;
    if (view.sideBySide) {
        painter.setPen(style_.theme.ink(seriesInk(panel.track)));
        drawElided(painter, cutTop(area, line), Qt::AlignHCenter, qt(wording_(run.tracks()[panel.track].name)));
    }
    if (view.sideBySide && area.width() < 1.05 * area.height()) {
        stand = cutTop(area, 0.5 * area.height());
    } else {
        stand = cutLeft(area, (fibres != nullptr ? 0.5 : 0.37) * area.width());
    }
    if (fibres != nullptr) {
        QRectF section = cutLeft(stand, 0.42 * stand.width());
        const double spare = std::max(0.0, section.height() - section.width() - 6 * line);
        painter.save();
        paintFibres(painter, section.adjusted(0, spare, 0, 0), *fibres, wording_, style_.theme);
        painter.restore();
    }
    panel.pier = PierPlace(stand, run.extent().displacement, line);
    paintPiers(painter, panel, run, view);
    loops.area = area.toRect();
    panel.loops.paint(painter, run, loops, panel.track, view.frame);
}

void LabScene::paint(QPainter& painter, const QRect& area, const LabRun& run, const LabView& view) {
    painter.fillRect(area, style_.theme.ground());
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(style_.font);
    const double margin = 0.35 * lineHeight();
    QRectF left = QRectF(area).adjusted(margin, margin, -margin, -margin);
    paintReadings(painter, left, run, view);
    paintSentence(painter, left, run, view);
    if (run.source() == LabSource::Ground) paintGroundMotion(painter, left, run, view.frame);

    const std::size_t count = view.sideBySide ? run.tracks().size() : 1;
    panels_.resize(count, {0, {}, LoopPainter(wording_, style_)});
    const double width = left.width() / static_cast<double>(count);
    for (std::size_t i = 0; i < count; ++i) {
        panels_[i].track = view.sideBySide ? i : view.focus;
        paintPanel(painter, panels_[i], cutLeft(left, width), run, view);
    }
}

}  // namespace cimbra
