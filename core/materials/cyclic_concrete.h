// Concrete under any history of strain: Mander's (Popovics's) envelope, unloading after Karsan and Jirsa (1969), and
// tension that softens once it cracks.
#pragma once

#include <limits>

#include "core/materials/concrete.h"

namespace cimbra {

class CyclicConcrete {
public:
    struct State {
        double greatestStrain = 0;
        double plasticStrain = 0;  ///< where unloading from the greatest strain ends
        double slope = 0;          ///< of that unloading, and of reloading
        double widestOpening = 0;  ///< in tension, from the plastic strain
        double tensionSlope = 0;   ///< the secant to that opening
    };

    /// Confined concrete, which never spalls. A tensile strength of zero takes no tension.
    CyclicConcrete(const ManderConcrete& curve, double tensileStrength);
    CyclicConcrete(const SpallingConcrete& cover, double tensileStrength);

    [[nodiscard]] State start() const;

    /// The answer to a strain reached straight from the state.
    [[nodiscard]] MaterialResponse at(const State& state, double strain) const {
        const double elastic = strain - state.plasticStrain;
        if (elastic >= 0) {
            if (strain > state.greatestStrain) return envelope(strain);
            return {state.slope * elastic, state.slope};
        }
        if (state.tensionSlope == 0) return {};
        if (-elastic <= state.widestOpening) return {state.tensionSlope * elastic, state.tensionSlope};
        return softening(-elastic);
    }

    void commit(State& state, double strain) const {
        if (strain > state.greatestStrain) {
            crush(state, strain);
        } else if (const double opening = state.plasticStrain - strain; opening > state.widestOpening) {
            state.widestOpening = opening;
            if (state.tensionSlope != 0) state.tensionSlope = -softening(opening).stress / opening;
        }
    }

    [[nodiscard]] const ManderConcrete& curve() const { return curve_; }
    /// Where a crack carries nothing more, and the slope on the way there.
    [[nodiscard]] double openStrain() const { return openStrain_; }
    [[nodiscard]] double softeningSlope() const { return softeningSlope_; }
    /// Infinite for concrete that never spalls.
    [[nodiscard]] double spallingStart() const { return spallingStart_; }
    [[nodiscard]] double spallingEnd() const { return spallingEnd_; }
    [[nodiscard]] double spallingSlope() const { return spallingSlope_; }
    /// The margin is for a state that was kept in single precision.
    [[nodiscard]] bool cracked(const State& state) const { return state.widestOpening > 1.000001 * crackingStrain_; }
    [[nodiscard]] bool spalled(const State& state) const { return state.greatestStrain > spallingStart_; }

private:
    [[nodiscard]] MaterialResponse envelope(double strain) const;

    [[nodiscard]] MaterialResponse softening(double opening) const {
        if (opening >= openStrain_) return {};
        return {softeningSlope_ * (openStrain_ - opening), softeningSlope_};
    }

    void crush(State& state, double strain) const;

    ManderConcrete curve_;
    double crackingStrain_;
    double openStrain_;  ///< where a crack carries nothing more
    double softeningSlope_;
    double spallingStart_ = std::numeric_limits<double>::infinity();
    double spallingEnd_ = std::numeric_limits<double>::infinity();
    double spallingSlope_ = 0;
};

}  // namespace cimbra
