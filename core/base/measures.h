// Short ways to say what a number measures, for long hand calculations.
#pragma once

#include "core/base/units.h"

namespace cimbra::as {

[[nodiscard]] constexpr Measure ratio(double value) {
    return {value, Quantity::Ratio};
}
[[nodiscard]] constexpr Measure length(double value) {
    return {value, Quantity::Length};
}
[[nodiscard]] constexpr Measure size(double value) {
    return {value, Quantity::Size};
}
[[nodiscard]] constexpr Measure displacement(double value) {
    return {value, Quantity::Displacement};
}
[[nodiscard]] constexpr Measure area(double value) {
    return {value, Quantity::Area};
}
[[nodiscard]] constexpr Measure force(double value) {
    return {value, Quantity::Force};
}
[[nodiscard]] constexpr Measure moment(double value) {
    return {value, Quantity::Moment};
}
[[nodiscard]] constexpr Measure stress(double value) {
    return {value, Quantity::Stress};
}
[[nodiscard]] constexpr Measure count(int value) {
    return {static_cast<double>(value)};
}

/// A stress that an empirical formula takes in kgf/cm², whatever the user's units.
[[nodiscard]] constexpr Measure kgfStress(double value) {
    return {value, Quantity::Stress, UnitSystem::Mks};
}

}  // namespace cimbra::as
