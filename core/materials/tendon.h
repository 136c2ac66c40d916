// Prestressing steel: Mattock's ten steels and their stress-strain law.
#pragma once

#include "core/base/fields.h"
#include "core/materials/response.h"

namespace cimbra {

/// By form, grade in ksi, and fpy/fpu in per cent.
enum class TendonGrade {
    Strand270At90,
    Strand270At85,
    Strand250At90,
    Strand250At85,
    Wire250At90,
    Wire250At85,
    Wire235At90,
    Wire235At85,
    Bar150At85,
    Bar150At80,
};

/// Mattock's modified Ramberg-Osgood function, as in Prieto (2014), eq. 2.12 and table 2.1. Tension is negative.
struct TendonSteel {
    static constexpr double yieldStrain = 0.01;  ///< at which standards measure fpy

    double strength = 0;    ///< fpu
    double yieldRatio = 0;  ///< fpy/fpu
    double modulus = 0;     ///< Ep
    double a = 0;
    double b = 0;
    double c = 1;
    double ultimateStrain = 0.035;  ///< at which a tendon breaks

    /// In compression it is elastic to a strain of 0.005, and then flat.
    [[nodiscard]] MaterialResponse at(double strain) const;
    /// The size of the strain that gives a tensile stress below the strength.
    [[nodiscard]] double stretchAt(double stress) const;
};

[[nodiscard]] TendonSteel tendonSteelOf(TendonGrade grade);
[[nodiscard]] const std::vector<Choice<TendonGrade>>& tendonGrades();

}  // namespace cimbra
