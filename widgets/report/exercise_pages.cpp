#include "widgets/report/exercise_pages.h"

#include "core/base/text.h"
#include "core/report/blocks/typeset.h"
#include "widgets/language.h"
#include "widgets/plot/chart_export.h"
#include "widgets/plot/chart_plot.h"
#include "widgets/report/math_piece.h"

namespace cimbra {
namespace {

constexpr double exercisePoints = 10;
constexpr double writingLinePoints = 22;

Piece spaced(Piece piece, double pointsAbove) {
    piece.spaceAbove = dots(pointsAbove);
    return piece;
}

Piece shifted(const Piece& piece, int left) {
    return {piece.height, [=](QCPPainter& painter) { paintAt(painter, {left, 0}, piece); }, piece.spaceAbove};
}

class ExerciseSetter {
public:
    ExerciseSetter(const Wording& wording, ExerciseSide side, int width)
        : wording_(wording), setter_(wording, Markup::Html), answers_(side == ExerciseSide::Answers), width_(width) {}

    /// The front ends with the plot. On a student's sheet the grid and the lines to write on grow to fill their pages.
    [[nodiscard]] std::vector<PaperPage> pages(const Exercise& exercise, int height) const {
        std::vector<Piece> front{head(exercise)};
        if (!answers_) front.push_back(spaced(nameLine(), 18));
        front.push_back(spaced(words(text(exercise.task), width_), 12));
        front.push_back(spaced(givenBox(exercise.given), 9));
        const std::vector<ExerciseQuestion>& all = exercise.questions;
        std::size_t next = 0;
        for (bool drawn = false; !drawn && next < all.size(); ++next) {
            drawn = all[next].plot.has_value();
            const int room = height - stacked(front).height - question(all[next], next + 1, {}).height;
            front.push_back(question(all[next], next + 1, {.plotHeight = std::clamp(room, dots(200), dots(390))}));
        }
        const auto back = [&](int moreLines) {
            std::vector<Piece> pieces;
            for (std::size_t i = next; i < all.size(); ++i)
                pieces.push_back(question(all[i], i + 1, {.moreLines = moreLines}));
            return pieces;
        };
        int moreLines = 0;
        while (!answers_ && moreLines < 4 && stacked(back(moreLines + 1)).height <= height) ++moreLines;
        std::vector<PaperPage> both = paginate(front, height);
        std::ranges::move(paginate(back(moreLines), height), std::back_inserter(both));
        return both;
    }

private:
    struct Room {
        int plotHeight = 0;
        int moreLines = 0;
    };

    [[nodiscard]] QString text(const Message& message) const { return qt(setter_.text(message)); }

    [[nodiscard]] Piece words(const QString& html, int width, Ink ink = Ink::Text,
                              Qt::Alignment alignment = Qt::AlignLeft) const {
        return textPiece(html, width, exercisePoints, theme_.ink(ink), alignment);
    }

    [[nodiscard]] Piece rule(int width, QColor colour, double points = 0.5) const {
        return {dots(points), [=](QCPPainter& painter) { painter.fillRect(0, 0, width, dots(points), colour); }};
    }

    [[nodiscard]] Ink accent() const { return answers_ ? Ink::Danger : Ink::Blue; }

    [[nodiscard]] Piece head(const Exercise& exercise) const {
        const Message kind =
            answers_ ? msg("Exercise %1: answers", exercise.number) : msg("Exercise %1", exercise.number);
        return stacked({textPiece("<b>" + text(kind) + "</b>", width_, 11, theme_.ink(accent())),
                        textPiece("<b>" + text(exercise.title) + "</b>", width_, 20, theme_.ink(Ink::Text)),
                        spaced(rule(width_, theme_.ink(accent()), 1.5), 4)});
    }

    [[nodiscard]] Piece nameLine() const {
        Piece line{.paint = [](QCPPainter&) {}};
        int left = 0;
        for (const auto& [label, end] : {std::pair{msg("Name"), 0.58}, {msg("Group"), 0.78}, {msg("Date"), 1.0}}) {
            const Piece name = words(text(label), width_, Ink::Muted);
            const int from = textWidth(text(label), exercisePoints) + dots(4);
            const int right = qRound(end * width_);
            line = sideBySide(line, stacked({name, shifted(rule(right - left - from, faint()), from)}), left);
            left = right + dots(10);
        }
        return line;
    }

    [[nodiscard]] QColor faint() const { return theme_.tint(Ink::Muted, 0.5); }

    /// Side by side, each value under its name.
    [[nodiscard]] Piece givenBox(const std::vector<Step>& given) const {
        const int margin = dots(8);
        const std::size_t across = given.size() == 4 ? 4 : 3;
        const int each = (width_ - margin) / static_cast<int>(across);
        std::vector<Piece> rows;
        for (std::size_t i = 0; i < given.size(); ++i) {
            if (i % across == 0) rows.push_back({.paint = [](QCPPainter&) {}, .spaceAbove = dots(6)});
            const Piece cell =
                stacked({mathPiece(equationSides(given[i], wording_), each, exercisePoints, theme_.ink(Ink::Text)),
                         spaced(textPiece(text(given[i].label), each - margin, 8, theme_.ink(Ink::Muted)), 1)});
            rows.back() = spaced(sideBySide(rows.back(), cell, margin + static_cast<int>(i % across) * each), 6);
        }
        const Piece all = stacked(rows);
        const QRect box(0, 0, width_, all.height + dots(6));
        return {box.height(), [=, ground = theme_.tint(Ink::Sky, 0.04)](QCPPainter& painter) {
                    painter.fillRect(box, ground);
                    paintAt(painter, {0, 0}, all);
                }};
    }

