// Paints a Drawing, on the screen or on paper.
#pragma once

#include <QPainterPath>
#include <QTransform>

#include "widgets/plot/plot_style.h"

namespace cimbra {

[[nodiscard]] inline QPointF toQt(Point point) {
    return {point.x, point.y};
}

[[nodiscard]] QPainterPath pathOf(const std::vector<std::vector<Point>>& rings);

/// The extent of the shapes, in metres.
[[nodiscard]] QRectF boundsOf(const Drawing& drawing);

class DrawingPainter {
public:
    DrawingPainter(const Drawing& drawing, const Wording& wording, PlotStyle style);

    /// From metres to the device, centred in `area` with room for the dimensions and the notes.
    [[nodiscard]] QTransform fitted(const QRectF& area) const;

    void paint(QPainter& painter, const QRectF& area) const;

    // The layers one by one, for a view that paints between them.
    void paintAreas(QPainter& painter, const QTransform& view) const;
    void paintSteel(QPainter& painter, const QTransform& view) const;
    void paintDimensions(QPainter& painter, const QTransform& view) const;
    void paintLabels(QPainter& painter, const QTransform& view) const;
    void paintNotes(QPainter& painter, const QRectF& area) const;

private:
    [[nodiscard]] double lineHeight() const { return 1.45 * style_.font.pixelSize(); }

    const Drawing& drawing_;
    const Wording& wording_;
    PlotStyle style_;
};

}  // namespace cimbra
