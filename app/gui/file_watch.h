// Tells when another program changes or removes a file.
#pragma once

#include <QDateTime>
#include <QFileSystemWatcher>
#include <QTimer>
#include <functional>

namespace cimbra {

class FileWatch {
public:
    explicit FileWatch(std::function<void()> changed);

    /// Takes the file as it is now for the known one. An empty path watches nothing.
    void watch(const QString& path);
    [[nodiscard]] const QString& path() const { return path_; }

private:
    using Stamp = std::pair<QDateTime, qint64>;

    [[nodiscard]] Stamp stamp() const;

    QFileSystemWatcher watcher_;
    QTimer settle_;
    QString path_;
    Stamp known_;
};

}  // namespace cimbra
