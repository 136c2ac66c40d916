#include "core/dynamics/oscillator.h"

#include <numbers>

#include "core/base/error.h"

namespace cimbra {
namespace {

constexpr double mostSteps = 2e9;
constexpr double historyPoints = 20'000;

/// Central differences in their velocity form, for a unit mass.
template <HysteresisRule R>
class Integrator {
public:
    Integrator(const R& rule, const Spring& spring, double damping, double step, double ground)
        : rule_(rule),
          spring_(spring),
          viscosity_(2 * damping * std::sqrt(spring.stiffness)),
          step_(step),
          gain_(1 / (1 + viscosity_ * step / 2)),
          state_(rule.start(spring)),
          acceleration_(-ground),
          ground_(ground) {}

    void advance(double ground) {
        const double midVelocity = velocity_ + step_ / 2 * acceleration_;
        const double move = step_ * midVelocity;
        const double forceBefore = state_.force;
        const double velocityBefore = velocity_;
        rule_.move(spring_, state_, state_.displacement + move);
        acceleration_ = -(ground + state_.force + viscosity_ * midVelocity) * gain_;
        velocity_ = midVelocity + step_ / 2 * acceleration_;
        input_ -= (ground_ + ground) / 2 * move;
        viscous_ += viscosity_ * (velocityBefore + velocity_) / 2 * move;
        work_ += (forceBefore + state_.force) / 2 * move;
        ground_ = ground;
    }

    [[nodiscard]] double displacement() const { return state_.displacement; }
    [[nodiscard]] double velocity() const { return velocity_; }
    [[nodiscard]] double force() const { return state_.force; }
    /// The size of the free vibration that is left.
    [[nodiscard]] double swing() const {
        return std::hypot(velocity_ / std::sqrt(spring_.stiffness), state_.force / spring_.stiffness);
    }

