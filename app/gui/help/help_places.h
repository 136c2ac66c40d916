// Which section of the manual explains a widget, by the rules of resources/help_places.txt.
#pragma once

#include "app/gui/help/manual.h"

class QWidget;

namespace cimbra {

/// What F1 is asked about. The name and the help are the widget's own, and may be empty.
struct HelpTopic {
    std::optional<ManualPlace> place = {};  ///< in English
    QString name = {};
    QString help = {};
};

/// The object names from the window down to the widget, joined by dots, without positions in lists.
[[nodiscard]] QString helpTrail(const QWidget& widget);

/// A bar of tabs stands for the tab in front.
[[nodiscard]] HelpTopic helpTopicOf(const QWidget& widget);

}  // namespace cimbra
