// A hysteresis rule laid over a history of displacement and force, and fitted to it by least squares.
#pragma once

#include <span>
#include <vector>

#include "core/base/progress.h"
#include "core/hysteresis/rule.h"

namespace cimbra {

struct RuleFit {
    Rule rule;
    Spring spring;
    std::vector<double> force = {};  ///< the rule's, at each point of the history
    double rmsError = 0;             ///< root mean square of the differences in force
    double relativeError = 0;        ///< the same, over the history's peak force
    double work = 0;                 ///< the rule's, by trapezoids over the history's points
    double measuredWork = 0;
};

/// A first guess: the peak force, and the secant stiffness where the force first reaches 60 % of it.
/// Throws an InputError, as the two below do, for a history that is too short or does not move.
[[nodiscard]] Spring estimateSpring(std::span<const double> displacement, std::span<const double> force);

/// The rule as it is, led from rest along the history's displacements.
[[nodiscard]] RuleFit compareRule(const Rule& rule, const Spring& spring, std::span<const double> displacement,
                                  std::span<const double> force);

/// Varies the stiffness, the strength and every number in the rule's description, each within its range.
[[nodiscard]] RuleFit fitRule(const Rule& start, std::span<const double> displacement, std::span<const double> force,
                              const Progress& progress = {});

}  // namespace cimbra
