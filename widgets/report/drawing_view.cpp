#include "widgets/report/drawing_view.h"

#include <QPainter>

#include "widgets/language.h"
#include "widgets/report/drawing_painter.h"

namespace cimbra {

DrawingView::DrawingView(Wording wording, const QString& title, QWidget* parent)
    : QWidget(parent), wording_(std::move(wording)) {
    setAccessibleName(title);
}

void DrawingView::setDrawing(Drawing drawing) {
    drawing_ = std::move(drawing);
    QStringList notes;
    for (const Message& note : drawing_.notes) notes.append(qt(wording_(note)));
    setAccessibleDescription(notes.join('\n'));
    update();
}

void DrawingView::paintEvent(QPaintEvent* /*event*/) {
    const PlotStyle style = PlotStyle::onScreen();
    QPainter painter(this);
    painter.fillRect(rect(), style.theme.ground());
    DrawingPainter(drawing_, wording_, style).paint(painter, rect());
}

}  // namespace cimbra
