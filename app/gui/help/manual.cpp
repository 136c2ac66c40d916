#include "app/gui/help/manual.h"

#include <QDir>
#include <QFile>
#include <QRegularExpression>
#include <QUrl>
#include <map>

// Outside any namespace, as Qt requires. A static library's resources are linked only if something names them.
static void linkManual() {
    Q_INIT_RESOURCE(manual);
}

namespace cimbra {
namespace {

/// As GitHub makes it, and as scripts/manual.py does.
QString anchorOf(const QString& title, const std::vector<ManualSection>& earlier) {
    static const QRegularExpression punctuation("[^\\w\\- ]", QRegularExpression::UseUnicodePropertiesOption);
    const QString plain = title.toLower().remove(punctuation).replace(' ', '-');
    QString anchor = plain;
    for (int repeats = 1; std::ranges::count(earlier, anchor, &ManualSection::anchor) > 0; ++repeats)
        anchor = plain + '-' + QString::number(repeats);
    return anchor;
}

QString withoutMarkup(QString text) {
    static const QRegularExpression link(R"(!?\[([^\]]*)\]\([^)]*\))");
    static const QRegularExpression marks(R"(```\w*|`|\*\*|\|[-|]+\|\n)");
    static const QRegularExpression outerDots("^· | ·$");
    static const QRegularExpression cellEdges(R"((\s*(?<!\\)\|)+)");
    return text.replace(link, "\\1").remove(marks).replace(cellEdges, " ·").simplified().remove(outerDots);
}

std::vector<ManualSection> readSections(const QString& source) {
    static const QRegularExpression heading("^(#+) +(.*\\S)");
    std::vector<ManualSection> sections;
    bool fenced = false;
    for (const QString& line : source.split('\n')) {
        if (line.trimmed().startsWith("```")) fenced = !fenced;
        if (const auto match = heading.match(line); match.hasMatch() && !fenced) {
            sections.push_back({static_cast<int>(match.capturedLength(1)), withoutMarkup(match.captured(2)),
                                anchorOf(match.captured(2), sections), QString()});
        } else if (!sections.empty()) {
            sections.back().text += line + '\n';
        }
    }
    for (ManualSection& section : sections) section.text = withoutMarkup(section.text);
    return sections;
}

QString excerptAround(const QString& text, qsizetype position) {
    constexpr qsizetype before = 25, length = 80;
    const qsizetype from = position <= before ? 0 : text.lastIndexOf(' ', position - before) + 1;
    const qsizetype to = text.indexOf(' ', from + length);
    return (from > 0 ? "…" : "") + text.mid(from, to < 0 ? -1 : to - from) + (to < 0 ? "" : "…");
}

/// Zero if a word is missing. A heading counts for most, then the words as a phrase, then how often they come.
qsizetype relevance(const QStringList& words, const QString& title, const QString& text) {
    const QString phrase = words.join(' ');
    qsizetype score = (title == phrase ? 100 : 0) + (text.contains(phrase) ? 15 : 0);
    for (const QString& word : words) {
        const qsizetype found = (title.contains(word) ? 20 : 0) + std::min<qsizetype>(text.count(word), 6);
        if (found == 0) return 0;
        score += found;
    }
    return score;
}

}  // namespace

QString manualSource(const QString& path) {
    linkManual();
    QFile file(QDir::cleanPath(":/docs/" + path));
    return file.open(QIODevice::ReadOnly | QIODevice::Text) ? QString::fromUtf8(file.readAll()) : QString();
}

const std::vector<ManualSection>& manualSections(const QString& path) {
    static std::map<QString, std::vector<ManualSection>> read;
    const auto [page, fresh] = read.try_emplace(path);
    if (fresh) page->second = readSections(manualSource(path));
    return page->second;
}

std::vector<ManualPart> manualContents(Language language) {
    static const QRegularExpression row(R"(^\| \[[^\]]*\]\(([^)]*)\))");
    const QString first = inLanguage({"README.md"}, language).path;
    std::vector<ManualPart> parts;
    for (const QString& line : manualSource(first).split('\n')) {
        if (line.startsWith("## ")) parts.push_back({line.mid(3), {}});
        const auto match = row.match(line);
        if (!match.hasMatch() || parts.empty()) continue;
        if (const auto place = followLink(match.captured(1), first)) parts.back().paths.append(place->path);
    }
    std::erase_if(parts, [](const ManualPart& part) { return part.paths.isEmpty(); });
    return parts;
}

std::optional<ManualPlace> followLink(const QString& link, const QString& from) {
    const QUrl target = QUrl("docs:/" + from).resolved(QUrl(link));
    const QString path = target.path().mid(1);
    const std::vector<ManualSection>& sections = manualSections(path);
    const auto section = target.hasFragment()
                             ? std::ranges::find(sections, target.fragment(QUrl::FullyDecoded), &ManualSection::anchor)
                             : sections.begin();
    if (target.scheme() != "docs" || section == sections.end()) return std::nullopt;
    return ManualPlace{path, static_cast<int>(section - sections.begin())};
}

ManualPlace inLanguage(const ManualPlace& place, Language language) {
    const QString english = place.path.section('/', -1);
    const QString spanish = "es/" + english;
    return {language == Language::Spanish && !manualSections(spanish).empty() ? spanish : english, place.section};
}

QString folded(QString text) {
    for (QChar& letter : text) {
        while (letter.decompositionTag() == QChar::Canonical) letter = letter.decomposition().front();
        letter = letter.toLower();
        if (letter == u'′' || letter == u'’') letter = u'\'';  // f′c is typed as f'c
    }
    return text;
}

QStringList wordsOf(const QString& query) {
    return folded(query.normalized(QString::NormalizationForm_C)).simplified().split(' ', Qt::SkipEmptyParts);
}

std::vector<ManualHit> searchManual(const QString& query, Language language) {
    const QStringList words = wordsOf(query);
    if (words.isEmpty()) return {};
    std::multimap<qsizetype, ManualHit, std::greater<>> ranked;
    for (const ManualPart& part : manualContents(language)) {
        for (const QString& path : part.paths) {
            const std::vector<ManualSection>& sections = manualSections(path);
            for (std::size_t i = 0; i < sections.size(); ++i) {
                const QString text = folded(sections[i].text);
                const qsizetype score = relevance(words, folded(sections[i].title), text);
                if (score == 0) continue;
                const qsizetype phrase = text.indexOf(words.join(' '));
                ranked.insert({score,
                               {{path, static_cast<int>(i)},
                                sections.front().title + (i == 0 ? "" : " › " + sections[i].title),
                                excerptAround(sections[i].text, phrase >= 0 ? phrase : text.indexOf(words.front()))}});
            }
        }
    }
    std::vector<ManualHit> hits;
    hits.reserve(ranked.size());
    for (auto& each : ranked) hits.push_back(std::move(each.second));
    return hits;
}

}  // namespace cimbra
