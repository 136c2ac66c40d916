// Concrete as the designer specifies it, and its stress-strain laws.
#pragma once

#include <algorithm>
#include <cmath>
#include <optional>

#include "core/base/explanation.h"
#include "core/materials/response.h"

namespace cimbra {

class Fields;

/// Ec where none is given: 5000√f'c in MPa, 14000√f'c in kgf/cm², or 4700√f'c in MPa.
enum class ModulusRule { Mander, Mexican, Aci };

inline constexpr double expectedConcreteFactor = 1.3;

struct Concrete {
    double strength = 35e6;  ///< f'c
    std::optional<double> modulus = {};
    ModulusRule modulusRule = ModulusRule::Mander;
    StrengthBasis basis = StrengthBasis::Nominal;
    bool takesTension = false;

    /// Ec: as given, or by its rule.
    [[nodiscard]] double elasticModulus() const;
    /// The strain at f'c: 0.002, raised where the modulus is too low for Mander's curve to exist.
    [[nodiscard]] double peakStrain() const;
    /// 1.8√f'c in kgf/cm².
    [[nodiscard]] double crackingStress() const;
};

void describe(Fields& fields, Concrete& concrete);

/// Concrete in compression after Mander, Priestley and Park (1988). It takes no tension.
struct ManderConcrete {
    double strength;    ///< f'cc
    double peakStrain;  ///< εcc
    double modulus;     ///< Ec; above strength / peakStrain

    [[nodiscard]] double exponent() const { return modulus / (modulus - strength / peakStrain); }

    [[nodiscard]] MaterialResponse at(double strain) const {
        if (strain <= 0) return {0, strain == 0 ? modulus : 0};
        const double r = exponent();
        const double x = strain / peakStrain;
        const double power = std::pow(x, r);
        const double share = 1 / (r - 1 + power);
        return {strength * x * r * share, strength / peakStrain * r * (r - 1) * (1 - power) * share * share};
    }
};

/// Mander's curve for the cover, which falls straight to nothing as it spalls.
class SpallingConcrete {
public:
    /// Spalling runs from 0.004 to 0.005, or later where the peak strain was raised nearly that far.
    explicit SpallingConcrete(const ManderConcrete& curve)
        : curve_(curve), slope_(-curve.at(spallingStart()).stress / (spallingEnd() - spallingStart())) {}

    [[nodiscard]] const ManderConcrete& curve() const { return curve_; }
    [[nodiscard]] double spallingStart() const { return std::max(0.004, 1.25 * curve_.peakStrain); }
    [[nodiscard]] double spallingEnd() const { return spallingStart() + 0.001; }

    [[nodiscard]] MaterialResponse at(double strain) const {
        if (strain <= spallingStart()) return curve_.at(strain);
        if (strain >= spallingEnd()) return {};
        return {slope_ * (strain - spallingEnd()), slope_};
    }

private:
    ManderConcrete curve_;
    double slope_;
};

/// Concrete in tension: elastic until it cracks, then straight to nothing at twice that strain.
struct TensileConcrete {
    double modulus;
    double crackingStrain;  ///< its size

    [[nodiscard]] MaterialResponse at(double strain) const {
        if (strain >= 0 || strain <= -2 * crackingStrain) return {};
        if (strain >= -crackingStrain) return {modulus * strain, modulus};
        return {-modulus * (strain + 2 * crackingStrain), -modulus};
    }
};

/// The curve of the concrete outside the hoops.
[[nodiscard]] ManderConcrete unconfined(const Concrete& concrete, Explanation& explanation);

}  // namespace cimbra
