// What every hysteresis rule is given, and what it must provide.
#pragma once

#include <concepts>
#include <limits>

#include "core/base/fields.h"

namespace cimbra {

struct Spring {
    double stiffness = 1;  ///< k, the initial one
    double strength = 1;   ///< Fy

    [[nodiscard]] double yieldDisplacement() const { return strength / stiffness; }
};

struct ForceState {
    double displacement = 0;
    double force = 0;
};

/// A rule holds its parameters only. `move` gives the same force however a move is cut into steps.
template <class R>
concept HysteresisRule = requires(const R rule, const Spring spring, typename R::State state) {
    { R::option() } -> std::same_as<Option>;
    { rule.start(spring) } -> std::same_as<typename R::State>;
    rule.move(spring, state, 0.0);
    { state.displacement + state.force } -> std::same_as<double>;
};

/// Where an envelope that goes on from yield with this share of the stiffness has no force left.
[[nodiscard]] inline double exhaustedAt(const Spring& spring, double hardening) {
    return hardening < 0 ? spring.yieldDisplacement() * (1 - 1 / hardening) : std::numeric_limits<double>::infinity();
}

[[nodiscard]] inline Field hardeningField() {
    return {.key = "hardening",
            .label = msg("Hardening"),
            .help = msg("Stiffness after yield, as a share of the initial one. It may be negative."),
            .range = {-1, 0.99}};
}

}  // namespace cimbra
