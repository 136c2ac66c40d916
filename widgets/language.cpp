#include "widgets/language.h"

#include <QLocale>
#include <memory>

// Outside any namespace, as Qt requires. A static library's resources are linked only if something names them.
static void linkTranslations() {
    Q_INIT_RESOURCE(translations);
}

namespace cimbra {

Language systemLanguage() {
    return QLocale::system().language() == QLocale::Spanish ? Language::Spanish : Language::English;
}

Catalogue::Catalogue(Language language) {
    linkTranslations();
    if (language == Language::Spanish && !load(":/translations/cimbra_es.qm"))
        qWarning("The Spanish catalogue is missing.");
}

QString Catalogue::translate(const char* /*context*/, const char* source, const char* /*disambiguation*/,
                             int count) const {
    return QTranslator::translate("Cimbra", source, nullptr, count);
}

Wording makeWording(Language language, UnitSystem units) {
    if (language == Language::English) return {units};
    return {units, [catalogue = std::make_shared<const Catalogue>(language)](const char* source) {
                const QString text = catalogue->translate("", source, nullptr, -1);
                return text.isEmpty() ? std::string(source) : text.toStdString();
            }};
}

std::filesystem::path toPath(const QString& path) {
    return {path.toStdU16String()};
}

}  // namespace cimbra
