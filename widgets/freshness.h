// Whether a view shows the result of the present inputs.
#pragma once

class QWidget;

namespace cimbra {

enum class Freshness { Current, Stale };

/// Greys the widget while it is stale. It can still be used.
void setFreshness(QWidget* widget, Freshness freshness);
[[nodiscard]] Freshness freshnessOf(const QWidget* widget);

}  // namespace cimbra
