#include "core/codes/ntc2001/joints.h"

#include <algorithm>
#include <cmath>

namespace cimbra::ntc2001 {
namespace {

JointSteel teeSteel(const Joint& joint, Explanation& how) {
    const Term steel{"A_st", as::area(joint.columnSteel)};
    return {.hoopRatio = how.add({msg("Hoops of a cracked joint"),
                                  "ρ_s",
                                  "0.4·[A_st]/[l_ac]^2",
                                  {steel, {"l_ac", as::size(joint.anchorage)}},
                                  as::ratio(0.4 * joint.columnSteel / (joint.anchorage * joint.anchorage)),
                                  eq("3.48")}),
            .vertical = how.add({msg("Vertical stirrups, within Dc to each side of the column's axis"),
                                 "A_jv",
                                 "0.2·[A_st]",
                                 {steel},
                                 as::area(0.2 * joint.columnSteel),
                                 eq("3.46")}),
            .horizontal = how.add({msg("Horizontal ties, in two or more layers at most 45 cm apart"),
                                   "A_jh",
                                   "0.1·[A_st]",
                                   {steel},
                                   as::area(0.1 * joint.columnSteel),
                                   eq("3.47")})};
}

/// A round column takes the force within the joint (figure 3.4b); a rectangular one partly beside it (figure 3.4c).
JointSteel kneeSteel(const Joint& joint, const Strengths& strengths, Explanation& how) {
    const double hardened = how.add({msg("Stress of the column's bars at overstrength"),
                                     "f_yc",
                                     "1.3·[f_y]",
                                     {strengths.fy()},
                                     as::stress(1.3 * strengths.bars),
                                     eq("3.43")});
    const std::vector<Term> terms{{"A_st", as::area(joint.columnSteel)},
                                  {"f_yc", as::stress(hardened)},
                                  strengths.fyh(),
                                  {"l_ac", as::size(joint.anchorage)},
                                  {"d_b", as::size(joint.barDiameter)},
                                  {"s′", as::size(joint.barSpacing)}};
    const double equivalent = joint.columnSteel * hardened / strengths.hoops;
    const double closing = how.add(
        {msg("Hoops that clamp the bars, as the joint closes"), "ρ_s", "0.0088·[d_b]·[f_yc]/([s′]·[f_yh])", terms,
         as::ratio(0.0088 * joint.barDiameter * hardened / (joint.barSpacing * strengths.hoops)), eq("3.40")});
    const double opening =
        how.add({msg("Hoops, as the joint opens"), "ρ_s", "0.6·[A_st]·[f_yc]/([l_ac]^2·[f_yh])", terms,
                 as::ratio(0.6 * equivalent / (joint.anchorage * joint.anchorage)), eq("3.43")});
    const auto stirrups = [&](const Message& label, double share, std::string_view number) {
        return how.add({label, "A_sv", formatNumber(share) + "·[A_st]·[f_yc]/[f_yh]", terms,
                        as::area(share * equivalent), eq(number)});
    };
    const Message within = msg("Vertical stirrups within the joint");
    JointSteel steel{.hoopRatio = std::max(closing, opening)};
    if (joint.roundColumn) {
        steel.vertical = stirrups(within, 0.25, "3.42");
    } else {
        steel.vertical =
            stirrups(msg("Vertical stirrups beside the joint, within half the beam's depth"), 0.125, "3.44");
        steel.vertical += stirrups(within, 0.0625, "3.45");
    }
    return steel;
}

}  // namespace

PrincipalStresses jointStresses(const Joint& joint, const JointForces& forces, Explanation& how) {
    const Term width{"B_cap", as::size(joint.capWidth)};
    const Term depth{"D_s", as::size(joint.capDepth)};
    const Message source = clause("3.3.1");
    const double vertical =
        how.add({msg("Vertical stress in the joint"),
                 "f_v",
                 "[P_c]/(([D_c] + [D_s])·[B_cap])",
                 {{"P_c", as::force(forces.columnLoad)}, {"D_c", as::size(joint.columnSize)}, depth, width},
                 as::stress(forces.columnLoad / ((joint.columnSize + joint.capDepth) * joint.capWidth)),
                 source});
    const double horizontal = how.add({msg("Horizontal stress in the joint"),
                                       "f_h",
                                       "[P_b]/([B_cap]·[D_s])",
                                       {{"P_b", as::force(forces.beamLoad)}, width, depth},
                                       as::stress(forces.beamLoad / (joint.capWidth * joint.capDepth)),
                                       source});
    const double shear = how.add({msg("Shear stress in the joint"),
                                  "v_jv",
                                  "[T_c]/([l_ac]·[B_cap])",
                                  {{"T_c", as::force(forces.tension)}, {"l_ac", as::size(joint.anchorage)}, width},
                                  as::stress(forces.tension / (joint.anchorage * joint.capWidth)),
                                  source});
    const std::vector<Term> terms{
        {"f_v", as::stress(vertical)}, {"f_h", as::stress(horizontal)}, {"v_jv", as::stress(shear)}};
    const double centre = (vertical + horizontal) / 2;
    const double radius = std::hypot((vertical - horizontal) / 2, shear);
    return {how.add({msg("Principal tension"), "p_t", "√((([f_v] − [f_h])/2)^2 + [v_jv]^2) − ([f_v] + [f_h])/2", terms,
                     as::stress(radius - centre), eq("3.37")}),
            how.add({msg("Principal compression"), "p_c", "√((([f_v] − [f_h])/2)^2 + [v_jv]^2) + ([f_v] + [f_h])/2",
                     terms, as::stress(radius + centre), eq("3.38")})};
}

void checkJointCompression(double compression, const Strengths& strengths, Explanation& how) {
    require(how, msg("Principal compression"), as::stress(compression), as::stress(0.3 * strengths.concrete),
            clause("3.3.1"));
}

JointSteel jointSteelNeeded(const Joint& joint, double tension, const Strengths& strengths, Explanation& how) {
    const double cracking = how.add({msg("Principal tension that cracks the joint"),
                                     "",
                                     "0.93·[f_r]",
                                     {strengths.fr()},
                                     as::stress(0.93 * strengths.root()),
                                     clause("3.3.1")});
    const double least = how.add({msg("Least hoops of a joint"),
                                  "ρ_s",
                                  "0.93·[f_r]/[f_yh]",
                                  {strengths.fr(), strengths.fyh()},
                                  as::ratio(cracking / strengths.hoops),
                                  eq("3.41")});
    if (tension <= cracking) return {.hoopRatio = least};
    JointSteel steel = joint.kind == JointKind::Tee ? teeSteel(joint, how) : kneeSteel(joint, strengths, how);
    steel.hoopRatio = std::max(steel.hoopRatio, least);
    return steel;
}

}  // namespace cimbra::ntc2001
