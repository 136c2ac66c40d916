// A section's fibres as they crack, yield and spall, with a legend.
#pragma once

#include <QWidget>

#include "core/base/wording.h"
#include "core/member/fibre/fibre_states.h"
#include "widgets/theme.h"

namespace cimbra {

/// The section with its legend below, in the painter's font.
void paintFibres(QPainter& painter, const QRectF& area, const FibreStates& fibres, const Wording& wording,
                 const Theme& theme);

class FibreView : public QWidget {
public:
    explicit FibreView(Wording wording, QWidget* parent = nullptr);

    void setFibres(FibreStates fibres);
    void clear() { setFibres({}); }
    [[nodiscard]] const FibreStates& fibres() const { return fibres_; }

    [[nodiscard]] QSize sizeHint() const override { return {240, 260}; }
    [[nodiscard]] QSize minimumSizeHint() const override { return {180, 200}; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Wording wording_;
    FibreStates fibres_;
};

}  // namespace cimbra
