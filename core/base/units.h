// Kinds of quantity, and the units they are shown and typed in. Values are SI everywhere else.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace cimbra {

inline constexpr double gravity = 9.80665;           ///< m/s²
inline constexpr double megapascal = 1e6;            ///< Pa
inline constexpr double kgfPerCm2 = gravity * 1e4;   ///< Pa
inline constexpr double tonneForce = gravity * 1e3;  ///< N
inline constexpr double inch = 0.0254;               ///< m
inline constexpr double kip = 453.59237 * gravity;   ///< N
inline constexpr double ksi = kip / (inch * inch);   ///< Pa

enum class UnitSystem { Si, Mks, Us };

/// What a number measures. Kinds of one dimension differ in the unit that suits their size.
enum class Quantity {
    Number,
    Ratio,  ///< a fraction, shown in per cent
    Length,
    Size,  ///< of a section or a bar
    Displacement,
    Area,
    Volume,
    Inertia,
    Force,
    Moment,
    Energy,
    Stress,
    Curvature,
    Mass,
    Time,
    Frequency,
    Acceleration,
    Velocity,
    Stiffness,
    LineLoad,
    AreaLoad,
    Rigidity,
    Angle,
};

struct Unit {
    std::string_view symbol;
    double factor = 1;  ///< one of this unit, in SI
};

/// An SI value with what it measures.
struct Measure {
    double value = 0;
    Quantity quantity = Quantity::Number;
    std::optional<UnitSystem> system = {};  ///< set where an empirical formula holds in one system only
};

[[nodiscard]] Unit displayUnit(Quantity quantity, UnitSystem system);

/// The unit with this spelling (`kgf/cm2`, `kgf/cm²`, `KN-m`), if it can measure the quantity.
[[nodiscard]] std::optional<Unit> findUnit(std::string_view spelling, Quantity quantity);

/// As findUnit, but throws an InputError that lists the units that would do.
[[nodiscard]] Unit parseUnit(std::string_view spelling, Quantity quantity);

/// A number to so many significant digits, with a decimal point in any locale and no trailing zeros.
[[nodiscard]] std::string formatNumber(double value, int digits = 4);

}  // namespace cimbra
