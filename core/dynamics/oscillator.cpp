#include "core/dynamics/oscillator.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "core/base/error.h"

namespace cimbra {
namespace {

constexpr double historyPoints = 20'000;

/// Central differences in their velocity form.
class Integrator {
public:
    Integrator(const Oscillator& oscillator, Stepper spring, double step, double velocity, double ground)
        : spring_(std::move(spring)),
          mass_(oscillator.mass),
          perMass_(1 / oscillator.mass),
          frequency_(2 * std::numbers::pi / oscillator.period),
          viscosity_(2 * oscillator.damping * frequency_),
          leaning_(oscillator.stability * frequency_ * frequency_),
          step_(step),
          gain_(1 / (1 + viscosity_ * step / 2)),
          start_(spring_.displacement()),
          velocity_(velocity),
          acceleration_(-(ground + restoring() + viscosity_ * velocity)),
          ground_(ground),
          work_(spring_.unloaded().energy),
          input_(work_ * perMass_ + velocity * velocity / 2) {}

    void advance(double ground) {
        const double midVelocity = velocity_ + step_ / 2 * acceleration_;
        const double move = step_ * midVelocity;
        const double forceBefore = spring_.force();
        const double velocityBefore = velocity_;
        spring_.moveTo(spring_.displacement() + move);
        acceleration_ = -(ground + viscosity_ * midVelocity + restoring()) * gain_;
        velocity_ = midVelocity + step_ / 2 * acceleration_;
        input_ -= (ground_ + ground) / 2 * move;
        viscous_ += viscosity_ * (velocityBefore + velocity_) / 2 * move;
        work_ += (forceBefore + spring_.force()) / 2 * move;
        ground_ = ground;
    }

    [[nodiscard]] const Stepper& spring() const { return spring_; }
    [[nodiscard]] double velocity() const { return velocity_; }
    [[nodiscard]] double totalAcceleration() const { return acceleration_ + ground_; }
    /// Whether the next step goes back the way the last one came.
    [[nodiscard]] bool turns() const { return std::abs(velocity_) <= std::abs(step_ / 2 * acceleration_); }
    /// The size of the free vibration that is left.
    [[nodiscard]] double swing() const {
        return std::hypot(velocity_ / frequency_, restoring() / (frequency_ * frequency_));
    }

    [[nodiscard]] Energies energies() const {
        const double recoverable = spring_.unloaded().energy;
        const double x = spring_.displacement();
        return {.input = mass_ * input_,
                .kinetic = mass_ * velocity_ * velocity_ / 2,
                .damping = mass_ * viscous_,
                .recoverable = recoverable,
                // What is left of an elastic run's work is rounding.
                .hysteretic = work_ - recoverable > 1e-9 * mass_ * std::abs(input_) ? work_ - recoverable : 0,
                .weight = mass_ * leaning_ * (x * x - start_ * start_) / 2};
    }

    void addTo(ResponseHistory& history, double time) const {
        history.time.push_back(time);
        history.displacement.push_back(spring_.displacement());
        history.force.push_back(spring_.force());
        history.velocity.push_back(velocity_);
        history.totalAcceleration.push_back(totalAcceleration());
        history.groundAcceleration.push_back(ground_);
        history.energies.push_back(energies());
    }

private:
    [[nodiscard]] double restoring() const { return spring_.force() * perMass_ - leaning_ * spring_.displacement(); }

