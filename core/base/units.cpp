#include "core/base/units.h"

#include <fmt/format.h>
#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>
#include <vector>

#include "core/base/error.h"
#include "core/base/text.h"

namespace cimbra {
namespace {

constexpr double foot = 12 * inch;

using Units = std::vector<Unit>;

/// The units of one quantity: those shown in SI, metric-gravitational and US, then the others that may be typed.
Units unitsOf(Quantity quantity) {
    const auto with = [](Units shown, const Units& others) {
        shown.insert(shown.end(), others.begin(), others.end());
        return shown;
    };
    const Units lengths{{"m", 1}, {"cm", 0.01}, {"mm", 1e-3}, {"in", inch}, {"ft", foot}, {"\"", inch}};
    const Units moments{{"N·m", 1},         {"kN·m", 1e3},       {"MN·m", 1e6},          {"N·mm", 1e-3},
                        {"kgf·m", gravity}, {"t·m", tonneForce}, {"kip·in", kip * inch}, {"kgf·cm", gravity / 100}};
    const Units stresses{{"Pa", 1},      {"kPa", 1e3},       {"MPa", 1e6},          {"GPa", 1e9},
                         {"N/mm²", 1e6}, {"psi", ksi / 1e3}, {"kg/cm²", kgfPerCm2}, {"tf/m²", tonneForce},
                         {"kN/m²", 1e3}};
    const Units perLength{{"N/m", 1}, {"kN/mm", 1e6}, {"N/mm", 1e3}, {"kgf/m", gravity}, {"tf/cm", tonneForce * 100}};
    switch (quantity) {
        case Quantity::Number: return {{"", 1}, {"", 1}, {"", 1}, {"%", 0.01}};
        case Quantity::Ratio: return {{"%", 0.01}, {"%", 0.01}, {"%", 0.01}};
        case Quantity::Length: return with({{"m", 1}, {"m", 1}, {"ft", foot}}, lengths);
        case Quantity::Size:
        case Quantity::Displacement: return with({{"mm", 1e-3}, {"cm", 0.01}, {"in", inch}}, lengths);
        case Quantity::Area:
            return {{"mm²", 1e-6}, {"cm²", 1e-4}, {"in²", inch * inch}, {"m²", 1}, {"ft²", foot * foot}};
        case Quantity::Volume:
            return {{"m³", 1}, {"m³", 1}, {"yd³", 27 * foot * foot * foot}, {"ft³", foot * foot * foot}};
        case Quantity::Inertia: return {{"m⁴", 1}, {"cm⁴", 1e-8}, {"in⁴", inch * inch * inch * inch}, {"mm⁴", 1e-12}};
        case Quantity::Force:
            return {{"kN", 1e3}, {"tf", tonneForce}, {"kip", kip},  {"N", 1},
                    {"MN", 1e6}, {"kgf", gravity},   {"kips", kip}, {"lbf", kip / 1e3}};
        case Quantity::Moment: return with({{"kN·m", 1e3}, {"tf·m", tonneForce}, {"kip·ft", kip * foot}}, moments);
        case Quantity::Energy:
            return with({{"kJ", 1e3}, {"tf·m", tonneForce}, {"kip·ft", kip * foot}, {"J", 1}}, moments);
        case Quantity::Stress: return with({{"MPa", 1e6}, {"kgf/cm²", kgfPerCm2}, {"ksi", ksi}}, stresses);
        case Quantity::Curvature: return {{"rad/m", 1}, {"rad/m", 1}, {"rad/in", 1 / inch}, {"rad/cm", 100}};
        case Quantity::Mass: return {{"t", 1e3}, {"t", 1e3}, {"klb", kip / gravity}, {"kg", 1}, {"lb", 0.45359237}};
        case Quantity::Time: return {{"s", 1}, {"s", 1}, {"s", 1}, {"ms", 1e-3}, {"sec", 1}};
        case Quantity::Frequency: return {{"Hz", 1}, {"Hz", 1}, {"Hz", 1}};
        case Quantity::Acceleration:
            return {{"g", gravity}, {"g", gravity},  {"g", gravity},  {"m/s²", 1},     {"cm/s²", 0.01},
                    {"gal", 0.01},  {"mm/s²", 1e-3}, {"in/s²", inch}, {"ft/s²", foot}, {"%g", gravity / 100}};
        case Quantity::Velocity: return {{"m/s", 1}, {"cm/s", 0.01}, {"in/s", inch}, {"mm/s", 1e-3}, {"ft/s", foot}};
        case Quantity::Stiffness: return with({{"kN/m", 1e3}, {"tf/m", tonneForce}, {"kip/in", kip / inch}}, perLength);
        case Quantity::LineLoad: return with({{"kN/m", 1e3}, {"tf/m", tonneForce}, {"kip/ft", kip / foot}}, perLength);
        case Quantity::AreaLoad:
            return with({{"kPa", 1e3}, {"kgf/m²", gravity}, {"psf", kip / 1e3 / (foot * foot)}}, stresses);
        case Quantity::Rigidity: return {{"kN·m²", 1e3}, {"tf·m²", tonneForce}, {"kip·ft²", kip * foot * foot}};
        case Quantity::Angle: {
            constexpr double degree = std::numbers::pi / 180;
            return {{"°", degree}, {"°", degree}, {"°", degree}, {"deg", degree}, {"rad", 1}};
        }
    }
    return {};
}

const Units& unitTable(Quantity quantity) {
    static const auto table = [] {
        std::array<Units, static_cast<std::size_t>(Quantity::Angle) + 1> all;
        for (std::size_t i = 0; i < all.size(); ++i) all[i] = unitsOf(static_cast<Quantity>(i));
        return all;
    }();
    return table[static_cast<std::size_t>(quantity)];
}

/// Drops the differences between spellings of one unit: case, raised digits and the sign for a product.
std::string plainSpelling(std::string_view spelling) {
    using Swap = std::pair<std::string_view, std::string_view>;
    std::string plain = lowercase(spelling);
    for (const auto& [from, to] : {Swap{"²", "2"},
                                   {"³", "3"},
                                   {"⁴", "4"},
                                   {"·", ""},
                                   {"*", ""},
                                   {"^", ""},
                                   {"-", ""},
                                   {" ", ""},
                                   {"/sec", "/s"},
                                   {"/seg", "/s"},
                                   {"/s/s", "/s2"}}) {
        plain = replaced(plain, from, to);
    }
    return plain;
}

}  // namespace

Unit displayUnit(Quantity quantity, UnitSystem system) {
    return unitTable(quantity)[static_cast<std::size_t>(system)];
}

std::optional<Unit> findUnit(std::string_view spelling, Quantity quantity) {
    const std::string wanted = plainSpelling(spelling);
    for (const Unit& unit : unitTable(quantity)) {
        if (plainSpelling(unit.symbol) == wanted) return unit;
    }
    return std::nullopt;
}

Unit parseUnit(std::string_view spelling, Quantity quantity) {
    if (const auto unit = findUnit(spelling, quantity)) return *unit;
    if (quantity == Quantity::Number)
        throw InputError(msg("“%1” is not expected here: this value has no unit.", excerpt(spelling)));
    std::vector<std::string_view> symbols;
    for (const Unit& unit : unitTable(quantity)) {
        if (std::ranges::find(symbols, unit.symbol) == symbols.end()) symbols.push_back(unit.symbol);
    }
    throw InputError(msg("“%1” is not a unit for this value. Use one of: %2.", excerpt(spelling),
                         fmt::format("{}", fmt::join(symbols, ", "))));
}

std::string formatNumber(double value, int digits) {
    if (value == 0) return "0";
    const double size = std::abs(value);
    if (!std::isfinite(value) || size < 1e-5 || size >= 1e10) return fmt::format("{:.{}g}", value, digits);
    const int decimals = std::max(0, digits - 1 - static_cast<int>(std::floor(std::log10(size))));
    std::string text = fmt::format("{:.{}f}", value, decimals);
    if (decimals > 0) {
        text.erase(text.find_last_not_of('0') + 1);
        if (text.back() == '.') text.pop_back();
    }
    return text;
}

}  // namespace cimbra
