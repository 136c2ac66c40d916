#include "widgets/lab/lab_stage.h"

#include <QMouseEvent>
#include <QPainter>

#include "core/report/chapters/lab_chapter.h"
#include "widgets/language.h"

namespace cimbra {

LabStage::LabStage(Wording wording, QWidget* parent)
    : QWidget(parent), wording_(std::move(wording)), scene_(wording_, style_) {
    setObjectName("stage");
    setAccessibleName(tr("The pier and its loop. Arrow keys push it, and the space bar lets go."));
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setAttribute(Qt::WA_OpaquePaintEvent);
    setMinimumSize(480, 320);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void LabStage::setRun(std::shared_ptr<const LabRun> run) {
    if (run_ && run_->source() != run->source()) resetView();
    run_ = std::move(run);
    scene_ = LabScene(wording_, style_);
    showChange();
}

void LabStage::setFrame(std::size_t frame) {
    view_.frame = frame;
    showChange();
}

void LabStage::setFocused(std::size_t track) {
    wantedFocus_ = track;
    showChange();
}

void LabStage::setSideBySide(bool sideBySide) {
    view_.sideBySide = sideBySide;
    update();
}

void LabStage::setScale(double scale) {
    style_ = PlotStyle::onScreen(scale);
    scene_ = LabScene(wording_, style_);
    update();
}

void LabStage::resetView() {
    view_.zoom = 1;
    view_.centre = {};
    update();
}

void LabStage::showChange() {
    if (!run_) return;
    view_.frame = std::min(view_.frame, run_->size() - 1);
    view_.focus = std::min(wantedFocus_, run_->tracks().size() - 1);
    const QString sentence = qt(wording_(labSentence(*run_, view_.focus, view_.frame)));
    if (sentence != accessibleDescription()) setAccessibleDescription(sentence);
    update();
}

double LabStage::displacementOf(std::size_t track) const {
    return run_->tracks()[track].frames[view_.frame].displacement;
}

QPoint LabStage::deckPixel(double displacement) const {
    const auto panel = std::ranges::find(scene_.panels(), view_.focus, &LabScene::Panel::track);
    return panel == scene_.panels().end() ? QPoint() : panel->pier.deck(displacement).center().toPoint();
}

const LabScene::Panel* LabStage::deckAt(QPointF pixel) const {
    for (const LabScene::Panel& panel : scene_.panels()) {
        // A swinging deck is hard to hit, so the whole band that it sweeps will do.
        const QRectF deck = panel.pier.deck(0);
        const bool level =
            pixel.y() > deck.top() - deck.height() && pixel.y() < deck.bottom() + 0.3 * panel.pier.height;
        const double gap = std::abs(pixel.x() - panel.pier.deck(displacementOf(panel.track)).center().x());
        const bool swinging = run_->instant(view_.frame).phase == LabPhase::Swinging;
        if (level && panel.pier.area.contains(pixel) && (swinging || gap < 0.8 * deck.width())) return &panel;
    }
    return nullptr;
}

const LabScene::Panel* LabStage::plotAt(QPointF pixel) const {
    for (const LabScene::Panel& panel : scene_.panels()) {
        if (panel.loops.plot().contains(pixel)) return &panel;
    }
    return nullptr;
}

void LabStage::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    if (!run_) return painter.fillRect(rect(), style_.theme.ground());
    scene_.paint(painter, rect(), *run_, view_);
    const LabScene::Panel* panel = hover_ && !grip_ ? plotAt(*hover_) : nullptr;
    if (panel == nullptr) return;
    const Point at = panel->loops.fromPixel(*hover_);
    painter.setPen(style_.theme.ink(Ink::Text));
    painter.drawText(
        panel->loops.plot().adjusted(4, 2, 0, 0),
        qt(wording_(msg("%1; %2", Measure{at.x, Quantity::Displacement}, Measure{at.y, Quantity::Force}))));
}

void LabStage::mousePressEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton || !run_) return;
    const QPointF at = event->position();
    if (const LabScene::Panel* panel = deckAt(at)) {
        const std::size_t track = panel->track;
        // Taking hold of a pier that something else was moving starts a new one, upright.
        const double start = run_->source() == LabSource::Hand ? handAhead_.value_or(displacementOf(track)) : 0;
        grip_ = Grip{at.x(), start, panel->pier.pixelsPerMetre};
        setCursor(Qt::ClosedHandCursor);
        emit trackChosen(track);
        if (run_->source() == LabSource::Hand && run_->size() > 1) emit pulled(start);
    } else if (const auto row = scene_.rowAt(at)) {
        emit trackChosen(*row);
    } else if (const LabScene::Panel* plot = plotAt(at)) {
        panFrom_ = at;
        emit trackChosen(plot->track);
    }
}

