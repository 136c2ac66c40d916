// Takeda's rule in its usual simplified form†: a bilinear envelope, unloading that softens with ductility, reloading
// toward a point at or short of the peak, and inner loops that first aim at where the last one turned.
#pragma once

#include <algorithm>
#include <cmath>

#include "core/hysteresis/rule.h"

namespace cimbra::laws {

/// All but `force` is seen from the side that the force is on, counted as positive.
class TakedaLaw {
public:
    explicit TakedaLaw(const Takeda& rule) : rule_(rule) {}

    double force = 0;

    void move(double x, double dx) {
        double y = sense_ * x;
        double trial = sense_ * (force + own_.unloading * dx);
        if (trial < 0) {
            const double anchor = trial / own_.unloading - y;
            std::swap(own_, other_);
            sense_ = -sense_;
            y = -y;
            aimFrom(anchor);
            trial = own_.unloading * (y - anchor);
        }
        if (y > own_.peak) {
            own_.peak = y;
            trial = envelope(y);
            own_.unloading = std::max(std::pow(y, -rule_.unloadingExponent), trial / y);
            own_.turned = {y, trial};
            fromPeak_ = true;
        } else if (!fromPeak_ && y > anchor_) {
            // A path as stiff as the unloading is elastic, and rounding must not make a turn of it.
            if (const double bound = reloading(y); bound < trial - 1e-12 && sense_ * dx > 0) {
                trial = bound;
                own_.turned = {y, bound};
            }
        }
        force = sense_ * trial;
    }

private:
    struct Side {
        double peak = 1;
        double unloading = 1;
        ForceState turned;  ///< the last point reached on a reloading path
    };

    [[nodiscard]] double envelope(double y) const { return std::max(0.0, 1 + rule_.hardening * (y - 1)); }

    void aimFrom(double anchor) {
        anchor_ = anchor;
        fromPeak_ = false;
        const double aim = own_.peak - rule_.reloading * (own_.peak - 1);
        via_ = {anchor, 0};
        target_ = {aim, envelope(aim)};
        const ForceState& turned = own_.turned;
        if (turned.displacement > anchor && turned.displacement < aim && turned.force > reloading(turned.displacement))
            via_ = turned;
    }

    /// From the anchor, by way of the last turn, to the target, and on along the envelope.
    [[nodiscard]] double reloading(double y) const {
        if (y >= target_.displacement) return envelope(y);
        const bool first = y < via_.displacement;
        const ForceState from = first ? ForceState{anchor_, 0} : via_;
        const ForceState to = first ? via_ : target_;
        return std::lerp(from.force, to.force, (y - from.displacement) / (to.displacement - from.displacement));
    }

    Takeda rule_;
    double sense_ = 1;
    bool fromPeak_ = true;  ///< on the unloading line through the peak, which no reloading path bounds
    double anchor_ = 0;
    ForceState via_, target_{1, 1};
    Side own_, other_;
};

template <class V>
TakedaLaw lawOf(const Takeda& rule) {
    return TakedaLaw(rule);
}

}  // namespace cimbra::laws
