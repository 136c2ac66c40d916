// The laboratory's scene as a widget. It shows a run and tells what the hand does; it moves nothing itself.
#pragma once

#include <QWidget>

#include "widgets/lab/lab_scene.h"

namespace cimbra {

class LabStage : public QWidget {
    Q_OBJECT

public:
    explicit LabStage(Wording wording, QWidget* parent = nullptr);

    /// The run may go on growing; call setFrame to show more of it.
    void setRun(std::shared_ptr<const LabRun> run);
    void setFrame(std::size_t frame);
    void setFocused(std::size_t track);
    void setSideBySide(bool sideBySide);
    /// Of type and lines.
    void setScale(double scale);
    void resetView();
    /// Where the hand holds the top, while the run has not got there yet. The next push starts from it.
    void setHandAhead(std::optional<double> displacement) { handAhead_ = displacement; }

    /// Null before the first.
    [[nodiscard]] const LabRun* run() const { return run_.get(); }
    [[nodiscard]] const LabView& view() const { return view_; }
    [[nodiscard]] const LabScene& scene() const { return scene_; }
    [[nodiscard]] double scale() const { return style_.scale; }
    /// Where the middle of the focused model's deck lies, at this displacement.
    [[nodiscard]] QPoint deckPixel(double displacement) const;

signals:
    /// The hand holds the top at this displacement.
    void pulled(double displacement);
    /// An arrow key came up: the top stays where it is.
    void paused();
    void letGo();
    /// The space bar, while the top is not held.
    void playToggled();
    void stepped(int frames);
    void trackChosen(std::size_t track);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void keyReleaseEvent(QKeyEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    struct Grip {
        double pixel;
        double displacement;
        double pixelsPerMetre;
    };

    [[nodiscard]] const LabScene::Panel* deckAt(QPointF pixel) const;
    [[nodiscard]] const LabScene::Panel* plotAt(QPointF pixel) const;
    [[nodiscard]] double displacementOf(std::size_t track) const;
    void zoom(double factor);
    void showChange();

    Wording wording_;
    PlotStyle style_ = PlotStyle::onScreen();
    LabScene scene_;
    std::shared_ptr<const LabRun> run_;
    LabView view_;
    std::size_t wantedFocus_ = 0;  ///< may be a model that the next run will bring
    std::optional<Grip> grip_;
    std::optional<double> handAhead_;
    std::optional<QPointF> panFrom_, hover_;
};

}  // namespace cimbra
