#include "app/gui/help/manual_browser.h"

#include <QAbstractTextDocumentLayout>
#include <QFontDatabase>
#include <QRegularExpression>
#include <QScrollBar>
#include <QTextBlock>
#include <QTextTable>
#include <cmath>

#include "widgets/theme.h"

namespace cimbra {
namespace {

constexpr int pageMargin = 20;
constexpr int roomAboveHeading = 10;
constexpr double cellEdges = 18;

QTextCursor selectionOf(QTextDocument* document, int from, int length) {
    QTextCursor cursor(document);
    cursor.setPosition(from);
    cursor.setPosition(from + length, QTextCursor::KeepAnchor);
    return cursor;
}

/// Collected first, because a change of format splits and joins a block's fragments.
std::vector<std::pair<QTextCursor, QTextCharFormat>> runsOf(QTextDocument& document) {
    std::vector<std::pair<QTextCursor, QTextCharFormat>> runs;
    for (QTextBlock block = document.begin(); block.isValid(); block = block.next()) {
        for (auto each = block.begin(); !each.atEnd(); ++each) {
            const QTextFragment run = each.fragment();
            runs.emplace_back(selectionOf(&document, run.position(), run.length()), run.charFormat());
        }
    }
    return runs;
}

bool isExample(const QTextBlock& block) {
    return block.isValid() && block.blockFormat().hasProperty(QTextFormat::BlockCodeFence);
}

/// Qt sets Markdown with no room around headings, and lets examples run off the page.
void styleBlock(const QTextBlock& block) {
    QTextCursor cursor(block);
    QTextBlockFormat format = block.blockFormat();
    if (format.headingLevel() > 0) {
        format.setTopMargin(format.headingLevel() == 1 ? 0 : 22);
        format.setBottomMargin(6);
    } else if (isExample(block)) {
        format.setNonBreakableLines(false);
        format.setBackground(Theme::current().toneGround(Tone::Neutral));
        format.setTopMargin(isExample(block.previous()) ? 0 : 6);
        format.setBottomMargin(isExample(block.next()) ? 0 : 10);
    } else if (cursor.currentTable() == nullptr) {
        format.setTopMargin(block.textList() != nullptr ? 3 : 8);
        format.setBottomMargin(block.textList() != nullptr ? 3 : 8);
        format.setLineHeight(3, QTextBlockFormat::LineDistanceHeight);
    }
    cursor.setBlockFormat(format);
}

/// Qt would join an empty cell to its neighbour, whose rule would then seem to hold in both columns. It would also join
/// an example to the example or the table that follows it.
QString keptApart(QString source) {
    static const QRegularExpression emptyCell(R"((?<=\|) (?=\|))"), afterExample(R"((?<=```\n\n)(?=```|\|))");
    return source.replace(emptyCell, " &nbsp; ").replace(afterExample, "&nbsp;\n\n");
}

struct ColumnNeed {
    double word = 0;  ///< the width of its longest word
    double line = 0;  ///< of its longest cell, unbroken
};

void widenFor(const QTextBlock& cell, ColumnNeed& need) {
    double line = cellEdges;
    for (auto each = cell.begin(); !each.atEnd(); ++each) {
        const QFontMetricsF metrics(each.fragment().charFormat().font().resolve(cell.document()->defaultFont()));
        line += metrics.horizontalAdvance(each.fragment().text());
        for (const QString& word : each.fragment().text().split(' '))
            need.word = std::max(need.word, metrics.horizontalAdvance(word + ",") + cellEdges);
    }
    need.line = std::max({need.line, need.word, line});
}

/// Each column gets its longest word, and of the rest a share by how much more it has to say. Qt would share evenly.
void fitColumns(QTextTable& table, double room) {
    std::vector<ColumnNeed> needs(static_cast<std::size_t>(table.columns()));
    for (int i = 0; i < table.rows() * table.columns(); ++i) {
        const QTextTableCell cell = table.cellAt(i / table.columns(), i % table.columns());
        widenFor(cell.firstCursorPosition().block(), needs[static_cast<std::size_t>(cell.column())]);
    }
    ColumnNeed all;
    for (const ColumnNeed& need : needs) all = {all.word + need.word, all.line + need.line};
    const double share = std::clamp((room - all.word) / std::max(1.0, all.line - all.word), 0.0, 1.0);
    const double total = std::lerp(all.word, all.line, share);
    QList<QTextLength> widths;
    for (const ColumnNeed& need : needs)
        widths.append(QTextLength(QTextLength::FixedLength, std::lerp(need.word, need.line, share) * room / total));
    QTextTableFormat format = table.format();
    format.setColumnWidthConstraints(widths);
    table.setFormat(format);
}

void styleTable(QTextTable& table) {
    QTextTableFormat format = table.format();
    format.setBorderCollapse(true);
    format.setBorder(0);
    format.setCellSpacing(0);
    format.setCellPadding(5);
    format.setTopMargin(6);
    format.setBottomMargin(10);
    table.setFormat(format);
    for (int i = 0; i < table.rows() * table.columns(); ++i) {
        QTextTableCell cell = table.cellAt(i / table.columns(), i % table.columns());
        QTextTableCellFormat ruled = cell.format().toTableCellFormat();
        ruled.setBottomBorder(1);
        ruled.setBottomBorderBrush(Theme::current().grid());
        ruled.setBottomBorderStyle(QTextFrameFormat::BorderStyle_Solid);
        ruled.setRightPadding(10);
        if (cell.row() == 0) ruled.setBackground(Theme::current().toneGround(Tone::Neutral));
        cell.setFormat(ruled);
    }
}

}  // namespace

ManualBrowser::ManualBrowser() {
    setObjectName("manual");
    setAccessibleName(tr("Manual"));
    setOpenLinks(false);
    setFrameShape(QFrame::NoFrame);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);  // or its coming would change the width
    setTextInteractionFlags(Qt::TextBrowserInteraction);
}

