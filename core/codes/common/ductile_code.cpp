#include "core/codes/common/ductile_code.h"

#include "core/base/error.h"
#include "core/codes/common/load_check.h"
#include "core/codes/common/more_hoops.h"
#include "core/codes/displacement_demand.h"
#include "core/pier/cage_plan.h"
#include "core/pier/detailing.h"
#include "core/pier/frame_push.h"

namespace cimbra {
namespace {

double cornerPeriodOf(const SeismicDemand& demand) {
    const std::vector<double> periods{0.1, 0.15, 0.2, 0.25, 0.3, 0.4, 0.5, 0.6, 0.75, 1, 1.2, 1.5, 2, 2.5, 3, 4, 5};
    const std::vector<double> displacements = demand.elastic(periods, nominalDamping);
    double velocity = 0;
    double acceleration = 0;
    for (std::size_t i = 0; i < periods.size(); ++i) {
        velocity = std::max(velocity, displacements[i] / periods[i]);
        acceleration = std::max(acceleration, displacements[i] / (periods[i] * periods[i]));
    }
    return acceleration > 0 ? velocity / acceleration : 0;
}

Subject subjectOf(const Pier& pier, const SeismicDemand& demand, double cornerPeriod) {
    const Materials materials = specifiedMaterials(pier);
    return {pier,
            demand,
            cageOf(pier.section),
            materials.concrete.strength,
            materials.steel.yieldStress,
            materials.hoopYieldStress(),
            cornerPeriod};
}

void addUnbearableLoad(CheckedDirection& column, double load) {
    Explanation how;
    CheckWriter write(how, column.name);
    write.given(msg("Axial load once the bent has hinged, which the section cannot carry while it bends"), "P",
                as::force(load));
    write.atMost(checks::overturning(), as::force(std::abs(load)), as::force(0), {});
    column.explanation.append(how);
}

void addScope(CodeFindings& findings, const Subject& subject) {
    if (subject.pier.section.tendons) leaveUncovered(findings, msg("The code has no rules for a column with tendons."));
    if (subject.cage.kind == CageKind::Other)
        leaveUncovered(findings, msg("The code has no rule for the confinement of this shape."));
    if (subject.pier.section.confinement && subject.cage.kind != CageKind::Other)
        leaveUncovered(findings,
                       msg("The displacement capacity rests on a confinement of your own, and not on the code's."));
    findings.notChecked.push_back(msg("The footing, its piles and the soil."));
}

}  // namespace

CodeFindings DuctileCode::check(const Pier& pier, const SeismicDemand& demand, const Progress& progress) const {
    std::vector<CheckedDirection> directions = directionsOf(analysed(pier));
    std::vector<CheckedDirection*> each;
    for (CheckedDirection& direction : directions) each.push_back(&direction);
    findDemands(each, demand, progress);
    return wholeFindingsOf(subjectOf(pier, demand, cornerPeriodOf(demand)), directions, progress);
}

std::vector<std::optional<CodeFindings>> DuctileCode::checkEach(std::span<const Pier> piers,
                                                                const SeismicDemand& demand,
                                                                const Progress& progress) const {
    std::vector<Pier> asAnalysed;
    for (const Pier& pier : piers) asAnalysed.push_back(analysed(pier));
    auto directions = directionsWithDemands(asAnalysed, demand, progress);
    const double corner = cornerPeriodOf(demand);
    std::vector<std::optional<CodeFindings>> findings(piers.size());
    for (std::size_t i = 0; i < piers.size(); ++i) {
        try {
            if (!directions[i].empty())
                findings[i] = wholeFindingsOf(subjectOf(piers[i], demand, corner), directions[i], progress);
        } catch (const Error&) {
            continue;  // it stays without findings
        }
    }
    return findings;
}

CodeFindings DuctileCode::wholeFindingsOf(const Subject& subject, const std::vector<CheckedDirection>& directions,
                                          const Progress& progress) const {
    CodeFindings findings = sparingFindingsOf(subject, directions, progress);
    addMoreHoopsReservation(findings, subject.pier, [&](const Pier& other) {
        const SeismicDemand& demand = subject.demand;
        return seismicFindingsOf(
                   subjectOf(other, demand, subject.cornerPeriod),
                   withDemandsBeside(directionsOf(analysed(other)), directions, demand, progress.part(1, 1)))
            .checks;
    });
    return findings;
}

CodeFindings DuctileCode::sparingFindingsOf(Subject subject, std::vector<CheckedDirection> directions,
                                            const Progress& progress) const {
    const double enough = spacingOutside(subject.pier) / 2;
    if (enough <= (1 + 1e-9) * subject.pier.section.hoops.spacing) return findingsOf(subject, std::move(directions));
    CodeFindings findings = findingsOf(subject, directions);
    const auto elsewhere = [](const Check& each) { return !each.passes() && each.key != checks::hoopsOutside().key; };
    if (std::ranges::any_of(findings.checks, elsewhere)) return findings;
    Pier lighter = subject.pier;
    lighter.section.hoops.spacing = enough;
    const auto ofLighter = checkEach({&lighter, 1}, subject.demand, progress.part(1, 1)).front();
    if (!ofLighter || !std::ranges::all_of(ofLighter->checks, &Check::passes)) return findings;
    subject.enoughSpacing = enough;
    return findingsOf(subject, std::move(directions));
}

CodeFindings DuctileCode::findingsOf(const Subject& subject, std::vector<CheckedDirection> directions) const {
    CodeFindings findings = seismicFindingsOf(subject, std::move(directions));
    checkLoadCases(subject.pier, *loadRules(subject), findings);
    addScope(findings, subject);
    limits().flagEdits(findings);
    return findings;
}

CodeFindings DuctileCode::seismicFindingsOf(const Subject& subject, std::vector<CheckedDirection> directions) const {
    adjustDemands(subject, directions);
    const auto overstrengthOf = [&](const CheckedDirection& column) { return overstrengthMoment(subject, column); };
    CodeFindings findings;
    std::vector<DrivingHinge> hinges;
    for (const CheckedDirection& direction : directions) {
        PushedFrame pushed = pushFrame(direction, overstrengthOf);
        for (CheckedDirection& column : pushed.columns) {
            checkHinge(subject, directions, column);
            if (pushed.unbearableLoad) addUnbearableLoad(column, *pushed.unbearableLoad);
            warnOfDemand(column, subject.demand);
            const std::vector<Check>& own = column.explanation.checks;
            findings.checks.insert(findings.checks.end(), own.begin(), own.end());
            hinges.push_back(drivingHingeOf(column, overstrengthOf(column)));
            findings.overstrength.push_back(hinges.back().forces);
            findings.directions.push_back(std::move(column));
        }
    }
    findings.reservations = reservationsOf(findings.directions);

    Explanation detailing;
    CheckWriter write(detailing);
    checkDetailing(subject, findings.directions, write, findings);
    addTopic(findings, msg("Detailing"), detailing);
    checkProtectedMembers(subject.pier, subject.cage, hinges, protectionRules(subject), findings);
    return findings;
}

Term hingeDuctility(const CheckedDirection& column, CheckWriter& write) {
    const double own = column.capacity.yield.displacement;
    const Term demand{"Δ_d", as::displacement(column.demand)};
    const Term yield{"Δ_y", as::displacement(own + column.capSway)};
    if (column.capSway == 0 || column.demand <= valueOf(yield))
        return write.step(msg("Ductility demand"), "μ_d", "[Δ_d]/[Δ_y]", {demand, yield},
                          {column.demand / valueOf(yield)});
    return write.step(msg("Ductility demand of the column alone"), "μ_d", "([Δ_d] − [Δ_b])/([Δ_y] − [Δ_b])",
                      {demand, yield, {"Δ_b", as::displacement(column.capSway)}},
                      {(column.demand - column.capSway) / own});
}

void checkSteelRatio(const Cage& cage, Range limits, const Message& leastSource, const Message& mostSource,
                     CheckWriter& write) {
    const auto ratio = [&] {
        return write
            .step(msg("Steel ratio"), "ρ_l", "[A_st]/[A_g]",
                  {{"A_st", as::area(cage.steelArea)}, {"A_g", as::area(cage.grossArea)}}, as::ratio(cage.steelRatio()))
            .value;
    };
    write.atLeast(checks::steelLeast(), ratio(), as::ratio(limits.min), leastSource);
    write.atMost(checks::steelMost(), as::ratio(cage.steelRatio()), as::ratio(limits.max), mostSource);
    std::vector<Check>& made = write.how().checks;
    made.back().steps = {made[made.size() - 2].steps.back()};
}

void checkHoopsOutside(const Subject& subject, double widest, const Message& source, CheckWriter& write) {
    const auto& outside = subject.pier.parts->detailing->outsideSpacing;
    if (!outside) return;
    Term spacing{"s", as::size(subject.pier.section.hoops.spacing)};
    if (subject.enoughSpacing) {
        spacing = write.given(msg("A wider spacing in the hinges, with which the pier still passes every check"), "s",
                              as::size(*subject.enoughSpacing));
        write.how().warn(Doubt::Assumption,
                         msg("Outside the hinges the column has less than half their hoops, though half of what they "
                             "need. Confirm that the code asks no more, or close the hoops there to %1.",
                             as::size(2 * subject.pier.section.hoops.spacing)));
    }
    const Term most =
        write.step(msg("Widest spacing outside the hinges, for half their hoops"), "s_max", "min(2·[s], [a])",
                   {spacing, {"a", as::size(widest)}}, as::size(std::min(2 * valueOf(spacing), widest)), source);
    write.atMost(checks::hoopsOutside(), as::size(*outside), most.value, source);
}

void leaveUncovered(CodeFindings& findings, const Message& what) {
    findings.notChecked.push_back(what);
    findings.reservations.push_back({Doubt::OutsideRange, what});
}

}  // namespace cimbra
