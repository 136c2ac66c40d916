#include "app/gui/autosave.h"

#include <QDateTime>
#include <QDir>
#include <QMessageBox>
#include <QPushButton>
#include <QStandardPaths>
#include <QUuid>
#include <mutex>

#include "app/gui/document.h"
#include "app/gui/project_files.h"
#include "core/base/files.h"
#include "core/project/project_file.h"
#include "widgets/dialogs.h"

namespace cimbra {
namespace {

void removeCopy(const QString& stem) {
    for (const char* ending : {".cimbra", ".origin"}) QFile::remove(stem + ending);
}

}  // namespace

/// The files of one running program: the project, the name of its own file, and a lock that shows it is alive.
struct Autosave::Copy {
    QString stem = QDir(folder()).filePath(QUuid::createUuid().toString(QUuid::WithoutBraces));
    QLockFile lock{stem + ".lock"};
    std::mutex mutex;
    bool finished = false;

    /// A null project removes the copy.
    void store(const Project* project, const QString& origin) {
        const std::scoped_lock guard(mutex);
        if (finished || project == nullptr) return removeCopy(stem);
        QDir().mkpath(folder());
        if (!lock.isLocked()) lock.tryLock();
        writeFile(toPath(stem + ".origin"), origin.toStdString());
        saveProject(*project, toPath(stem + ".cimbra"));
    }
};

QString Autosave::folder() {
    return QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery";
}

Autosave::Autosave(const Workspace& workspace, QWidget* window)
    : workspace_(workspace),
      window_(window),
      copy_(std::make_shared<Copy>()),
      writing_(workspace.workers, msg("Autosave")),
      reading_(workspace.workers, msg("Opening")) {
    delay_.setSingleShot(true);
    delay_.setInterval(3000);
    connect(&delay_, &QTimer::timeout, this, &Autosave::write);
    connect(&workspace.document, &Document::changed, this, &Autosave::follow);
}

void Autosave::follow() {
    if (workspace_.document.modified()) {
        if (!delay_.isActive()) delay_.start();  // not restarted, or steady editing would never be saved
    } else if (onDisk_) {
        write();
    }
}

void Autosave::write() {
    const Document& document = workspace_.document;
    if (!document.modified() && !onDisk_) return;
    onDisk_ = document.modified();
    writing_.start(
        [copy = copy_, project = onDisk_ ? document.snapshot() : nullptr, origin = document.path()](const Progress&) {
            copy->store(project.get(), origin);
            return true;
        },
        [](bool) {},
        [this](const Error& error) {
            if (dynamic_cast<const CancelledByUser*>(&error) != nullptr) return delay_.start();
            if (!std::exchange(complained_, true))
                showProblem(window_, tr("Autosave is not working"), workspace_.say(error.message()));
        });
}

void Autosave::finish() {
    delay_.stop();
    const std::scoped_lock guard(copy_->mutex);
    copy_->finished = true;
    removeCopy(copy_->stem);
}

void Autosave::offerRecovery() {
    for (const QFileInfo& file : QDir(folder()).entryInfoList({"*.cimbra"}, QDir::Files, QDir::Time)) {
        const QString stem = file.dir().filePath(file.completeBaseName());
        const auto lock = std::make_shared<QLockFile>(stem + ".lock");
        lock->setStaleLockTime(0);  // stale only if its program is gone, however old it is
        if (!lock->tryLock()) continue;
        auto* box = new QMessageBox(QMessageBox::Question, tr("Unsaved work"),
                                    tr("Cimbra stopped without saving. It kept a copy of the work as it was on %1.")
                                        .arg(file.lastModified().toString("yyyy-MM-dd HH:mm")),
                                    QMessageBox::Discard, window_);
        box->setAttribute(Qt::WA_DeleteOnClose);
        QPushButton* accept = box->addButton(tr("Recover"), QMessageBox::AcceptRole);
        box->setObjectName("recovery");
        accept->setObjectName("recover");
        box->addButton(tr("Ask me next time"), QMessageBox::RejectRole);
        box->setDefaultButton(accept);
        connect(accept, &QPushButton::clicked, this, [this, stem, lock] { recover(stem, lock); });
        connect(box->button(QMessageBox::Discard), &QPushButton::clicked, this, [stem] { removeCopy(stem); });
        box->open();
        return;
    }
}

void Autosave::recover(const QString& stem, const std::shared_ptr<QLockFile>& lock) {
    reading_.start(
        [stem](const Progress&) {
            return std::pair{loadProject(toPath(stem + ".cimbra")), qt(readFile(toPath(stem + ".origin")))};
        },
        [this, stem, lock](const std::pair<Project, QString>& found) {
            workspace_.files->whenSafeToLeave([this, stem, lock, found] {
                workspace_.document.replace(found.first, found.second);
                workspace_.document.markUnsaved();
                // The old copy becomes this program's own, so there is no moment without one.
                const std::scoped_lock guard(copy_->mutex);
                copy_->lock.tryLock();
                removeCopy(copy_->stem);
                for (const char* ending : {".cimbra", ".origin"}) QFile::rename(stem + ending, copy_->stem + ending);
                onDisk_ = true;
            });
        },
        [this](const Error& error) {
            showProblem(window_, tr("The project cannot be opened"), workspace_.say(error.message()));
        });
}

}  // namespace cimbra
