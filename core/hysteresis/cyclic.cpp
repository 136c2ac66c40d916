#include "core/hysteresis/cyclic.h"

#include "core/base/error.h"

namespace cimbra {
namespace {

/// Moves the state and returns the work done, halving the move wherever the force is not straight along it.
template <HysteresisRule R>
double workTo(const R& rule, const Spring& spring, typename R::State& state, double displacement, int depth) {
    const ForceState start{state.displacement, state.force};
    const auto forceAt = [&](double share) {
        auto trial = state;
        rule.move(spring, trial, std::lerp(start.displacement, displacement, share));
        return trial.force;
    };
    const double end = forceAt(1);
    const double tolerance = 1e-7 * (std::abs(start.force) + std::abs(end)) + 1e-9 * spring.strength;
    // Two probes, off the middle: a symmetric S passes through the middle of its chord.
    const auto straightAt = [&](double share) {
        return std::abs(forceAt(share) - std::lerp(start.force, end, share)) <= tolerance;
    };
    if (depth >= 30 || (straightAt(0.3) && straightAt(0.8))) {
        rule.move(spring, state, displacement);
        return (start.force + end) / 2 * (displacement - start.displacement);
    }
    const double first = workTo(rule, spring, state, (start.displacement + displacement) / 2, depth + 1);
    return first + workTo(rule, spring, state, displacement, depth + 1);
}

void checkSize(double value, Range range, const char* field) {
    checkRange({.path = field, .kind = FieldKind::Number, .field = {.range = range}, .value = value});
}

}  // namespace

CyclicResult followPath(const Rule& rule, const Spring& spring, const std::vector<double>& path,
                        const Progress& progress) {
    validate(rule);
    checkSize(spring.stiffness, {1e-12, 1e18}, "stiffness");
    checkSize(spring.strength, {1e-12, 1e18}, "strength");
    if (path.empty()) throw InputError(msg("A value is needed."), "path");
    CyclicResult result{.displacement = path};
    std::visit(
        [&](const auto& model) {
            auto state = model.start(spring);
            for (const double displacement : path) {
                checkSize(displacement, {-1e9, 1e9}, "path");
                progress.update(static_cast<double>(result.force.size()) / static_cast<double>(path.size()));
                result.work += workTo(model, spring, state, displacement, 0);
                result.force.push_back(state.force + 0.0);
            }
        },
        rule.model);
    return result;
}

}  // namespace cimbra
