#include "core/codes/ntc2001/beams.h"

#include <algorithm>

namespace cimbra::ntc2001 {
namespace {

/// The index q at which the steel yields as the concrete crushes.
double balancedIndex(const Strengths& strengths) {
    return blockDepthFactor * crushingStrain / (crushingStrain + strengths.bars / steelModulus);
}

}  // namespace

double flexuralStrength(const BeamSection& beam, const Strengths& strengths, Explanation& how) {
    const Term b{"b", as::size(beam.width)};
    const Term d{"d", as::size(beam.depth)};
    const Term block{"f″_c", as::stress(strengths.block())};
    const double force = beam.width * beam.depth * strengths.block();
    const double q =
        how.add({msg("Index of the steel, at most the balanced one"),
                 "q",
                 "min([q_b], [A_s]·[f_y]/([b]·[d]·[f″_c]))",
                 {{"q_b", {balancedIndex(strengths)}}, {"A_s", as::area(beam.steel)}, strengths.fy(), b, d, block},
                 {std::min(balancedIndex(strengths), beam.steel * strengths.bars / force)},
                 clause("4.5.6")});
    return how.add({msg("Flexural strength"),
                    "M_R",
                    "[F_R]·[b]·[d]^2·[f″_c]·[q]·(1 − 0.5·[q])",
                    {{"F_R", {flexureFactor}}, b, d, block, {"q", {q}}},
                    as::moment(flexureFactor * force * beam.depth * q * (1 - q / 2)),
                    clause("4.5.6")});
}

double leastBeamRatio(const Strengths& strengths) {
    return 0.7 * strengths.root() / strengths.bars;
}

double greatestBeamRatio(const Strengths& strengths) {
    return std::min(0.025, 0.75 * balancedIndex(strengths) * strengths.block() / strengths.bars);
}

void checkFlexure(const BeamSection& beam, double moment, const Strengths& strengths, Explanation& how) {
    const Measure ratio = as::ratio(beam.steel / (beam.width * beam.depth));
    require(how, msg("Flexural strength"), as::moment(moment), as::moment(flexuralStrength(beam, strengths, how)),
            clause("4.5.6"));
    require(how, msg("Least steel ratio"), as::ratio(leastBeamRatio(strengths)), ratio, recalled());
    require(how, msg("Greatest steel ratio"), ratio, as::ratio(greatestBeamRatio(strengths)), recalled());
}

double greatestStirrupSpacing(double depth, double barDiameter, double stirrupDiameter, Explanation& how) {
    return how.add({msg("Greatest spacing of stirrups"),
                    "s_0",
                    "min([d]/4, 8·[d_b], 24·[d_h], [s_max])",
                    {{"d", as::size(depth)},
                     {"d_b", as::size(barDiameter)},
                     {"d_h", as::size(stirrupDiameter)},
                     {"s_max", as::size(0.3)}},
                    as::size(std::min({depth / 4, 8 * barDiameter, 24 * stirrupDiameter, 0.3})),
                    clause("4.5.6")});
}

}  // namespace cimbra::ntc2001
