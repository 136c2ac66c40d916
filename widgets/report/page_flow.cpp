#include "widgets/report/page_flow.h"

#include <qcustomplot.h>
#include <QAbstractTextDocumentLayout>
#include <QTextDocument>

#include "core/report/typeset.h"
#include "widgets/language.h"
#include "widgets/plot/chart_export.h"
#include "widgets/report/drawing_painter.h"

namespace cimbra {
namespace {

constexpr double bodyPoints = 9.5;
constexpr double smallPoints = 8.5;

int dots(double points) {
    return qRound(points * dotsPerPoint);
}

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

void paintAt(QCPPainter& painter, QPoint corner, const Piece& piece) {
    painter.save();
    painter.translate(corner);
    piece.paint(painter);
    painter.restore();
}

class PieceMaker {
public:
    PieceMaker(const Wording& wording, int width) : wording_(wording), setter_(wording, Markup::Html), width_(width) {}

    std::vector<Piece> take() { return std::move(pieces_); }

    void operator()(const Heading& heading) {
        const bool chapter = heading.level == 1;
        chapter_ += chapter ? 1 : 0;
        section_ = chapter ? 0 : section_ + 1;
        const QString number = chapter ? QString::number(chapter_) : QString("%1.%2").arg(chapter_).arg(section_);
        add(textPiece("<b>" + number + "&nbsp;&nbsp;" + text(heading.text) + "</b>", width_, chapter ? 14 : 11,
                      theme_.ink(chapter ? Ink::Blue : Ink::Text)),
            chapter ? 22 : 15)
            .keepWithNext = true;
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
        add(caption(msg("Table %1. %2", ++table_, table.caption), Qt::AlignLeft), 10).keepWithNext = true;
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
        add(caption(msg("Figure %1. %2", ++figure_, title), Qt::AlignHCenter), 2);
    }

    void addStep(const Step& step) {
        const QString source = step.source.empty() ? QString() : " · <i>" + text(step.source) + "</i>";
        add(textPiece(text(step.label) + source, width_, smallPoints, theme_.ink(Ink::Muted)), 8).keepWithNext = true;
        QStringList parts;
        for (const std::string& part : setter_.equation(step)) parts.append(qt(part));
        const int indent = dots(14);
        const int room = width_ - indent - dots(34);
        if (parts.size() > 3 && richText(parts.join(" = "), bodyPoints, Qt::AlignLeft)->idealWidth() > room)
            parts[1] += "<br>";
        const Piece equation = textPiece(parts.join(" = "), room, bodyPoints, theme_.ink(Ink::Text));
        const Piece number =
            textPiece(QString("(%1)").arg(++equation_), width_, bodyPoints, theme_.ink(Ink::Muted), Qt::AlignRight);
        add({equation.height,
             [=](QCPPainter& painter) {
                 paintAt(painter, {indent, 0}, equation);
                 paintAt(painter, {0, (equation.height - number.height) / 2}, number);
             }},
            2);
    }

    /// Each column gets what it asks for, with the spare shared out; if that is too much, the widest give way.
    [[nodiscard]] std::vector<int> columnWidths(const TypesetTable& set) const {
        std::vector<int> widths(set.head.size());
        for (std::size_t i = 0; i < widths.size(); ++i) {
            const auto wanted = [&](const std::string& cell) {
                return qCeil(richText(qt(cell), smallPoints, Qt::AlignLeft)->idealWidth()) + dots(9);
            };
            widths[i] = wanted(set.head[i]);
            for (const auto& cells : set.rows) widths[i] = std::max(widths[i], wanted(cells[i]));
        }
        const auto total = [&] { return std::accumulate(widths.begin(), widths.end(), 0); };
        while (total() > width_) *std::ranges::max_element(widths) -= dotsPerPoint;
        const int spare = (width_ - total()) / static_cast<int>(widths.size());
        for (int& width : widths) width += spare;
        return widths;
    }

    [[nodiscard]] Piece row(const std::vector<std::string>& cells, const std::vector<Alignment>& alignments,
                            const std::vector<int>& widths, const QColor& ground) const {
        const QPoint padding(dots(4), dots(2.2));
        std::vector<Piece> texts;
        int height = 0;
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
    Theme theme_;
    std::vector<Piece> pieces_;
    int chapter_ = 0, section_ = 0, table_ = 0, figure_ = 0, equation_ = 0;
};

}  // namespace

Piece textPiece(const QString& html, int width, double points, const QColor& colour, Qt::Alignment alignment) {
    const auto document = richText(html, points, alignment);
    document->setTextWidth(width);
    return {qCeil(document->size().height()), [document, colour](QCPPainter& painter) {
                QAbstractTextDocumentLayout::PaintContext context;
                context.palette.setColor(QPalette::Text, colour);
                document->documentLayout()->draw(&painter, context);
            }};
}

std::vector<Piece> piecesOf(const Blocks& blocks, const Wording& wording, int width) {
    PieceMaker maker(wording, width);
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
