// The coloured rectangles of a map, as one plottable: they stay vectors in a PDF, and need no even grid.
#pragma once

#include <qcustomplot.h>

#include "widgets/theme.h"

namespace cimbra {

class CellMap : public QCPAbstractPlottable {
public:
    /// The plot takes ownership. `unit` is that of each axis, in SI.
    CellMap(QCustomPlot& plot, const std::vector<Cell>& cells, Point unit, const Theme& theme);

    double selectTest(const QPointF& /*position*/, bool /*onlySelectable*/, QVariant* /*details*/) const override {
        return -1;
    }
    QCPRange getKeyRange(bool& found, QCP::SignDomain signs) const override;
    QCPRange getValueRange(bool& found, QCP::SignDomain signs, const QCPRange& keys) const override;

protected:
    void draw(QCPPainter* painter) override;
    void drawLegendIcon(QCPPainter* /*painter*/, const QRectF& /*area*/) const override {}

private:
    std::vector<std::pair<QRectF, QColor>> patches_;
    QRectF extent_;
};

}  // namespace cimbra
