// Proportions, biaxial strength, longitudinal steel, confinement and hoop spacing of columns: sections 3.2.1 to 3.2.4.
#pragma once

#include "core/codes/ntc2001/basis.h"

namespace cimbra::ntc2001 {

struct ColumnOutline {
    double leastSize;
    double greatestSize;
    double area;
    double clearHeight;
};

/// The four limits bind only where Pu is above Ag·f'c/10.
void checkProportions(const ColumnOutline& column, double axialLoad, const Strengths& strengths, Explanation& how);
/// Eq. 3.13.
void checkColumnToCap(double columnSize, double capDepth, Explanation& how);

inline constexpr double leastSteelRatio = 0.01;
inline constexpr double greatestSteelRatio = 0.04;
void checkSteelRatio(double ratio, Explanation& how);

/// The least clear gap between a column's bars.
[[nodiscard]] double leastBarGap(double barDiameter);

/// Design strengths: with no eccentricity, and with each of the load's two alone.
struct UniaxialStrengths {
    double concentric;
    double x;
    double y;
};

/// Bresler's PR, eq. 3.14. Empty below a tenth of the concentric strength, where eq. 3.15 holds instead.
std::optional<double> breslerStrength(const UniaxialStrengths& strengths, Explanation& how);

struct MomentPair {
    double demand;
    double strength;
};

/// The left side of eq. 3.15.
double linearInteraction(MomentPair x, MomentPair y, Explanation& how);

struct ConfinedCore {
    double grossArea;
    double coreArea;  ///< to the outside of the hoops
    double axialLoad;
    double steelRatio;
};

/// The volumetric ratio of a spiral or of round hoops: the greatest of eqs. 3.16, 3.19 and 3.21.
double spiralRatioNeeded(const ConfinedCore& core, const Strengths& strengths, Explanation& how);
/// Ash/(s·bc) of ties in either direction: the greatest of eqs. 3.17, 3.18 and 3.20.
double tieRatioNeeded(const ConfinedCore& core, const Strengths& strengths, Explanation& how);

[[nodiscard]] double leastHoopDiameter(double barDiameter);

struct HoopSpacings {
    double hinge;
    double elsewhere;
};

HoopSpacings greatestHoopSpacings(double leastSize, double barDiameter, double hoopDiameter, const Strengths& strengths,
                                  Explanation& how);

enum class EndKind { Hinge, Plain };

/// The length of close hoops at an end of the column.
double endZoneLength(const ColumnOutline& column, EndKind end, Explanation& how);

}  // namespace cimbra::ntc2001
