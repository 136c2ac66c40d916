// The manual's pages as they are built into the program: their sections, their contents, and a search through them.
#pragma once

#include <QStringList>
#include <optional>
#include <vector>

#include "widgets/language.h"

namespace cimbra {

/// A section has the same number in both languages, which the lint of the manual makes sure of.
struct ManualPlace {
    QString path;     ///< under docs/: `pier.md` or `es/pier.md`
    int section = 0;  ///< the position of its heading in the page, whose title is 0

    bool operator==(const ManualPlace&) const = default;
};

struct ManualSection {
    int level = 1;
    QString title;
    QString anchor;
    QString text;  ///< without its markup
};

struct ManualPart {
    QString title;
    QStringList paths;
};

struct ManualHit {
    ManualPlace place;
    QString title;
    QString excerpt;
};

/// The text of a file under docs/, or nothing if there is none.
[[nodiscard]] QString manualSource(const QString& path);
[[nodiscard]] const std::vector<ManualSection>& manualSections(const QString& path);

/// The parts of the user's manual, as its first page lists them.
[[nodiscard]] std::vector<ManualPart> manualContents(Language language);

/// Where a link leads from the page at `from`, if it leads anywhere.
[[nodiscard]] std::optional<ManualPlace> followLink(const QString& link, const QString& from = {});
/// The same place in this language. A page that is in English only stays so.
[[nodiscard]] ManualPlace inLanguage(const ManualPlace& place, Language language);

/// Without case or accents, and of the same length, so that a position in it is one in the text.
[[nodiscard]] QString folded(QString text);
[[nodiscard]] QStringList wordsOf(const QString& query);

/// The sections that hold every word, the likeliest first.
[[nodiscard]] std::vector<ManualHit> searchManual(const QString& query, Language language);

}  // namespace cimbra
