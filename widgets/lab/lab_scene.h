// One frame of the laboratory as a picture: the piers, the loops, a sentence and the readings.
#pragma once

#include "widgets/lab/loop_painter.h"
#include "widgets/lab/pier_painter.h"

namespace cimbra {

struct LabView {
    std::size_t frame = 0;
    std::size_t focus = 0;  ///< the model that the sentence speaks of
    bool sideBySide = false;
    double zoom = 1;  ///< of the loops
    Point centre = {};
};

/// It keeps pictures of one run, so a new run needs a new scene. It can paint on any thread.
class LabScene {
public:
    struct Panel {
        std::size_t track;
        PierPlace pier;
        LoopPainter loops;
    };

    LabScene(Wording wording, PlotStyle style) : wording_(std::move(wording)), style_(std::move(style)) {}

    void paint(QPainter& painter, const QRect& area, const LabRun& run, const LabView& view);

    // As last painted.
    [[nodiscard]] const std::vector<Panel>& panels() const { return panels_; }
    /// The model whose row of readings lies at this point.
    [[nodiscard]] std::optional<std::size_t> rowAt(QPointF pixel) const;

private:
    [[nodiscard]] double lineHeight() const { return 1.45 * style_.font.pixelSize(); }
    /// Each of these takes its room from the bottom of `area`.
    void paintReadings(QPainter& painter, QRectF& area, const LabRun& run, const LabView& view);
    void paintSentence(QPainter& painter, QRectF& area, const LabRun& run, const LabView& view) const;
    void paintGroundMotion(QPainter& painter, QRectF& area, const LabRun& run, std::size_t frame);
    void paintPanel(QPainter& painter, Panel& panel, QRectF area, const LabRun& run, const LabView& view);
    void paintPiers(QPainter& painter, const Panel& panel, const LabRun& run, const LabView& view) const;

    Wording wording_;
    PlotStyle style_;
    std::vector<Panel> panels_;
    std::vector<QRectF> rows_;
    QList<QLineF> ground_;  ///< the record, a line for each column of pixels
    QRectF groundArea_;
};

}  // namespace cimbra
