// Clough's rule as modified by Mahin and Bertero: it unloads more softly after each new peak, and reloads toward
// the peak. It suits reinforced concrete.
#pragma once

#include <algorithm>
#include <cmath>

#include "core/hysteresis/spring.h"

namespace cimbra {

struct Clough {
    /// One direction's memory, with that direction counted as positive.
    struct Side {
        double peak;
        double peakForce;
        double unloading;   ///< stiffness
        double anchor = 0;  ///< where the force last crossed zero toward this side
    };

    struct State {
        double displacement = 0;
        double force = 0;
        Side positive;
        Side negative;
    };

    double hardening = 0;
    double unloadingExponent = 0.4;

    static Option option() { return {"clough", msg("Modified Clough")}; }
    [[nodiscard]] double collapseDisplacement(const Spring& spring) const { return exhaustedAt(spring, hardening); }

    [[nodiscard]] static State start(const Spring& spring) {
        const Side virgin{spring.yieldDisplacement(), spring.strength, spring.stiffness};
        return {.positive = virgin, .negative = virgin};
    }

    void move(const Spring& spring, State& state, double displacement) const {
        if (displacement > state.displacement) {
            state.force =
                advance(spring, {state.displacement, state.force}, displacement, state.positive, state.negative);
        } else if (displacement < state.displacement) {
            state.force =
                -advance(spring, {-state.displacement, -state.force}, -displacement, state.negative, state.positive);
        }
        state.displacement = displacement;
    }

private:
    [[nodiscard]] double advance(const Spring& spring, ForceState from, double to, Side& ahead,
                                 const Side& behind) const {
        if (from.force <= 0) {
            const double crossing = from.displacement - from.force / behind.unloading;
            if (to <= crossing) return from.force + behind.unloading * (to - from.displacement);
            ahead.anchor = crossing;
            from = {crossing, 0};
        }
        if (to < ahead.peak) {
            const double reloading = ahead.peakForce * (to - ahead.anchor) / (ahead.peak - ahead.anchor);
            return std::min(reloading, from.force + ahead.unloading * (to - from.displacement));
        }
        const double yield = spring.yieldDisplacement();
        ahead.peak = to;
        ahead.peakForce = std::max(0.0, spring.strength + hardening * spring.stiffness * (to - yield));
        // Softer than the secant, it would unload past the origin and give back more energy than it took.
        ahead.unloading = std::max(spring.stiffness * std::pow(yield / to, unloadingExponent), ahead.peakForce / to);
        return ahead.peakForce;
    }
};

inline void describe(Fields& fields, Clough& rule) {
    fields.number(rule.hardening, hardeningField());
    fields.number(
        rule.unloadingExponent,
        {.key = "unloading_exponent",
         .label = msg("Unloading exponent"),
         .help =
             msg("How much softer unloading gets with ductility: 0 not at all, 0.4 as usual for reinforced concrete."),
         .range = {0, 1}});
}

}  // namespace cimbra
