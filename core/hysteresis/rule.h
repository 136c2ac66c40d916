// The list of hysteresis rules.
#pragma once

#include <variant>

#include "core/hysteresis/bilinear.h"
#include "core/hysteresis/clough.h"
#include "core/hysteresis/elastic.h"
#include "core/hysteresis/epp.h"

namespace cimbra {

struct Rule {
    std::variant<Elastic, Epp, Bilinear, Clough> model = Clough{};

    [[nodiscard]] Option name() const;
};

void describe(Fields& fields, Rule& rule);

/// The displacement at which a rule's envelope has no force left; infinite for most.
template <HysteresisRule R>
[[nodiscard]] double collapseDisplacement(const R& rule, const Spring& spring) {
    if constexpr (requires { rule.collapseDisplacement(spring); }) {
        return rule.collapseDisplacement(spring);
    } else {
        return std::numeric_limits<double>::infinity();
    }
}

struct Unloaded {
    double displacement;  ///< where the force vanishes
    double energy;        ///< given back on the way there
};

/// Releases a copy of the state. No rule is stiffer than its spring, so steps of force over k never overshoot.
template <HysteresisRule R>
[[nodiscard]] Unloaded unloaded(const R& rule, const Spring& spring, typename R::State state) {
    double energy = 0;
    const double negligible = 1e-9 * std::abs(state.force);
    for (int i = 0; i < 10'000 && std::abs(state.force) > negligible; ++i) {
        const double before = state.force;
        const double step = before / spring.stiffness;
        rule.move(spring, state, state.displacement - step);
        energy += (before + state.force) / 2 * step;
    }
    return {state.displacement, energy};
}

}  // namespace cimbra
