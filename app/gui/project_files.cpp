#include "app/gui/project_files.h"

#include <QFileInfo>
#include <QMessageBox>
#include <QPushButton>

#include "app/gui/document.h"
#include "app/gui/preferences.h"
#include "core/project/part.h"
#include "core/project/parts/design_part.h"
#include "core/project/project_file.h"
#include "widgets/dialogs.h"

namespace cimbra {

namespace {

/// An example opens on the page that shows its part.
std::string_view pageOfExample(const Example& example, const Project& project) {
    for (const ProjectPart& part : projectParts()) {
        if (std::ranges::count(part.examples, example.key, &Example::key) == 0) continue;
        if (part.key == "columns") return "pier";
        const bool usesTools = project.design->twoLevel || project.design->sizer;
        return part.key == "bent" || (part.key == "design" && !usesTools) ? "checks" : part.key;
    }
    return {};
}

}  // namespace

QString baseName(const Document& document) {
    return document.path().isEmpty() ? QObject::tr("untitled") : QFileInfo(document.path()).completeBaseName();
}

ProjectFiles::ProjectFiles(const Workspace& workspace, QWidget* window)
    : workspace_(workspace),
      window_(window),
      reading_(workspace.workers, msg("Opening")),
      writing_(workspace.workers, msg("Saving")),
      watch_([this] { noticeChangeOnDisk(); }) {
    connect(&workspace.document, &Document::changed, this, [this] {
        if (watch_.path() != workspace_.document.path()) watch_.watch(workspace_.document.path());
    });
}

void ProjectFiles::noticeChangeOnDisk() {
    if (writing_.busy()) return;  // it is our own doing
    const QString path = workspace_.document.path();
    workspace_.document.markUnsaved();
    if (window_->findChild<QMessageBox*>("changedOnDisk") != nullptr) return;
    const bool exists = QFileInfo::exists(path);
    const QString text =
        exists ? tr("Another program changed %1. Loading it drops what is in this window.")
               : tr("%1 is no longer on the disk. The project is still in this window: save it to keep it.");
    auto* box = new QMessageBox(QMessageBox::Warning, tr("The file changed"), text.arg(path), {}, window_);
    box->setObjectName("changedOnDisk");
    box->setTextFormat(Qt::PlainText);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->setDefaultButton(box->addButton(tr("Keep what is in the window"), QMessageBox::RejectRole));
    if (exists) {
        QPushButton* reload = box->addButton(tr("Load the file"), QMessageBox::DestructiveRole);
        reload->setObjectName("reload");
        connect(reload, &QPushButton::clicked, this, [this, path] { load(path); });
    }
    box->open();
}

void ProjectFiles::adopt(Project project, const QString& path, std::string_view page) {
    watch_.watch(path);
    workspace_.document.replace(std::move(project), path);
    if (opened) opened(page);
}

void ProjectFiles::createNew() {
    whenSafeToLeave([this] { adopt(newProject(), {}, "site"); });
}

void ProjectFiles::openExample(const Example& example) {
    whenSafeToLeave([this, example] {
        const Project project = example.make(workspace_.wording);
        adopt(project, {}, pageOfExample(example, project));
    });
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
                       const auto take = [this, path, project = std::move(project)] {
                           noteRecentFile(path);
                           startDialogsBeside(path);
                           // A JSON file is a source, which saving must not turn into something else.
                           adopt(project, path.endsWith(".json", Qt::CaseInsensitive) ? QString() : path, {});
                       };
                       workspace_.document.snapshot() == before ? take() : whenSafeToLeave(take);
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
            watch_.watch(path);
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
    box->setObjectName("unsavedWork");
    box->setTextFormat(Qt::PlainText);
    box->setAttribute(Qt::WA_DeleteOnClose);
    connect(box, &QDialog::finished, this, [this, then](int answer) {
        if (answer == QMessageBox::Save) save(then);
        if (answer == QMessageBox::Discard) then();
    });
    box->open();
}

}  // namespace cimbra
