// Play, pause, step, scrub and speed, over a run of numbered frames.
#pragma once

#include <QElapsedTimer>
#include <QTimer>
#include <QWidget>

class QComboBox;
class QSlider;
class QToolButton;

namespace cimbra {

class Transport : public QWidget {
    Q_OBJECT

public:
    explicit Transport(QWidget* parent = nullptr);

    /// `frameTime` is what a frame lasts at normal speed, in seconds. It emits nothing.
    void setFrames(std::size_t count, double frameTime);
    /// It emits nothing.
    void setFrame(std::size_t frame);
    [[nodiscard]] std::size_t frame() const;
    [[nodiscard]] bool atEnd() const;
    [[nodiscard]] double speed() const;
    /// One of those on offer.
    void setSpeed(double speed);

    /// From the start, if it stands at the end.
    void play();
    void pause();
    void toggle() { playing() ? pause() : play(); }
    void step(int frames);
    [[nodiscard]] bool playing() const { return timer_.isActive(); }

signals:
    void frameChanged();

protected:
    void hideEvent(QHideEvent* event) override;

private:
    void advance();
    void showPlaying();

    QToolButton* play_;
    QSlider* scrubber_;
    QComboBox* speed_;
    QTimer timer_;
    QElapsedTimer clock_;
    double frameTime_ = 0.01;
    double owed_ = 0;  ///< the fraction of a frame that has passed
};

}  // namespace cimbra
