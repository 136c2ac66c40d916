#include "widgets/report/page_flow.h"

#include <qcustomplot.h>
#include <QAbstractTextDocumentLayout>
#include <QTextDocument>

#include "core/base/text.h"
#include "core/report/typeset.h"
#include "widgets/language.h"
#include "widgets/plot/chart_export.h"
#include "widgets/report/drawing_painter.h"
#include "widgets/report/math_piece.h"

namespace cimbra {
namespace {

constexpr double bodyPoints = 9.5;
constexpr double smallPoints = 8.5;

PlotStyle paperStyle() {
    return PlotStyle::onPaper(paperDotsPerInch / 96.0);
}

std::shared_ptr<QTextDocument> richText(const QString& html, double points, Qt::Alignment alignment) {
    auto document = std::make_shared<QTextDocument>();
    QFont font = paperStyle().font;
    font.setPixelSize(dots(points));
    document->setDefaultFont(font);
    document->setDocumentMargin(0);
    QTextOption option(alignment);
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    option.setUseDesignMetrics(true);
    document->setDefaultTextOption(option);
    document->setHtml(html);
    return document;
}

class PieceMaker {
public:
    PieceMaker(const Wording& wording, int width, Numbering numbering)
        : wording_(wording), setter_(wording, Markup::Html), width_(width), counted_(numbering == Numbering::Counted) {}

    std::vector<Piece> take() { return std::move(pieces_); }

    void operator()(const Heading& heading) {
        const int level = counted_ ? std::clamp(heading.level, 1, 3) : 3;
        const auto depth = static_cast<std::size_t>(level);
        ++headings_[depth - 1];
        std::fill(headings_.begin() + level, headings_.end(), 0);
        QStringList numbers;
        for (std::size_t i = 0; i < depth; ++i) numbers.append(QString::number(headings_[i]));
        const QString number = numbers.join('.');
        const double points = std::array{14.0, 11.0, bodyPoints}[depth - 1];
        Piece& piece = add(textPiece("<b>" + (counted_ ? number + "&nbsp;&nbsp;" : "") + text(heading.text) + "</b>",
                                     width_, points, theme_.ink(level == 1 ? Ink::Blue : Ink::Text)),
                           1.5 * points);
        piece.keepWithNext = true;
        if (level < 3) piece.listed = ContentsLine{number, text(heading.text), level};
    }

    void operator()(const Paragraph& paragraph) {
        add(textPiece(text(paragraph.text), width_, bodyPoints, theme_.ink(Ink::Text)), 7);
    }

    void operator()(const Notice& notice) {
        const int padding = dots(6);
        const bool warning = notice.tone == Tone::Warning;
        const Piece words =
            textPiece(warning ? text(msg("Warning: %1", notice.text)) : "<b>" + text(notice.text) + "</b>",
                      width_ - 3 * padding, bodyPoints, theme_.toneInk(notice.tone));
        const QRect box(0, 0, width_, words.height + 2 * padding);
        add({box.height(),
             [words, box, padding, theme = theme_, tone = notice.tone](QCPPainter& painter) {
                 painter.fillRect(box, theme.toneGround(tone));
                 painter.fillRect(QRect(0, 0, dots(2.5), box.height()), theme.toneInk(tone));
                 paintAt(painter, {2 * padding, padding}, words);
             }},
            8);
    }

    void operator()(const StepList& list) {
        for (const Step& step : list.steps) addStep(step);
    }

    void operator()(const CheckList& list) { (*this)(checkTable(list)); }

