#include "widgets/section/stress_overlay.h"

#include <QPainter>

#include "widgets/language.h"
#include "widgets/report/drawing_painter.h"

namespace cimbra {
namespace {

QColor blend(const QColor& from, const QColor& to, double share) {
    const auto t = static_cast<float>(std::clamp(share, 0.0, 1.0));
    return QColor::fromRgbF(std::lerp(from.redF(), to.redF(), t), std::lerp(from.greenF(), to.greenF(), t),
                            std::lerp(from.blueF(), to.blueF(), t));
}

}  // namespace

void StressOverlay::paintConcrete(QPainter& painter) const {
    const auto fill = [&](const Region& region, const std::vector<double>& stresses, Finish finish) {
        QLinearGradient gradient(view.map(QPointF(0, field.bottom)), view.map(QPointF(0, field.top)));
        QGradientStops stops;
        for (const double stress : stresses) {
            stops.append(
                {static_cast<double>(stops.size()) / static_cast<double>(stresses.size() - 1),
                 blend(style.theme.finish(finish), style.theme.ink(Ink::Blue), 0.8 * stress / field.concreteScale)});
        }
        gradient.setStops(stops);
        painter.setPen(finish == Finish::Concrete ? QPen(style.theme.ink(Ink::Text), style.scale) : QPen(Qt::NoPen));
        painter.setBrush(gradient);
        painter.drawPath(view.map(pathOf(region.boundary)));
    };
    fill(layout.outline, field.coverStress, Finish::Concrete);
    fill(layout.core, field.coreStress, Finish::Core);
}

void StressOverlay::paintBars(QPainter& painter) const {
    painter.setPen(QPen(style.theme.ink(Ink::Text), 0.8 * style.scale));
    for (std::size_t i = 0; i < layout.bars.size(); ++i) {
        const double stress = field.barStress[i];
        const double radius = std::max(2.5 * style.scale, layout.bars[i].diameter / 2 * view.m11());
        painter.setBrush(blend(style.theme.ground(), style.theme.ink(stress < 0 ? Ink::Orange : Ink::Blue),
                               std::abs(stress) / field.steelScale));
        painter.drawEllipse(view.map(toQt(layout.bars[i].centre)), radius, radius);
    }
}

void StressOverlay::paintNeutralAxis(QPainter& painter) const {
    if (!field.neutralAxis) return;
    const QRectF outline = view.map(pathOf(layout.outline.boundary)).boundingRect();
    const double y = view.map(QPointF(0, *field.neutralAxis)).y();
    painter.setPen(QPen(style.theme.ink(Ink::Text), 1.2 * style.scale, Qt::DashDotLine));
    painter.drawLine(QLineF(outline.left() - 10, y, outline.right() + 10, y));
    painter.setFont(style.font);
    painter.drawText(QRectF(outline.left(), y + 2, outline.width(), 40), Qt::AlignHCenter | Qt::AlignTop,
                     qt(wording(msg("neutral axis, c = %1", Measure{field.top - *field.neutralAxis, Quantity::Size}))));
}

void StressOverlay::paintKey(QPainter& painter, const QRectF& area) const {
    painter.setFont(style.font);
    const double height = 1.45 * style.font.pixelSize();
    QPointF corner = area.topLeft() + QPointF(10, 6);
    const auto line = [&](Ink ink, const Message& text) {
        painter.fillRect(QRectF(corner + QPointF(0, height / 4), QSizeF(height / 2, height / 2)), style.theme.ink(ink));
        painter.setPen(style.theme.ink(Ink::Text));
        painter.drawText(QRectF(corner + QPointF(height, 0), QSizeF(area.width(), height)), Qt::AlignVCenter,
                         qt(wording(text)));
        corner.ry() += height;
    };
    line(Ink::Blue, msg("Compression; top fibre ε = %1", formatNumber(field.topStrain, 3)));
    line(Ink::Orange, msg("Tension; farthest bar ε = %1", formatNumber(-field.lowestBarStrain, 3)));
}

}  // namespace cimbra
