// Reinforcing steel as the designer specifies it, and its stress-strain law.
#pragma once

#include <cmath>
#include <optional>

#include "core/materials/response.h"

namespace cimbra {

class Fields;

enum class SteelPreset { Custom, MexicanGrade42, A706 };

/// Bars after Rodríguez and Botero (1995): elastic, a plateau, then a power curve. The same in both senses.
struct Steel {
    double yieldStress = 475e6;  ///< fy
    std::optional<double> ultimateStress = {};
    double modulus = 200e9;                    ///< Es
    double hardeningStrain = 0.0115;           ///< εsh
    double ultimateStrain = 0.09;              ///< εsu
    double hardeningExponent = 2;              ///< P
    SteelPreset preset = SteelPreset::Custom;  ///< any other sets all the values above
    StrengthBasis basis = StrengthBasis::Nominal;

    /// With the preset's values for bars of this size.
    [[nodiscard]] Steel withPreset(double barDiameter) const;
    /// fsu: as given, or 1.4·fy as for expected A706 bars.
    [[nodiscard]] double strength() const { return ultimateStress.value_or(1.4 * yieldStress); }
    [[nodiscard]] double yieldStrain() const { return yieldStress / modulus; }

    /// Holds fsu beyond εsu: fracture is a limit that the section's analysis solves for.
    [[nodiscard]] MaterialResponse at(double strain) const {
        const double size = std::abs(strain);
        if (size * modulus <= yieldStress) return {modulus * strain, modulus};
        if (size <= hardeningStrain) return {std::copysign(yieldStress, strain), 0};
        if (size >= ultimateStrain) return {std::copysign(strength(), strain), 0};
        const double left = ultimateStrain - size;
        const double share = left / (ultimateStrain - hardeningStrain);
        const double power = hardeningExponent == 2 ? share * share : std::pow(share, hardeningExponent);
        const double gap = (strength() - yieldStress) * power;
        return {std::copysign(strength() - gap, strain), gap * hardeningExponent / left};
    }
};

struct HoopSteel {
    std::optional<double> yieldStress = {};  ///< fyh; that of the bars if empty
    double ultimateStrain = 0.12;
};

void describe(Fields& fields, Steel& steel);
void describe(Fields& fields, HoopSteel& hoopSteel, const Steel& bars);

/// Throws an InputError, naming the field, if the law's points are out of order.
void checkConsistent(const Steel& steel);

}  // namespace cimbra
