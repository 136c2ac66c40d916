// A bridge under a ground motion: an elastic deck on piers that yield in both directions at once.
#pragma once

#include "core/bridge/bridge_response.h"
#include "core/dynamics/orbit.h"

namespace cimbra {

struct FibrePier;

struct BridgeHistory {
    std::vector<Orbit> tops = {};    ///< one a pier
    std::vector<double> decks = {};  ///< the peak along the bridge, over each pier
    double ends = 0;                 ///< the same at the abutments
};

/// Of one column of each pier, for its rule, its strength and its P-delta.
using PierOscillators = std::vector<BothWays<Oscillator>>;

/// Rayleigh's damping is 5 % at `periods` and at a fifth of them. With Coupling::Apart the two components do not
/// share the piers' strength, and so are two earthquakes.
[[nodiscard]] BridgeHistory shakeBridge(const BridgeModel& model, const PierOscillators& columns,
                                        BothWays<double> periods, const GroundMotion& ground, Coupling coupling,
                                        const Progress& progress = {});

/// For each pier, null or the fibres that stand in for its rule.
using PierFibres = std::vector<std::shared_ptr<const FibrePier>>;

/// With any fibres, the steps are refined until every pier's peak has settled. `refinement` is as in a Shaking.
[[nodiscard]] BridgeHistory shakeBridge(const BridgeModel& model, const PierOscillators& columns,
                                        const PierFibres& fibres, BothWays<double> periods, const GroundMotion& ground,
                                        Coupling coupling, const Progress& progress = {}, double refinement = 1);

}  // namespace cimbra
