// The section to scale, with its dimensions, handles that resize it, and the stresses at the plot's cursor.
#pragma once

#include <QWidget>

#include "core/section/stress_field.h"
#include "widgets/plot/plot_style.h"

namespace cimbra {

class SectionDrawer : public QWidget {
    Q_OBJECT

public:
    explicit SectionDrawer(Wording wording, QWidget* parent = nullptr);

    /// A section that cannot be built keeps the last drawing that could, under its own handles.
    void setSection(const Section& section);
    /// The field must be that of the present section.
    void setStressField(std::optional<StressField> field);
    [[nodiscard]] const std::optional<StressField>& stressField() const { return field_; }

    /// Where the handle of a field, such as `diameter`, is.
    [[nodiscard]] QPoint handlePosition(std::string_view path) const;

signals:
    /// The path is relative to the section. All edits of one drag come before its dragFinished.
    void dragged(const cimbra::FieldEdit& edit);
    void dragFinished();

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    /// It moves along `direction`, and its field is `offset + gain × distance from the centre`.
    struct Handle {
        std::string path;
        Point direction;
        double distance;
        double gain = 2;
        double offset = 0;
    };

    [[nodiscard]] std::vector<Handle> handles() const;
    [[nodiscard]] std::optional<Handle> handleAt(QPointF pixel) const;
    [[nodiscard]] QTransform view() const;

    Wording wording_;
    Section section_;
    SectionLayout layout_;
    Drawing drawing_;
    std::optional<StressField> field_;
    std::optional<Handle> held_;
    QTransform heldView_;  ///< the scale stays put during a drag, or the handle would run from the mouse
};

}  // namespace cimbra