    /// Ruled, so that a student can write in its cells.
    [[nodiscard]] Piece table(const Table& content, int width) const {
        const TypesetTable set = setter_.table(content);
        const auto columns = static_cast<int>(set.head.size());
        const int first = content.columns.front().quantity ? width / columns : width * 2 / (columns + 1);
        const int other = (width - first) / (columns - 1);
        const int padding = dots(answers_ ? 2 : 3.5);
        std::vector<Piece> rows;
        const auto addRow = [&](const std::vector<std::string>& cells, bool isHead) {
            Piece row{.paint = [](QCPPainter&) {}};
            for (int i = 0; i < columns && (i == 0 || isHead || answers_); ++i) {
                const Piece cell =
                    textPiece(qt(cells[static_cast<std::size_t>(i)]), (i == 0 ? first : other) - dots(10),
                              isHead ? smallPoints : bodyPoints, theme_.ink(isHead ? Ink::Muted : Ink::Text),
                              i == 0 ? Qt::AlignLeft : Qt::AlignHCenter);
                row = sideBySide(row, cell, dots(5) + (i == 0 ? 0 : first + (i - 1) * other));
            }
            const int height = row.height + 2 * padding;
            rows.push_back({height, [=, pen = QPen(faint(), dots(0.5))](QCPPainter& painter) {
                                paintAt(painter, {0, padding}, row);
                                painter.setPen(pen);
                                painter.drawRect(0, 0, width, height);
                                for (int i = 0; i + 1 < columns; ++i)
                                    painter.drawLine(QLineF(first + i * other, 0, first + i * other, height));
                            }});
        };
        std::vector<std::string> heads;
        for (const std::string& title : set.head) heads.push_back(replaced(title, " (", "<br>("));
        addRow(heads, true);
        for (const auto& cells : set.rows) addRow(cells, false);
        return stacked(rows);
    }

    [[nodiscard]] Piece graphPaper(Chart chart, QSize size) const {
        if (!answers_) chart.series.clear();
        const QRect area({0, 0}, size);
        return {area.height(), [chart, area, wording = wording_](QCPPainter& painter) {
                    paintChart(painter, area, chart, wording, PlotStyle::onPaper(paperDotsPerInch / 96.0),
                               ChartGround::GraphPaper);
                }};
    }

    [[nodiscard]] Piece worked(const Step& step, int width) const {
        const int split = dots(104);
        Piece name = textPiece(text(step.label), split - dots(8), smallPoints, theme_.ink(Ink::Muted));
        Piece math = mathPiece(equationSides(step, wording_), width - split, bodyPoints, theme_.ink(Ink::Text));
        const int height = std::max(name.height, math.height);
        for (Piece* piece : {&name, &math}) piece->spaceAbove = (height - piece->height) / 2;
        return sideBySide(stacked({name}), stacked({math}), split);
    }

    [[nodiscard]] Piece question(const ExerciseQuestion& asked, std::size_t number, Room room) const {
        const int indent = dots(18);
        const int width = width_ - indent;
        std::vector<Piece> parts{words(text(asked.ask), width)};
        if (asked.table) parts.push_back(spaced(table(*asked.table, width), 6));
        if (asked.plot) parts.push_back(spaced(graphPaper(*asked.plot, {width, room.plotHeight}), 2));
        if (answers_) {
            for (const Step& step : asked.steps) parts.push_back(spaced(worked(step, width), 5));
            if (!asked.answer.empty()) parts.push_back(spaced(words(text(asked.answer), width, Ink::Blue), 5));
        } else {
            for (int i = 0; i < asked.lines + room.moreLines; ++i)
                parts.push_back(spaced(rule(width, faint()), writingLinePoints));
        }
        const Piece label = words(QString("<b>%1.</b>").arg(number), indent, accent());
        return stacked({spaced(sideBySide(label, stacked(parts), indent), 16)});
    }

    Wording wording_;
    Typesetter setter_;
    Theme theme_;
    bool answers_;
    int width_;
};

}  // namespace

std::shared_ptr<const ReportPages> exercisePages(const std::vector<Exercise>& exercises, ExerciseSide side,
                                                 const Wording& wording, const std::string& program, Paper paper) {
    const Message title =
        side == ExerciseSide::Answers ? msg("Answers to the Lab's exercises") : msg("Exercises of the Lab");
    return std::make_shared<const ReportPages>(title, wording, program, paper, [&](QSize body) {
        const ExerciseSetter setter(wording, side, body.width());
        std::vector<PaperPage> pages;
        for (const Exercise& exercise : exercises)
            std::ranges::move(setter.pages(exercise, body.height()), std::back_inserter(pages));
        return pages;
    });
}

}  // namespace cimbra
