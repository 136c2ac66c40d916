#include "app/gui/menus.h"

#include <QActionGroup>
#include <QMenuBar>
#include <QMessageBox>

#include "app/gui/help/help.h"
#include "app/gui/main_window.h"
#include "app/gui/opensees_menu.h"
#include "app/gui/pages/page.h"
#include "app/gui/status_bar.h"
#include "core/project/examples.h"
#include "widgets/form/form_dialog.h"

namespace cimbra {
namespace {

QAction* addCommand(QMenu& menu, const QString& text, const QKeySequence& keys, std::function<void()> command) {
    return menu.addAction(text, keys, &menu, [command = std::move(command)] {
        MainWindow::commitTyping();
        command();
    });
}

void addRecentMenu(QMenu& file, MainWindow& window) {
    QMenu* recent = file.addMenu(QObject::tr("Open &recent"));
    recent->setObjectName("recent");
    QObject::connect(&file, &QMenu::aboutToShow, recent, [recent, &window] {
        recent->clear();
        for (const QString& path : recentFiles())
            addCommand(*recent, QString(path).replace('&', "&&"), {}, [&window, path] { window.files().open(path); });
        recent->setEnabled(!recent->isEmpty());
    });
}

Menus addFileMenu(QMenu& file, MainWindow& window) {
    addCommand(file, QObject::tr("&New"), QKeySequence::New, [&] { window.files().createNew(); });
    addCommand(file, QObject::tr("&Open…"), QKeySequence::Open, [&] { window.files().askToOpen(); });
    addRecentMenu(file, window);
    QMenu* samples = file.addMenu(QObject::tr("Open an e&xample"));
    for (const Example& example : examples()) {
        addCommand(*samples, window.workspace().say(example.title), {},
                   [&window, example] { window.files().openExample(example); });
    }
    file.addSeparator();
    addCommand(file, QObject::tr("&Save"), QKeySequence::Save, [&] { window.files().save(); });
    addCommand(file, QObject::tr("Save &as…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S, [&] { window.files().saveAs(); });
    file.addSeparator();
    addCommand(file, QObject::tr("&Import records…"), Qt::CTRL | Qt::Key_I, [&] { window.recordImport().ask(); });
    QAction* report = addCommand(file, QObject::tr("R&eport: preview, print, export…"), Qt::CTRL | Qt::Key_E,
                                 [&] { window.reportExport().ask(window.preferences().language); });
    file.addMenu(makeOpenSeesMenu(window.workspace(), &file));
    file.addSeparator();
    addCommand(file, QObject::tr("&Quit"), Qt::CTRL | Qt::Key_Q, [&] { window.close(); });
    return {report};
}

void addEditMenu(QMenu& edit, MainWindow& window) {
    Document& document = window.workspace().document;
    QAction* undo = document.history().createUndoAction(&edit, QObject::tr("&Undo"));
    QAction* redo = document.history().createRedoAction(&edit, QObject::tr("&Redo"));
    undo->setShortcut(Qt::CTRL | Qt::Key_Z);
    redo->setShortcuts({Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y});
    edit.addActions({undo, redo});
    edit.addSeparator();
    addCommand(edit, QObject::tr("&Project data…"), {}, [&] {
        askFor(&window, QObject::tr("Project data"), window.workspace().wording, document.project().info,
               [&document](const ProjectInfo& info) {
                   document.edit(QObject::tr("edit the project data"), [&](Project& project) { project.info = info; });
               })
            ->setObjectName("projectData");
    })->setObjectName("editProjectData");
}

template <class Enum>
void addPreference(QMenu& menu, MainWindow& window, Enum Preferences::*member, const QStringList& names) {
    auto* group = new QActionGroup(&menu);
    for (int i = 0; i < names.size(); ++i) {
        QAction* action = addCommand(menu, names[i], {}, [&window, member, i] {
            Preferences preferences = window.preferences();
            preferences.*member = static_cast<Enum>(i);
            window.setPreferences(preferences);
        });
        action->setCheckable(true);
        action->setChecked(window.preferences().*member == static_cast<Enum>(i));
        group->addAction(action);
    }
}

void addViewMenu(QMenu& view, MainWindow& window) {
    int number = 0;
    for (const PageKind& kind : pageKinds()) {
        const QString keys = QString(number < 10 ? "Ctrl+%1" : "Alt+%1").arg(number % 10);
        ++number;
        addCommand(view, kind.title, QKeySequence(keys),
                   [&window, key = kind.key] { window.workspace().showPage(key); });
    }
    view.addSeparator();
    addPreference(*view.addMenu(QObject::tr("&Units")), window, &Preferences::units,
                  {unitSystemName(UnitSystem::Si), unitSystemName(UnitSystem::Mks), unitSystemName(UnitSystem::Us)});
    addPreference(*view.addMenu(QObject::tr("&Language")), window, &Preferences::language, {"English", "Español"});
    addPreference(*view.addMenu(QObject::tr("&Colours")), window, &Preferences::shade,
                  {QObject::tr("Light"), QObject::tr("Dark")});
}

void addHelpMenu(QMenu& help, MainWindow& window) {
    addCommand(help, QObject::tr("&Help on this field"), Qt::Key_F1, [&] { window.showHelp(); });
    addCommand(help, QObject::tr("&Manual"), {}, [&] { Help::of(window).showPage("README"); });
    addCommand(help, QObject::tr("&About Cimbra"), {}, [&] {
        QMessageBox::about(&window, QObject::tr("About Cimbra"),
                           qt(programName()) + "\n\n" +
                               QObject::tr("Seismic design of concrete bridge columns.\nFree software under the GNU "
                                           "GPL, version 3 or later, with no warranty."));
    });
}

}  // namespace

Menus buildMenus(MainWindow& window) {
    QMenuBar& bar = *window.menuBar();
    const Menus menus = addFileMenu(*bar.addMenu(QObject::tr("&File")), window);
    addEditMenu(*bar.addMenu(QObject::tr("&Edit")), window);
    addViewMenu(*bar.addMenu(QObject::tr("&View")), window);
    addHelpMenu(*bar.addMenu(QObject::tr("&Help")), window);
    return menus;
}

}  // namespace cimbra
