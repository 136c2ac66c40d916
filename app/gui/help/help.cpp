#include "app/gui/help/help.h"

#include <QApplication>
#include <QKeyEvent>

#include "app/gui/help/manual_window.h"

namespace cimbra {
namespace {

QWidget& outermost(QWidget& widget) {
    QWidget* outer = &widget;
    while (outer->parentWidget() != nullptr) outer = outer->parentWidget();
    return *outer;
}

}  // namespace

Help::Help(QWidget& owner) : QObject(&owner) {
    setObjectName("help");
    QApplication::instance()->installEventFilter(this);
}

Help::~Help() = default;

Help& Help::of(QWidget& widget) {
    QWidget& owner = outermost(widget);
    auto* help = dynamic_cast<Help*>(owner.findChild<QObject*>("help", Qt::FindDirectChildrenOnly));
    return help != nullptr ? *help : *new Help(owner);
}

ManualWindow& Help::window() {
    if (window_ == nullptr) window_ = std::make_unique<ManualWindow>(language_);
    return *window_;
}

void Help::adapt(Language language) {
    language_ = language;
    const std::unique_ptr<ManualWindow> old = std::move(window_);
    if (old == nullptr || !old->isVisible()) return;
    window().setGeometry(old->geometry());
    window().showTopic({old->place()});
}

void Help::showPage(const QString& page) {
    window().showTopic({followLink(page + ".md")});
}

void Help::explainFocus(const QString& otherwise) {
    while (QWidget* popup = QApplication::activePopupWidget()) {
        if (!popup->close()) break;
    }
    const QWidget* focus = QApplication::focusWidget();
    const HelpTopic topic = focus != nullptr ? helpTopicOf(*focus) : HelpTopic{};
    topic.place ? window().showTopic(topic) : showPage(otherwise);
}

/// The menu's F1 belongs to the main window alone. In a dialog, a list that has dropped down or the Lab's full screen,
/// it arrives as a plain key.
bool Help::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() != QEvent::KeyPress || !watched->isWidgetType()) return false;
    const auto* key = static_cast<QKeyEvent*>(event);
    if (key->key() != Qt::Key_F1 || key->modifiers() != Qt::NoModifier) return false;
    if (&outermost(*static_cast<QWidget*>(watched)) != parent()) return false;
    explainFocus("window");
    return true;
}

}  // namespace cimbra
