// One mass on a hysteretic spring and a dashpot, shaken at its base: m·ü + c·u̇ + f(u) − θ·k·u = −m·üg.
#pragma once

#include <optional>

#include "core/base/progress.h"
#include "core/hysteresis/stepper.h"
#include "core/motion/record.h"

namespace cimbra {

struct Oscillator {
    double period = 1;
    double strengthRatio = 0.2;  ///< cy, the strength over the weight
    double damping = 0.05;       ///< of the initial stiffness, and constant
    double mass = 1;             ///< it scales forces and energies, and nothing else
    Rule rule = {};
    double stability = 0;  ///< θ = P/(k·H), for P-delta; the period and the strength are those without it

    [[nodiscard]] Spring spring() const;
    /// What ductility is measured against.
    [[nodiscard]] double yieldDisplacement() const;
    /// Where no restoring force is left; infinite for most.
    [[nodiscard]] double collapseDisplacement() const;
};

void describe(Fields& fields, Oscillator& oscillator);
[[nodiscard]] Field dampingField();
[[nodiscard]] Field scaleField();
[[nodiscard]] Field periodField();
[[nodiscard]] Field strengthRatioField();
[[nodiscard]] Field stabilityField();
[[nodiscard]] Field tailField();

enum class Keep { Summary, History };

struct Shaking {
    double scale = 1;
    Keep keep = Keep::Summary;
    double refinement = 1;            ///< multiplies the number of steps, to show convergence
    std::optional<double> tail = {};  ///< seconds of quiet after the record; until the mass is at rest if empty
};

struct Energies {
    double input = 0;
    double kinetic = 0;
    double damping = 0;
    double recoverable = 0;
    double hysteretic = 0;
    double weight = 0;  ///< the work of the weight through P-delta, which adds to the input

    /// The imbalance, over the input.
    [[nodiscard]] double error() const;
};

/// Thinned to what a plot can show, but with every turning point: a Stepper led through it gives the same forces.
struct ResponseHistory {
    std::vector<double> time;
    std::vector<double> displacement;
    std::vector<double> force;  ///< of the spring, without P-delta
    std::vector<double> velocity;
    std::vector<double> totalAcceleration;
    std::vector<double> groundAcceleration;  ///< the relative one is the total less this
    std::vector<Energies> energies;
};

enum class StateReached { Elastic, Cracked, Yielded, Collapsed };

[[nodiscard]] Option stateName(StateReached state);
[[nodiscard]] StateReached stateReached(const Oscillator& oscillator, double peakDisplacement, bool collapsed);

struct Response {
    double peakDisplacement = 0;  ///< its size
    double peakTime = 0;
    double residualDisplacement = 0;  ///< signed: where the mass comes to rest
    double yieldDisplacement = 0;
    double normalisedEnergy = 0;  ///< hysteretic, over Fy times the yield displacement
    Energies energies;            ///< at the end
    std::optional<double> collapseTime;
    ResponseHistory history;
    StateReached state = StateReached::Elastic;
    double peakForce = 0;  ///< the sizes of these three
    double peakVelocity = 0;
    double peakTotalAcceleration = 0;
    std::optional<double> unsettledBy = {};  ///< the share by which finer steps still moved the peak, if too much

    [[nodiscard]] double ductility() const { return peakDisplacement / yieldDisplacement; }
};

/// When a quiet tail ends although the mass still swings.
[[nodiscard]] double longestTail(double period);
/// Throws an InputError for one analysis of more steps than would end in about a minute.
void checkStepCount(double period, double steps);

/// Picks its own steps, and goes on after the record until the mass is at rest.
[[nodiscard]] Response respond(const Oscillator& oscillator, const Record& record, const Shaking& shaking = {},
                               const Progress& progress = {});

/// Lets the mass go from a state of the oscillator's own spring, on still ground, until it rests or collapses. It
/// keeps the history; the energy that the mass starts with counts as input.
[[nodiscard]] Response swingFreely(const Oscillator& oscillator, const Stepper& from, double velocity = 0,
                                   const Progress& progress = {});

}  // namespace cimbra
