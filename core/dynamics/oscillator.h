// One mass on a hysteretic spring and a dashpot, shaken at its base: m·ü + c·u̇ + f(u) = −m·üg.
#pragma once

#include <optional>

#include "core/base/progress.h"
#include "core/hysteresis/rule.h"
#include "core/motion/record.h"

namespace cimbra {

struct Oscillator {
    double period = 1;
    double strengthRatio = 0.2;  ///< cy, the strength over the weight
    double damping = 0.05;       ///< of the initial stiffness, and constant
    double mass = 1;             ///< it scales forces and energies, and nothing else
    Rule rule = {};

    [[nodiscard]] Spring spring() const;
    /// Where no restoring force is left; infinite for most.
    [[nodiscard]] double collapseDisplacement() const;
};

void describe(Fields& fields, Oscillator& oscillator);
[[nodiscard]] Field dampingField();
[[nodiscard]] Field scaleField();

enum class Keep { Summary, History };

struct Shaking {
    double scale = 1;
    Keep keep = Keep::Summary;
    double refinement = 1;  ///< multiplies the number of steps, to show convergence
};

/// Thinned to what a plot can show, but with every turning point.
struct ResponseHistory {
    std::vector<double> time;
    std::vector<double> displacement;
    std::vector<double> force;
};

struct Energies {
    double input = 0;
    double kinetic = 0;
    double damping = 0;
    double recoverable = 0;
    double hysteretic = 0;

    /// The imbalance, over the input.
    [[nodiscard]] double error() const;
};

struct Response {
    double peakDisplacement = 0;  ///< its size
    double peakTime = 0;
    double residualDisplacement = 0;  ///< signed: where the mass comes to rest
    double yieldDisplacement = 0;
    double normalisedEnergy = 0;  ///< hysteretic, over Fy·dy
    Energies energies;            ///< at the end
    std::optional<double> collapseTime;
    ResponseHistory history;

    [[nodiscard]] double ductility() const { return peakDisplacement / yieldDisplacement; }
};

/// Picks its own steps, and goes on after the record until the mass is at rest.
[[nodiscard]] Response respond(const Oscillator& oscillator, const Record& record, const Shaking& shaking = {},
                               const Progress& progress = {});

}  // namespace cimbra
