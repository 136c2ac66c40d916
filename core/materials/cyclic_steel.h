// Bars under any history of strain, after Menegotto and Pinto (1973).
//
// Each branch bends from the elastic line to the bar's own monotonic curve, which hardens kinematically. After a
// partial unloading the classic rule overshoots the branch that it left; here that branch stays as a cap.
#pragma once

#include "core/materials/steel.h"

namespace cimbra {

class CyclicSteel {
public:
    /// The way from one reversal.
    struct Branch {
        double sense = 0;  ///< +1 toward compression, −1 toward tension; 0 if there is no such branch
        double strain = 0;
        double stress = 0;
        double roundness = 0;  ///< R
        double strength = 1;   ///< the share that fatigue has left
        double hardening = 0;  ///< the stress that earlier cycles have added to fy
    };

    struct State {
        double strain = 0;
        Branch branch;
        Branch cap;       ///< an earlier branch of the same sense, which this one may not pass
        Branch opposite;  ///< the branch that was left at the last reversal
        double mostCompressed = 0;
        double mostStretched = 0;  ///< not positive
        double fatigue = 0;        ///< the share of the strength that is lost
        bool broken = false;
    };

    explicit CyclicSteel(const Steel& steel) : steel_(steel) {}

    [[nodiscard]] const Steel& steel() const { return steel_; }
    [[nodiscard]] static State start() { return {}; }
    /// The answer to a strain reached straight from the state.
    [[nodiscard]] MaterialResponse at(const State& state, double strain) const;
    /// A bar breaks here, once it is stretched past εsu or fatigue has used it up.
    void commit(State& state, double strain) const;

    [[nodiscard]] bool yielded(const State& state) const {
        return std::fmax(state.mostCompressed, -state.mostStretched) > steel_.yieldStrain();
    }

private:
    [[nodiscard]] MaterialResponse bound(const Branch& branch, double strain) const;
    [[nodiscard]] MaterialResponse along(const Branch& branch, double strain) const;
    [[nodiscard]] MaterialResponse capped(const State& state, double strain) const;
    [[nodiscard]] State reversed(const State& state, double sense) const;

    Steel steel_;
};

}  // namespace cimbra
