#include "app/gui/preferences.h"

#include <QFileInfo>
#include <QSettings>

namespace cimbra {
namespace {

template <class Enum>
Enum storedChoice(const char* key, Enum fallback, Enum last) {
    bool valid = false;
    const int value = QSettings().value(key).toInt(&valid);
    return valid && value >= 0 && value <= static_cast<int>(last) ? static_cast<Enum>(value) : fallback;
}

}  // namespace

Preferences Preferences::load() {
    return {storedChoice("language", systemLanguage(), Language::Spanish),
            storedChoice("units", UnitSystem::Si, UnitSystem::Us),
            storedChoice("shade", Theme::current().shade, Shade::Dark)};
}

void Preferences::save() const {
    QSettings settings;
    settings.setValue("language", static_cast<int>(language));
    settings.setValue("units", static_cast<int>(units));
    settings.setValue("shade", static_cast<int>(shade));
}

QStringList recentFiles() {
    return QSettings().value("recent").toStringList();
}

void noteRecentFile(const QString& path) {
    const QString absolute = QFileInfo(path).absoluteFilePath();
    QStringList files = recentFiles();
    files.removeAll(absolute);
    files.prepend(absolute);
    QSettings().setValue("recent", files.mid(0, 8));
}

}  // namespace cimbra