void ManualBrowser::load(const QString& path) {
    path_ = path;
    auto* page = new QTextDocument(this);
    page->setUndoRedoEnabled(false);
    page->setDefaultFont(font());
    page->setMarkdown(keptApart(manualSource(path)));
    page->setDocumentMargin(pageMargin);
    page->setIndentWidth(26);
    headings_.clear();
    for (QTextBlock block = page->begin(); block.isValid(); block = block.next()) {
        if (block.blockFormat().headingLevel() > 0) headings_.push_back(block.position());
        styleBlock(block);
    }
    for (QTextFrame* frame : page->rootFrame()->childFrames()) {
        if (auto* table = qobject_cast<QTextTable*>(frame)) styleTable(*table);
    }
    const QString fixed = QFontDatabase::systemFont(QFontDatabase::FixedFont).family();
    for (auto& [run, format] : runsOf(*page)) {
        if (format.isAnchor()) format.setForeground(palette().link());
        if (format.fontFixedPitch() || format.fontFamilies().toStringList().contains(fixed)) {
            format.setFontFamilies({fixed});
            format.setFontPointSize(font().pointSizeF() * 0.93);
        }
        run.setCharFormat(format);
    }
    const QTextDocument* old = document();
    const bool ours = old->parent() == this;
    setDocument(page);
    if (ours) delete old;
    fitToWidth();
}

void ManualBrowser::fitToWidth() {
    fitted_ = {viewport()->width(), window()->height()};
    const int room = std::max(1, viewport()->width() - 2 * pageMargin - 4);
    QTextCursor changes(document());
    changes.beginEditBlock();  // so that the page is set once
    for (QTextFrame* frame : document()->rootFrame()->childFrames()) {
        if (auto* table = qobject_cast<QTextTable*>(frame)) fitColumns(*table, room);
    }
    for (auto& [run, format] : runsOf(*document())) {
        if (!format.isImageFormat()) continue;
        QTextImageFormat picture = format.toImageFormat();
        const QImage whole(':' + QUrl("docs:/docs/" + path_).resolved(QUrl(picture.name())).path());
        if (whole.isNull()) continue;
        const int width = std::min(room, whole.width());
        // Scaled here, since the document would do it without smoothing.
        document()->addResource(QTextDocument::ImageResource, QUrl(picture.name()),
                                whole.scaledToWidth(qRound(width * devicePixelRatio()), Qt::SmoothTransformation));
        picture.setWidth(width);
        picture.setHeight(static_cast<double>(whole.height()) * width / whole.width());
        run.setCharFormat(picture);
    }
    changes.endEditBlock();
    // Room under the end, so that the last heading can come to the top as the others do.
    QTextFrameFormat frame = document()->rootFrame()->frameFormat();
    const double lastSection = document()->size().height() - frame.bottomMargin() - topOf(headings_.back());
    frame.setBottomMargin(std::max<double>(pageMargin, window()->height() - lastSection));
    document()->rootFrame()->setFrameFormat(frame);
}

