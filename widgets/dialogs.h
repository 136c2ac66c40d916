// The common dialogs. None blocks: each calls back when it is answered.
#pragma once

#include <QStringList>
#include <functional>
#include <string>

class QWidget;

namespace cimbra {

struct Wording;

/// The text is shown as it is, never as markup.
void showProblem(QWidget* parent, const QString& title, const QString& text);

/// A file dialog starts in the folder of this file, or of the last one chosen since.
void startDialogsBeside(const QString& file);

void askFilesToOpen(QWidget* parent, const QString& title, const QString& filter,
                    std::function<void(const QStringList&)> chosen);
void askFileToOpen(QWidget* parent, const QString& title, const QString& filter,
                   std::function<void(const QString&)> chosen);
void askForFolder(QWidget* parent, const QString& title, const QString& start,
                  std::function<void(const QString&)> chosen);

/// A name typed without an ending gets that of `suggestion`.
void askFileToSave(QWidget* parent, const QString& title, const QString& filter, const QString& suggestion,
                   std::function<void(const QString&)> chosen);

/// Asks where to put a plot or a picture, of the kind that `ending` names, and writes it or says why not.
void askToExportPlot(QWidget* parent, const QString& ending, const Wording& wording, const QByteArray& bytes);

/// With the byte-order mark that makes a spreadsheet read it as UTF-8.
[[nodiscard]] std::string forSpreadsheet(std::string csv);

}  // namespace cimbra
