#include "core/codes/ntc2001/columns.h"

#include <algorithm>
#include <cmath>

namespace cimbra::ntc2001 {
namespace {

/// Eqs. 3.19 and 3.20 differ only in their first coefficient.
double ratioForDuctility(double coefficient, std::string_view number, const ConfinedCore& core,
                         const Strengths& strengths, Explanation& how) {
    const double load = std::max(0.0, core.axialLoad);
    return how.add(
        {msg("Confinement for ductility, after Caltrans"),
         "ρ_2",
         formatNumber(coefficient) + "·([f′_c]/[f_yh])·(0.5 + 1.25·[P_u]/([f′_c]·[A_g])) + 0.13·([ρ] − 0.01)",
         {strengths.fc(),
          strengths.fyh(),
          {"P_u", as::force(load)},
          {"A_g", as::area(core.grossArea)},
          {"ρ", {core.steelRatio}}},
         as::ratio(coefficient * strengths.concrete / strengths.hoops *
                       (0.5 + 1.25 * load / (strengths.concrete * core.grossArea)) +
                   0.13 * (core.steelRatio - 0.01)),
         eq(number)});
}

/// What makes up for the loss of the cover, with a floor for large sections.
double ratioForSpalling(double coefficient, double floor, std::string_view number, const ConfinedCore& core,
                        const Strengths& strengths, Explanation& how) {
    return how.add(
        {msg("Confinement by the norm"),
         "ρ_1",
         "max(" + formatNumber(coefficient) + "·([A_g]/[A_c] − 1), " + formatNumber(floor) + ")·[f′_c]/[f_yh]",
         {{"A_g", as::area(core.grossArea)}, {"A_c", as::area(core.coreArea)}, strengths.fc(), strengths.fyh()},
         as::ratio(std::max(coefficient * (core.grossArea / core.coreArea - 1), floor) * strengths.concrete /
                   strengths.hoops),
         eq(number)});
}

}  // namespace

void checkProportions(const ColumnOutline& column, double axialLoad, const Strengths& strengths, Explanation& how) {
    const Message source = clause("3.2.1");
    const double threshold = how.add({msg("Axial load above which the limits of proportion bind"),
                                      "",
                                      "[A_g]·[f′_c]/10",
                                      {{"A_g", as::area(column.area)}, strengths.fc()},
                                      as::force(column.area * strengths.concrete / 10),
                                      source});
    if (axialLoad <= threshold) return;
    require(how, msg("Least size of the column"), as::size(0.3), as::size(column.leastSize), source);
    require(how, msg("Axial load against 0.5·f′c·Ag"), as::force(axialLoad),
            as::force(0.5 * strengths.concrete * column.area), source);
    require(how, msg("Longer side over shorter side"), {column.greatestSize / column.leastSize}, {2.5}, source);
    require(how, msg("Clear height over least size"), {column.clearHeight / column.leastSize}, {15}, source);
}

void checkColumnToCap(double columnSize, double capDepth, Explanation& how) {
    require(how, msg("Column size over cap depth, least"), {0.67}, {columnSize / capDepth}, eq("3.13"));
    require(how, msg("Column size over cap depth, greatest"), {columnSize / capDepth}, {1.33}, eq("3.13"));
}

void checkSteelRatio(double ratio, Explanation& how) {
    require(how, msg("Least steel ratio of the column"), as::ratio(leastSteelRatio), as::ratio(ratio), clause("3.2.3"));
    require(how, msg("Greatest steel ratio of the column"), as::ratio(ratio), as::ratio(greatestSteelRatio),
            clause("3.2.3"));
}

double leastBarGap(double barDiameter) {
    return std::max(1.5 * barDiameter, 0.04);
}

std::optional<double> breslerStrength(const UniaxialStrengths& strengths, Explanation& how) {
    const double strength = 1 / (1 / strengths.x + 1 / strengths.y - 1 / strengths.concentric);
    if (!(strength >= 0.1 * strengths.concentric)) return std::nullopt;
    return how.add({msg("Strength at both eccentricities, after Bresler"),
                    "P_R",
                    "1/(1/[P_Rx] + 1/[P_Ry] − 1/[P_R0])",
                    {{"P_Rx", as::force(strengths.x)},
                     {"P_Ry", as::force(strengths.y)},
                     {"P_R0", as::force(strengths.concentric)}},
                    as::force(strength),
                    eq("3.14")});
}

double linearInteraction(MomentPair x, MomentPair y, Explanation& how) {
    const auto share = [](MomentPair pair) { return Check{{}, {pair.demand}, {pair.strength}}.ratio(); };
    return how.add({msg("Biaxial bending under little axial load"),
                    "",
                    "[M_ux]/[M_Rx] + [M_uy]/[M_Ry]",
                    {{"M_ux", as::moment(x.demand)},
                     {"M_Rx", as::moment(x.strength)},
                     {"M_uy", as::moment(y.demand)},
                     {"M_Ry", as::moment(y.strength)}},
                    {share(x) + share(y)},
                    eq("3.15")});
}

double spiralRatioNeeded(const ConfinedCore& core, const Strengths& strengths, Explanation& how) {
    const double norm = ratioForSpalling(0.45, 0.12, "3.16, 3.21", core, strengths, how);
    return std::max(norm, ratioForDuctility(0.16, "3.19", core, strengths, how));
}

double tieRatioNeeded(const ConfinedCore& core, const Strengths& strengths, Explanation& how) {
    const double norm = ratioForSpalling(0.3, 0.09, "3.17, 3.18", core, strengths, how);
    return std::max(norm, ratioForDuctility(0.12, "3.20", core, strengths, how));
}

double leastHoopDiameter(double barDiameter) {
    constexpr double largestNumberTen = 0.0323;
    return barDiameter <= largestNumberTen ? 0.0095 : 0.0127;
}

HoopSpacings greatestHoopSpacings(double leastSize, double barDiameter, double hoopDiameter, const Strengths& strengths,
                                  Explanation& how) {
    const Term bar{"d_b", as::size(barDiameter)};
    const Term side{"b", as::size(leastSize)};
    const double elsewhere =
        how.add({msg("Greatest spacing of hoops outside the hinges"),
                 "s_0",
                 "min(850·[d_b]/√([f_y]), 48·[d_h], [b]/2)",
                 {bar, {"f_y", as::kgfStress(strengths.bars)}, {"d_h", as::size(hoopDiameter)}, side},
                 as::size(std::min(
                     {850 * barDiameter / std::sqrt(strengths.bars / kgfPerCm2), 48 * hoopDiameter, leastSize / 2})),
                 clause("3.2.4")});
    const double hinge = how.add({msg("Greatest spacing of hoops in the hinges"),
                                  "s_h",
                                  "min([s_0]/2, 6·[d_b], [s_max])",
                                  {{"s_0", as::size(elsewhere)}, bar, {"s_max", as::size(0.1)}},
                                  as::size(std::min({elsewhere / 2, 6 * barDiameter, 0.1})),
                                  clause("3.2.4")});
    return {hinge, elsewhere};
}

double endZoneLength(const ColumnOutline& column, EndKind end, Explanation& how) {
    const bool hinge = end == EndKind::Hinge;
    return how.add(
        {hinge ? msg("Length of a hinge zone") : msg("Length of close hoops at an end without a hinge"),
         "l_0",
         hinge ? "max(2·[h], [H]/6, [l_min])" : "max([h], [H]/6, [l_min])",
         {{"h", as::length(column.greatestSize)}, {"H", as::length(column.clearHeight)}, {"l_min", as::length(0.6)}},
         as::length(std::max({(hinge ? 2 : 1) * column.greatestSize, column.clearHeight / 6, 0.6})),
         clause("3.2.4, §4.5.6")});
}

}  // namespace cimbra::ntc2001
