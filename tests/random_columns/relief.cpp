#include "tests/random_columns/relief.h"

namespace cimbra::test {
namespace {

constexpr std::string_view weakerHinge = "a weaker hinge asks less of the rest";
constexpr std::string_view leastSpacing = "least_spacing_for_shear";

bool isAmong(std::string_view key, std::initializer_list<std::string_view> keys) {
    return std::ranges::find(keys, key) != keys.end();
}

/// The largest share by which a value rises from one judgement to the other, over the directions of both.
template <class Value>
double largestRise(const Judgement& from, const Judgement& to, const Value& value) {
    const auto& first = from.findings.directions;
    const auto& second = to.findings.directions;
    double rise = 0;
    for (std::size_t i = 0; i < std::min(first.size(), second.size()); ++i)
        rise = std::max(rise, value(second[i]) / value(first[i]) - 1);
    return rise;
}

/// Whether, in some direction, a thing holds in one judgement and not in the other.
bool ceases(const Judgement& from, const Judgement& to, bool (*holds)(const CheckedDirection&)) {
    return largestRise(to, from, [&](const CheckedDirection& each) { return holds(each) ? 2.0 : 1.0; }) > 0;
}

double plasticMoment(const CheckedDirection& direction) {
    return direction.capacity.curve.yield.moment;
}

double yieldCurvature(const CheckedDirection& direction) {
    return direction.capacity.curve.yield.curvature;
}

double crackedRigidity(const CheckedDirection& direction) {
    return direction.capacity.curve.crackedRigidity();
}

double ultimateCurvature(const CheckedDirection& direction) {
    return direction.capacity.curve.ultimate.curvature();
}

bool barsYield(const CheckedDirection& direction) {
    const SectionModel& model = direction.capacity.section;
    return !model.barLevels.empty() &&
           direction.capacity.curve.firstYield.plane.at(model.barLevels.front().y) < -0.99 * model.steel.yieldStrain();
}

bool isCompressed(const CheckedDirection& direction) {
    return direction.column.axialLoad > 0;
}

}  // namespace

bool hoopsAreTooClose(const Verdict& verdict) {
    return std::ranges::any_of(verdict.checks,
                               [](const Check& each) { return each.key == leastSpacing && !each.passes(); });
}

std::string_view reasonFor(const Relief& relief, const RandomCase& made, const Judgement& before,
                           const Judgement& after) {
    const auto accountsFor = [&](double share) { return relief.before <= (1 + share + 1e-9) * relief.after; };
    const double widening = made.withFewerHoops.section.hoops.spacing / made.pier.section.hoops.spacing - 1;
    if (relief.key == "hoops_outside" && accountsFor(widening)) return "the shaft needs half the hinge's hoops";
    const bool failedElsewhere = std::ranges::any_of(
        before.verdict.checks, [](const Check& each) { return !each.passes() && each.key != "hoops_outside"; });
    if (relief.key == "hoops_outside" && failedElsewhere && after.verdict.standing() == Standing::Reservations)
        return "only a pier that passes has hoops to spare";
    if (relief.key == leastSpacing) return "the hoops were too close";

    // A principal stress grows at most with the square of the shear.
    const double weakening = largestRise(after, before, plasticMoment);
    if (isAmong(relief.key, {"shear", "shear_outside", "cap_flexure", "cap_shear", "joint_compression", "joint_tension",
                             "joint_steel", "axial", "overturning"}) &&
        accountsFor(std::pow(1 + weakening, 2) - 1))
        return weakerHinge;

    if (isAmong(relief.key, {"shear", "shear_outside"}) && ceases(after, before, isCompressed)) return weakerHinge;
    const bool shears = std::ranges::any_of(before.findings.directions, [](const CheckedDirection& each) {
        return each.capacity.failure == Failure::Shear;
    });
    if (isAmong(relief.key, {"displacement", "ductility_capacity"}) && shears && weakening > 0) return weakerHinge;
    if (isAmong(relief.key, {"p_delta", "displacement", "ductility", "flexure"}) && ceases(before, after, barsYield))
        return "the bars no longer yield";

    // The period and the demand move with it, and so it counts twice.
    const double shift =
        std::max(weakening, largestRise(before, after, plasticMoment)) +
        std::max(largestRise(after, before, yieldCurvature), largestRise(before, after, yieldCurvature));
    if (isAmong(relief.key, {"displacement", "ductility", "ductility_capacity", "p_delta", "least_strength", "flexure",
                             "shear", "shear_outside"}) &&
        accountsFor(std::pow(1 + shift, 2) - 1))
        return "the idealised yield point moves";
    // The check against buckling is only made where it fails.
    if (relief.key == "p_delta" && relief.before <= 1 + largestRise(before, after, crackedRigidity))
        return "the idealised yield point moves";

    // Weaker concrete deepens the neutral axis, so the farthest steel breaks at a greater curvature.
    const bool steelBreaks = std::ranges::any_of(before.findings.directions, [](const CheckedDirection& each) {
        const Failure failure = each.capacity.curve.failure;
        return failure == Failure::BarFracture || failure == Failure::TendonFracture;
    });
    if (isAmong(relief.key, {"displacement", "ductility_capacity"}) && steelBreaks &&
        accountsFor(largestRise(before, after, ultimateCurvature) + 2 * shift))
        return "the steel breaks later";
    return {};
}

}  // namespace cimbra::test
