#include "core/motion/intensity.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace cimbra {
namespace {

/// When, in steps, a rising history reaches a share of its last value.
double stepsToReach(const std::vector<double>& history, double share) {
    const double target = share * history.back();
    const auto after = std::ranges::lower_bound(history, target);
    if (after == history.begin()) return 0;
    return static_cast<double>(after - history.begin()) - (*after - target) / (*after - *(after - 1));
}

double cumulativeAbsoluteVelocity(const Record& record) {
    const std::vector<double>& a = record.acceleration.values();
    double sum = 0;
    for (std::size_t i = 1; i < a.size(); ++i) sum += std::abs(a[i - 1]) + std::abs(a[i]);
    return sum * record.timeStep / 2;
}

}  // namespace

GroundPath groundPath(const Record& record) {
    const std::vector<double>& a = record.acceleration.values();
    const double h = record.timeStep;
    GroundPath path{std::vector<double>(a.size()), std::vector<double>(a.size())};
    for (std::size_t i = 1; i < a.size(); ++i) {
        path.velocity[i] = path.velocity[i - 1] + h * (a[i - 1] + a[i]) / 2;
        path.displacement[i] = path.displacement[i - 1] + h * path.velocity[i - 1] + h * h * (2 * a[i - 1] + a[i]) / 6;
    }
    return path;
}

std::vector<double> ariasHistory(const Record& record) {
    const std::vector<double>& a = record.acceleration.values();
    const double weight = std::numbers::pi / (2 * gravity) * record.timeStep / 2;
    std::vector<double> history(a.size());
    for (std::size_t i = 1; i < a.size(); ++i)
        history[i] = history[i - 1] + weight * (a[i - 1] * a[i - 1] + a[i] * a[i]);
    return history;
}

Record scaledRecord(Record record, double factor) {
    if (factor == 1) return record;
    std::vector<double> values = record.acceleration.values();
    for (double& value : values) value *= factor;
    record.acceleration = std::move(values);
    return record;
}

double peakOf(const std::vector<double>& values) {
    double peak = 0;
    for (const double value : values) peak = std::max(peak, std::abs(value));
    return peak;
}

Intensity intensityOf(const Record& record) {
    checkUsable(record);
    const GroundPath path = groundPath(record);
    const std::vector<double> arias = ariasHistory(record);
    return {.peakAcceleration = peakOf(record.acceleration.values()),
            .peakVelocity = peakOf(path.velocity),
            .peakDisplacement = peakOf(path.displacement),
            .arias = arias.back(),
            .significantDuration = (stepsToReach(arias, 0.95) - stepsToReach(arias, 0.05)) * record.timeStep,
            .cumulativeVelocity = cumulativeAbsoluteVelocity(record),
            .strongStart = stepsToReach(arias, 0.05) * record.timeStep};
}

}  // namespace cimbra
