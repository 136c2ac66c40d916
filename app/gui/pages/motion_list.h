// The project's motions as a list that follows, and moves, the document's selection.
#pragma once

#include <QListWidget>

#include "app/gui/workspace.h"

namespace cimbra {

class MotionList : public QListWidget {
public:
    explicit MotionList(const Workspace& workspace);

    void refresh();

private:
    const Workspace& workspace_;
};

}  // namespace cimbra
