// A bonded tendon under any history of strain: Mattock's curve in tension, and elastic unloading from it.
#pragma once

#include "core/materials/tendon.h"

namespace cimbra {

/// Strains are those of the concrete around it; the law adds the prestrain.
class CyclicTendon {
public:
    struct State {
        double mostStretched = 0;  ///< the tendon's own strain, not positive
        double plasticStrain = 0;
    };

    CyclicTendon(const TendonSteel& steel, double prestrain) : steel_(steel), prestrain_(prestrain) {}

    [[nodiscard]] static State start() { return {}; }

    [[nodiscard]] MaterialResponse at(const State& state, double strain) const {
        if (broken(state)) return {};
        const double own = strain + prestrain_;
        if (own <= state.mostStretched) return steel_.at(own);
        const double elastic = own - state.plasticStrain;
        return elastic > 0 ? steel_.at(elastic) : MaterialResponse{steel_.modulus * elastic, steel_.modulus};
    }

    void commit(State& state, double strain) const {
        const double own = strain + prestrain_;
        if (own < state.mostStretched) state = {own, own - steel_.at(own).stress / steel_.modulus};
    }

    [[nodiscard]] bool yielded(const State& state) const { return -state.mostStretched > TendonSteel::yieldStrain; }
    [[nodiscard]] bool broken(const State& state) const { return -state.mostStretched > steel_.ultimateStrain; }

private:
    TendonSteel steel_;
    double prestrain_;
};

}  // namespace cimbra
