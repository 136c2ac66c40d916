// A column shaken by two horizontal components at once.
#pragma once

#include <functional>

#include "core/dynamics/orbit.h"
#include "core/dynamics/oscillator.h"

namespace cimbra {

struct Section;
struct SwayTrack;

struct PairResponse {
    Response response;  ///< of the resultant, without a history
    Orbit orbit;
};

/// A round column has no axes of its own, so its model lies along the principal axes of the ground motion.
enum class PlanSymmetry { Axes, Round };

/// Round if the section is, and if it works alike in both directions.
[[nodiscard]] PlanSymmetry planSymmetry(const Section& section, const Oscillator& along, const Oscillator& across);

/// A mass on any model of a column. Each Point holds the values along and across.
struct TwoWayModel {
    Point mass;
    Point stiffness;           ///< that sets the damping, and what unloading gives back
    Point geometricStiffness;  ///< of P-delta
    Point yieldDisplacement;
    Point yieldForce;
    Point limit;  ///< beyond this ellipse the column has collapsed
    double damping = 0.05;
    double longestStep = 0.01;  ///< of time
    PlanSymmetry symmetry = PlanSymmetry::Axes;
    /// Moves the top, with the weight multiplied by a factor. Gives the force without P-delta, or nothing if it cannot.
    std::function<std::optional<Point>(Point displacement, double weight)> moveTo = {};
    SwayTrack* track = nullptr;  ///< of one top, to fill; once it is full, the run ends
};

[[nodiscard]] PairResponse shakeBothWays(const TwoWayModel& model, const GroundMotion& ground, const Shaking& shaking,
                                         const Progress& progress);

/// The oscillators as a PairSpring. A round column takes the first for both.
[[nodiscard]] PairResponse respondBothWays(const Oscillator& along, const Oscillator& across, PlanSymmetry symmetry,
                                           const GroundMotion& ground, const Shaking& shaking = {},
                                           const Progress& progress = {});

}  // namespace cimbra
