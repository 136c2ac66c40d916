// Bilinear with kinematic hardening: elastic between two parallel yield lines.
#pragma once

#include <algorithm>

#include "core/hysteresis/spring.h"

namespace cimbra {

struct Bilinear {
    using State = ForceState;

    double hardening = 0.05;

    static Option option() { return {"bilinear", msg("Bilinear")}; }
    [[nodiscard]] static State start(const Spring& /*spring*/) { return {}; }
    [[nodiscard]] double collapseDisplacement(const Spring& spring) const { return exhaustedAt(spring, hardening); }

    void move(const Spring& spring, State& state, double displacement) const {
        const double trial = state.force + spring.stiffness * (displacement - state.displacement);
        const double middle = hardening * spring.stiffness * displacement;
        const double reach = (1 - hardening) * spring.strength;
        state = {displacement, std::clamp(trial, middle - reach, middle + reach)};
    }
};

inline void describe(Fields& fields, Bilinear& rule) {
    fields.number(rule.hardening, hardeningField());
}

}  // namespace cimbra
