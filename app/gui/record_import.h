// Brings record files into the project, one after another, asking for whatever a file leaves unsaid.
#pragma once

#include <QObject>

#include "app/gui/workspace.h"

namespace cimbra {

class RecordImport : public QObject {
public:
    RecordImport(const Workspace& workspace, QWidget* window);

    void ask();
    void import(const QStringList& paths);

private:
    void next();

    const Workspace& workspace_;
    QWidget* window_;
    QStringList queue_;
    bool asking_ = false;
};

}  // namespace cimbra
