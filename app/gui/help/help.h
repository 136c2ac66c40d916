// F1 and the manual, for one main window and all its dialogs. The manual is built in, and needs no network.
#pragma once

#include <QObject>
#include <memory>

#include "app/gui/help/help_places.h"

namespace cimbra {

class ManualWindow;

class Help : public QObject {
public:
    /// The help of the main window that holds this widget. It is made when first asked for.
    [[nodiscard]] static Help& of(QWidget& widget);

    ~Help() override;

    /// Follows a change of language or colours. An open manual stays at its section.
    void adapt(Language language);

    /// Opens a page of docs/, named without its ending, in the window's language.
    void showPage(const QString& page);
    /// Opens the place of the widget that has the keyboard, or else this page.
    void explainFocus(const QString& otherwise);

    /// It has no parent, so that a dialog does not block it and it can go behind the main window.
    [[nodiscard]] ManualWindow& window();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    explicit Help(QWidget& owner);

    Language language_ = Language::English;
    std::unique_ptr<ManualWindow> window_;
};

}  // namespace cimbra