void LabStage::mouseMoveEvent(QMouseEvent* event) {
    const QPointF at = event->position();
    if (grip_) {
        emit pulled(grip_->displacement + (at.x() - grip_->pixel) / grip_->pixelsPerMetre);
        return;
    }
    if (panFrom_ && !scene_.panels().empty()) {
        const LoopPainter& loops = scene_.panels().front().loops;
        view_.centre = view_.centre + loops.fromPixel(*panFrom_) - loops.fromPixel(at);
        panFrom_ = at;
    }
    setCursor(deckAt(at) != nullptr ? Qt::OpenHandCursor : Qt::ArrowCursor);
    hover_ = at;
    update();
}

void LabStage::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton) return;
    panFrom_.reset();
    if (!std::exchange(grip_, std::nullopt)) return;
    unsetCursor();
    event->modifiers().testFlag(Qt::ShiftModifier) ? emit paused() : emit letGo();
}

void LabStage::mouseDoubleClickEvent(QMouseEvent* event) {
    plotAt(event->position()) != nullptr ? resetView() : mousePressEvent(event);
}

void LabStage::zoom(double factor) {
    view_.zoom = std::clamp(view_.zoom * factor, 0.25, 50.0);
    update();
}

void LabStage::wheelEvent(QWheelEvent* event) {
    const LabScene::Panel* panel = plotAt(event->position());
    if (panel == nullptr) return;
    const Point under = panel->loops.fromPixel(event->position());
    const double before = view_.zoom;
    zoom(std::pow(1.2, event->angleDelta().y() / 120.0));
    view_.centre = under + before / view_.zoom * (view_.centre - under);
}

void LabStage::keyPressEvent(QKeyEvent* event) {
    if (!run_) return QWidget::keyPressEvent(event);
    const bool hand = run_->source() == LabSource::Hand;
    const int stride = event->modifiers().testFlag(Qt::ShiftModifier) ? 5 : 1;
    const auto nudge = [&](int sense) {
        hand ? emit pulled(handAhead_.value_or(displacementOf(view_.focus)) + sense * stride * run_->reach() / 30)
             : emit stepped(sense * stride * 4);
    };
    const bool held = hand && view_.frame + 1 == run_->size() && run_->instant(view_.frame).phase == LabPhase::Held;
    switch (event->key()) {
        case Qt::Key_Left: nudge(-1); break;
        case Qt::Key_Right: nudge(1); break;
        case Qt::Key_Up: emit trackChosen((view_.focus + run_->tracks().size() - 1) % run_->tracks().size()); break;
        case Qt::Key_Down: emit trackChosen((view_.focus + 1) % run_->tracks().size()); break;
        case Qt::Key_Space: held || handAhead_ ? emit letGo() : emit playToggled(); break;
        case Qt::Key_Comma: emit stepped(-1); break;
        case Qt::Key_Period: emit stepped(1); break;
        case Qt::Key_Plus: zoom(1.25); break;
        case Qt::Key_Minus: zoom(0.8); break;
        case Qt::Key_Home: resetView(); break;
        default: QWidget::keyPressEvent(event);
    }
}

void LabStage::keyReleaseEvent(QKeyEvent* event) {
    if (!event->isAutoRepeat() && (event->key() == Qt::Key_Left || event->key() == Qt::Key_Right)) emit paused();
}

void LabStage::leaveEvent(QEvent* /*event*/) {
    hover_.reset();
    update();
}

}  // namespace cimbra
