#include "widgets/plot/plot_style.h"

#include <QFontInfo>
#include <QGuiApplication>

namespace cimbra {

PlotStyle PlotStyle::onScreen(double scale) {
    QFont font = QGuiApplication::font();
    font.setPixelSize(qRound(0.94 * scale * QFontInfo(font).pixelSize()));
    return {Theme::current(), font, scale};
}

PlotStyle PlotStyle::onPaper(double scale) {
    QFont font;
    font.setFamilies({"Liberation Sans", "Arial", "DejaVu Sans"});  // the first two have the same metrics
    font.setHintingPreference(QFont::PreferNoHinting);
    font.setPixelSize(qRound(11 * scale));
    return {Theme{Shade::Light}, font, scale};
}

}  // namespace cimbra
