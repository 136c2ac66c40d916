#include "core/member/fibre/fibre_response.h"

#include <numbers>

#include "core/base/error.h"
#include "core/member/fibre/fibre_strides.h"
#include "core/member/fibre/settling.h"

namespace cimbra {
namespace {

constexpr int mostFibreSteps = 40'000'000;
constexpr double keptFibrePoints = 20'000;

/// Central differences in their velocity form.
class FibreIntegrator {
public:
    FibreIntegrator(FibreColumn& column, double mass, double viscosity, double step, double ground, double refinement)
        : column_(column),
          top_(column, refinement),
          mass_(mass),
          viscosity_(viscosity),
          step_(step),
          acceleration_(-ground - column.force() / mass_),
          ground_(ground),
          workBefore_(column.work()),
          start_(column.displacement()) {}

    [[nodiscard]] bool advance(double ground) {
        const double midVelocity = velocity_ + step_ / 2 * acceleration_;
        const double from = top_.displacement();
        const bool moved = top_.moveTo(from + step_ * midVelocity);
        const double move = top_.displacement() - from;
        const double velocityBefore = velocity_;
        acceleration_ = -(ground + top_.force() * perMass_ + viscosity_ * midVelocity) * gain_;
        velocity_ = midVelocity + step_ / 2 * acceleration_;
        input_ -= (ground_ + ground) / 2 * move;
        viscous_ += viscosity_ * (velocityBefore + velocity_) / 2 * move;
        ground_ = ground;
        return moved;
    }

    [[nodiscard]] const FibreStrides& top() const { return top_; }
    [[nodiscard]] double velocity() const { return velocity_; }

    /// `rest` is where the column would stand unloaded, and what it would give back on the way.
    [[nodiscard]] Energies energies(Unloaded rest) const {
        const auto fall = [&](double x) { return column_.geometricStiffness() * (x * x - start_ * start_) / 2; };
        const double weight = fall(top_.displacement());
        const double stored = top_.work() - workBefore_ + weight;
        const double dissipated = std::max(0.0, top_.work() - workBefore_ - rest.energy + fall(rest.displacement));
        return {.input = mass_ * input_,
                .kinetic = mass_ * velocity_ * velocity_ / 2,
                .damping = mass_ * viscous_,
                .recoverable = stored - dissipated,
                .hysteretic = dissipated,
                .weight = weight};
    }

    /// What unloading would give back is estimated here with the cracked stiffness.
    void addTo(ResponseHistory& history, double time, double stiffness) const {
        history.time.push_back(time);
        history.displacement.push_back(top_.displacement());
        history.force.push_back(top_.resistance());
        history.velocity.push_back(velocity_);
        history.totalAcceleration.push_back(acceleration_ + ground_);
        history.groundAcceleration.push_back(ground_);
        const double recoil = top_.force() / stiffness;
        history.energies.push_back(energies({top_.displacement() - recoil, top_.force() * recoil / 2}));
    }

    void notePeaks(Response& response, double time) const {
        if (const double size = std::abs(top_.displacement()); size > response.peakDisplacement) {
            response.peakDisplacement = size;
            response.peakTime = time;
        }
        response.peakForce = std::max(response.peakForce, std::abs(top_.resistance()));
        response.peakVelocity = std::max(response.peakVelocity, std::abs(velocity_));
        response.peakTotalAcceleration = std::max(response.peakTotalAcceleration, std::abs(acceleration_ + ground_));
    }

