// The rules of EN 1998-2 for a pier's reinforcement and its joints.
#include "core/codes/eurocode/en1998_2.h"
#include "core/pier/detailing.h"
#include "core/pier/reinforcing.h"
#include "core/section/geometry/draft.h"

namespace cimbra {
namespace {

double en1998HoopSpacing(double bar, double leastCore) {
    return std::min(6 * bar, leastCore / 5);
}

void checkBucklingRestraint(const Subject& subject, CheckWriter& write) {
    const Cage& cage = subject.cage;
    const Message source = en1998Unseen("6.2.2");
    const Steel steel = specifiedMaterials(subject.pier).steel;
    const double spacing = subject.pier.section.hoops.spacing;
    const Term widest = write.step(
        msg("Widest spacing that keeps the bars from buckling"), "s_max",
        "min(max(2.5·[f_tk]/[f_yk] + 2.25, 5), 6)·[d_b]",
        {{"f_tk", as::stress(steel.strength())},
         {"f_yk", as::stress(steel.yieldStress)},
         {"d_b", as::size(cage.thinnestBar)}},
        as::size(std::clamp(2.5 * steel.strength() / steel.yieldStress + 2.25, 5.0, 6.0) * cage.thinnestBar), source);
    write.atMost(checks::barBuckling(), as::size(spacing), widest.value, source);
    if (cage.kind != CageKind::Tied) return;
    const double core = std::min(cage.core.x, cage.core.y);
    const Term apart = write.step(msg("Widest gap between legs"), "s_T", "min([b_c]/3, [a])",
                                  {{"b_c", as::size(core)}, {"a", as::size(0.2)}}, as::size(std::min(core / 3, 0.2)),
                                  en1998Unseen("6.2.1.2"));
    write.atMost(checks::legSpacing(), as::size(cage.legSpacing), apart.value, en1998Unseen("6.2.1.2"));
}

}  // namespace

Buildable En1998Code::buildable(const Section& section) const {
    const Point size = extentOf(section.shape);
    return {{std::max(limits_[Limit::LeastSteel], 0.005), limits_[Limit::MostSteel]},
            en1998HoopSpacing(section.bars.diameter,
                              std::min(size.x, size.y) - 2 * section.cover - section.hoops.diameter)};
}

BarRules En1998Code::barRules(const Pier& pier) const {
    const en1992::DesignStrengths strengths = strengthsOf(pier);
    const Point size = extentOf(pier.section.shape);
    const bool heavy = pier.axialLoad > 0.3 * outlineOf(pier.section.shape).area() * strengths.characteristic;
    const double anchorage =
        en1992::basicAnchorage(thickestBar(pier.section), pier.section.bars.bundle, strengths).result.value;
    return {.hingeZone = (heavy ? 1.5 : 1) * std::max({size.x, size.y, 0.2 * longestShearSpan(pier)}),
            .anchorage = anchorage,
            .lap = 1.5 * anchorage};
}

void En1998Code::checkConfinement(const Subject& subject, const Term& axial, CheckWriter& write) const {
    const Cage& cage = subject.cage;
    const en1992::DesignStrengths strengths = strengthsOf(subject.pier);
    const Message source = en1998Seen("6.2.1.4");
    const bool ductile = behaviour_ == Behaviour::Ductile;
    const Term lambda{"λ", {ductile ? 0.37 : 0.28}};
    const Term least{"ω_min", {ductile ? 0.18 : 0.12}};
    const Term concrete{"f_cd", as::stress(strengths.concrete)};
    const Term needed = write.step(msg("Confinement that the load asks for"), "ω_req",
                                   "[A_g]/[A_cc]·[λ]·[η_k] + 0.13·[f_yd]/[f_cd]·([ρ_l] − 0.01)",
                                   {{"A_g", as::area(cage.grossArea)},
                                    {"A_cc", as::area(cage.coreArea)},
                                    lambda,
                                    axial,
                                    {"f_yd", as::stress(strengths.bars)},
                                    concrete,
                                    {"ρ_l", {cage.steelRatio()}}},
                                   {cage.grossArea / cage.coreArea * valueOf(lambda) * valueOf(axial) +
                                    0.13 * strengths.bars / strengths.concrete * (cage.steelRatio() - 0.01)},
                                   source);
    const double spacing = subject.pier.section.hoops.spacing;
    std::vector<Term> terms{
        {"A_h", as::area(cage.hoopArea())}, {"s", as::size(spacing)}, {"f_ywd", as::stress(strengths.hoops)}, concrete};
    const double perLeg = cage.hoopArea() / spacing * strengths.hoops / strengths.concrete;
    const Message leastLabel = msg("Least mechanical ratio of hoops");
    const Message label = msg("Mechanical ratio of the hoops");
    if (cage.hasSpirals()) {
        const Term limit = write.step(leastLabel, "ω_lim", "max(1.4·[ω_req], [ω_min])", {needed, least},
                                      {std::max(1.4 * valueOf(needed), valueOf(least))}, source);
        terms.push_back({"D′", as::size(cage.core.x)});
        const Term has = write.step(label, "ω_wd", "4·[A_h]/([D′]·[s])·[f_ywd]/[f_cd]", terms,
                                    {4 * perLeg / cage.core.x}, en1998Seen("6.2.1.1"));
        return write.atLeast(checks::confinement(), has.value, limit.value, source);
    }
    const Term limit = write.step(leastLabel, "ω_lim", "max([ω_req], 2/3·[ω_min])", {needed, least},
                                  {std::max(valueOf(needed), 2 * valueOf(least) / 3)}, source);
    // To the outside of the hoops, and square to the legs.
    const Point outer = cage.core + Point{cage.hoopDiameter, cage.hoopDiameter};
    const bool alongDepth = cage.legs.y / outer.x < cage.legs.x / outer.y;
    const double legs = alongDepth ? cage.legs.y : cage.legs.x;
    const double width = alongDepth ? outer.x : outer.y;
    terms.insert(terms.end(), {{"n", {legs}}, {"b_c", as::size(width)}});
    const Term has = write.step(label, "ω_wd", "[n]·[A_h]/([b_c]·[s])·[f_ywd]/[f_cd]", terms, {legs * perLeg / width},
                                en1998Seen("6.2.1.1"));
    write.atLeast(checks::confinement(), has.value, limit.value, source);
}

void En1998Code::checkDetailing(const Subject& subject, const std::vector<CheckedDirection>& columns,
                                CheckWriter& write, CodeFindings& findings) const {
    const Cage& cage = subject.cage;
    const double load = std::ranges::max_element(columns, {}, [](const CheckedDirection& each) {
                            return each.column.axialLoad;
                        })->column.axialLoad;
    const Message ofSteel = unverified("EN 1992-1-1, 9.5.2");
    const double byLoad = 0.1 * load / strengthsOf(subject.pier).bars / cage.grossArea;
    checkSteelRatio(cage, {std::max(limits_[Limit::LeastSteel], byLoad), limits_[Limit::MostSteel]}, ofSteel, ofSteel,
                    write);
    const Term axial = normalisedLoad(subject, load, write);
    write.atMost(checks::axial(), axial.value, {0.6}, en1998Unseen("4.1.6"));
    if (cage.wallSlenderness) {
        write.atMost(checks::wall(),
                     write.given(msg("The void's greatest size, over the wall"), "b/h", {*cage.wallSlenderness}).value,
                     {8}, en1998Unseen("6.2.4"));
        if (valueOf(axial) > 0.2)
            leaveUncovered(findings,
                           msg("The confinement of the walls, which a hollow pier needs above an axial ratio of 0.2."));
    } else if (cage.kind != CageKind::Other && valueOf(axial) > 0.08) {
        checkConfinement(subject, axial, write);
    }
    const double core = std::min(cage.core.x, cage.core.y);
    const double spacing = subject.pier.section.hoops.spacing;
    const Term widest = write.step(msg("Widest spacing of the hoops"), "s_max", "min(6·[d_b], [b_c]/5)",
                                   {{"d_b", as::size(cage.thinnestBar)}, {"b_c", as::size(core)}},
                                   as::size(en1998HoopSpacing(cage.thinnestBar, core)), en1998Seen("6.2.1"));
    write.atMost(checks::hoopSpacing(), as::size(spacing), widest.value, en1998Seen("6.2.1"));
    checkBucklingRestraint(subject, write);
    const Message ofHoops = unverified("EN 1992-1-1, 9.5.3");
    const Term hoop = write.step(checks::hoopSize().label, "d_h", "max([d_b]/4, [a])",
                                 {{"d_b", as::size(cage.thickestBar)}, {"a", as::size(0.006)}},
                                 as::size(std::max(cage.thickestBar / 4, 0.006)), ofHoops);
    write.atLeast(checks::hoopSize(), as::size(cage.hoopDiameter), hoop.value, ofHoops);
    const Message ofGaps = unverified("EN 1992-1-1, 8.2");
    const Term gap = write.step(msg("Least clear gap between bars"), "s_min", "max([d_b], [a])",
                                {{"d_b", as::size(cage.thickestBar)}, {"a", as::size(0.025)}},
                                as::size(std::max(cage.thickestBar, 0.025)), ofGaps);
    write.atLeast(checks::barGap(), as::size(cage.clearGap), gap.value, ofGaps);
    checkHoopsOutside(subject, 0.4, en1998Unseen("6.2.1.5"), write);
    const BarRules bars = barRules(subject.pier);
    write.given(msg("Hinge zone: the longer of the depth and a fifth of the span, and half as long again above an "
                    "axial ratio of 0.3"),
                "L_h", as::length(bars.hingeZone), en1998Unseen("6.2.1.5"));
    write.given(msg("Lap outside the hinge zones: 1.5 anchorages"), "l_s", as::length(bars.lap),
                unverified("EN 1992-1-1, 8.7.3"));
}

ProtectionRules En1998Code::protectionRules(const Subject& subject) const {
    const en1992::DesignStrengths strengths = strengthsOf(subject.pier);
    const Message joints = en1998Unseen("5.6.3.5");
    const auto capShear = [strengths, factor = limits_[Limit::Shear]](const Term& width, const Term& depth,
                                                                      std::optional<double> stirrups,
                                                                      CheckWriter& write) {
        const Message source = en1998Unseen("5.6.3");
        // With no stirrups given, those that crush the struts stand for the most that the section can take.
        const double balanced = valueOf(width) * strengths.strutShare() * strengths.concrete / (2 * strengths.hoops);
        const Term resistance = en1992::shearResistance(
            {valueOf(width), valueOf(depth), stirrups.value_or(balanced), 2.5}, strengths, source, write);
        return write.step(msg("Against a brittle failure"), "V_R", "[V_Rd]/[γ_Bd]", {resistance, {"γ_Bd", {factor}}},
                          as::force(valueOf(resistance) / factor), source);
    };
    return {.anchorage = en1992::basicAnchorage(subject.cage.thickestBar, subject.cage.bundle, strengths),
            .spliceSource = en1998Unseen("6.2.3"),
            .jointCompression = {msg("Greatest principal compression"),
                                 "p_c,max",
                                 "0.5·[ν]·[f_cd]",
                                 {{"ν", {strengths.strutShare()}}, {"f_cd", as::stress(strengths.concrete)}},
                                 as::stress(0.5 * strengths.strutShare() * strengths.concrete),
                                 joints},
            .jointCracking = {.label = msg("Tension above which the joint needs its own steel"),
                              .symbol = "f_ctd",
                              .result = as::stress(strengths.tension()),
                              .source = joints},
            .jointSource = joints,
            .blockStress = strengths.block().stress,
            .barStress = strengths.bars,
            .capSource = en1998Unseen("5.6.3.2"),
            .capShear = capShear};
}

std::unique_ptr<LoadRules> En1998Code::loadRules(const Subject& subject) const {
    return en1992::loadRules(subject, strengthsOf(subject.pier));
}

}  // namespace cimbra
