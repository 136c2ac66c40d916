#include "widgets/freshness.h"

#include <QGraphicsOpacityEffect>
#include <QWidget>

namespace cimbra {

void setFreshness(QWidget* widget, Freshness freshness) {
    if (freshness == freshnessOf(widget)) return;
    QGraphicsOpacityEffect* effect = nullptr;
    if (freshness == Freshness::Stale) {
        effect = new QGraphicsOpacityEffect(widget);
        effect->setOpacity(0.4);
    }
    widget->setGraphicsEffect(effect);
}

Freshness freshnessOf(const QWidget* widget) {
    return widget->graphicsEffect() == nullptr ? Freshness::Current : Freshness::Stale;
}

}  // namespace cimbra