    void finish(Response& response, double mass) const {
        const Unloaded rest =
            response.collapseTime ? Unloaded{state_.displacement, 0} : unloaded(rule_, spring_, state_);
        // What is left of an elastic run's work is rounding.
        const double dissipated = work_ - rest.energy > 1e-9 * std::abs(input_) ? work_ - rest.energy : 0;
        response.residualDisplacement =
            std::abs(rest.displacement) > 1e-9 * response.peakDisplacement ? rest.displacement : 0;
        response.normalisedEnergy = dissipated / (spring_.strength * spring_.yieldDisplacement());
        response.energies = {.input = mass * input_,
                             .kinetic = mass * velocity_ * velocity_ / 2,
                             .damping = mass * viscous_,
                             .recoverable = mass * rest.energy,
                             .hysteretic = mass * dissipated};
    }

private:
    R rule_;
    Spring spring_;
    double viscosity_, step_, gain_;
    typename R::State state_;
    double velocity_ = 0;
    double acceleration_, ground_;
    double input_ = 0, viscous_ = 0, work_ = 0;
};

/// With little damping the error in the period adds up over many cycles, so the steps are finer.
double substepsFor(const Oscillator& oscillator, const Record& record, const Shaking& shaking) {
    const double perPeriod = oscillator.damping < 0.02 ? 1000 : 250;
    return std::ceil(shaking.refinement * std::max(4.0, perPeriod * record.timeStep / oscillator.period));
}

template <HysteresisRule R>
Response shake(const R& rule, const Oscillator& oscillator, const Record& record, const Shaking& shaking,
               const Progress& progress) {
    const Spring spring = Oscillator{.period = oscillator.period, .strengthRatio = oscillator.strengthRatio}.spring();
    const std::vector<double>& ground = record.acceleration.values();
    const double substeps = substepsFor(oscillator, record, shaking);
    const double step = record.timeStep / substeps;
    const double longestTail = std::max(50.0, 20 * oscillator.period);
    if ((record.duration() + longestTail) / step > mostSteps) {
        throw InputError(msg("A period of %1 under this record needs more than the limit of %2 steps.",
                             Measure{oscillator.period, Quantity::Time}, mostSteps));
    }
    const auto recordSteps = static_cast<long long>(substeps) * static_cast<long long>(ground.size() - 1);
    const auto lastStep = recordSteps + static_cast<long long>(longestTail / step);
    const auto stride = static_cast<long long>(
        std::max({1.0, oscillator.period / step / 100, static_cast<double>(recordSteps) / historyPoints}));
    const double limit = oscillator.collapseDisplacement();

    Integrator<R> mass(rule, spring, oscillator.damping, step, shaking.scale * ground[0]);
    Response response{.yieldDisplacement = spring.yieldDisplacement()};
    const auto keep = [&](long long n) {
        if (shaking.keep == Keep::Summary) return;
        response.history.time.push_back(static_cast<double>(n) * step);
        response.history.displacement.push_back(mass.displacement());
        response.history.force.push_back(mass.force() * oscillator.mass);
    };
    keep(0);
    for (long long n = 1, untilKept = stride; n <= lastStep; ++n) {
        double acceleration = 0;
        if (n <= recordSteps) {
            const double position = static_cast<double>(n) / substeps;
            const std::size_t i = std::min(static_cast<std::size_t>(position), ground.size() - 2);
            acceleration = ground[i] + (position - static_cast<double>(i)) * (ground[i + 1] - ground[i]);
        }
        const double velocityBefore = mass.velocity();
        mass.advance(shaking.scale * acceleration);
        if (const double size = std::abs(mass.displacement()); size > response.peakDisplacement) {
            response.peakDisplacement = size;
            response.peakTime = static_cast<double>(n) * step;
            if (size > limit) {
                response.collapseTime = response.peakTime;
                keep(n);
                break;
            }
        }
        if (--untilKept > 0) {
            if (velocityBefore * mass.velocity() < 0) keep(n);
            continue;
        }
        untilKept = stride;
        keep(n);
        progress.update(std::min(1.0, static_cast<double>(n) / static_cast<double>(recordSteps)));
        if (n > recordSteps && mass.swing() <= 1e-4 * response.peakDisplacement) break;
    }
    mass.finish(response, oscillator.mass);
    return response;
}

}  // namespace

Spring Oscillator::spring() const {
    return {.stiffness = mass * std::pow(2 * std::numbers::pi / period, 2), .strength = strengthRatio * mass * gravity};
}

double Oscillator::collapseDisplacement() const {
    return std::visit([&](const auto& model) { return cimbra::collapseDisplacement(model, spring()); }, rule.model);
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

void describe(Fields& fields, Oscillator& oscillator) {
    fields.number(oscillator.period, {.key = "period",
                                      .label = msg("Period"),
                                      .help = msg("Natural period at the initial stiffness."),
                                      .quantity = Quantity::Time,
                                      .range = {0.001, 1000}});
    fields.number(
        oscillator.strengthRatio,
        {.key = "cy", .label = msg("Strength cy"), .help = msg("Yield force over weight."), .range = {1e-6, 1e6}});
    fields.number(oscillator.damping, dampingField());
    fields.number(oscillator.mass, {.key = "mass",
                                    .label = msg("Mass"),
                                    .quantity = Quantity::Mass,
                                    .range = {1e-6, 1e12},
                                    .showing = Showing::Hidden});
    describe(fields, oscillator.rule);
}

double Energies::error() const {
    return input == 0 ? 0 : std::abs((input - kinetic - damping - recoverable - hysteretic) / input);
}

Response respond(const Oscillator& oscillator, const Record& record, const Shaking& shaking, const Progress& progress) {
    validate(oscillator);
    checkUsable(record);
    checkRange({.path = "scale", .kind = FieldKind::Number, .field = scaleField(), .value = shaking.scale});
    return std::visit([&](const auto& rule) { return shake(rule, oscillator, record, shaking, progress); },
                      oscillator.rule.model);
}

}  // namespace cimbra
