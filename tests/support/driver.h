// Works a window with the mouse and key events that a person would make.
#pragma once

#include <QTest>
#include <QWidget>

namespace cimbra::test {

/// The visible widget of this type, and of this name if one is given. Waits for it, and throws if it never comes.
template <class T = QWidget>
T* visible(QWidget& within, const QString& name = {}) {
    T* found = nullptr;
    const auto look = [&] {
        for (T* widget : within.findChildren<T*>(name)) {
            if (widget->isVisible()) found = widget;
        }
        return found != nullptr;
    };
    if (!look() && !QTest::qWaitFor(look, 30'000))
        throw std::runtime_error("Nothing visible is named " + name.toStdString());
    return found;
}

void click(QWidget& within, const QString& name);
/// Replaces the text of the named box, and presses Enter.
void type(QWidget& within, const QString& name, const QString& text);
/// Opens the named combo box and picks the item that holds this text.
void choose(QWidget& within, const QString& name, const QString& item);
/// A shortcut, on the window once it is active again.
void press(QWidget& window, const QKeySequence& keys);
void hover(QWidget& widget, QPoint at);
void drag(QWidget& widget, QPoint from, QPoint to, int steps = 4);
void dropFile(QWidget& window, const QString& path);

/// Types a path into the file dialog that is open, and accepts it.
void answerFileDialog(QWidget& window, const QString& path);
/// Closes the message box that is open, and returns its text.
QString dismissMessage(QWidget& window);

}  // namespace cimbra::test
