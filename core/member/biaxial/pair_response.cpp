#include "core/member/biaxial/pair_response.h"

#include <cmath>
#include <numbers>
#include <utility>

#include "core/member/biaxial/pair_spring.h"
#include "core/member/fibre/settling.h"
#include "core/section/geometry/section.h"

namespace cimbra {
namespace {

/// One direction of the mass, by central differences in their velocity form.
struct SwayingMass {
    double mass;
    double stiffness;
    double viscosity;  ///< over the mass
    double step;       ///< of time
    double ground;
    double perMass = 1 / mass;
    double gain = 1 / (1 + viscosity * step / 2);
    double acceleration = -ground;
    double velocity = 0;
    double displacement = 0;
    double force = 0;
    double work = 0;
    double lean = 0;  ///< the force of P-delta
    Energies energies = {};

    [[nodiscard]] double target() const { return displacement + step * (velocity + step / 2 * acceleration); }

    void advance(double newForce, double geometricStiffness, double newGround) {
        const double middle = velocity + step / 2 * acceleration;
        const double move = step * middle;
        const double before = velocity;
        displacement += move;
        const double newLean = geometricStiffness * displacement;
        acceleration = -(newGround + (newForce - newLean) * perMass + viscosity * middle) * gain;
        velocity = middle + step / 2 * acceleration;
        energies.input -= mass * (std::exchange(ground, newGround) + newGround) / 2 * move;
        energies.damping += mass * viscosity * (before + velocity) / 2 * move;
        energies.weight += (std::exchange(lean, newLean) + newLean) / 2 * move;
        work += (std::exchange(force, newForce) + newForce) / 2 * move;
    }

