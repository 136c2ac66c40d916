// The settings of the solvers of fibre sections in series, in one direction and in two.
#pragma once

namespace cimbra::chain {

inline constexpr int mostIterations = 200;
inline constexpr int mostStepCuts = 8;
inline constexpr double tolerance = 2e-4;           ///< of the yield moment
inline constexpr double longestStrainMove = 0.003;  ///< in one iteration
inline constexpr double tangentLeeway = 0.01;       ///< of the yield moment, at the uncracked stiffness
inline constexpr double leastStiffness = 1e-4;      ///< of the uncracked one, in the solver's tangent
inline constexpr double crushedAxially = 0.1;       ///< a strain at the centroid that no column survives

}  // namespace cimbra::chain
