// What the rules for concrete substructures share. They are Mexico City's NTC for concrete, 2001, with additions from
// Caltrans (2001) and Priestley (1996), all as García (2002) gives them in chapter 3. Arguments and results are SI.
#pragma once

#include "core/base/explanation.h"
#include "core/base/measures.h"

namespace cimbra::ntc2001 {

inline constexpr double flexureFactor = 0.9;  ///< FR
inline constexpr double shearFactor = 0.8;    ///< FR
inline constexpr double steelModulus = 2e6 * kgfPerCm2;
inline constexpr double crushingStrain = 0.003;
inline constexpr double blockDepthFactor = 0.8;

struct Strengths {
    double concrete;  ///< f'c
    double bars;      ///< fy
    double hoops;     ///< fyh

    /// f*c, eq. 3.12.
    [[nodiscard]] double nominal() const { return 0.8 * concrete; }
    /// f''c, the stress of the block.
    [[nodiscard]] double block() const;
    /// √f'c and √f*c, taken in kgf/cm² and read as stresses, which frees the formulas that use them from their units.
    [[nodiscard]] double root() const;
    [[nodiscard]] double nominalRoot() const;

    [[nodiscard]] Term fc() const { return {"f′_c", as::stress(concrete)}; }
    [[nodiscard]] Term fy() const { return {"f_y", as::stress(bars)}; }
    [[nodiscard]] Term fyh() const { return {"f_yh", as::stress(hoops)}; }
    [[nodiscard]] Term fr() const { return {"f_r", as::stress(root())}; }
    [[nodiscard]] Term fn() const { return {"f_n", as::stress(nominalRoot())}; }
};

/// The derived strengths as steps, and the check of the concrete's class.
void explainStrengths(const Strengths& strengths, Explanation& how);

[[nodiscard]] double barArea(double diameter);

[[nodiscard]] Message eq(std::string_view number);
[[nodiscard]] Message clause(std::string_view number);
/// For a rule of the norm that García does not print.
[[nodiscard]] Message recalled();

/// Records that `demand` must not exceed `capacity`. A value at its limit passes in whatever units it was typed.
void require(Explanation& how, Message label, Measure demand, Measure capacity, Message source);

}  // namespace cimbra::ntc2001