    void finish(Response& response, double yieldForce) {
        top_.catchUp();
        const Unloaded rest = response.collapseTime ? Unloaded{column_.displacement(), 0} : column_.unloaded();
        response.residualDisplacement = rest.displacement;
        response.energies = energies(rest);
        response.normalisedEnergy = response.energies.hysteretic / (yieldForce * response.yieldDisplacement);
        const FibreStates base = column_.baseFibres();
        response.state = response.collapseTime ? StateReached::Collapsed
                         : base.shows(FibreCondition::Yielded) || base.shows(FibreCondition::Spalled)
                             ? StateReached::Yielded
                         : base.shows(FibreCondition::Cracked) ? StateReached::Cracked
                                                               : StateReached::Elastic;
    }

private:
    FibreColumn& column_;
    FibreStrides top_;
    double mass_, viscosity_, step_;
    double perMass_ = 1 / mass_;
    double gain_ = 1 / (1 + viscosity_ * step_ / 2);
    double velocity_ = 0;
    double acceleration_, ground_, workBefore_, start_;
    double input_ = 0, viscous_ = 0;
};

/// A run that ends with a full track gives no whole response.
Response shakeOnce(FibreColumn& column, const Oscillator& oscillator, const Record& record, const Shaking& shaking,
                   double limit, const Progress& progress, FibreTrace* trace, SwayTrack& track) {
    checkUsable(record);
    checkRange({.path = "scale", .kind = FieldKind::Number, .field = scaleField(), .value = shaking.scale});
    const ForceState yield = column.yieldPoint();
    const double stiffness = yield.force / yield.displacement;
    const double period = 2 * std::numbers::pi * std::sqrt(oscillator.mass / stiffness);
    const double uncrackedPeriod = 2 * std::numbers::pi * std::sqrt(oscillator.mass / column.initialStiffness());
    const double substeps = std::ceil(
        shaking.refinement * std::max(1.0, stepsToUncrackedPeriod(column) * record.timeStep / uncrackedPeriod));
    const double step = record.timeStep / substeps;
    const double longestTail = shaking.tail.value_or(20 * period);
    if ((record.duration() + longestTail) / step > mostFibreSteps) {
        throw InputError(msg("A period of %1 under this record needs more than the limit of %2 steps.",
                             Measure{period, Quantity::Time}, mostFibreSteps));
    }
    const std::vector<double>& ground = record.acceleration.values();
    const double recordSteps = substeps * static_cast<double>(ground.size() - 1);
    const int stride = static_cast<int>(std::max(1.0, recordSteps / keptFibrePoints));

    FibreIntegrator mass(column, oscillator.mass, 4 * std::numbers::pi * oscillator.damping / period, step,
                         shaking.scale * ground[0], shaking.refinement);
    Response response{.yieldDisplacement = yield.displacement};
    const auto keep = [&](int n) {
        if (shaking.keep == Keep::Summary) return;
        mass.addTo(response.history, n * step, stiffness);
        if (trace != nullptr) mass.top().record(*trace);
    };
    keep(0);
    for (int n = 1; n <= recordSteps + longestTail / step; ++n) {
        double acceleration = 0;
        if (n <= recordSteps) {
            const double position = n / substeps;
            const std::size_t i = std::min(static_cast<std::size_t>(position), ground.size() - 2);
            acceleration = ground[i] + (position - static_cast<double>(i)) * (ground[i + 1] - ground[i]);
        }
        const double velocityBefore = mass.velocity();
        const bool moved = mass.advance(shaking.scale * acceleration);
        mass.notePeaks(response, n * step);
        if (!moved || response.peakDisplacement > limit) response.collapseTime = n * step;
        if (response.collapseTime || n % stride == 0 || velocityBefore * mass.velocity() < 0) keep(n);
        if (response.collapseTime) break;
        if (n % static_cast<int>(substeps) == 0) track.tops.front().push_back({mass.top().displacement(), 0});
        if (track.full()) return response;
        if (n % 64 == 0) progress.update(std::min(1.0, n / recordSteps));
        if (n <= recordSteps || shaking.tail) continue;
        const double swing =
            std::hypot(mass.velocity() * period / (2 * std::numbers::pi), mass.top().force() / stiffness);
        if (swing <= 1e-3 * response.peakDisplacement) break;
    }
    mass.finish(response, yield.force);
    track.collapsed = response.collapseTime.has_value();
    for (const FibreEvent& event : column.events()) track.events.push_back(event.kind);
    if (trace != nullptr) trace->events = column.events();
    return response;
}

}  // namespace

Response shakeFibres(FibreColumn& column, const Oscillator& oscillator, const Record& record, const Shaking& shaking,
                     double limit, const Progress& progress, FibreTrace* trace) {
    SwayTrack track{{{}}};
    return shakeOnce(column, oscillator, record, shaking, limit, progress, trace, track);
}

Response shakeUntilSettled(FibreColumn& column, const Oscillator& oscillator, const Record& record,
                           const Shaking& shaking, const Progress& progress, FibreTrace* trace) {
    const FibreColumn start = column;
    Response response;
    const auto run = [&](double refinement, SwayTrack& track, const Progress& share) {
        FibreColumn shaken = start;
        FibreTrace own;
        const Shaking pace{shaking.scale, track.wanted ? Keep::Summary : shaking.keep, refinement, shaking.tail};
        Response found = shakeOnce(shaken, oscillator, record, pace, start.travel(), share,
                                   trace != nullptr ? &own : nullptr, track);
        if (track.wanted) return;
        response = std::move(found);
        column = std::move(shaken);
        if (trace != nullptr) *trace = std::move(own);
    };
    const std::optional<double> unsettledBy = settle(1, shaking.refinement, run, progress);
    response.unsettledBy = unsettledBy;
    return response;
}

FibreResponse shakeFibreColumn(const Column& column, const FibreOptions& options, const Record& record,
                               const Shaking& shaking, const Progress& progress) {
    FibreColumn fibres(column, options);
    const ColumnCapacity& capacity = fibres.capacity();
    const Oscillator oscillator = oscillatorOf(column, capacity).oscillator;
    FibreTrace trace;
    Response response = shakeUntilSettled(fibres, oscillator, record, shaking, progress, &trace);
    FibreResponse shaken{.result = judgeResponse(std::move(response), oscillator, capacity, record, fibres.travel()),
                         .stopReason = fibres.stopReason(),
                         .baseFibres = fibres.baseFibres(),
                         .trace = std::move(trace)};
    ColumnResponse& result = shaken.result;
    if (shaken.stopReason) {
        result.warnings.push_back(msg("Under %1 the column collapses at %2. %3", record.title(),
                                      Measure{*result.response.collapseTime, Quantity::Time}, *shaken.stopReason));
    } else if (!result.check.passes() && !options.failures) {
        result.warnings.push_back(
            msg("Under %1 the column passes its capacity. Shear failure, buckled bars and broken hoops are left "
                "out here, so the response beyond that point is not reliable.",
                record.title()));
    }
    for (const FibreEvent& event : fibres.events()) {
        if (event.kind == FibreEventKind::Spalling) continue;
        result.warnings.push_back(msg("%1, under %2, at %3.", fibreEventName(event.kind).label, record.title(),
                                      Measure{std::abs(event.at.displacement), Quantity::Displacement}));
    }
    return shaken;
}

}  // namespace cimbra