void ManualBrowser::resizeEvent(QResizeEvent* event) {
    const int reading = cursorForPosition({pageMargin, 2 * roomAboveHeading}).position();
    QTextBrowser::resizeEvent(event);
    if (headings_.empty() || fitted_ == QSize(viewport()->width(), window()->height())) return;
    fitToWidth();
    scrollTo(reading);
}

int ManualBrowser::topOf(int position) const {
    return qRound(document()->documentLayout()->blockBoundingRect(document()->findBlock(position)).top());
}

void ManualBrowser::scrollTo(int position) {
    // Asking for the size finishes the layout, which gives the scroll bar its range.
    verticalScrollBar()->setMaximum(qRound(document()->size().height()) - viewport()->height());
    verticalScrollBar()->setValue(position == 0 ? 0 : topOf(position) - roomAboveHeading);
}

void ManualBrowser::showPlace(const ManualPlace& place) {
    marks_.clear();
    setExtraSelections({});
    if (place.path != path_) load(place.path);
    section_ = std::min(place.section, static_cast<int>(headings_.size()) - 1);
    const int heading = headings_.at(static_cast<std::size_t>(section_));
    setTextCursor(selectionOf(document(), heading, 0));  // Tab then goes to the links from here on
    scrollTo(heading);
}

ManualPlace ManualBrowser::place() const {
    const int top = verticalScrollBar()->value() + 2 * roomAboveHeading;
    const auto above = std::ranges::count_if(headings_, [&](int heading) { return topOf(heading) <= top; });
    return {path_, std::max(0, static_cast<int>(above) - 1)};
}

QList<QTextCursor> ManualBrowser::occurrences(const QStringList& words) const {
    QList<QTextCursor> found;
    const QString text = folded(document()->toRawText());
    for (const QString& word : words) {
        for (qsizetype at = text.indexOf(word); at >= 0 && !word.isEmpty(); at = text.indexOf(word, at + word.size()))
            found.append(selectionOf(document(), static_cast<int>(at), static_cast<int>(word.size())));
    }
    std::sort(found.begin(), found.end());
    return found;
}

bool ManualBrowser::inSection(const QTextCursor& mark) const {
    return std::ranges::upper_bound(headings_, mark.selectionStart()) - headings_.begin() - 1 == section_;
}

void ManualBrowser::markWords(const QStringList& words) {
    marks_ = occurrences(words);
    showMarks(std::ranges::find_if(marks_, [this](const QTextCursor& mark) { return inSection(mark); }) -
              marks_.begin());
}

void ManualBrowser::markLabel(const QString& label) {
    marks_.clear();
    for (const auto& [run, format] : runsOf(*document())) {
        const bool named = format.fontWeight() > QFont::Normal && folded(run.selectedText()) == folded(label);
        if (named && inSection(run)) marks_.append(run);
    }
    showMarks(0);
}

void ManualBrowser::stepMark(int sense) {
    if (!marks_.isEmpty()) showMarks((currentMark_ + sense + marks_.size()) % marks_.size());
}

void ManualBrowser::showMarks(qsizetype current) {
    currentMark_ = current;
    const Theme theme = Theme::current();
    QList<ExtraSelection> selections;
    for (qsizetype i = 0; i < marks_.size(); ++i) {
        QTextCharFormat format;
        format.setBackground(i == current ? theme.ink(Ink::Gold) : theme.tint(Ink::Gold, 0.25));
        format.setForeground(i == current ? Theme{}.ink(Ink::Text) : theme.ink(Ink::Text));
        selections.append({marks_[i], format});
    }
    setExtraSelections(selections);
    if (current >= marks_.size()) return;
    const QRect mark = cursorRect(marks_[current]);
    if (mark.top() < 0 || mark.bottom() + mark.height() > viewport()->height())
        verticalScrollBar()->setValue(verticalScrollBar()->value() + mark.top() - viewport()->height() / 2);
}

}  // namespace cimbra
