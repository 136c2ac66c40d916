// How a plot looks, apart from what it shows.
#pragma once

#include <QFont>

#include "widgets/theme.h"

namespace cimbra {

struct PlotStyle {
    Theme theme;
    QFont font;        ///< sized in pixels, so that the layout is the same on every device
    double scale = 1;  ///< of lines, symbols and gaps

    /// The application's colours and font, enlarged by `scale`.
    [[nodiscard]] static PlotStyle onScreen(double scale = 1);
    /// Black on white in the report's typeface, for a device with `scale` times 96 dots to the inch.
    [[nodiscard]] static PlotStyle onPaper(double scale);
};

}  // namespace cimbra
