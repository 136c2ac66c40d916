// The common dialogs. None blocks: each calls back when it is answered.
#pragma once

#include <QStringList>
#include <functional>

class QWidget;

namespace cimbra {

/// The text is shown as it is, never as markup.
void showProblem(QWidget* parent, const QString& title, const QString& text);

void askFilesToOpen(QWidget* parent, const QString& title, const QString& filter,
                    std::function<void(const QStringList&)> chosen);
void askFileToOpen(QWidget* parent, const QString& title, const QString& filter,
                   std::function<void(const QString&)> chosen);

/// A name typed without an ending gets that of `suggestion`.
void askFileToSave(QWidget* parent, const QString& title, const QString& filter, const QString& suggestion,
                   std::function<void(const QString&)> chosen);

}  // namespace cimbra
