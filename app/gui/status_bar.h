// The foot of the window: work in progress, the warnings, and the units.
#pragma once

#include <QStatusBar>
#include <QTimer>

#include "app/gui/workspace.h"

class QLabel;
class QProgressBar;
class QToolButton;

namespace cimbra {

class StatusBar : public QStatusBar {
public:
    StatusBar(const Workspace& workspace, std::function<void(UnitSystem)> unitsChosen);

private:
    void showActivity();
    [[nodiscard]] QStringList warnings() const;

    const Workspace& workspace_;
    QWidget* activity_;
    QLabel* label_;
    QProgressBar* progress_;
    QToolButton* warnings_;
    QTimer poll_;
};

[[nodiscard]] QString unitSystemName(UnitSystem system);

}  // namespace cimbra
