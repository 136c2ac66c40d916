// Lays a report's blocks out as pieces that are never split, and deals the pieces onto pages.
#pragma once

#include <QRect>
#include <functional>

#include "widgets/plot/plot_style.h"

class QCPPainter;

namespace cimbra {

/// The page's own dots, whatever the screen has.
inline constexpr int paperDotsPerInch = 288;
inline constexpr int dotsPerPoint = paperDotsPerInch / 72;

[[nodiscard]] inline int dots(double points) {
    return qRound(points * dotsPerPoint);
}

struct ContentsLine {
    QString number;
    QString html;
    int level;
};

/// A strip as wide as the text. It paints itself with its top left corner at the origin.
struct Piece {
    int height = 0;
    std::function<void(QCPPainter&)> paint = {};
    int spaceAbove = 0;  ///< dropped at the top of a page
    bool keepWithNext = false;
    std::shared_ptr<const Piece> repeatedHead = {};  ///< goes above this piece if it starts a page
    std::optional<ContentsLine> listed = {};
};

struct PlacedPiece {
    int top;
    Piece piece;
};

using PaperPage = std::vector<PlacedPiece>;

/// Wrapped rich text.
[[nodiscard]] Piece textPiece(const QString& html, int width, double points, const QColor& colour,
                              Qt::Alignment alignment = Qt::AlignLeft);

void paintAt(QCPPainter& painter, QPoint corner, const Piece& piece);

/// Of headings, tables, figures and equations.
enum class Numbering { Counted, None };

[[nodiscard]] std::vector<Piece> piecesOf(const Blocks& blocks, const Wording& wording, int width,
                                          Numbering numbering = Numbering::Counted);

[[nodiscard]] std::vector<PaperPage> paginate(const std::vector<Piece>& pieces, int pageHeight);

}  // namespace cimbra
