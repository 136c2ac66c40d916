#include "widgets/section/section_drawer.h"

#include <QMouseEvent>
#include <QPainter>

#include "core/base/error.h"
#include "core/base/overloaded.h"
#include "core/report/section_drawing.h"
#include "widgets/report/drawing_painter.h"
#include "widgets/section/stress_overlay.h"

namespace cimbra {

SectionDrawer::SectionDrawer(Wording wording, QWidget* parent) : QWidget(parent), wording_(std::move(wording)) {
    setMouseTracking(true);
    setMinimumSize(260, 260);
    setAccessibleName(tr("Drawing of the section"));
}

void SectionDrawer::setSection(const Section& section) {
    section_ = section;
    try {
        layout_ = layOut(section);
        drawing_ = sectionDrawing(section, layout_);
    } catch (const InputError&) {
        drawing_.notes = {msg("This section cannot be built. The last one that could is drawn.")};
    }
    update();
}

void SectionDrawer::setStressField(std::optional<StressField> field) {
    field_ = std::move(field);
    update();
}

std::vector<SectionDrawer::Handle> SectionDrawer::handles() const {
    const auto cover = [&](double depth) {
        return Handle{"cover", {0, -1}, depth / 2 - section_.cover, -1, depth / 2};
    };
    return std::visit(Overloaded{[&](const Circle& circle) {
                                     return std::vector<Handle>{{"diameter", {1, 0}, circle.diameter / 2},
                                                                {"diameter", {-1, 0}, circle.diameter / 2},
                                                                cover(circle.diameter)};
                                 },
                                 [&](const Rectangle& rectangle) {
                                     return std::vector<Handle>{{"width", {1, 0}, rectangle.width / 2},
                                                                {"depth", {0, 1}, rectangle.depth / 2},
                                                                cover(rectangle.depth)};
                                 },
                                 [](const auto&) { return std::vector<Handle>{}; }},
                      section_.shape);
}

QTransform SectionDrawer::view() const {
    return held_ ? heldView_
                 : DrawingPainter(drawing_, wording_, PlotStyle::onScreen()).fitted(rect().adjusted(10, 36, -10, 0));
}

QPoint SectionDrawer::handlePosition(std::string_view path) const {
    for (const Handle& handle : handles()) {
        if (handle.path == path) return view().map(toQt(handle.distance * handle.direction)).toPoint();
    }
    return {};
}

std::optional<SectionDrawer::Handle> SectionDrawer::handleAt(QPointF pixel) const {
    for (const Handle& handle : handles()) {
        if (QLineF(view().map(toQt(handle.distance * handle.direction)), pixel).length() < 10) return handle;
    }
    return std::nullopt;
}

void SectionDrawer::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    const PlotStyle style = PlotStyle::onScreen();
    painter.fillRect(rect(), style.theme.ground());
    painter.setRenderHint(QPainter::Antialiasing);
    const QTransform transform = view();
    const DrawingPainter drawing(drawing_, wording_, style);
    if (field_ && field_->barStress.size() == layout_.bars.size()) {
        const StressOverlay overlay{*field_, layout_, wording_, style, transform};
        overlay.paintConcrete(painter);
        drawing.paintSteel(painter, transform);
        overlay.paintBars(painter);
        overlay.paintNeutralAxis(painter);
        overlay.paintKey(painter, rect());
    } else {
        drawing.paintAreas(painter, transform);
        drawing.paintSteel(painter, transform);
    }
    drawing.paintDimensions(painter, transform);
    drawing.paintNotes(painter, rect());
    painter.setPen(QPen(style.theme.ink(Ink::Blue), 1.6));
    painter.setBrush(style.theme.ground());
    for (const Handle& handle : handles()) {
        painter.drawRect(QRectF(transform.map(toQt(handle.distance * handle.direction)) - QPointF(4, 4), QSizeF(8, 8)));
    }
}

void SectionDrawer::mousePressEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton) return;
    heldView_ = view();
    held_ = handleAt(event->position());
}

void SectionDrawer::mouseMoveEvent(QMouseEvent* event) {
    if (!held_) {
        const auto handle = handleAt(event->position());
        setCursor(!handle ? Qt::ArrowCursor : handle->direction.x != 0 ? Qt::SizeHorCursor : Qt::SizeVerCursor);
        return;
    }
    const double distance = QPointF::dotProduct(heldView_.inverted().map(event->position()), toQt(held_->direction));
    const bool us = wording_.units == UnitSystem::Us;
    const double snap = held_->path == "cover" ? (us ? inch / 4 : 0.005) : (us ? inch / 2 : 0.01);
    const double value = std::round((held_->offset + held_->gain * distance) / snap) * snap;
    for (const Entry& entry : entries(section_)) {
        if (entry.path == held_->path)
            emit dragged({entry.path, std::clamp(value, entry.field.range.min, entry.field.range.max)});
    }
}

void SectionDrawer::mouseReleaseEvent(QMouseEvent* /*event*/) {
    if (!held_) return;
    held_.reset();
    update();
    emit dragFinished();
}

}  // namespace cimbra
