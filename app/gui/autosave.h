// Keeps a copy of unsaved work on disk, and offers it back after the program was killed.
#pragma once

#include <QLockFile>
#include <QTimer>

#include "app/gui/workers.h"
#include "app/gui/workspace.h"

namespace cimbra {

class Autosave : public QObject {
public:
    Autosave(const Workspace& workspace, QWidget* window);

    /// Asks about the newest copy whose program is no longer running, if there is one.
    void offerRecovery();
    /// The user has saved the work or given it up, and the window is closing.
    void finish();

    [[nodiscard]] static QString folder();

private:
    struct Copy;

    void follow();
    void write();
    void recover(const QString& stem, const std::shared_ptr<QLockFile>& lock);

    const Workspace& workspace_;
    QWidget* window_;
    std::shared_ptr<Copy> copy_;
    QTimer delay_;
    Task writing_;
    Task reading_;
    bool onDisk_ = false;
    bool complained_ = false;
};

}  // namespace cimbra
