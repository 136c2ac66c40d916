#include "widgets/fonts.h"

#include <QCoreApplication>
#include <QDir>
#include <QFontDatabase>

namespace cimbra {

void addShippedFonts() {
    const QDir folder(QCoreApplication::applicationDirPath() + "/fonts");
    for (const QFileInfo& file : folder.entryInfoList({"*.ttf"}, QDir::Files))
        QFontDatabase::addApplicationFont(file.filePath());
}

}  // namespace cimbra
