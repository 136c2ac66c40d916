// What the program remembers between runs. None of it is part of a project.
#pragma once

#include <QStringList>

#include "widgets/language.h"
#include "widgets/theme.h"

namespace cimbra {

struct Preferences {
    Language language = Language::English;
    UnitSystem units = UnitSystem::Si;
    Shade shade = Shade::Light;

    [[nodiscard]] static Preferences load();
    void save() const;
    [[nodiscard]] bool operator==(const Preferences&) const = default;
};

/// The latest first.
[[nodiscard]] QStringList recentFiles();
void noteRecentFile(const QString& path);

}  // namespace cimbra
