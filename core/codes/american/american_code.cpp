#include "core/codes/american/american_code.h"

#include "core/codes/american/lrfd_loads.h"
#include "core/codes/common/stability.h"
#include "core/pier/cage_plan.h"
#include "core/pier/detailing.h"

namespace cimbra {
namespace {

/// A706 bars expect 68 ksi for their 60, and 95 for their 80. Other bars are raised alike.
constexpr double expectedYieldFactor = 68.0 / 60;

double usHingeLength(double span, double yieldStress, double bar) {
    const double penetration = 0.15 * yieldStress / ksi * bar;
    return std::min(std::max(0.08 * span + penetration, 2 * penetration), span);
}

Term plasticMoment(const CheckedDirection& column) {
    return {"M_p", as::moment(column.capacity.curve.yield.moment)};
}

}  // namespace

std::vector<LimitRule> americanLimits(double ductility, double bentDuctility, double axial) {
    return {{"ductility_demand", msg("Ductility, one column"), ductility, Laxer::Higher, {0.1, 50}},
            {"ductility_demand_bent", msg("Ductility, in a bent"), bentDuctility, Laxer::Higher, {0.1, 50}},
            {"p_delta", msg("Most P·Δ/Mp"), 0.25, Laxer::Higher, {0.01, 10}},
            {"least_strength", msg("Least V/P"), 0.1, Laxer::Lower, {0, 2}},
            {"axial", msg("Most axial ratio"), axial, Laxer::Higher, {0.01, 1}},
            {"steel_least", msg("Least steel ratio"), 0.01, Laxer::Lower, {0, 0.1}, Quantity::Ratio},
            {"steel_most", msg("Greatest steel ratio"), 0.04, Laxer::Higher, {0.001, 0.2}, Quantity::Ratio},
            {"overstrength", msg("Overstrength"), 1.2, Laxer::Lower, {1, 3}},
            {"shear_factor", msg("Shear strength factor"), 0.9, Laxer::Higher, {0.1, 1}}};
}

Pier AmericanCode::analysed(const Pier& pier) const {
    Pier expected = pier;
    Materials& materials = expected.materials;
    materials.concrete.basis = StrengthBasis::Nominal;
    materials.concrete.strength = std::min(std::max(1.3 * materials.concrete.strength, leastExpectedStrength()), 200e6);
    materials.concrete.modulusRule = ModulusRule::Aci;
    Steel& steel = materials.steel;
    if (steel.preset == SteelPreset::Custom) {
        steel.ultimateStress = expectedYieldFactor * steel.strength();
        steel.yieldStress *= expectedYieldFactor;
        steel.hardeningStrain = std::max(steel.hardeningStrain, steel.yieldStrain());
        steel.basis = StrengthBasis::Nominal;
    } else {
        steel.basis = StrengthBasis::Expected;
        steel = steel.withPreset(pier.section.bars.diameter);
    }
    if (materials.hoopSteel.yieldStress) *materials.hoopSteel.yieldStress *= expectedYieldFactor;
    expected.analysis.yield = YieldRule::EqualAreas;
    return expected;
}

double AmericanCode::expectedYield(const Pier& pier) const {
    return analysed(pier).materials.steel.yieldStress;
}

BarRules AmericanCode::barRules(const Pier& pier) const {
    const Materials specified = specifiedMaterials(pier);
    const double bar = thickestBar(pier.section);
    const double bundled = pier.section.bars.bundle > 2 ? 1.2 : 1;
    return {.hingeZone = std::max(commonBarRules(pier).hingeZone,
                                  usHingeLength(longestShearSpan(pier), expectedYield(pier), bar)),
            .anchorage = anchorage(pier).result.value,
            .lap = 1.3 * 2.4 * bundled * bar * specified.steel.yieldStress / rootInKsi(specified.concrete.strength),
            .hoopTail = 10,
            .stock = 720 * inch};
}

double AmericanCode::overstrengthMoment(const Subject& /*subject*/, const CheckedDirection& column) const {
    return limits_[UsLimit::Overstrength] * valueOf(plasticMoment(column));
}

void AmericanCode::checkDisplacement(CheckedDirection& column, CheckWriter& write) const {
    const ColumnCapacity& capacity = column.capacity;
    const Materials& materials = capacity.section.materials;
    write.given(msg("Expected strength of the concrete"), "f′_ce", as::stress(materials.concrete.strength),
                clauses().materials);
    const Term stress = write.given(msg("Expected yield stress of the bars"), "f_ye",
                                    inKsi(materials.steel.yieldStress), clauses().materials);
    const Term span{"L", as::size(capacity.hinge.height)};
    const double bar = capacity.section.layout.barDiameter();
    PlasticHinge hinge = capacity.hinge;
    hinge.length = usHingeLength(hinge.height, valueOf(stress), bar);
    const Term length = write.step(msg("Length of the plastic hinge, with fye in ksi"), "L_p",
                                   "max(0.08·[L] + 0.15·[f_ye]·[d_b], 0.3·[f_ye]·[d_b])",
                                   {span, {"f_ye", {valueOf(stress) / ksi}}, {"d_b", as::size(bar)}},
                                   as::size(hinge.length), clauses().hinge);
    const double curvature = capacity.hinge.curvature(column.ownReach);
    column.ownReach = hinge.displacement(curvature);
    const std::string twice = hinge.cantilevers == 2 ? "2·" : "";
    const std::string supports = column.capSway > 0 ? " + [Δ_b]" : "";
    const bool plain =
        curvature > hinge.yieldCurvature && column.displacementCapacity() >= column.withCapSway(column.ownReach);
    const Term reach =
        write.step(msg("Displacement capacity"), "Δ_c",
                   plain ? twice + "([φ_y]·[L]^2/3 + [L_p]·([φ_u] − [φ_y])·([L] − [L_p]/2))" + supports : "",
                   {{"φ_y", {hinge.yieldCurvature, Quantity::Curvature}},
                    span,
                    length,
                    {"φ_u", {curvature, Quantity::Curvature}},
                    {"Δ_b", as::displacement(column.capSway)}},
                   as::displacement(column.displacementCapacity()), clauses().displacement);
    write.atMost(checkName(CheckKind::Displacement), as::displacement(column.demand), reach.value,
                 clauses().displacement);
}

Term AmericanCode::hoopRatio(const Subject& subject, const ShearWeb& web, double spacing, CheckWriter& write) const {
    const Cage& cage = subject.cage;
    const Term area{"A_h", as::area(cage.hoopArea())};
    const Term pitch{"s", as::size(spacing)};
    if (cage.hasSpirals()) {
        return write.step(msg("Volumetric ratio of the hoops"), "ρ_s", "4·[A_h]/([D′]·[s])",
                          {area, {"D′", as::size(cage.core.x)}, pitch},
                          as::ratio(4 * cage.hoopArea() / (cage.core.x * spacing)));
    }
    return write.step(msg("Twice the ratio of the ties, which stands for that of a spiral"), "ρ_s",
                      "2·[n]·[A_h]/([b_w]·[s])", {{"n", {web.legs}}, area, {"b_w", as::size(web.width)}, pitch},
                      as::ratio(2 * web.legs * cage.hoopArea() / (web.width * spacing)), clauses().tieShear);
}

Term AmericanCode::shearStrength(const Subject& subject, const CheckedDirection& column, const Term& ductility,
                                 Stretch stretch, CheckWriter& write) const {
    const ShearWeb web = column.shearWeb(subject.cage);
    const double spacing =
        stretch == Stretch::Hinge ? subject.pier.section.hoops.spacing : spacingOutside(subject.pier);
    const Term hoopStress{"f_yh", inKsi(subject.hoopYieldStress)};
    const Message& source = clauses().concreteShear;
    Term alpha;
    if (stretch == Stretch::Hinge) {
        const Term ratio = hoopRatio(subject, web, spacing, write);
        alpha = write.step(msg("Effect of the hoops and the ductility on the concrete's shear, in ksi"), "α",
                           "min(max(min([ρ_s]·[f_yh], 0.35)/0.15 + 3.67 − [μ_d], 0.3), 3)",
                           {{"ρ_s", {valueOf(ratio)}}, hoopStress, ductility},
                           {std::clamp(std::min(valueOf(ratio) * subject.hoopYieldStress / ksi, 0.35) / 0.15 + 3.67 -
                                           valueOf(ductility),
                                       0.3, 3.0)},
                           source);
    } else {
        alpha =
            write.given(msg("Effect of the ductility on the concrete's shear, outside the hinge"), "α", {3}, source);
    }
    const Term load{"P", {column.column.axialLoad, Quantity::Force, UnitSystem::Us}};
    const Term stress = valueOf(load) > 0
                            ? concreteShearStress(subject, alpha, load, write)
                            : write.given(msg("Shear stress of the concrete, which is nothing without compression"),
                                          "v_c", inKsi(0), source);
    const Term area = write.step(msg("Effective area in shear"), "A_e", "0.8·[A_w]", {{"A_w", as::area(web.area())}},
                                 as::area(0.8 * web.area()), source);
    const Term concrete = write.step(msg("Shear that the concrete carries"), "V_c", "[v_c]·[A_e]", {stress, area},
                                     as::force(valueOf(stress) * valueOf(area)), source);
    const Term hoops = write.step(
        msg("Shear that the hoops carry, with n legs (π/2 for a round hoop)"), "V_s", "[n]·[A_h]·[f_yh]·[d]/[s]",
        {{"n", {web.legs}},
         {"A_h", as::area(subject.cage.hoopArea())},
         {"f_yh", as::stress(subject.hoopYieldStress)},
         {"d", as::size(web.hoopDepth)},
         {"s", as::size(spacing)}},
        as::force(web.legs * subject.cage.hoopArea() * subject.hoopYieldStress * web.hoopDepth / spacing),
        subject.cage.kind == CageKind::Round ? clauses().hoopShear : clauses().tieShear);
    const Term most = write.step(
        msg("The most that hoops may carry, in ksi"), "V_s,max", "0.25·√([f′_c])·[A_e]",
        {{"f′_c", inKsi(subject.concreteStrength)}, {"A_e", {valueOf(area), Quantity::Area, UnitSystem::Us}}},
        as::force(0.25 * rootInKsi(subject.concreteStrength) * valueOf(area)), clauses().mostHoopShear);
    const double factor = limits_[UsLimit::ShearFactor];
    return write.step(
        msg("Shear strength"), "V_R", "[φ]·([V_c] + min([V_s], [V_s,max]))", {{"φ", {factor}}, concrete, hoops, most},
        as::force(factor * (valueOf(concrete) + std::min(valueOf(hoops), valueOf(most)))), clauses().shear);
}

void AmericanCode::checkHinge(const Subject& subject, const std::vector<CheckedDirection>& /*all*/,
                              CheckedDirection& column) const {
    CheckWriter write(column.explanation, column.name);
    const UsClauses& clause = clauses();
    checkDisplacement(column, write);
    const Term ductility = hingeDuctility(column, write);
    write.atMost(checkName(CheckKind::Ductility), ductility.value,
                 {limits_[column.frame ? UsLimit::BentDuctility : UsLimit::Ductility]}, clause.ductility);

    const Term moment = plasticMoment(column);
    const Term load{"P", as::force(std::max(column.column.axialLoad, 0.0))};
    const Term span{"L", as::length(column.capacity.hinge.height)};
    const int hinges = column.capacity.hinge.cantilevers;
    const Term secondOrder = write.step(
        msg("Moment of the axial load through the sway"), "M_Δ", hinges == 2 ? "[P]·[Δ_d]/2" : "[P]·[Δ_d]",
        {load, {"Δ_d", as::displacement(column.demand)}}, as::moment(valueOf(load) * column.demand / hinges));
    const Term allowed =
        write.step(msg("Moment allowed for P-delta"), "M_lim", "[n]·[M_p]", {{"n", {limits_[UsLimit::PDelta]}}, moment},
                   as::moment(limits_[UsLimit::PDelta] * valueOf(moment)), clause.pDelta);
    const auto buckling = bucklingCheck(column.capacity, valueOf(load), column.explanation);
    if (buckling && buckling->ratio() > valueOf(secondOrder) / valueOf(allowed)) {
        write.atMost(checkName(CheckKind::PDelta), buckling->demand, buckling->capacity, buckling->source);
    } else {
        write.atMost(checkName(CheckKind::PDelta), secondOrder.value, allowed.value, clause.pDelta);
    }

    const Term strength = write.step(msg("Lateral strength"), "V_p", "[M_p]/[L]", {moment, span},
                                     as::force(valueOf(moment) / valueOf(span)));
    const Term least =
        write.step(msg("Least lateral strength"), "V_min", "[n]·[P]", {{"n", {limits_[UsLimit::LeastStrength]}}, load},
                   as::force(limits_[UsLimit::LeastStrength] * valueOf(load)), clause.leastStrength);
    write.atLeast(checks::leastStrength(), strength.value, least.value, clause.leastStrength);

    const Term shear = write.step(msg("Shear at overstrength"), "V_o", "[Ω]·[M_p]/[L]",
                                  {{"Ω", {limits_[UsLimit::Overstrength]}}, moment, span},
                                  as::force(overstrengthMoment(subject, column) / valueOf(span)), clause.overstrength);
    write.atMost(checkName(CheckKind::Shear), shear.value,
                 shearStrength(subject, column, ductility, Stretch::Hinge, write).value, clause.shear);
    write.atMost(checks::shearOutside(), shear.value,
                 shearStrength(subject, column, ductility, Stretch::Outside, write).value, clause.shear);
}

void AmericanCode::checkDetailing(const Subject& subject, const std::vector<CheckedDirection>& columns,
                                  CheckWriter& write, CodeFindings& findings) const {
    const Cage& cage = subject.cage;
    checkSteelRatio(cage, {limits_[UsLimit::LeastSteel], limits_[UsLimit::MostSteel]}, clauses().leastSteel,
                    clauses().mostSteel, write);
    checkOwnDetailing(subject, columns, write, findings);
    const Message gapSource = unverified("AASHTO LRFD, 5.10.3.1.1");
    const Term gap = write.step(msg("Least clear gap between bars"), "s_min", "max(1.5·[d_b], [a])",
                                {{"d_b", as::size(cage.thickestBar)}, {"a", as::size(1.5 * inch)}},
                                as::size(1.5 * std::max(cage.thickestBar, inch)), gapSource);
    write.atLeast(checks::barGap(), as::size(cage.clearGap), gap.value, gapSource);
    if (cage.kind == CageKind::Tied) {
        const Message source = unverified("AASHTO Guide Specifications (2023), 8.8.7");
        write.atMost(checks::legSpacing(),
                     write.given(msg("Widest gap between legs"), "s_T", as::size(cage.legSpacing)).value,
                     as::size(14 * inch), source);
    }
    checkHoopsOutside(subject, 12 * inch, clauses().outsideHoops, write);
    const BarRules bars = barRules(subject.pier);
    write.given(msg("Hinge zone: the longest of 1.5·D, Lp and a quarter of the span"), "L_h",
                as::length(bars.hingeZone), clauses().splices);
    write.given(msg("Lap outside the hinge zones: 1.3 times 2.4·db·fy/√f′c, in ksi"), "l_s", as::length(bars.lap),
                unverified("AASHTO LRFD, 5.10.8"));
    if (cage.kind == CageKind::Hollow)
        leaveUncovered(findings, msg("The code has no rule for the confinement or the walls of a hollow column."));
    if (subject.pier.materials.steel.preset != SteelPreset::A706) {
        write.how().warn(
            Doubt::Assumption,
            msg("The code is written for A706 bars. These were raised to expected strengths by the same 68/60, and "
                "keep their own strains. Bars of A615 need an overstrength of 1.4."));
    }
}

ProtectionRules AmericanCode::protectionRules(const Subject& subject) const {
    const UsClauses& clause = clauses();
    const double strength = subject.concreteStrength;
    const double root = rootInKsi(strength);
    const Term concrete{"f′_c", inKsi(strength)};
    const auto capShear = [=, yield = subject.hoopYieldStress](const Term& width, const Term& depth,
                                                               std::optional<double> stirrups, CheckWriter& write) {
        const Message source = unverified("AASHTO LRFD, 5.7.3.3");
        const double web = valueOf(width) * 0.9 * valueOf(depth);
        Term most =
            write.step(msg("The most shear that the cap beam can take"), "V_max", "0.9·0.25·[f′_c]·[b]·0.9·[d]",
                       {{"f′_c", as::stress(strength)}, width, depth}, as::force(0.9 * 0.25 * strength * web), source);
        if (!stirrups) return most;
        const Term steel{"a_v", as::size(*stirrups)};
        return write.step(
            msg("Shear strength, with av the stirrups' area per length and the root in ksi"), "V_R",
            "min(0.9·(0.0632·√([f′_c])·[b] + [a_v]·[f_yh])·0.9·[d], [V_max])",
            {concrete, width, steel, {"f_yh", inKsi(yield)}, depth, most},
            as::force(std::min(0.9 * (0.0632 * root * web + *stirrups * yield * 0.9 * valueOf(depth)), valueOf(most))),
            source);
    };
    const Materials expected = analysed(subject.pier).materials;
    return {.anchorage = anchorage(subject.pier),
            .spliceSource = clause.splices,
            .jointCompression = {msg("Greatest principal compression"),
                                 "p_c,max",
                                 "0.25·[f′_c]",
                                 {{"f′_c", as::stress(strength)}},
                                 as::stress(0.25 * strength),
                                 clause.joints},
            .jointTension = Step{msg("Greatest principal tension, in ksi"),
                                 "p_t,max",
                                 "0.38·√([f′_c])",
                                 {concrete},
                                 as::stress(0.38 * root),
                                 clause.joints},
            .jointCracking = {msg("Tension above which the joint needs its own steel, in ksi"),
                              "p_t,cr",
                              "0.11·√([f′_c])",
                              {concrete},
                              as::stress(0.11 * root),
                              clause.joints},
            .jointSource = clause.joints,
            .blockStress = 0.85 * expected.concrete.strength,
            .barStress = expected.steel.yieldStress,
            .capSource = clause.cap,
            .capShear = capShear};
}

std::unique_ptr<LoadRules> AmericanCode::loadRules(const Subject& subject) const {
    return lrfdLoadRules(subject);
}

}  // namespace cimbra
