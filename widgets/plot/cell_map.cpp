#include "widgets/plot/cell_map.h"

namespace cimbra {

CellMap::CellMap(QCustomPlot& plot, const std::vector<Cell>& cells, Point unit, const Theme& theme)
    : QCPAbstractPlottable(plot.xAxis, plot.yAxis) {
    setAntialiased(false);  // or seams show between the cells
    for (const Cell& cell : cells) {
        const QRectF area(QPointF(cell.low.x / unit.x, cell.low.y / unit.y),
                          QPointF(cell.high.x / unit.x, cell.high.y / unit.y));
        patches_.emplace_back(area, theme.tint(cell.ink, cell.depth));
        extent_ |= area;
    }
}

QCPRange CellMap::getKeyRange(bool& found, QCP::SignDomain /*signs*/) const {
    found = true;
    return {extent_.left(), extent_.right()};
}

QCPRange CellMap::getValueRange(bool& found, QCP::SignDomain /*signs*/, const QCPRange& /*keys*/) const {
    found = true;
    return {extent_.top(), extent_.bottom()};
}

void CellMap::draw(QCPPainter* painter) {
    for (const auto& [area, colour] : patches_) {
        const QRectF pixels(coordsToPixels(area.left(), area.bottom()), coordsToPixels(area.right(), area.top()));
        painter->fillRect(pixels.adjusted(0, 0, 0.5, 0.5), colour);
    }
}

}  // namespace cimbra
