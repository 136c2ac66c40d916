#include "app/gui/file_watch.h"

#include <QFileInfo>

namespace cimbra {

FileWatch::FileWatch(std::function<void()> changed) {
    settle_.setSingleShot(true);
    settle_.setInterval(300);  // a program that saves may take several steps
    const auto noticed = [this] { settle_.start(); };
    QObject::connect(&watcher_, &QFileSystemWatcher::fileChanged, noticed);
    QObject::connect(&watcher_, &QFileSystemWatcher::directoryChanged, noticed);
    settle_.callOnTimeout([this, changed = std::move(changed)] {
        if (path_.isEmpty() || stamp() == known_) return;
        watch(QString(path_));  // a file that was replaced has dropped out of the watcher
        changed();
    });
}

FileWatch::Stamp FileWatch::stamp() const {
    const QFileInfo file(path_);
    return {file.lastModified(), file.size()};
}

void FileWatch::watch(const QString& path) {
    if (const QStringList watched = watcher_.files() + watcher_.directories(); !watched.isEmpty())
        watcher_.removePaths(watched);
    path_ = path;
    known_ = stamp();
    if (!path.isEmpty()) watcher_.addPaths({path, QFileInfo(path).absolutePath()});
}

}  // namespace cimbra