    [[nodiscard]] double recoil() const { return (force - lean) / stiffness; }
    [[nodiscard]] double swing() const { return std::hypot(velocity * std::sqrt(mass / stiffness), recoil()); }
    [[nodiscard]] double stored() const { return std::min(work, force * force / (2 * stiffness)); }
    [[nodiscard]] double period() const { return 2 * std::numbers::pi * std::sqrt(mass / stiffness); }
};

void notePairPeaks(Response& response, const SwayingMass& x, const SwayingMass& y, double time) {
    const auto raise = [](double& peak, double a, double b) {
        const double square = a * a + b * b;
        if (square <= peak * peak) return false;
        peak = std::sqrt(square);
        return true;
    };
    if (raise(response.peakDisplacement, x.displacement, y.displacement)) response.peakTime = time;
    raise(response.peakForce, x.force, y.force);
    raise(response.peakVelocity, x.velocity, y.velocity);
    raise(response.peakTotalAcceleration, x.acceleration + x.ground, y.acceleration + y.ground);
}

void finishPair(PairResponse& result, const TwoWayModel& model, const SwayingMass& x, const SwayingMass& y) {
    Response& response = result.response;
    Energies& sum = response.energies;
    for (const SwayingMass* each : {&x, &y}) {
        sum.input += each->energies.input;
        sum.damping += each->energies.damping;
        sum.weight += each->energies.weight;
        sum.kinetic += each->mass * each->velocity * each->velocity / 2;
        sum.recoverable += each->stored();
        sum.hysteretic += each->work - each->stored();
    }
    const Point yield = model.yieldDisplacement;
    response.normalisedEnergy = std::max(0.0, (x.work - x.stored()) / (model.yieldForce.x * yield.x) +
                                                  (y.work - y.stored()) / (model.yieldForce.y * yield.y));
    const Point rest{x.displacement - x.recoil(), y.displacement - y.recoil()};
    response.residualDisplacement =
        std::copysign(std::hypot(rest.x, rest.y), std::abs(rest.x) >= std::abs(rest.y) ? rest.x : rest.y);
    const Point demands = result.orbit.demands(yield);
    const double ductility = std::max(demands.x / yield.x, demands.y / yield.y);
    response.yieldDisplacement = ductility > 0 ? response.peakDisplacement / ductility : yield.x;
    response.state = response.collapseTime ? StateReached::Collapsed
                     : ductility > 1       ? StateReached::Yielded
                                           : StateReached::Elastic;
    result.orbit.normalisedEnergy = response.normalisedEnergy;
    result.orbit.collapseTime = response.collapseTime;
}

/// Of the greatest Arias intensity, from the first component toward the second.
double principalAngleOf(const GroundMotion& ground) {
    const double step = ground.timeStep();
    const auto count = static_cast<std::size_t>(ground.duration() / step) + 1;
    double product = 0, difference = 0;
    for (std::size_t i = 0; i < count; ++i) {
        const double x = ground.along.at(static_cast<double>(i) * step);
        const double y = ground.across.at(static_cast<double>(i) * step);
        product += x * y;
        difference += x * x - y * y;
    }
    return std::atan2(2 * product, difference) / 2;
}

}  // namespace

PlanSymmetry planSymmetry(const Section& section, const Oscillator& along, const Oscillator& across) {
    const auto alike = [](double a, double b) { return std::abs(a - b) <= 0.02 * a; };
    const bool round =
        (std::holds_alternative<Circle>(section.shape) || std::holds_alternative<HollowCircle>(section.shape)) &&
        alike(along.period, across.period) && alike(along.strengthRatio, across.strengthRatio) &&
        alike(along.mass, across.mass);
    return round ? PlanSymmetry::Round : PlanSymmetry::Axes;
}

PairResponse shakeBothWays(const TwoWayModel& model, const GroundMotion& ground, const Shaking& shaking,
                           const Progress& progress) {
    const double sample = ground.timeStep();
    const double substeps = std::ceil(shaking.refinement * std::max(1.0, sample / model.longestStep));
    const double step = sample / substeps;
    const auto massOn = [&](double mass, double stiffness, const Component& component) {
        return SwayingMass{mass, stiffness, 2 * model.damping * std::sqrt(stiffness / mass), step,
                           shaking.scale * component.at(0)};
    };
    SwayingMass x = massOn(model.mass.x, model.stiffness.x, ground.along);
    SwayingMass y = massOn(model.mass.y, model.stiffness.y, ground.across);
    const double duration = ground.duration();
    const double steps = (duration + shaking.tail.value_or(20 * std::max(x.period(), y.period()))) / step;
    checkStepCount(std::min(x.period(), y.period()), 10 * steps);
    PairResponse result{.orbit = {.label = ground.label()}};
    OrbitTracer tracer;
    const double angle = model.symmetry == PlanSymmetry::Round ? principalAngleOf(ground) : 0;
    const auto turned = [cosine = std::cos(angle), sine = std::sin(angle)](Point point, double sense) {
        return Point{cosine * point.x - sense * sine * point.y, cosine * point.y + sense * sine * point.x};
    };
    for (std::size_t n = 1; n <= static_cast<std::size_t>(steps); ++n) {
        const double time = static_cast<double>(n) * step;
        const double weight =
            ground.vertical.record == nullptr ? 1 : 1 + shaking.scale * ground.vertical.at(time) / gravity;
        const Point to{x.target(), y.target()};
        const std::optional<Point> force = model.moveTo(turned(to, -1), weight);
        if (force) {
            const Point resisted = turned(*force, 1);
            x.advance(resisted.x, weight * model.geometricStiffness.x, shaking.scale * ground.along.at(time));
            y.advance(resisted.y, weight * model.geometricStiffness.y, shaking.scale * ground.across.at(time));
            tracer.add(to);
            notePairPeaks(result.response, x, y, time);
        }
        if (!force || std::pow(to.x / model.limit.x, 2) + std::pow(to.y / model.limit.y, 2) >= 1) {
            result.response.collapseTime = time;
            break;
        }
        if (model.track != nullptr && n % static_cast<std::size_t>(substeps) == 0) {
            model.track->tops.front().push_back(to);
            if (model.track->full()) break;
        }
        if (n % 256 == 0) progress.update(std::min(1.0, time / duration));
        const bool mayEnd = time > duration && !shaking.tail && n % 16 == 0;
        if (mayEnd && x.swing() + y.swing() <= 1e-3 * result.response.peakDisplacement) break;
    }
    result.orbit.path = tracer.finish();
    finishPair(result, model, x, y);
    return result;
}

PairResponse respondBothWays(const Oscillator& along, const Oscillator& across, PlanSymmetry symmetry,
                             const GroundMotion& ground, const Shaking& shaking, const Progress& progress) {
    const double stepsAPeriod = along.damping < 0.04 ? 400 : 200;  // with little damping, no error dies away
    const bool round = symmetry == PlanSymmetry::Round;
    const Oscillator& other = round ? along : across;
    const Spring x = along.spring();
    const Spring y = other.spring();
    PairSpring spring(Stepper(along.rule, x), Stepper(other.rule, y));
    const bool yields = !std::holds_alternative<Elastic>(along.rule.model);
    return shakeBothWays(
        {.mass = {along.mass, other.mass},
         .stiffness = {x.stiffness, y.stiffness},
         .geometricStiffness = {along.stability * x.stiffness, other.stability * y.stiffness},
         .yieldDisplacement = {along.yieldDisplacement(), other.yieldDisplacement()},
         .yieldForce = {x.strength, y.strength},
         .limit = {along.collapseDisplacement(), other.collapseDisplacement()},
         .damping = along.damping,
         .longestStep = std::min(along.period, other.period) / stepsAPeriod,
         .symmetry = symmetry,
         .moveTo = [&](Point to, double /*weight*/) { return yields ? spring.moveTo(to) : spring.moveApartTo(to); }},
        ground, shaking, progress);
}

}  // namespace cimbra
