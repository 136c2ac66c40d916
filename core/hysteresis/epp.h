// Elastic, then perfectly plastic.
#pragma once

#include <algorithm>

#include "core/hysteresis/spring.h"

namespace cimbra {

struct Epp {
    using State = ForceState;

    static Option option() { return {"epp", msg("Elastoplastic")}; }
    [[nodiscard]] static State start(const Spring& /*spring*/) { return {}; }

    static void move(const Spring& spring, State& state, double displacement) {
        const double trial = state.force + spring.stiffness * (displacement - state.displacement);
        state = {displacement, std::clamp(trial, -spring.strength, spring.strength)};
    }
};

inline void describe(Fields& /*fields*/, Epp& /*rule*/) {}

}  // namespace cimbra
