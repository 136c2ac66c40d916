// The window's menus and their shortcuts.
#pragma once

class QAction;

namespace cimbra {

class MainWindow;

/// The actions that buttons elsewhere share.
struct Menus {
    QAction* exportReport;
};

Menus buildMenus(MainWindow& window);

}  // namespace cimbra
