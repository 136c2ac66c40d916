#include "widgets/dialogs.h"

#include <QFileDialog>
#include <QFileInfo>
#include <QMessageBox>

namespace cimbra {
namespace {

QFileDialog* newFileDialog(QWidget* parent, const QString& title, const QString& filter, QFileDialog::FileMode mode) {
    auto* dialog = new QFileDialog(parent, title, {}, filter);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(mode);
    return dialog;
}

}  // namespace

void showProblem(QWidget* parent, const QString& title, const QString& text) {
    auto* box = new QMessageBox(QMessageBox::Warning, title, text, QMessageBox::Ok, parent);
    box->setTextFormat(Qt::PlainText);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->open();
}

void askFilesToOpen(QWidget* parent, const QString& title, const QString& filter,
                    std::function<void(const QStringList&)> chosen) {
    QFileDialog* dialog = newFileDialog(parent, title, filter, QFileDialog::ExistingFiles);
    QObject::connect(dialog, &QDialog::accepted, parent,
                     [dialog, chosen = std::move(chosen)] { chosen(dialog->selectedFiles()); });
    dialog->open();
}

void askFileToOpen(QWidget* parent, const QString& title, const QString& filter,
                   std::function<void(const QString&)> chosen) {
    QFileDialog* dialog = newFileDialog(parent, title, filter, QFileDialog::ExistingFile);
    QObject::connect(dialog, &QDialog::accepted, parent,
                     [dialog, chosen = std::move(chosen)] { chosen(dialog->selectedFiles().value(0)); });
    dialog->open();
}

void askFileToSave(QWidget* parent, const QString& title, const QString& filter, const QString& suggestion,
                   std::function<void(const QString&)> chosen) {
    QFileDialog* dialog = newFileDialog(parent, title, filter, QFileDialog::AnyFile);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setDefaultSuffix(QFileInfo(suggestion).suffix());
    dialog->selectFile(suggestion);
    QObject::connect(dialog, &QDialog::accepted, parent,
                     [dialog, chosen = std::move(chosen)] { chosen(dialog->selectedFiles().value(0)); });
    dialog->open();
}

}  // namespace cimbra
