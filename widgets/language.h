// The languages, and the bridge from the engine's messages to Qt's strings.
#pragma once

#include <QString>
#include <QTranslator>
#include <filesystem>

#include "core/base/wording.h"

namespace cimbra {

enum class Language { English, Spanish };

[[nodiscard]] Language systemLanguage();

/// Independent of the application's own language, and safe on any thread.
[[nodiscard]] Wording makeWording(Language language, UnitSystem units);

/// Finds a text whatever class asks for it: the catalogue has one context, so each phrase is translated once.
class Catalogue : public QTranslator {
public:
    explicit Catalogue(Language language);
    QString translate(const char* context, const char* source, const char* disambiguation, int count) const override;
};

[[nodiscard]] inline QString qt(std::string_view text) {
    return QString::fromUtf8(text.data(), static_cast<qsizetype>(text.size()));
}

[[nodiscard]] std::filesystem::path toPath(const QString& path);

}  // namespace cimbra
