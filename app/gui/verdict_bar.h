// The strip above every page: the chosen pier, and its verdict.
#pragma once

#include <QWidget>

#include "app/gui/workspace.h"
#include "core/report/blocks/report.h"

class QComboBox;
class QLabel;
class QPushButton;

namespace cimbra {

class ElidedLabel;

class VerdictBar : public QWidget {
public:
    VerdictBar(const Workspace& workspace, QAction* exportReport);

private:
    void refresh();
    [[nodiscard]] Notice notice() const;
    /// Says which model the time histories of the verdict are of.
    void showModel();
    void duplicateColumn();
    void removeColumn();

    const Workspace& workspace_;
    QComboBox* columns_;
    QPushButton* remove_;
    QPushButton* resume_;
    ElidedLabel* verdict_;
    QLabel* model_;
    std::optional<Tone> tone_;
};

}  // namespace cimbra