    Stepper spring_;
    double mass_, perMass_, frequency_, viscosity_, leaning_, step_, gain_, start_;
    double velocity_, acceleration_, ground_;
    double work_;
    double input_, viscous_ = 0;  ///< for a unit mass
};

/// The steps of one analysis.
struct Schedule {
    double step;
    long long shaken;  ///< those under the record
    long long last;
    Keep keep;
};

void concludeResponse(Response& response, const Oscillator& oscillator, const Integrator& mass) {
    const double limit = oscillator.collapseDisplacement();
    const double rest = response.collapseTime ? mass.spring().displacement()
                                              : mass.spring().unloaded(oscillator.stability).displacement;
    // Just past the limit, so that a check against it fails, but by no amount that depends on the step.
    response.peakDisplacement = std::min(response.peakDisplacement, limit * (1 + 1e-9));
    response.residualDisplacement =
        std::abs(rest) > 1e-9 * response.peakDisplacement ? std::clamp(rest, -limit, limit) : 0;
    response.yieldDisplacement = oscillator.yieldDisplacement();
    response.energies = mass.energies();
    response.normalisedEnergy =
        response.energies.hysteretic / (oscillator.spring().strength * response.yieldDisplacement);
    response.state = stateReached(oscillator, response.peakDisplacement, response.collapseTime.has_value());
}

template <class Ground>
Response integrate(const Oscillator& oscillator, Integrator mass, const Schedule& schedule, const Ground& groundAt,
                   const Progress& progress) {
    const auto stride = static_cast<long long>(
        std::max({1.0, oscillator.period / schedule.step / 100, static_cast<double>(schedule.shaken) / historyPoints}));
    const double limit = oscillator.collapseDisplacement();
    Response response{.peakDisplacement = std::abs(mass.spring().displacement())};
    double kept = -1;
    const auto keep = [&](const Integrator& state, long long n) {
        const double time = static_cast<double>(n) * schedule.step;
        if (schedule.keep == Keep::History && time > kept) state.addTo(response.history, kept = time);
    };
    keep(mass, 0);
    for (long long n = 1, untilKept = stride; n <= schedule.last; ++n) {
        mass.advance(n <= schedule.shaken ? groundAt(n) : 0);
        response.peakForce = std::max(response.peakForce, std::abs(mass.spring().force()));
        response.peakVelocity = std::max(response.peakVelocity, std::abs(mass.velocity()));
        response.peakTotalAcceleration = std::max(response.peakTotalAcceleration, std::abs(mass.totalAcceleration()));
        const double size = std::abs(mass.spring().displacement());
        if (size > response.peakDisplacement) {
            response.peakDisplacement = size;
            response.peakTime = static_cast<double>(n) * schedule.step;
        }
        if (size > limit) {
            response.collapseTime = static_cast<double>(n) * schedule.step;
            keep(mass, n);
            break;
        }
        if (schedule.keep == Keep::History && (mass.turns() || n == schedule.last)) keep(mass, n);
        if (--untilKept > 0) continue;
        untilKept = stride;
        keep(mass, n);
        progress.update(std::min(1.0, static_cast<double>(n) / static_cast<double>(schedule.shaken + 1)));
        if (n > schedule.shaken && mass.swing() <= 1e-4 * response.peakDisplacement) break;
    }
    concludeResponse(response, oscillator, mass);
    return response;
}

/// With little damping the error in the period adds up over many cycles, so the steps are finer.
double stepsPerPeriod(const Oscillator& oscillator) {
    return oscillator.damping < 0.02 ? 1000 : 250;
}

}  // namespace

Spring Oscillator::spring() const {
    return {.stiffness = mass * std::pow(2 * std::numbers::pi / period, 2), .strength = strengthRatio * mass * gravity};
}

double Oscillator::yieldDisplacement() const {
    return rule.yieldDisplacement(spring());
}

double Oscillator::collapseDisplacement() const {
    return cimbra::collapseDisplacement(rule, spring(), stability);
}

Field dampingField() {
    return {.key = "damping",
            .label = msg("Damping"),
            .help = msg("Viscous damping, as a share of critical at the initial stiffness."),
            .quantity = Quantity::Ratio,
            .range = {0, 1}};
}

Field scaleField() {
    return {.key = "scale",
            .label = msg("Scale"),
            .help = msg("Multiplies every acceleration. A negative factor reverses the direction."),
            .range = {-1e4, 1e4}};
}

Field periodField() {
    return {.key = "period",
            .label = msg("Period"),
            .help = msg("Natural period at the initial stiffness."),
            .quantity = Quantity::Time,
            .range = {0.001, 1000}};
}

Field strengthRatioField() {
    return {.key = "cy", .label = msg("Strength cy"), .help = msg("Yield force over weight."), .range = {1e-6, 1e6}};
}

Field stabilityField() {
    return {.key = "p_delta",
            .label = msg("P-delta θ"),
            .help = msg("The stability coefficient P/(k·H): the share of the stiffness that the weight takes away. "
                        "Zero leaves P-delta out."),
            .range = {0, 0.9}};
}

Field tailField() {
    return {.key = "tail",
            .label = msg("Quiet tail"),
            .help = msg("How long to go on after the record ends. If empty, until the mass is at rest."),
            .quantity = Quantity::Time,
            .range = {0, 1e4}};
}

void describe(Fields& fields, Oscillator& oscillator) {
    fields.number(oscillator.period, periodField());
    fields.number(oscillator.strengthRatio, strengthRatioField());
    fields.number(oscillator.damping, dampingField());
    fields.number(oscillator.mass, {.key = "mass",
                                    .label = msg("Mass"),
                                    .quantity = Quantity::Mass,
                                    .range = {1e-6, 1e12},
                                    .showing = Showing::Hidden});
    describe(fields, oscillator.rule);
    fields.number(oscillator.stability, stabilityField());
}

double Energies::error() const {
    const double given = input + weight;
    return given == 0 ? 0 : std::abs((given - kinetic - damping - recoverable - hysteretic) / given);
}

Option stateName(StateReached state) {
    switch (state) {
        case StateReached::Elastic: break;
        case StateReached::Cracked: return {"cracked", msg("Cracked")};
        case StateReached::Yielded: return {"yielded", msg("Yielded")};
        case StateReached::Collapsed: return {"collapsed", msg("Collapsed")};
    }
    return {"elastic", msg("Elastic")};
}

StateReached stateReached(const Oscillator& oscillator, double peakDisplacement, bool collapsed) {
    if (collapsed) return StateReached::Collapsed;
    if (std::holds_alternative<Elastic>(oscillator.rule.model)) return StateReached::Elastic;
    if (peakDisplacement > oscillator.yieldDisplacement()) return StateReached::Yielded;
    const auto cracking = oscillator.rule.crackingDisplacement(oscillator.spring());
    return cracking && peakDisplacement > *cracking ? StateReached::Cracked : StateReached::Elastic;
}

double longestTail(double period) {
    return std::max(50.0, 20 * period);
}

void checkStepCount(double period, double steps) {
    constexpr double mostSteps = 2e9;
    if (steps <= mostSteps) return;
    throw InputError(msg("A period of %1 under this record needs more than the limit of %2 steps.",
                         Measure{period, Quantity::Time}, mostSteps));
}

Response respond(const Oscillator& oscillator, const Record& record, const Shaking& shaking, const Progress& progress) {
    validate(oscillator);
    checkUsable(record);
    checkRange({.path = "scale", .kind = FieldKind::Number, .field = scaleField(), .value = shaking.scale});
    checkRange({.path = "tail", .kind = FieldKind::Number, .field = tailField(), .value = shaking.tail.value_or(0)});
    const std::vector<double>& ground = record.acceleration.values();
    const double substeps =
        std::ceil(shaking.refinement * std::max(4.0, stepsPerPeriod(oscillator) * record.timeStep / oscillator.period));
    const double step = record.timeStep / substeps;
    const double tail = shaking.tail.value_or(longestTail(oscillator.period));
    checkStepCount(oscillator.period, (record.duration() + tail) / step);
    const auto shaken = static_cast<long long>(substeps) * static_cast<long long>(ground.size() - 1);
    const auto groundAt = [&, perSubstep = 1 / substeps](long long n) {
        const double position = static_cast<double>(n) * perSubstep;
        const std::size_t i = std::min(static_cast<std::size_t>(position), ground.size() - 2);
        return shaking.scale * (ground[i] + (position - static_cast<double>(i)) * (ground[i + 1] - ground[i]));
    };
    return integrate(oscillator, {oscillator, Stepper(oscillator.rule, oscillator.spring()), step, 0, groundAt(0)},
                     {step, shaken, shaken + std::llround(tail / step), shaking.keep}, groundAt, progress);
}

Response swingFreely(const Oscillator& oscillator, const Stepper& from, double velocity, const Progress& progress) {
    constexpr double longestSwing = 60;  // periods
    validate(oscillator);
    const double steps = stepsPerPeriod(oscillator);
    const double step = oscillator.period / steps;
    return integrate(
        oscillator, {oscillator, from, step, velocity, 0}, {step, 0, std::llround(longestSwing * steps), Keep::History},
        [](long long /*n*/) { return 0.0; }, progress);
}

}  // namespace cimbra
