#include "widgets/lab/pier_painter.h"

#include <QPainter>
#include <QtMath>

namespace cimbra {
namespace {

constexpr double drawnHinge = 0.2;  ///< of the height

QColor seeThrough(QColor colour, double opacity) {
    colour.setAlphaF(static_cast<float>(opacity));
    return colour;
}

/// The same scatter every time, from −1 to 1.
double crackScatter(int seed) {
    return std::sin(seed * 12.9898 + seed * seed * 0.731);
}

}  // namespace

double fallShare(const LabTrack& track, std::size_t frame, double frameTime) {
    if (!track.fallenBy(frame) || track.stopReason) return 0;
    const double seconds = static_cast<double>(frame - track.fallenAt.value_or(0)) * frameTime;
    return frame + 1 == track.frames.size() ? 1 : std::min(1.0, seconds * seconds);
}

PierPlace::PierPlace(const QRectF& panel, double reach, double lineHeight)
    : area(panel), foot(panel.center().x(), panel.bottom() - 2.1 * lineHeight) {
    height = std::clamp((foot.y() - panel.top() - 1.3 * lineHeight) / 1.12, 10.0, 1.6 * std::max(10.0, panel.width()));
    width = std::min(0.14 * height, 0.12 * panel.width());
    pixelsPerMetre = std::max(1.0, std::min(0.36 * height, panel.width() / 2 - 1.7 * width)) / reach;
}

QRectF PierPlace::deck(double displacement) const {
    const double depth = 0.8 * width;
    return {foot.x() + displacement * pixelsPerMetre - 1.5 * width, foot.y() - height - depth, 3 * width, depth};
}

PierPainter::Shape PierPainter::shapeOf(const LabTrack& track, const LabFrame& frame) const {
    const bool yielded = track.yield && frame.peak() > track.yield->displacement;
    const double bending = yielded ? frame.force / track.yield->force * track.yield->displacement : frame.displacement;
    return {bending * place_.pixelsPerMetre, (frame.displacement - bending) * place_.pixelsPerMetre};
}

QPointF PierPainter::pointOn(Shape shape, double up, double across) const {
    const double turned = up < drawnHinge ? up * up / (2 * drawnHinge) : up - drawnHinge / 2;
    const double sway = shape.bending * up * up * (3 - up) / 2 + shape.hinging * turned / (1 - drawnHinge / 2);
    return place_.foot + QPointF(sway + across * place_.width / 2, -up * place_.height);
}

QPainterPath PierPainter::outline(Shape shape, double upTo) const {
    constexpr int pieces = 20;
    QPainterPath path(pointOn(shape, 0, -1));
    for (int i = 1; i <= pieces; ++i) path.lineTo(pointOn(shape, upTo * i / pieces, -1));
    for (int i = pieces; i >= 0; --i) path.lineTo(pointOn(shape, upTo * i / pieces, 1));
    return path;
}

void PierPainter::paintGround(const LabTrack& track, const QString& yieldLabel) const {
    const Theme& theme = style_.theme;
    const QPointF foot = place_.foot;
    const double line = style_.font.pixelSize();
    const QColor muted = theme.ink(Ink::Muted);
    painter_.setPen(QPen(seeThrough(muted, 0.45), style_.scale));
    const double half = 0.44 * place_.area.width();
    for (int i = 0; i * 0.7 * line < 2 * half - 0.6 * line; ++i) {
        const QPointF at(foot.x() - half + 0.6 * line + i * 0.7 * line, foot.y());
        painter_.drawLine(at, at + 0.6 * line * QPointF(-1, 1));
    }
    painter_.setPen(QPen(muted, 1.5 * style_.scale));
    painter_.drawLine(foot - QPointF(half, 0), foot + QPointF(half, 0));
    painter_.setBrush(theme.finish(Finish::Core));
    painter_.drawRect(QRectF(foot.x() - 1.4 * place_.width, foot.y(), 2.8 * place_.width, 0.85 * line));

    const double top = place_.deck(0).top() - 0.35 * line;
    painter_.setPen(QPen(seeThrough(muted, 0.6), style_.scale, Qt::DashLine));
    painter_.drawLine(foot, {foot.x(), top - 0.5 * line});
    const double yield = track.yield ? track.yield->displacement * place_.pixelsPerMetre : half;
    if (yield >= half) return;
    painter_.setPen(QPen(muted, 1.5 * style_.scale));
    for (const double x : {foot.x() - yield, foot.x() + yield}) painter_.drawLine(QLineF(x, top, x, top - 0.5 * line));
    painter_.drawText(QPointF(foot.x() + yield + 0.35 * line, top), yieldLabel);
}

void PierPainter::topple(const LabTrack& track, std::size_t frame, double frameTime) const {
    const double share = fallShare(track, frame, frameTime);
    if (share == 0) return;
    const double sway = track.frames[frame].displacement * place_.pixelsPerMetre;
    const QPointF pivot = place_.foot + QPointF(std::copysign(place_.width / 2, sway), 0);
    painter_.translate(pivot);
    painter_.rotate(std::copysign(share * (82 - qRadiansToDegrees(std::atan(std::abs(sway) / place_.height))), sway));
    painter_.translate(-pivot);
}

void PierPainter::paintCracks(Shape shape, double side, double ductility, double opening) const {
    constexpr double firstCrack = 0.35;  ///< of the yield displacement
    constexpr int most = 9;
    for (int i = 0; i < most; ++i) {
        const int seed = 3 * i + (side > 0 ? 40 : 1);
        const double up = 0.035 + 0.062 * i + 0.012 * crackScatter(seed);
        const double growth = std::min(ductility, 1 + 0.1 * ductility) * (1 - up) / firstCrack - 1;
        if (growth <= 0) return;
        const double depth = std::min(0.35 + 0.45 * growth, 1.4);
        const double gap = style_.scale * (0.35 + std::min(opening, 6.0) * (up < drawnHinge ? 0.42 : 0.12));
        QPolygonF upper, lower;
        for (int k = 0; k <= 4; ++k) {
            const double along = k / 4.0;
            const double level = up * (1 - 0.1 * along * along) + (k == 0 ? 0 : 0.007 * crackScatter(seed + 7 * k));
            const QPointF at = pointOn(shape, level, side * (1 - depth * along));
            upper.append(at - QPointF(0, gap * (1 - 0.85 * along)));
            lower.prepend(at + QPointF(0, gap * (1 - 0.85 * along)));
        }
        painter_.drawPolygon(upper + lower);
    }
}

void PierPainter::paintPier(const LabTrack& track, std::size_t frame, double frameTime, const QColor& ink) const {
    const Theme& theme = style_.theme;
    const LabFrame& now = track.frames[frame];
    const Shape shape = shapeOf(track, now);
    painter_.save();
    topple(track, frame, frameTime);
    const QPainterPath body = outline(shape);
    painter_.fillPath(body, theme.finish(Finish::Core));
    if (track.yield) {
        const double yield = track.yield->displacement;
        if (const double ductility = now.peak() / yield; ductility > 1) {
            QLinearGradient glow(place_.foot, place_.foot - QPointF(0, 1.6 * drawnHinge * place_.height));
            glow.setColorAt(0, seeThrough(theme.ink(Ink::Danger), std::min(0.2 + 0.09 * ductility, 0.75)));
            glow.setColorAt(1, seeThrough(theme.ink(Ink::Gold), 0));
            painter_.fillPath(outline(shape, 1.6 * drawnHinge), glow);
        }
        painter_.setPen(Qt::NoPen);
        painter_.setBrush(seeThrough(theme.ink(Ink::Text), 0.85));
        paintCracks(shape, -1, now.most / yield, std::max(0.0, now.displacement / yield));
        paintCracks(shape, 1, -now.least / yield, std::max(0.0, -now.displacement / yield));
    }
    painter_.strokePath(body, QPen(theme.ink(Ink::Muted), 1.3 * style_.scale));

    const QRectF deck = place_.deck(now.displacement);
    painter_.setPen(Qt::NoPen);
    painter_.setBrush(ink);
    painter_.drawRoundedRect(deck, deck.height() / 5, deck.height() / 5);
    painter_.setPen(QPen(seeThrough(theme.ground(), 0.8), 1.5 * style_.scale));
    for (const int grip : {-1, 0, 1}) {
        const QPointF middle = deck.center() + QPointF(grip * deck.height() / 4, 0);
        painter_.drawLine(middle - QPointF(0, deck.height() / 4), middle + QPointF(0, deck.height() / 4));
    }
    painter_.restore();
}

void PierPainter::paintGhost(const LabTrack& track, std::size_t frame, double frameTime, const QColor& ink) const {
    const LabFrame& now = track.frames[frame];
    const QRectF deck = place_.deck(now.displacement);
    painter_.save();
    topple(track, frame, frameTime);
    painter_.setPen(QPen(ink, 1.5 * style_.scale));
    painter_.setBrush(seeThrough(ink, 0.08));
    painter_.drawPath(outline(shapeOf(track, now)));
    painter_.setBrush(seeThrough(ink, 0.3));
    painter_.drawRoundedRect(deck, deck.height() / 5, deck.height() / 5);
    painter_.restore();
}

void PierPainter::paintPush(double displacement, double share) const {
    const QRectF deck = place_.deck(displacement);
    const double head = 7 * style_.scale;
    const double sense = share < 0 ? -1 : 1;
    const double length = std::abs(share) * 1.8 * place_.width;
    if (length < head / 3) return;
    const QPointF tip(deck.center().x() - sense * (deck.width() / 2 + 2), deck.center().y());
    const QColor ink = style_.theme.ink(Ink::Text);
    painter_.setPen(QPen(ink, 3 * style_.scale, Qt::SolidLine, Qt::FlatCap));
    painter_.drawLine(tip - QPointF(sense * head, 0), tip - QPointF(sense * (head + length), 0));
    painter_.setPen(Qt::NoPen);
    painter_.setBrush(ink);
    painter_.drawPolygon(
        QPolygonF({tip, tip + head * QPointF(-1.3 * sense, -0.8), tip + head * QPointF(-1.3 * sense, 0.8)}));
}

}  // namespace cimbra
