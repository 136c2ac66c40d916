#include "core/member/capacity.h"

namespace cimbra {
namespace {

double hingeLength(const Column& column, Explanation& explanation) {
    const double stress = column.materials.steel.yieldStress;
    const double diameter = column.section.bars.diameter;
    const double penetration = 0.022 * stress / megapascal * diameter;
    const double length =
        explanation.add({.label = msg("Length of the plastic hinge, with fy in MPa"),
                         .symbol = "L_p",
                         .formula = "max(0.08·[L] + 0.022·[f_y]·[d_b], 0.044·[f_y]·[d_b])",
                         .terms = {{"L", {column.height, Quantity::Size}},
                                   {"f_y", {stress / megapascal}},
                                   {"d_b", {diameter, Quantity::Size}}},
                         .result = {std::max(0.08 * column.height + penetration, 2 * penetration), Quantity::Size},
                         .source = equation("Prieto (2014)", "5.8")});
    if (length <= column.height) return length;
    explanation.warn(msg("The formula gives a hinge longer than the column, so the column's height is used."));
    return column.height;
}

void warnOfProportions(const Column& column, ColumnCapacity& capacity) {
    const Region& outline = capacity.section.layout.outline;
    const double aspect = column.height / (outline.top() - outline.bottom());
    if (aspect < 2.5) {
        capacity.explanation.warn(
            msg("The column is only %1 times as tall as it is deep. Below 2.5, shear may govern, and the plastic hinge "
                "formulas lose accuracy.",
                aspect));
    }
}

}  // namespace

double PlasticHinge::displacement(double curvature) const {
    const double elastic = std::min(curvature, yieldCurvature);
    return elastic * height * height / 3 + length * (curvature - elastic) * (height - length / 2);
}

double PlasticHinge::curvature(double displacement) const {
    const double elastic = std::min(displacement, yieldCurvature * height * height / 3);
    return 3 * elastic / (height * height) + (displacement - elastic) / (length * (height - length / 2));
}

ForceState ColumnCapacity::at(const SectionState& state) const {
    return {hinge.displacement(state.curvature()), state.moment / hinge.height};
}

std::vector<Message> ColumnCapacity::warnings() const {
    std::vector<Message> all;
    for (const Explanation* part : {&section.explanation, &curve.explanation, &explanation}) {
        all.insert(all.end(), part->warnings.begin(), part->warnings.end());
    }
    return all;
}

ColumnCapacity capacityOf(const Column& column) {
    validate(column);
    ColumnCapacity capacity{.section = modelSection(column.section, column.materials)};
    capacity.curve = momentCurvature(capacity.section, {.axialLoad = column.axialLoad});
    const MomentCurvature& curve = capacity.curve;
    Explanation& explanation = capacity.explanation;
    capacity.hinge = {
        .height = column.height, .length = hingeLength(column, explanation), .yieldCurvature = curve.yield.curvature};

    const Term height{"L", {column.height, Quantity::Length}};
    const Term yieldCurvature{"φ_y", {curve.yield.curvature, Quantity::Curvature}};
    capacity.yield.force = explanation.add({.label = msg("Yield force"),
                                            .symbol = "V_y",
                                            .formula = "[M_y]/[L]",
                                            .terms = {{"M_y", {curve.yield.moment, Quantity::Moment}}, height},
                                            .result = {curve.yield.moment / column.height, Quantity::Force}});
    capacity.yield.displacement =
        explanation.add({.label = msg("Yield displacement"),
                         .symbol = "Δ_y",
                         .formula = "[φ_y]·[L]^2/3",
                         .terms = {yieldCurvature, height},
                         .result = {capacity.hinge.displacement(curve.yield.curvature), Quantity::Displacement},
                         .source = equation("Prieto (2014)", "5.5")});
    capacity.ultimate = capacity.at(curve.ultimate);
    explanation.add({.label = msg("Displacement capacity"),
                     .symbol = "Δ_u",
                     .formula = "[Δ_y] + [L_p]·([φ_u] − [φ_y])·([L] − [L_p]/2)",
                     .terms = {{"Δ_y", {capacity.yield.displacement, Quantity::Displacement}},
                               {"L_p", {capacity.hinge.length, Quantity::Length}},
                               {"φ_u", {curve.ultimate.curvature(), Quantity::Curvature}},
                               yieldCurvature,
                               height},
                     .result = {capacity.ultimate.displacement, Quantity::Displacement},
                     .source = equation("Prieto (2014)", "5.4-5.7")});
    warnOfProportions(column, capacity);
    return capacity;
}

}  // namespace cimbra
