#include "core/member/fibre/fibre_response.h"

#include <numbers>

#include "core/base/error.h"

namespace cimbra {
namespace {

constexpr int mostFibreSteps = 20'000'000;
constexpr double keptFibrePoints = 20'000;

/// Central differences in their velocity form.
class FibreIntegrator {
public:
    FibreIntegrator(FibreColumn& column, const Oscillator& oscillator, double step, double ground)
        : column_(column),
          mass_(oscillator.mass),
          viscosity_(4 * std::numbers::pi * oscillator.damping / oscillator.period),
          step_(step),
          acceleration_(-ground - column.force() / mass_),
          ground_(ground),
          workBefore_(column.work()) {}

    [[nodiscard]] bool advance(double ground) {
        const double midVelocity = velocity_ + step_ / 2 * acceleration_;
        const double from = column_.displacement();
        const bool moved = column_.moveTo(from + step_ * midVelocity);
        const double move = column_.displacement() - from;
        const double velocityBefore = velocity_;
        acceleration_ = -(ground + column_.force() / mass_ + viscosity_ * midVelocity) / (1 + viscosity_ * step_ / 2);
        velocity_ = midVelocity + step_ / 2 * acceleration_;
        input_ -= (ground_ + ground) / 2 * move;
        viscous_ += viscosity_ * (velocityBefore + velocity_) / 2 * move;
        ground_ = ground;
        return moved;
    }

    [[nodiscard]] double velocity() const { return velocity_; }

    void finish(Response& response, const Spring& spring) const {
        const Unloaded rest = response.collapseTime ? Unloaded{column_.displacement(), 0} : column_.unloaded();
        const double dissipated = std::max(0.0, column_.work() - workBefore_ - rest.energy);
        response.residualDisplacement = rest.displacement;
        response.normalisedEnergy = dissipated / (spring.strength * spring.yieldDisplacement());
        response.energies = {.input = mass_ * input_,
                             .kinetic = mass_ * velocity_ * velocity_ / 2,
                             .damping = mass_ * viscous_,
                             .recoverable = rest.energy,
                             .hysteretic = dissipated};
    }

private:
    FibreColumn& column_;
    double mass_, viscosity_, step_;
    double velocity_ = 0;
    double acceleration_, ground_, workBefore_;
    double input_ = 0, viscous_ = 0;
};

}  // namespace

Response shakeFibres(FibreColumn& column, const Oscillator& oscillator, const Record& record, const Shaking& shaking,
                     double limit, const Progress& progress, FibreTrace* trace) {
    checkUsable(record);
    checkRange({.path = "scale", .kind = FieldKind::Number, .field = scaleField(), .value = shaking.scale});
    const Spring spring = oscillator.spring();
    const double uncrackedPeriod = 2 * std::numbers::pi * std::sqrt(oscillator.mass / column.initialStiffness());
    const double substeps = std::ceil(shaking.refinement * std::max(1.0, 50 * record.timeStep / uncrackedPeriod));
    const double step = record.timeStep / substeps;
    const double longestTail = 20 * oscillator.period;
    if ((record.duration() + longestTail) / step > mostFibreSteps) {
        throw InputError(msg("A period of %1 under this record needs more than the limit of %2 steps.",
                             Measure{oscillator.period, Quantity::Time}, mostFibreSteps));
    }
    const std::vector<double>& ground = record.acceleration.values();
    const double recordSteps = substeps * static_cast<double>(ground.size() - 1);
    const int stride = static_cast<int>(std::max(1.0, recordSteps / keptFibrePoints));

    FibreIntegrator mass(column, oscillator, step, shaking.scale * ground[0]);
    Response response{.yieldDisplacement = spring.yieldDisplacement()};
    const auto keep = [&](int n) {
        if (shaking.keep == Keep::Summary) return;
        response.history.time.push_back(n * step);
        response.history.displacement.push_back(column.displacement());
        response.history.force.push_back(column.force());
        if (trace != nullptr) column.record(*trace);
    };
    keep(0);
    for (int n = 1; n <= recordSteps + longestTail / step; ++n) {
        double acceleration = 0;
        if (n <= recordSteps) {
            const double position = n / substeps;
            const std::size_t i = std::min(static_cast<std::size_t>(position), ground.size() - 2);
            acceleration = std::lerp(ground[i], ground[i + 1], position - static_cast<double>(i));
        }
        const double velocityBefore = mass.velocity();
        const bool moved = mass.advance(shaking.scale * acceleration);
        const double size = std::abs(column.displacement());
        if (size > response.peakDisplacement) {
            response.peakDisplacement = size;
            response.peakTime = n * step;
        }
        if (!moved || size > limit) response.collapseTime = n * step;
        if (response.collapseTime || n % stride == 0 || velocityBefore * mass.velocity() < 0) keep(n);
        if (response.collapseTime) break;
        if (n % 64 == 0) progress.update(std::min(1.0, n / recordSteps));
        const double swing =
            std::hypot(mass.velocity() * oscillator.period / (2 * std::numbers::pi), column.force() / spring.stiffness);
        if (n > recordSteps && swing <= 1e-3 * response.peakDisplacement) break;
    }
    mass.finish(response, spring);
    return response;
}

FibreResponse shakeFibreColumn(const Column& column, const FibreOptions& options, const Record& record,
                               const Shaking& shaking, const Progress& progress) {
    FibreColumn fibres(column, options);
    const ColumnCapacity& capacity = fibres.capacity();
    const Oscillator oscillator = oscillatorOf(column, capacity).oscillator;
    FibreTrace trace;
    FibreResponse shaken{
        .result = {.response = shakeFibres(fibres, oscillator, record, shaking, fibres.travel(), progress, &trace)},
        .stopReason = fibres.stopReason(),
        .baseFibres = fibres.baseFibres(),
        .trace = std::move(trace)};
    ColumnResponse& result = shaken.result;
    result.check = {.label = msg("Displacement under %1", record.title()),
                    .demand = {result.response.peakDisplacement, Quantity::Displacement},
                    .capacity = {capacity.ultimate.displacement, Quantity::Displacement},
                    .source = equation("Prieto (2014)", "5.3")};
    if (shaken.stopReason) {
        // A column that fell has failed, even if it fell short of its monotonic capacity.
        result.check.capacity.value = std::min(result.check.capacity.value, 0.99 * result.check.demand.value);
        result.warnings.push_back(msg("Under %1 the column collapses at %2. %3", record.title(),
                                      Measure{*result.response.collapseTime, Quantity::Time}, *shaken.stopReason));
    } else if (!result.check.passes()) {
        result.warnings.push_back(
            msg("Under %1 the column passes its capacity. The fibres do not model buckled bars or broken hoops, so the "
                "response beyond that point is not reliable.",
                record.title()));
    }
    return shaken;
}

}  // namespace cimbra