    void operator()(const Table& table) {
        if (table.columns.empty()) return;
        const bool numbered = counted_ && !table.caption.empty();
        add(caption(numbered ? msg("Table %1. %2", ++table_, table.caption) : table.caption, Qt::AlignLeft), 10)
            .keepWithNext = true;
        TypesetTable set = setter_.table(table);
        for (std::string& cell : set.head) cell.insert(0, "<b>").append("</b>");
        const std::vector<int> widths = columnWidths(set);
        const auto head =
            std::make_shared<const Piece>(row(set.head, set.alignments, widths, theme_.toneGround(Tone::Neutral)));
        add(*head, 3).keepWithNext = true;
        for (std::size_t i = 0; i < set.rows.size(); ++i) {
            Piece& piece = add(row(set.rows[i], set.alignments, widths, Qt::transparent), 0);
            piece.repeatedHead = head;
            piece.keepWithNext =
                i + 1 < set.rows.size() && (i == 0 || i + 2 == set.rows.size() || set.rows.size() <= 8);
        }
    }

    void operator()(const Chart& chart) {
        const QRect area(0, 0, width_,
                         dots(chart.x.quantity == Quantity::Time && chart.x.scale == AxisScale::Linear ? 150 : 215));
        addFigure(
            {area.height(), [area, chart, wording = wording_](
                                QCPPainter& painter) { paintChart(painter, area, chart, wording, paperStyle()); }},
            chart.title);
    }

    void operator()(const DrawingFigure& figure) {
        const QRect area(0, 0, width_, dots(235));
        addFigure({area.height(),
                   [area, drawing = figure.drawing, wording = wording_](QCPPainter& painter) {
                       DrawingPainter(drawing, wording, paperStyle()).paint(painter, area);
                   }},
                  figure.caption);
    }

private:
    [[nodiscard]] QString text(const Message& message) const { return qt(setter_.text(message)); }

    Piece& add(Piece piece, double pointsAbove) {
        piece.spaceAbove = dots(pointsAbove);
        return pieces_.emplace_back(std::move(piece));
    }

    [[nodiscard]] Piece caption(const Message& words, Qt::Alignment alignment) const {
        return textPiece(text(words), width_, smallPoints, theme_.ink(Ink::Muted), alignment);
    }

    void addFigure(Piece figure, const Message& title) {
        add(std::move(figure), 10).keepWithNext = true;
        add(caption(counted_ ? msg("Figure %1. %2", ++figure_, title) : title, Qt::AlignHCenter), 2);
    }

    void addStep(const Step& step) {
        const QString source = step.source.empty() ? QString() : " · <i>" + text(step.source) + "</i>";
        add(textPiece(text(step.label) + source, width_, smallPoints, theme_.ink(Ink::Muted)), 8).keepWithNext = true;
        const int indent = dots(14);
        const Piece equation =
            mathPiece(equationSides(step, wording_), width_ - indent - dots(34), bodyPoints, theme_.ink(Ink::Text));
        const Piece number =
            textPiece(QString("(%1)").arg(++equation_), width_, bodyPoints, theme_.ink(Ink::Muted), Qt::AlignRight);
        add({equation.height,
             [=](QCPPainter& painter) {
                 paintAt(painter, {indent, 0}, equation);
                 paintAt(painter, {0, (equation.height - number.height) / 2}, number);
             }},
            3.5);
    }

    /// Each column gets what it asks for, with the spare shared out; if that is too much, the widest give way.
    [[nodiscard]] std::vector<int> columnWidths(const TypesetTable& set) const {
        std::vector<int> widths(set.head.size());
        std::vector<int> least(set.head.size());
        for (std::size_t i = 0; i < widths.size(); ++i) {
            const auto wanted = [&](const std::string& cell) {
                return qCeil(richText(qt(cell), smallPoints, Qt::AlignLeft)->idealWidth()) + dots(9);
            };
            for (const auto& cells : set.rows) widths[i] = std::max(widths[i], wanted(cells[i]));
            for (const std::string_view word : words(set.head[i]))
                least[i] = std::max(least[i], wanted("<b>" + std::string(word)));
            if (set.alignments[i] == Alignment::Right)
                least[i] = std::max(least[i], widths[i]);  // a number never wraps
            widths[i] = std::max(widths[i], wanted(set.head[i]));
        }
        const auto total = [&] { return std::accumulate(widths.begin(), widths.end(), 0); };
        while (total() > width_) {
            std::size_t slackest = 0;
            for (std::size_t i = 0; i < widths.size(); ++i) {
                if (widths[i] - least[i] > widths[slackest] - least[slackest]) slackest = i;
            }
            widths[slackest] -= dotsPerPoint;
        }
        const int spare = (width_ - total()) / static_cast<int>(widths.size());
        for (int& width : widths) width += spare;
        return widths;
    }

