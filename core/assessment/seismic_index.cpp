#include "core/assessment/seismic_index.h"

#include <array>
#include <set>
#include <utility>

#include "core/base/error.h"

namespace cimbra {
namespace {

constexpr double shortColumnIndex = 0.8;
constexpr std::string_view annexB = "Scotta (2012)";

/// Members that fail together.
struct FailureGroup {
    double strength = 0;   ///< C
    double ductility = 1;  ///< F
};

/// The short columns, and then the rest from the least ductile up.
struct FailureGroups {
    FailureGroup shortColumns{0, shortColumnIndex};
    std::array<FailureGroup, 3> rest = {};
};

enum class Condition { Intact, Damaged };

double needed(const std::optional<double>& value, const Inspection& inspection, const InspectedMember& member,
              const Message& what) {
    if (value) return *value;
    throw InputError(msg("Row %1 (%2) has no value under “%3”, which this method needs.",
                         &member - inspection.members.data() + 1, member.name, what));
}

double countedShare(const InspectedMember& member, Condition condition) {
    return member.count * (condition == Condition::Damaged ? member.reduction() : 1);
}

/// The standard's shear stresses, for concrete of 200 kgf/cm².
double ultimateShearStress(MemberType type) {
    return kgfPerCm2 * (type == MemberType::BoundedWall      ? 30
                        : type == MemberType::WingWallColumn ? 20
                        : type == MemberType::ShortColumn    ? 15
                                                             : 10);
}

/// Walls come first and columns second.
FailureGroups firstLevelGroups(const Inspection& inspection, Condition condition) {
    FailureGroups groups;
    const double scale = inspection.index.concreteStrength / (200 * kgfPerCm2) / inspection.index.weight;
    for (const InspectedMember& member : inspection.members) {
        if (member.count == 0) continue;
        const bool column = member.type == MemberType::DuctileColumn || member.type == MemberType::BrittleColumn;
        FailureGroup& group =
            member.type == MemberType::ShortColumn ? groups.shortColumns : groups.rest[column ? 1 : 0];
        group.strength += countedShare(member, condition) * ultimateShearStress(member.type) * scale *
                          needed(member.area, inspection, member, msg("Area"));
    }
    return groups;
}

double ductilityIndexOf(const Inspection& inspection, const InspectedMember& member) {
    if (member.ductilityIndex) return *member.ductilityIndex;
    if (member.type != MemberType::DuctileColumn) return 1;
    return flexuralDuctilityIndex(needed(member.ductility, inspection, member, msg("Ductility")));
}

/// The least F of each of at most three groups, which part at the widest gaps between the members' values.
std::vector<double> groupFloors(const Inspection& inspection) {
    std::set<double> distinct;
    for (const InspectedMember& member : inspection.members) {
        if (member.count > 0 && member.type != MemberType::ShortColumn)
            distinct.insert(ductilityIndexOf(inspection, member));
    }
    std::vector<std::pair<double, double>> gaps;
    double below = -1e9;
    for (const double index : distinct) gaps.emplace_back(index - std::exchange(below, index), index);
    std::ranges::sort(gaps, std::greater());
    std::vector<double> floors;
    for (std::size_t i = 0; i < gaps.size() && i < 3; ++i) floors.push_back(gaps[i].second);
    std::ranges::sort(floors);
    return floors;
}

FailureGroups secondLevelGroups(const Inspection& inspection, Condition condition) {
    FailureGroups groups;
    const std::vector<double> floors = groupFloors(inspection);
    for (std::size_t i = 0; i < floors.size(); ++i) groups.rest.at(i).ductility = floors[i];
    for (const InspectedMember& member : inspection.members) {
        if (member.count == 0) continue;
        FailureGroup& group =
            member.type == MemberType::ShortColumn
                ? groups.shortColumns
                : groups.rest.at(std::ranges::upper_bound(floors, ductilityIndexOf(inspection, member)) -
                                 floors.begin() - 1);
        group.strength += countedShare(member, condition) *
                          needed(member.strength, inspection, member, msg("Lateral strength")) /
                          inspection.index.weight;
    }
    return groups;
}

Term strengthTerm(const char* symbol, double strength) {
    return {symbol, {strength}};
}

/// Each way in which the structure may fail that the standard allows. The greatest counts.
std::vector<Step> failureModes(const Inspection& inspection, const FailureGroups& groups, bool hasShortColumns) {
    const bool first = inspection.route == InspectionRoute::FirstLevel;
    const auto& [a, b, c] = groups.rest;
    std::vector<Step> modes;
    if (hasShortColumns) {
        const double shortOnes = groups.shortColumns.strength;
        modes.push_back(
            {.label = msg("When the short columns fail"),
             .symbol = "E",
             .formula = "0.8·([C_s] + 0.7·[C_1] + 0.5·[C_2])",
             .terms = {strengthTerm("C_s", shortOnes), strengthTerm("C_1", a.strength),
                       strengthTerm("C_2", b.strength + c.strength)},
             .result = {shortColumnIndex * (shortOnes + 0.7 * a.strength + 0.5 * (b.strength + c.strength))},
             .source = equation(annexB, first ? "B.22" : "B.27")});
        if (inspection.index.shortColumnsCritical) return modes;
    }
    if (first) {
        modes.push_back({.label = msg("When the walls fail, or the columns alone"),
                         .symbol = "E",
                         .formula = "max([C_w] + 0.7·[C_c], [C_c])",
                         .terms = {strengthTerm("C_w", a.strength), strengthTerm("C_c", b.strength)},
                         .result = {std::max(a.strength + 0.7 * b.strength, b.strength)},
                         .source = equation(annexB, "B.23, B.24")});
        return modes;
    }
    const std::vector<Term> terms{strengthTerm("C_1", a.strength), strengthTerm("C_2", b.strength),
                                  strengthTerm("C_3", c.strength), {"F_1", {a.ductility}},
                                  {"F_2", {b.ductility}},          {"F_3", {c.ductility}}};
    modes.push_back({.label = msg("When the least ductile group fails"),
                     .symbol = "E",
                     .formula = "([C_1] + [C_2] + 0.7·[C_3])·[F_1]",
                     .terms = terms,
                     .result = {(a.strength + b.strength + 0.7 * c.strength) * a.ductility},
                     .source = equation(annexB, "B.27")});
    modes.push_back(
        {.label = msg("When each group fails in its turn"),
         .symbol = "E",
         .formula = "√(([C_1]·[F_1])^2 + ([C_2]·[F_2])^2 + ([C_3]·[F_3])^2)",
         .terms = terms,
         .result = {std::hypot(a.strength * a.ductility, b.strength * b.ductility, c.strength * c.ductility)},
         .source = equation(annexB, "B.28")});
    return modes;
}

double indexIn(Condition condition, const Inspection& inspection, Explanation& explanation) {
    const SeismicIndexInputs& inputs = inspection.index;
    const auto groupsIn = inspection.route == InspectionRoute::FirstLevel ? firstLevelGroups : secondLevelGroups;
    const bool hasShortColumns = groupsIn(inspection, Condition::Intact).shortColumns.strength > 0;
    const bool intact = condition == Condition::Intact;
    double best = 0;
    for (Step& mode : failureModes(inspection, groupsIn(inspection, condition), hasShortColumns)) {
        mode.label = intact ? msg("%1, intact", mode.label) : msg("%1, damaged", mode.label);
        best = std::max(best, explanation.add(std::move(mode)));
    }
    const double storeyFactor = (inputs.storeys + 1.0) / (inputs.storeys + inputs.storey);
    return explanation.add(
        {.label = intact ? msg("Seismic index before the earthquake") : msg("Seismic index after it"),
         .symbol = intact ? "I_s" : "I_sD",
         .formula = "([n] + 1)/([n] + [i])·[E_max]·[S_D]·[T]",
         .terms = {{"n", {1.0 * inputs.storeys}},
                   {"i", {1.0 * inputs.storey}},
                   {"E_max", {best}},
                   {"S_D", {inputs.irregularity}},
                   {"T", {inputs.ageing}}},
         .result = {storeyFactor * best * inputs.irregularity * inputs.ageing},
         .source = equation(annexB, "3.3, B.17")});
}

}  // namespace

double flexuralDuctilityIndex(double ductility) {
    const double counted = std::clamp(ductility, 1.0, 5.0);
    return 4 * std::sqrt(2 * counted - 1) / (3 * (1 + 0.05 * counted));
}

SeismicIndexPair seismicIndexOf(const Inspection& inspection, Explanation& explanation) {
    if (inspection.index.storey > inspection.index.storeys) {
        throw InputError(msg("The structure has no storey above number %1.", inspection.index.storeys), "storey");
    }
    const double intact = indexIn(Condition::Intact, inspection, explanation);
    return {intact, indexIn(Condition::Damaged, inspection, explanation)};
}

}  // namespace cimbra
