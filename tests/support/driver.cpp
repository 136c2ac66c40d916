#include "tests/support/driver.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QComboBox>
#include <QFileDialog>
#include <QLineEdit>
#include <QMessageBox>
#include <QMimeData>

namespace cimbra::test {
namespace {

void sendMove(QWidget& widget, QPoint at, Qt::MouseButtons buttons) {
    QMouseEvent event(QEvent::MouseMove, at, widget.mapToGlobal(at), Qt::NoButton, buttons, Qt::NoModifier);
    QApplication::sendEvent(&widget, &event);
    QApplication::processEvents();
}

void typeOver(QLineEdit& line, const QString& text) {
    line.setFocus();
    QTest::keyClick(&line, Qt::Key_A, Qt::ControlModifier);
    QTest::keyClick(&line, Qt::Key_Delete);
    for (const QChar character : text)
        QTest::sendKeyEvent(QTest::Click, &line, Qt::Key_unknown, QString(character), Qt::NoModifier);
}

}  // namespace

void click(QWidget& within, const QString& name) {
    QTest::mouseClick(visible(within, name), Qt::LeftButton);
    QApplication::processEvents();
}

void type(QWidget& within, const QString& name, const QString& text) {
    auto* line = visible<QLineEdit>(within, name);
    typeOver(*line, text);
    QTest::keyClick(line, Qt::Key_Return);
    QApplication::processEvents();
}

void choose(QWidget& within, const QString& name, const QString& item) {
    auto* combo = visible<QComboBox>(within, name);
    const int row = combo->findText(item, Qt::MatchStartsWith | Qt::MatchCaseSensitive);
    if (row < 0) throw std::runtime_error("There is no item " + item.toStdString());
    QTest::keyClick(combo, Qt::Key_F4);
    QTest::keyClick(combo->view(), Qt::Key_Home);
    for (int i = 0; i < row; ++i) QTest::keyClick(combo->view(), Qt::Key_Down);
    QTest::keyClick(combo->view(), Qt::Key_Return);
    QApplication::processEvents();
}

void press(QWidget& window, const QKeySequence& keys) {
    window.activateWindow();
    if (!QTest::qWaitForWindowActive(&window)) throw std::runtime_error("The window does not become active");
    QTest::keySequence(QApplication::focusWidget() != nullptr ? QApplication::focusWidget() : &window, keys);
    QApplication::processEvents();
}

void hover(QWidget& widget, QPoint at) {
    sendMove(widget, at, Qt::NoButton);
}

void drag(QWidget& widget, QPoint from, QPoint to, int steps) {
    QTest::mousePress(&widget, Qt::LeftButton, {}, from);
    for (int i = 1; i <= steps; ++i) sendMove(widget, from + (to - from) * i / steps, Qt::LeftButton);
    QTest::mouseRelease(&widget, Qt::LeftButton, {}, to);
    QApplication::processEvents();
}

void dropFile(QWidget& window, const QString& path) {
    QMimeData data;
    data.setUrls({QUrl::fromLocalFile(path)});
    QDragEnterEvent enter(window.rect().center(), Qt::CopyAction, &data, Qt::LeftButton, Qt::NoModifier);
    QApplication::sendEvent(&window, &enter);
    QDropEvent drop(window.rect().center(), Qt::CopyAction, &data, Qt::LeftButton, Qt::NoModifier);
    if (enter.isAccepted()) QApplication::sendEvent(&window, &drop);
}

void answerFileDialog(QWidget& window, const QString& path) {
    auto* dialog = visible<QFileDialog>(window);
    auto* line = visible<QLineEdit>(*dialog, "fileNameEdit");
    line->setCompleter(nullptr);
    typeOver(*line, path);
    QTest::keyClick(line, Qt::Key_Return);
    QApplication::processEvents();
}

QString dismissMessage(QWidget& window) {
    auto* box = visible<QMessageBox>(window);
    QString text = box->text();
    QTest::keyClick(box, Qt::Key_Escape);
    QApplication::processEvents();
    return text;
}

}  // namespace cimbra::test
