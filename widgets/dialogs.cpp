#include "widgets/dialogs.h"

#include <QFileDialog>
#include <QFileInfo>
#include <QMessageBox>

#include "core/base/error.h"
#include "core/base/files.h"
#include "widgets/language.h"

namespace cimbra {
namespace {

QString& startingFolder() {
    static QString folder;
    return folder;
}

QFileDialog* newFileDialog(QWidget* parent, const QString& title, const QString& filter, QFileDialog::FileMode mode) {
    auto* dialog = new QFileDialog(parent, title, startingFolder(), filter);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(mode);
    QObject::connect(dialog, &QDialog::accepted, [dialog] { startDialogsBeside(dialog->selectedFiles().value(0)); });
    return dialog;
}

void openForOnePath(QFileDialog* dialog, std::function<void(const QString&)> chosen) {
    QObject::connect(dialog, &QDialog::accepted, dialog->parent(),
                     [dialog, chosen = std::move(chosen)] { chosen(dialog->selectedFiles().value(0)); });
    dialog->open();
}

}  // namespace

void showProblem(QWidget* parent, const QString& title, const QString& text) {
    auto* box = new QMessageBox(QMessageBox::Warning, title, text, QMessageBox::Ok, parent);
    box->setTextFormat(Qt::PlainText);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->open();
}

void startDialogsBeside(const QString& file) {
    startingFolder() = QFileInfo(file).absolutePath();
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
    openForOnePath(newFileDialog(parent, title, filter, QFileDialog::ExistingFile), std::move(chosen));
}

void askForFolder(QWidget* parent, const QString& title, const QString& start,
                  std::function<void(const QString&)> chosen) {
    QFileDialog* dialog = newFileDialog(parent, title, {}, QFileDialog::Directory);
    if (!start.isEmpty()) dialog->setDirectory(start);
    openForOnePath(dialog, std::move(chosen));
}

void askFileToSave(QWidget* parent, const QString& title, const QString& filter, const QString& suggestion,
                   std::function<void(const QString&)> chosen) {
    QFileDialog* dialog = newFileDialog(parent, title, filter, QFileDialog::AnyFile);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    const QFileInfo suggested(suggestion);
    dialog->setDefaultSuffix(suggested.suffix());
    // Windows's dialog takes only the name from a selected file.
    if (suggested.isAbsolute()) dialog->setDirectory(suggested.absolutePath());
    dialog->selectFile(suggested.fileName());
    openForOnePath(dialog, std::move(chosen));
}

void askToExportPlot(QWidget* parent, const QString& ending, const Wording& wording, const QByteArray& bytes) {
    const QString title = QObject::tr("Export the plot");
    askFileToSave(parent, title, QString("%1 (*.%2)").arg(ending.toUpper(), ending), QObject::tr("plot") + "." + ending,
                  [parent, title, wording, bytes](const QString& path) {
                      try {
                          writeFile(toPath(path), bytes.toStdString());
                      } catch (const Error& error) {
                          showProblem(parent, title, qt(wording(error.message())));
                      }
                  });
}

std::string forSpreadsheet(std::string csv) {
    csv.insert(0, "\xEF\xBB\xBF");
    return csv;
}

}  // namespace cimbra