    [[nodiscard]] Piece row(const std::vector<std::string>& cells, const std::vector<Alignment>& alignments,
                            const std::vector<int>& widths, const QColor& ground) const {
        const QPoint padding(dots(4), dots(2.2));
        std::vector<Piece> texts;
        // A row that ends in empty cells is one of a form, and gets room for handwriting.
        int height = cells.size() > 1 && cells.back().empty() && cells[cells.size() - 2].empty() ? dots(21) : 0;
        for (std::size_t i = 0; i < cells.size(); ++i) {
            texts.push_back(textPiece(qt(cells[i]), widths[i] - 2 * padding.x(), smallPoints, theme_.ink(Ink::Text),
                                      alignments[i] == Alignment::Right ? Qt::AlignRight : Qt::AlignLeft));
            height = std::max(height, texts.back().height + 2 * padding.y());
        }
        return {height, [=, width = width_, rule = theme_.grid()](QCPPainter& painter) {
                    if (ground.alpha() > 0) painter.fillRect(0, 0, width, height, ground);
                    painter.fillRect(0, height - 2, width, 2, rule);
                    QPoint corner = padding;
                    for (std::size_t i = 0; i < texts.size(); ++i) {
                        paintAt(painter, corner, texts[i]);
                        corner.rx() += widths[i];
                    }
                }};
    }

    Wording wording_;
    Typesetter setter_;
    int width_;
    bool counted_;
    Theme theme_;
    std::vector<Piece> pieces_;
    std::array<int, 3> headings_{};
    int table_ = 0, figure_ = 0, equation_ = 0;
};

}  // namespace

void paintAt(QCPPainter& painter, QPoint corner, const Piece& piece) {
    painter.save();
    painter.translate(corner);
    piece.paint(painter);
    painter.restore();
}

Piece textPiece(const QString& html, int width, double points, const QColor& colour, Qt::Alignment alignment) {
    const auto document = richText(html, points, alignment);
    document->setTextWidth(width);
    return {qCeil(document->size().height()), [document, colour](QCPPainter& painter) {
                QAbstractTextDocumentLayout::PaintContext context;
                context.palette.setColor(QPalette::Text, colour);
                document->documentLayout()->draw(&painter, context);
            }};
}

std::vector<Piece> piecesOf(const Blocks& blocks, const Wording& wording, int width, Numbering numbering) {
    PieceMaker maker(wording, width, numbering);
    for (const Block& block : blocks.items) std::visit(maker, block);
    return maker.take();
}

std::vector<PaperPage> paginate(const std::vector<Piece>& pieces, int pageHeight) {
    std::vector<PaperPage> pages(1);
    int used = 0;
    const auto place = [&](const Piece& piece) {
        used += pages.back().empty() ? 0 : piece.spaceAbove;
        pages.back().push_back({used, piece});
        used += piece.height;
    };
    for (std::size_t i = 0; i < pieces.size(); ++i) {
        int needed = pieces[i].spaceAbove + pieces[i].height;
        const bool startsGroup = i == 0 || !pieces[i - 1].keepWithNext;
        for (std::size_t j = i; startsGroup && pieces[j].keepWithNext && j + 1 < pieces.size(); ++j) {
            needed += pieces[j + 1].spaceAbove + pieces[j + 1].height;
        }
        if (used + needed > pageHeight && !pages.back().empty()) {
            pages.emplace_back();
            used = 0;
            if (pieces[i].repeatedHead) place(*pieces[i].repeatedHead);
        }
        place(pieces[i]);
    }
    return pages;
}

}  // namespace cimbra
