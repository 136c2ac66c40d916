// A spring that never yields.
#pragma once

#include "core/hysteresis/spring.h"

namespace cimbra {

struct Elastic {
    using State = ForceState;

    static Option option() { return {"elastic", msg("Elastic")}; }
    [[nodiscard]] static State start(const Spring& /*spring*/) { return {}; }
    static void move(const Spring& spring, State& state, double displacement) {
        state = {displacement, spring.stiffness * displacement};
    }
};

inline void describe(Fields& /*fields*/, Elastic& /*rule*/) {}

}  // namespace cimbra
