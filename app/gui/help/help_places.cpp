#include "app/gui/help/help_places.h"

#include <QAbstractButton>
#include <QRegularExpression>
#include <QTabBar>
#include <QTabWidget>

namespace cimbra {
namespace {

struct HelpRule {
    QRegularExpression pattern;
    QString link;
};

std::vector<HelpRule> readHelpRules() {
    std::vector<HelpRule> rules;
    for (const QString& line : manualSource("../resources/help_places.txt").split('\n')) {
        if (line.startsWith('#')) continue;
        const QStringList words = line.split(' ', Qt::SkipEmptyParts);
        for (QString pattern : words.mid(1)) {
            pattern.replace(".", "\\.").replace("*", "[^.]+").replace("/", "\\.(.*\\.)?");
            rules.push_back({QRegularExpression("(^|\\.)" + pattern + "(?=\\.|$)"), words.front()});
        }
    }
    return rules;
}

std::optional<ManualPlace> placeOfTrail(const QString& trail) {
    static const std::vector<HelpRule> rules = readHelpRules();
    const HelpRule* best = nullptr;
    std::pair<qsizetype, qsizetype> bestReach;
    for (const HelpRule& rule : rules) {
        const auto match = rule.pattern.match(trail);
        const std::pair reach{match.capturedEnd(), match.capturedLength()};
        if (!match.hasMatch() || reach < bestReach) continue;
        best = &rule;
        bestReach = reach;
    }
    return best != nullptr ? followLink(best->link) : std::nullopt;
}

QString nameOfControl(const QWidget& widget) {
    if (!widget.accessibleName().isEmpty()) return widget.accessibleName();
    const auto* button = qobject_cast<const QAbstractButton*>(&widget);
    return button != nullptr ? button->text().remove('&') : QString();
}

}  // namespace

QString helpTrail(const QWidget& widget) {
    QStringList names;
    for (const QWidget* each = &widget; each != nullptr; each = each->parentWidget()) {
        if (!each->objectName().startsWith("qt_")) names = each->objectName().split('.', Qt::SkipEmptyParts) + names;
    }
    names.removeIf([](const QString& name) { return name.front().isDigit(); });
    return names.join('.');
}

HelpTopic helpTopicOf(const QWidget& widget) {
    const auto* tabs = qobject_cast<const QTabWidget*>(widget.parentWidget());
    if (tabs != nullptr && tabs->tabBar() == &widget && tabs->currentWidget() != nullptr) {
        // A tab that is only a frame for its widgets takes the place of the first of them.
        QWidget* front = tabs->currentWidget();
        HelpTopic topic{placeOfTrail(helpTrail(*front)), tabs->tabText(tabs->currentIndex())};
        for (const QWidget* part : front->findChildren<QWidget*>()) {
            if (!topic.place && part->isVisible()) topic.place = placeOfTrail(helpTrail(*part));
        }
        return topic;
    }
    return {placeOfTrail(helpTrail(widget)), nameOfControl(widget), widget.accessibleDescription()};
}

}  // namespace cimbra
