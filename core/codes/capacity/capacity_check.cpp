#include "core/codes/capacity/capacity_check.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <utility>

#include "core/base/error.h"
#include "core/base/measures.h"
#include "core/codes/common/more_hoops.h"
#include "core/codes/common/stability.h"
#include "core/codes/displacement_demand.h"

namespace cimbra {
namespace {

Check pDeltaCheck(CheckedDirection& direction, double axialLoad, const CheckLimits& limits) {
    const ColumnCapacity& capacity = direction.capacity;
    Explanation& explanation = direction.explanation;
    const int hinges = capacity.hinge.cantilevers;
    const double secondOrder =
        explanation.add({.label = msg("Moment of the axial load through the sway"),
                         .symbol = "M_Δ",
                         .formula = hinges == 2 ? "[P]·[Δ_d]/2" : "[P]·[Δ_d]",
                         .terms = {{"P", as::force(axialLoad)}, {"Δ_d", as::displacement(direction.demand)}},
                         .result = as::moment(axialLoad * direction.demand / hinges)});
    const double allowed =
        explanation.add({.label = msg("Moment allowed for P-delta"),
                         .symbol = "M_lim",
                         .formula = "[n]·[M_p]",
                         .terms = {{"n", {limits.pDelta}}, {"M_p", as::moment(capacity.curve.yield.moment)}},
                         .result = as::moment(limits.pDelta * capacity.curve.yield.moment)});
    const Check sway{
        {}, as::moment(std::max(secondOrder, 0.0)), as::moment(allowed), unverified("Caltrans SDC 1.7 (2013)")};
    const auto buckling = bucklingCheck(capacity, axialLoad, explanation);
    return buckling && buckling->ratio() > sway.ratio() ? *buckling : sway;
}

/// A cap beam's bending counts in the ductility of the bent, but not in that of the column's hinges.
void addChecks(CheckedDirection& direction, const Column& column, const CheckLimits& limits) {
    const ColumnCapacity& capacity = direction.capacity;
    Explanation& explanation = direction.explanation;
    const double ownYield = capacity.yield.displacement;
    const double capSway = direction.capSway;
    const Term demand{"Δ_d", as::displacement(direction.demand)};
    const Term yield{"Δ_y", as::displacement(ownYield + capSway)};
    const Term reach{"Δ_u", as::displacement(direction.displacementCapacity())};
    const Term cap{"Δ_b", as::displacement(capSway)};
    const auto ofHinges = [&](const Message& label, const char* symbol, const Term& moved) {
        const std::string name = "[" + moved.symbol + "]";
        return explanation.add({label,
                                symbol,
                                capSway > 0 ? "(" + name + " − [Δ_b])/([Δ_y] − [Δ_b])" : name + "/[Δ_y]",
                                {moved, yield, cap},
                                {(moved.value.value - capSway) / ownYield}});
    };
    if (capSway > 0) {
        explanation.add({.label = msg("Displacement capacity of the bent"), .symbol = "Δ_u", .result = reach.value});
    }
    addCheck(direction, checkName(CheckKind::Displacement),
             {{}, demand.value, reach.value, equation("Prieto (2014)", "5.3")}, 0);
    std::vector<Step>& toCapacity = explanation.checks.back().steps;
    toCapacity.insert(toCapacity.begin(), capacity.explanation.steps.begin(), capacity.explanation.steps.end());

    std::size_t first = explanation.steps.size();
    const auto add = [&](CheckKind kind, Check check) {
        addCheck(direction, checkName(kind), std::move(check), std::exchange(first, explanation.steps.size()));
    };
    const Term footing{"Δ_f", as::displacement(direction.footingSway)};
    const double ductility = explanation.add(
        {msg("Ductility demand"),
         "μ_d",
         direction.footingSway > 0 && direction.demand > yield.value.value ? "([Δ_d] − [Δ_f])/([Δ_y] − [Δ_f])"
                                                                           : "[Δ_d]/[Δ_y]",
         {demand, yield, footing},
         {std::max(direction.demand / yield.value.value,
                   (direction.demand - direction.footingSway) / (yield.value.value - direction.footingSway))}});
    add(CheckKind::Ductility, {{}, {ductility}, {limits.ductilityDemand}, verbatim("Prieto (2014), 5.3.3")});
    const double ductilityCapacity = ofHinges(msg("Ductility capacity"), "μ_c", reach);
    add(CheckKind::DuctilityCapacity,
        {{}, {limits.ductilityCapacity}, {ductilityCapacity}, unverified("Caltrans SDC 1.7 (2013)")});
    add(CheckKind::PDelta, pDeltaCheck(direction, column.axialLoad, limits));
    const double ofColumn =
        capSway > 0 && ductility > 1 ? ofHinges(msg("Ductility demand of the column alone"), "μ_d", demand) : ductility;
    add(CheckKind::Shear, overstrengthShear(capacity, ofColumn, limits, explanation));
}

void warnOfOverturning(CheckedDirection& direction) {
    if (!direction.frame) return;
    const double shear = direction.capacity.curve.yield.moment / direction.capacity.hinge.height;
    direction.explanation.warn(
        Doubt::Assumption,
        msg("Along its width the column is checked in the frame of the bent “%1”: in double bending over %2, with a "
            "cap beam that does not yield. Overturning moves the outer columns' axial load by about %3 each way, "
            "which is left out.",
            direction.frame->bent, as::length(direction.column.height), as::force(shear * direction.frame->rocking)));
}

void addChecks(CapacityCheck& check, const SeismicDemand& demand, const CheckLimits& limits) {
    for (CheckedDirection& direction : check.directions) {
        addChecks(direction, direction.column, limits);
        warnOfOverturning(direction);
        warnOfDemand(direction, demand);
    }
}

CodeFindings findingsOf(CapacityCheck check) {
    return {.checks = check.checks(),
            .reservations = reservationsOf(check.directions),
            .notChecked = {msg("Strength under gravity and other loads, beyond the load points."),
                           msg("Limits of steel, confinement and spacing, anchorage, splices and joints."),
                           msg("The cap beam and the foundation.")},
            .directions = std::move(check.directions)};
}

}  // namespace

std::vector<Check> CapacityCheck::checks() const {
    std::vector<Check> all;
    for (const CheckedDirection& direction : directions)
        all.insert(all.end(), direction.explanation.checks.begin(), direction.explanation.checks.end());
    return all;
}

std::vector<Message> CapacityCheck::warnings() const {
    std::vector<Message> all;
    for (const Reservation& each : reservationsOf(directions)) all.push_back(each.text);
    return all;
}

CheckRatios CapacityCheck::ratios() const {
    return ratiosOf(checks());
}

CapacityCheck checkCapacity(const Column& column, const CheckBasis& basis, const Progress& progress) {
    inField("limits", [&] { validate(basis.limits); });
    inField("demand", [&] { checkUsable(basis.demand); });
    CapacityCheck check{directionsOf(column, basis.across)};
    std::vector<CheckedDirection*> directions;
    directions.reserve(check.directions.size());
    for (CheckedDirection& direction : check.directions) directions.push_back(&direction);
    findDemands(directions, basis.demand, progress);
    addChecks(check, basis.demand, basis.limits);
    return check;
}

CheckBasis::operator DesignBasis() const {
    return {Code(std::make_shared<CapacityCode>(limits, across)), demand, alsoUnder};
}

Option CapacityCode::name() const {
    return {"capacity-check", msg("Capacity check, after Prieto (2014)")};
}

void CapacityCode::describeLimits(Fields& fields) {
    describe(fields, limits_);
}

CodeFindings CapacityCode::check(const Pier& pier, const SeismicDemand& demand, const Progress& progress) const {
    CodeFindings findings =
        findingsOf(checkCapacity(pier, {.demand = demand, .limits = limits_, .across = across_}, progress));
    tryMoreHoops(findings, pier, demand, progress.part(1, 1));
    return findings;
}

void CapacityCode::tryMoreHoops(CodeFindings& findings, const Pier& pier, const SeismicDemand& demand,
                                const Progress& progress) const {
    addMoreHoopsReservation(findings, pier, [&](const Pier& other) {
        CapacityCheck check{withDemandsBeside(directionsOf(other, across_), findings.directions, demand, progress)};
        addChecks(check, demand, limits_);
        return check.checks();
    });
}

std::vector<std::optional<CodeFindings>> CapacityCode::checkEach(std::span<const Pier> piers,
                                                                 const SeismicDemand& demand,
                                                                 const Progress& progress) const {
    std::vector<std::optional<CodeFindings>> findings;
    for (std::vector<CheckedDirection>& directions : directionsWithDemands(piers, demand, progress, across_)) {
        CapacityCheck check{std::move(directions)};
        addChecks(check, demand, limits_);
        const Pier& pier = piers[findings.size()];
        std::optional<CodeFindings>& own = findings.emplace_back();
        if (!check.directions.empty())
            tryMoreHoops(own.emplace(findingsOf(std::move(check))), pier, demand, progress.part(1, 1));
    }
    return findings;
}

Code capacityCode() {
    return Code(std::make_shared<CapacityCode>());
}

void describe(Fields& fields, CheckLimits& limits) {
    fields.number(limits.ductilityDemand, {.key = "ductility_demand",
                                           .label = msg("Most ductility demand"),
                                           .help = msg("Caltrans allows 4 for a single column, and 5 in a bent."),
                                           .range = {0.1, 50}});
    fields.number(limits.ductilityCapacity, {.key = "ductility_capacity",
                                             .label = msg("Least ductility capacity"),
                                             .help = msg("Asked of every column, however small the demand."),
                                             .range = {0, 50}});
    fields.number(limits.pDelta, {.key = "p_delta",
                                  .label = msg("Most P·Δ/Mp"),
                                  .help = msg("0.2 in the first edition of the Caltrans criteria, and 0.25 later."),
                                  .range = {0.01, 10}});
    fields.number(limits.overstrength,
                  {.key = "overstrength",
                   .label = msg("Overstrength"),
                   .help = msg("Multiplies the plastic moment, to give the shear that must be carried."),
                   .range = {1, 3}});
    fields.number(limits.shearFactor, {.key = "shear_factor",
                                       .label = msg("Shear strength factor"),
                                       .help = msg("Multiplies the shear strength. 0.85 is common in design."),
                                       .range = {0.1, 1}});
}

}  // namespace cimbra
