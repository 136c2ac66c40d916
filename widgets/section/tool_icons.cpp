#include "widgets/section/tool_icons.h"

#include <QPainter>

#include "widgets/theme.h"

namespace cimbra {
namespace {

/// On a square of 16 units.
void paintGlyph(QPainter& painter, ToolGlyph glyph, const Theme& theme) {
    using Lines = QList<QLineF>;
    const QColor ink = theme.ink(Ink::Text);
    painter.setPen(QPen(ink, 1.2, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    switch (glyph) {
        case ToolGlyph::Select:
            return painter.drawPolygon(
                QPolygonF({{4, 1.5}, {4, 13}, {7, 10.3}, {9, 14.5}, {10.8, 13.6}, {8.9, 9.6}, {12.7, 9.4}}));
        case ToolGlyph::Bar:
        case ToolGlyph::Tendon:
            painter.drawLines(Lines{{10, 3.5, 15, 3.5}, {12.5, 1, 12.5, 6}});
            painter.setBrush(glyph == ToolGlyph::Bar ? ink : theme.finish(Finish::Tendon));
            return painter.drawEllipse(QPointF(6, 10), 4, 4);
        case ToolGlyph::Outline:
            return painter.drawPolygon(QPolygonF({{2, 14}, {1.5, 6}, {7, 1.5}, {14.5, 5}, {12.5, 14}}));
        case ToolGlyph::Hole:
            painter.setBrush(theme.ink(Ink::Muted));
            painter.drawRect(QRectF(1.5, 1.5, 13, 13));
            painter.setBrush(theme.ground());
            return painter.drawRect(QRectF(5, 5, 6, 6));
        case ToolGlyph::Core:
            painter.drawRect(QRectF(1.5, 1.5, 13, 13));
            return painter.fillRect(QRectF(4.5, 4.5, 7, 7), theme.ink(Ink::Blue));
        case ToolGlyph::MirrorOver:
            painter.translate(16, 0);
            painter.rotate(90);
            [[fallthrough]];
        case ToolGlyph::MirrorAcross:
            painter.drawLine(QLineF(8, 1, 8, 15));
            painter.drawEllipse(QPointF(13, 8), 2.3, 2.3);
            painter.setBrush(ink);
            return painter.drawEllipse(QPointF(3, 8), 2.3, 2.3);
        case ToolGlyph::Delete: return painter.drawLines(Lines{{3.5, 3.5, 12.5, 12.5}, {3.5, 12.5, 12.5, 3.5}});
        case ToolGlyph::Fit:
            for (const double x : {2, 14}) {
                for (const double y : {2, 14}) painter.drawLines(Lines{{x, y, (x + 8) / 2, y}, {x, y, x, (y + 8) / 2}});
            }
            return;
        case ToolGlyph::Grid:
            return painter.drawLines(
                Lines{{5.5, 2, 5.5, 14}, {10.5, 2, 10.5, 14}, {2, 5.5, 14, 5.5}, {2, 10.5, 14, 10.5}});
    }
}

}  // namespace

QIcon toolIcon(ToolGlyph glyph) {
    QIcon icon;
    for (const int size : {16, 32, 48}) {
        QPixmap picture(size, size);
        picture.fill(Qt::transparent);
        QPainter painter(&picture);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.scale(size / 16.0, size / 16.0);
        paintGlyph(painter, glyph, Theme::current());
        painter.end();
        icon.addPixmap(picture);
    }
    return icon;
}

}  // namespace cimbra
