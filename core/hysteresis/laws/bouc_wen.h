// The smooth rules. Bouc-Wen†: F = h·x + (1 − h)·z, with dz/dx = 1 − |z|^n·(γ + β·sign(z·dx)) and β + γ = 1. The
// gradual rule is its case h = 0, β = 1/2, which unloads with the initial stiffness.
#pragma once

#include <algorithm>
#include <cmath>

#include "core/hysteresis/rule.h"

namespace cimbra::laws {

class BoucWenLaw {
public:
    explicit BoucWenLaw(const BoucWen& rule) : rule_(rule) {}

    double force = 0;

    /// Runge-Kutta steps short enough for seven digits, which close in on the kink at z = 0 instead of crossing it.
    void move(double x, double dx) {
        const double sense = dx < 0 ? -1 : 1;
        double z = sense * z_;
        for (double left = std::abs(dx); left > 0 && z < 1 - 1e-13;) {
            const double first = rate(z);
            double step = std::min(left, 0.08 / rule_.exponent);
            if (z < -1e-5) step = std::min(step, -z / std::max(1.0, first));
            const double second = rate(z + step / 2 * first);
            const double third = rate(z + step / 2 * second);
            z += step / 6 * (first + 2 * (second + third) + rate(z + step * third));
            left -= step;
        }
        z_ = sense * z;
        force = rule_.hardening * x + (1 - rule_.hardening) * z_;
    }

private:
    /// With z counted in the direction of the move.
    [[nodiscard]] double rate(double z) const {
        const double size = rule_.exponent == 2 ? z * z : std::pow(std::abs(z), rule_.exponent);
        return 1 - (z > 0 ? size : size * (1 - 2 * rule_.beta));
    }

    BoucWen rule_;
    double z_ = 0;
};

template <class V>
BoucWenLaw lawOf(const BoucWen& rule) {
    return BoucWenLaw(rule);
}

template <class V>
BoucWenLaw lawOf(const Gradual& rule) {
    return BoucWenLaw({.hardening = 0, .exponent = rule.exponent, .beta = 0.5});
}

}  // namespace cimbra::laws
