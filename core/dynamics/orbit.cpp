#include "core/dynamics/orbit.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "core/dynamics/oscillator.h"

namespace cimbra {

double Component::at(double time) const {
    if (record == nullptr) return 0;
    const std::vector<double>& values = record->acceleration.values();
    const double position = time / record->timeStep;
    if (position > static_cast<double>(std::ssize(values) - 1) + 1e-6) return 0;
    const auto i = std::min(static_cast<std::ptrdiff_t>(position), std::ssize(values) - 2);
    const double* pair = values.data() + i;
    return scale * (pair[0] + (position - static_cast<double>(i)) * (pair[1] - pair[0]));
}

double GroundMotion::duration() const {
    double longest = 0;
    for (const Component& each : {along, across, vertical}) {
        if (each.record != nullptr) longest = std::max(longest, each.record->duration());
    }
    return longest;
}

double GroundMotion::timeStep() const {
    double shortest = timeSteps.max;
    for (const Component& each : {along, across, vertical}) {
        if (each.record == nullptr) continue;
        checkUsable(*each.record);
        checkRange({.path = "scale", .kind = FieldKind::Number, .field = scaleField(), .value = each.scale});
        shortest = std::min(shortest, each.record->timeStep);
    }
    return shortest;
}

Record GroundMotion::label() const {
    Record named;
    for (const Component& each : {along, across}) {
        if (each.record == nullptr) continue;
        named.name += (named.name.empty() ? "" : " + ") + each.record->name;
        if (each.record->origin != Origin::Recorded) named.origin = each.record->origin;
    }
    return named;
}

Point Orbit::peaks() const {
    Point most;
    for (const Point& point : path) most = {std::max(most.x, std::abs(point.x)), std::max(most.y, std::abs(point.y))};
    return most;
}

double Orbit::peakResultant() const {
    double most = 0;
    for (const Point& point : path) most = std::max(most, std::hypot(point.x, point.y));
    return most;
}

Point Orbit::demands(Point capacity) const {
    Point most = peaks();
    if (coupling == Coupling::Apart || capacity.x <= 0 || capacity.y <= 0) return most;
    for (const Point& point : path) {
        const Point share{std::abs(point.x) / capacity.x, std::abs(point.y) / capacity.y};
        const double reach = std::sqrt(share.x * share.x + share.y * share.y);
        if (share.x >= share.y) {
            most.x = std::max(most.x, reach * capacity.x);
        } else {
            most.y = std::max(most.y, reach * capacity.y);
        }
    }
    return most;
}

void OrbitTracer::add(Point point) {
    constexpr double grain = 0.02;  // of the farthest distance so far
    const auto square = [](double x, double y) { return x * x + y * y; };
    const auto turns = [](double before, double here, double after) { return (here - before) * (after - here) < 0; };
    const double reach = square(last_.x, last_.y);
    farthest_ = std::max(farthest_, reach);
    const bool turning = turns(before_.x, last_.x, point.x) || turns(before_.y, last_.y, point.y) ||
                         turns(square(before_.x, before_.y), reach, square(point.x, point.y));
    if (turning || square(last_.x - kept_.back().x, last_.y - kept_.back().y) > grain * grain * farthest_)
        kept_.push_back(last_);
    before_ = std::exchange(last_, point);
}

std::vector<Point> OrbitTracer::finish() {
    kept_.push_back(last_);
    return std::move(kept_);
}

}  // namespace cimbra
