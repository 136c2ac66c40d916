#include "core/assessment/inspection.h"

#include <array>

#include "core/assessment/seismic_index.h"
#include "core/base/error.h"

namespace cimbra {
namespace {

/// So that a value on a limit, but for rounding, counts as on it.
constexpr double limitSlack = 1e-9;

void describeIndex(Fields& fields, SeismicIndexInputs& index, InspectionRoute route) {
    const Showing showing = route == InspectionRoute::Simplified ? Showing::Hidden : Showing::Plain;
    fields.number(index.weight, {.key = "weight",
                                 .label = msg("Weight carried"),
                                 .help = msg("The weight of all that stands on the inspected members."),
                                 .quantity = Quantity::Force,
                                 .range = {1, 1e12},
                                 .showing = showing});
    fields.number(index.concreteStrength,
                  {.key = "concrete_strength",
                   .label = msg("Concrete strength"),
                   .help = msg("The compressive strength, which scales the shear stresses of level 1."),
                   .quantity = Quantity::Stress,
                   .range = {1e6, 200e6},
                   .showing = route == InspectionRoute::FirstLevel ? Showing::Plain : Showing::Hidden});
    fields.number(index.irregularity, {.key = "irregularity",
                                       .label = msg("Irregularity SD"),
                                       .help = msg("1 for a regular structure. It changes Is, but not R."),
                                       .range = {0.4, 1.5},
                                       .showing = showing});
    fields.number(index.ageing, {.key = "ageing",
                                 .label = msg("Ageing T"),
                                 .help = msg("1 for a structure that age has not weakened. It changes Is, but not R."),
                                 .range = {0.4, 1},
                                 .showing = showing});
    fields.integer(index.storeys, {.key = "storeys",
                                   .label = msg("Storeys"),
                                   .help = msg("1 for a bridge with one deck."),
                                   .range = {1, 100},
                                   .showing = showing});
    fields.integer(index.storey, {.key = "storey",
                                  .label = msg("Storey inspected"),
                                  .help = msg("Counted from 1 at the ground."),
                                  .range = {1, 100},
                                  .showing = showing});
    fields.flag(index.shortColumnsCritical,
                {.key = "short_columns_critical",
                 .label = msg("Short columns are critical"),
                 .help = msg("No other member could take their weight, so their failure is that of the structure."),
                 .showing = showing});
}

double simplifiedCapacityOf(const std::vector<InspectedMember>& members, Explanation& explanation) {
    double intact = 0, left = 0;
    for (const InspectedMember& member : members) {
        intact += strengthWeight(member.type) * member.count;
        left += member.reduction() * strengthWeight(member.type) * member.count;
    }
    if (intact == 0) throw InputError(msg("The inspection has no members."));
    explanation.add({.label = msg("Capacity before the earthquake, ΣC·N"), .symbol = "A_org", .result = {intact}});
    explanation.add({.label = msg("Capacity after it, Ση·C·N"), .symbol = "A", .result = {left}});
    return explanation.add({.label = msg("Residual capacity, by the simplified method"),
                            .symbol = "R",
                            .formula = "[A]/[A_org]",
                            .terms = {{"A", {left}}, {"A_org", {intact}}},
                            .result = {left / intact, Quantity::Ratio},
                            .source = equation("Scotta (2012)", "3.4")});
}

void warnOfMembers(const std::vector<InspectedMember>& members, Explanation& explanation) {
    int grave = 0, raised = 0;
    for (const InspectedMember& member : members) {
        if (member.level() >= DamageLevel::IV) grave += member.count;
        if (member.seen != DamageLevel::None && member.level() > member.seen) ++raised;
    }
    if (grave > 0) {
        explanation.warn(
            msg("Members at level IV or V: %1. They may not carry their weight, and one such pier can "
                "bring a span down whatever R is.",
                grave));
    }
    if (raised > 0) {
        explanation.warn(msg("Rows whose crack is too wide for the level given: %1. The worse level is used.", raised));
    }
    explanation.warn(
        msg("The guide was written for buildings, whose members share the load through a rigid floor. "
            "Judge each pier of a bridge by its own damage as well."));
}

}  // namespace

std::vector<Choice<MemberType>> memberTypes() {
    return {{MemberType::DuctileColumn, "ductile_column", msg("Ductile column")},
            {MemberType::BrittleColumn, "brittle_column", msg("Brittle column")},
            {MemberType::ShortColumn, "short_column", msg("Short column")},
            {MemberType::PlainWall, "plain_wall", msg("Plain wall")},
            {MemberType::WingWallColumn, "column_with_wing_walls", msg("Column with wing walls")},
            {MemberType::BoundedWall, "wall_with_boundary_columns", msg("Wall with boundary columns")}};
}

Message memberTypeName(MemberType type) {
    return memberTypes().at(static_cast<std::size_t>(type)).label;
}

std::string_view damageLevelNumeral(DamageLevel level) {
    return std::array<std::string_view, 6>{"0", "I", "II", "III", "IV", "V"}.at(static_cast<std::size_t>(level));
}

Message damageLevelSigns(DamageLevel level) {
    const auto width = [](DamageLevel of) { return Measure{widestCrackOf(of), Quantity::Size}; };
    switch (level) {
        case DamageLevel::I: return msg("Hairline cracks, under %1", width(level));
        case DamageLevel::II: return msg("Clear cracks, up to %1", width(level));
        case DamageLevel::III: return msg("Cracks up to %1; the cover is crushed in places", width(level));
        case DamageLevel::IV: return msg("Cracks over %1; the cover has fallen and bars show", width(DamageLevel::III));
        case DamageLevel::V: return msg("Bars have buckled, or the core is cracked");
        case DamageLevel::None: break;
    }
    return msg("No damage");
}

Option damageClassName(DamageClass damage) {
    switch (damage) {
        case DamageClass::Slight: return {"slight", msg("Slight damage")};
        case DamageClass::Light: return {"light", msg("Light damage")};
        case DamageClass::Moderate: return {"moderate", msg("Moderate damage")};
        case DamageClass::Heavy: return {"heavy", msg("Heavy damage")};
        case DamageClass::Collapse: break;
    }
    return {"collapse", msg("Collapse")};
}

Message damageClassAdvice(DamageClass damage) {
    switch (damage) {
        case DamageClass::Slight: return msg("Such structures usually stay in service without repair.");
        case DamageClass::Light: return msg("Such structures usually need repair.");
        case DamageClass::Moderate: return msg("Such structures need shoring and repair, and some are replaced.");
        case DamageClass::Heavy: return msg("Such structures are closed, and nearly always replaced.");
        case DamageClass::Collapse: break;
    }
    return msg("Close the structure and keep people away.");
}

double widestCrackOf(DamageLevel level) {
    return std::array{0.0, 0.2e-3, 1e-3, 2e-3}.at(static_cast<std::size_t>(level));
}

DamageLevel damageLevelOfCrack(double width) {
    if (width <= 0) return DamageLevel::None;
    if (width < widestCrackOf(DamageLevel::I) * (1 - limitSlack)) return DamageLevel::I;
    if (width <= widestCrackOf(DamageLevel::II) * (1 + limitSlack)) return DamageLevel::II;
    return width <= widestCrackOf(DamageLevel::III) * (1 + limitSlack) ? DamageLevel::III : DamageLevel::IV;
}

double capacityReduction(MemberType type, DamageLevel level) {
    constexpr std::array ductile{1.0, 0.95, 0.75, 0.5, 0.1, 0.0};
    constexpr std::array brittle{1.0, 0.95, 0.6, 0.3, 0.0, 0.0};
    return (type == MemberType::DuctileColumn ? ductile : brittle).at(static_cast<std::size_t>(level));
}

double strengthWeight(MemberType type) {
    return type == MemberType::BoundedWall ? 6 : type == MemberType::WingWallColumn ? 2 : 1;
}

DamageClass damageClassOf(double residualCapacity) {
    const double left = residualCapacity + limitSlack;
    return left >= 0.95             ? DamageClass::Slight
           : left >= 0.8            ? DamageClass::Light
           : left >= 0.6            ? DamageClass::Moderate
           : residualCapacity > 0.0 ? DamageClass::Heavy
                                    : DamageClass::Collapse;
}

DamageLevel InspectedMember::level() const {
    return std::max(seen, damageLevelOfCrack(crackWidth.value_or(0)));
}

void describe(Fields& fields, InspectedMember& member) {
    fields.text(member.name,
                {.key = "member", .label = msg("Member"), .help = msg("A name that finds it on the structure.")});
    fields.choice(member.type,
                  {.key = "type",
                   .label = msg("Type"),
                   .help = msg("A ductile column fails in bending and a brittle one in shear. A short one is less "
                               "than twice as tall as it is deep.")},
                  memberTypes());
    std::vector<Choice<DamageLevel>> levels;
    for (int i = 0; i <= static_cast<int>(DamageLevel::V); ++i) {
        const auto level = static_cast<DamageLevel>(i);
        levels.push_back(
            {level, damageLevelNumeral(level), msg("%1: %2", damageLevelNumeral(level), damageLevelSigns(level))});
    }
    fields.choice(member.seen,
                  {.key = "damage_level",
                   .label = msg("Level seen"),
                   .help = msg("The level of damage. If the crack's width gives a worse one, that counts.")},
                  levels);
    fields.number(member.crackWidth, {.key = "crack_width",
                                      .label = msg("Crack"),
                                      .help = msg("The width of the widest crack that the earthquake left."),
                                      .quantity = Quantity::Size,
                                      .range = {0, 1}});
    fields.integer(member.count, {.key = "count",
                                  .label = msg("Count"),
                                  .help = msg("How many members the row stands for."),
                                  .range = {0, 100'000}});
    fields.number(member.area, {.key = "area",
                                .label = msg("Area"),
                                .help = msg("The section of one member. For a wall, leave its end columns out."),
                                .quantity = Quantity::Area,
                                .range = {1e-4, 1000}});
    fields.number(member.strength, {.key = "strength",
                                    .label = msg("Lateral strength"),
                                    .help = msg("Of one member: the lesser of those in bending and in shear."),
                                    .quantity = Quantity::Force,
                                    .range = {1, 1e11}});
    fields.number(member.ductility, {.key = "ductility",
                                     .label = msg("Ductility"),
                                     .help = msg("Of a ductile column. It counts up to 5."),
                                     .range = {1, 100}});
    fields.number(member.ductilityIndex,
                  {.key = "ductility_index",
                   .label = msg("Index F"),
                   .help = msg("The ductility index, if it is known: up to 2 for a wall that fails in bending."),
                   .range = {0.8, 3.2}});
}

void describe(Fields& fields, Inspection& inspection) {
    fields.choice(inspection.route,
                  {.key = "route",
                   .label = msg("Method"),
                   .help = msg("The simplified method weighs members by their type. Level 1 weighs them by their area, "
                               "and level 2 by their strength and ductility.")},
                  {{InspectionRoute::Simplified, "simplified", msg("Simplified")},
                   {InspectionRoute::FirstLevel, "level-1", msg("Is, level 1")},
                   {InspectionRoute::SecondLevel, "level-2", msg("Is, level 2")}});
    fields.flag(inspection.collapsed, {.key = "collapsed",
                                       .label = msg("Part of it has fallen"),
                                       .help = msg("The class is then collapse, whatever the members show.")});
    describeIndex(fields, inspection.index, inspection.route);
    fields.list(
        inspection.members,
        {.key = "members", .label = msg("Members"), .range = {0, mostInspectedRows}, .showing = Showing::Hidden});
}

InspectionResult assessInspection(const Inspection& inspection) {
    validate(inspection);
    InspectionResult result;
    Explanation& explanation = result.explanation;
    if (inspection.collapsed) {
        return {.residualCapacity = 0, .simplifiedCapacity = 0, .damageClass = DamageClass::Collapse};
    }
    result.residualCapacity = result.simplifiedCapacity = simplifiedCapacityOf(inspection.members, explanation);
    if (inspection.route != InspectionRoute::Simplified) {
        result.index = seismicIndexOf(inspection, explanation);
        result.residualCapacity =
            explanation.add({.label = msg("Residual capacity, through Is"),
                             .symbol = "R",
                             .formula = "[I_sD]/[I_s]",
                             .terms = {{"I_sD", {result.index->damaged}}, {"I_s", {result.index->intact}}},
                             .result = {result.index->damaged / result.index->intact, Quantity::Ratio},
                             .source = equation("Scotta (2012)", "3.2")});
    }
    result.damageClass = damageClassOf(result.residualCapacity);
    warnOfMembers(inspection.members, explanation);
    return result;
}

}  // namespace cimbra
