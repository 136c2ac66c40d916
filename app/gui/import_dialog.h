// Shows what a record file reads as, and asks for its channel and for a unit or a step that it does not state.
#pragma once

#include <QDialog>

#include "app/gui/live.h"
#include "app/gui/workspace.h"
#include "core/motion/record_file.h"
#include "core/report/report.h"

class QComboBox;
class QFormLayout;
class QLabel;
class QLineEdit;

namespace cimbra {

class PlotPane;

class ImportDialog : public QDialog {
public:
    ImportDialog(const Workspace& workspace, const QString& path, QWidget* parent);

    /// The chosen channel, named after its file. Empty until the file has been read in full.
    [[nodiscard]] std::optional<Record> record() const;

private:
    struct Reading {
        std::optional<RecordFile> file;
        Unstated unstated;
    };

    void read();
    void refresh();
    void tell(const QString& text, Tone tone);

    const Workspace& workspace_;
    QString path_;
    QFormLayout* form_;
    QComboBox* unit_;
    QLineEdit* step_;
    QComboBox* channel_;
    QLabel* note_;
    PlotPane* preview_;
    QPushButton* accept_;
    Live<Reading> reading_;
};

}  // namespace cimbra
