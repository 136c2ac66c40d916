#include "app/gui/record_import.h"

#include "app/gui/document.h"
#include "app/gui/import_dialog.h"
#include "widgets/dialogs.h"

namespace cimbra {

RecordImport::RecordImport(const Workspace& workspace, QWidget* window) : workspace_(workspace), window_(window) {}

void RecordImport::ask() {
    askFilesToOpen(window_, tr("Import records"), tr("All files (*)"),
                   [this](const QStringList& paths) { import(paths); });
}

void RecordImport::import(const QStringList& paths) {
    queue_ += paths;
    if (!asking_) next();
}

void RecordImport::next() {
    asking_ = !queue_.isEmpty();
    if (!asking_) return;
    auto* dialog = new ImportDialog(workspace_, queue_.takeFirst(), window_);
    connect(dialog, &QDialog::finished, this, [this, dialog](int result) {
        if (const auto record = dialog->record(); record && result == QDialog::Accepted) {
            workspace_.document.editAndSelect(tr("import a record"), [&](Project& project, Selection& selection) {
                selection.motion = project.motions.size();
                project.motions.push_back({*record});
            });
            workspace_.showPage("motions");
        }
        dialog->deleteLater();
        next();
    });
    dialog->open();
}

}  // namespace cimbra
