#include "app/gui/project_files.h"

#include <QFileInfo>
#include <QMessageBox>

#include "app/gui/document.h"
#include "app/gui/preferences.h"
#include "core/project/examples.h"
#include "core/project/project_file.h"
#include "widgets/dialogs.h"

namespace cimbra {

QString baseName(const Document& document) {
    return document.path().isEmpty() ? QObject::tr("untitled") : QFileInfo(document.path()).completeBaseName();
}

ProjectFiles::ProjectFiles(const Workspace& workspace, QWidget* window)
    : workspace_(workspace),
      window_(window),
      reading_(workspace.workers, msg("Opening")),
      writing_(workspace.workers, msg("Saving")) {}

void ProjectFiles::createNew() {
    whenSafeToLeave([this] { workspace_.document.replace({}, {}); });
}

void ProjectFiles::openExample(const Example& example) {
    whenSafeToLeave([this, make = example.make] { workspace_.document.replace(make(workspace_.wording), {}); });
}

void ProjectFiles::open(const QString& path) {
    whenSafeToLeave([this, path] { load(path); });
}

void ProjectFiles::askToOpen() {
    askFileToOpen(window_, tr("Open a project"), tr("Projects and columns (*.cimbra *.json);;All files (*)"),
                  [this](const QString& path) { open(path); });
}

void ProjectFiles::load(const QString& path) {
    reading_.start([file = toPath(path)](const Progress&) { return loadProject(file); },
                   [this, path, before = workspace_.document.snapshot()](Project project) {
                       const auto adopt = [this, path, project = std::move(project)] {
                           // A JSON file is a source, which saving must not turn into something else.
                           workspace_.document.replace(project,
                                                       path.endsWith(".json", Qt::CaseInsensitive) ? QString() : path);
                           noteRecentFile(path);
                       };
                       workspace_.document.snapshot() == before ? adopt() : whenSafeToLeave(adopt);
                   },
                   [this](const Error& error) {
                       showProblem(window_, tr("The project cannot be opened"),
                                   workspace_.say(error.message()) + "\n\n" + tr("The open project is unchanged."));
                   });
}

void ProjectFiles::save(const Then& then) {
    workspace_.document.path().isEmpty() ? saveAs(then) : write(workspace_.document.path(), then);
}

void ProjectFiles::saveAs(const Then& then) {
    const Document& document = workspace_.document;
    askFileToSave(window_, tr("Save the project"), tr("Cimbra projects (*.cimbra)"),
                  document.path().isEmpty() ? baseName(document) + ".cimbra" : document.path(),
                  [this, then](const QString& path) { write(path, then); });
}

void ProjectFiles::write(const QString& path, const Then& then) {
    writing_.start(
        [project = workspace_.document.snapshot(), file = toPath(path)](const Progress&) {
            saveProject(*project, file);
            return project;
        },
        [this, path, then, generation = workspace_.document.generation()](const Document::Snapshot& saved) {
            noteRecentFile(path);
            if (generation != workspace_.document.generation()) return;
            workspace_.document.markSaved(saved, path);
            if (then) whenSafeToLeave(then);
        },
        [this](const Error& error) {
            showProblem(window_, tr("The project was not saved"), workspace_.say(error.message()));
        });
}

void ProjectFiles::whenSafeToLeave(const Then& then) {
    if (!workspace_.document.modified()) return then();
    auto* box = new QMessageBox(QMessageBox::Question, tr("Unsaved work"),
                                tr("Save the changes to “%1”?").arg(baseName(workspace_.document)),
                                QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, window_);
    box->setTextFormat(Qt::PlainText);
    box->setAttribute(Qt::WA_DeleteOnClose);
    connect(box, &QDialog::finished, this, [this, then](int answer) {
        if (answer == QMessageBox::Save) save(then);
        if (answer == QMessageBox::Discard) then();
    });
    box->open();
}

}  // namespace cimbra
