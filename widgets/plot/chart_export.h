// A chart on paper or in a picture. Nothing here depends on the screen or its scale.
#pragma once

#include <QByteArray>
#include <QImage>

#include "widgets/plot/plot_style.h"

class QCPPainter;

namespace cimbra {

/// Graph paper is finely ruled, and spans just what the axes ask for.
enum class ChartGround { Plain, GraphPaper };

/// Draws vectors and real text.
void paintChart(QCPPainter& painter, const QRect& area, const Chart& chart, const Wording& wording,
                const PlotStyle& style, ChartGround ground = ChartGround::Plain);

struct PictureSize {
    double widthMm = 160;
    double heightMm = 100;
    int dotsPerInch = 300;
};

[[nodiscard]] QImage chartImage(const Chart& chart, const Wording& wording, PictureSize size = {});
[[nodiscard]] QByteArray chartPdf(const Chart& chart, const Wording& wording, PictureSize size = {});
[[nodiscard]] QByteArray pngBytes(const QImage& image);

}  // namespace cimbra
