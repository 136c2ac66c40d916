// From the damage seen on each member to the capacity that a structure has left, after the Japanese JBDPA guide as
// Scotta (2012) gives it.
#pragma once

#include "core/base/explanation.h"
#include "core/base/fields.h"

namespace cimbra {

enum class MemberType { DuctileColumn, BrittleColumn, ShortColumn, PlainWall, WingWallColumn, BoundedWall };
enum class DamageLevel { None, I, II, III, IV, V };
enum class DamageClass { Slight, Light, Moderate, Heavy, Collapse };

[[nodiscard]] std::vector<Choice<MemberType>> memberTypes();
[[nodiscard]] Message memberTypeName(MemberType type);
/// 0, or a Roman numeral.
[[nodiscard]] std::string_view damageLevelNumeral(DamageLevel level);
/// What a member at this level looks like.
[[nodiscard]] Message damageLevelSigns(DamageLevel level);
[[nodiscard]] Option damageClassName(DamageClass damage);
[[nodiscard]] Message damageClassAdvice(DamageClass damage);

/// A width alone tells no more than level IV.
[[nodiscard]] DamageLevel damageLevelOfCrack(double width);
/// The widest residual crack of levels I to III.
[[nodiscard]] double widestCrackOf(DamageLevel level);
/// η, from the guide's table.
[[nodiscard]] double capacityReduction(MemberType type, DamageLevel level);
/// C of the simplified method.
[[nodiscard]] double strengthWeight(MemberType type);
[[nodiscard]] DamageClass damageClassOf(double residualCapacity);

/// Members of one type with the same damage.
struct InspectedMember {
    std::string name = {};
    MemberType type = MemberType::DuctileColumn;
    DamageLevel seen = DamageLevel::None;
    std::optional<double> crackWidth = {};  ///< the widest residual one
    int count = 1;
    // Of each member, for the route through Is.
    std::optional<double> area = {};            ///< level 1
    std::optional<double> strength = {};        ///< level 2: the lateral force at failure
    std::optional<double> ductility = {};       ///< level 2: μ of a ductile column
    std::optional<double> ductilityIndex = {};  ///< level 2: F, in the place of the one from the type

    /// The worse of the level seen and that of the crack.
    [[nodiscard]] DamageLevel level() const;
    [[nodiscard]] double reduction() const { return capacityReduction(type, level()); }
};

enum class InspectionRoute { Simplified, FirstLevel, SecondLevel };

/// What the route through Is needs beyond the members.
struct SeismicIndexInputs {
    double weight = 10e6;  ///< that the members carry
    double concreteStrength = 25e6;
    double irregularity = 1;  ///< SD
    double ageing = 1;        ///< T
    int storeys = 1;
    int storey = 1;
    bool shortColumnsCritical = true;
};

inline constexpr std::size_t mostInspectedRows = 2000;

struct Inspection {
    std::vector<InspectedMember> members = {};
    bool collapsed = false;
    InspectionRoute route = InspectionRoute::Simplified;
    SeismicIndexInputs index = {};

    [[nodiscard]] bool used() const { return !members.empty() || collapsed; }
};

void describe(Fields& fields, InspectedMember& member);
void describe(Fields& fields, Inspection& inspection);

struct SeismicIndexPair {
    double intact;
    double damaged;
};

struct InspectionResult {
    double residualCapacity = 1;  ///< R, by the route asked for
    double simplifiedCapacity = 1;
    DamageClass damageClass = DamageClass::Slight;
    std::optional<SeismicIndexPair> index;  ///< Is
    Explanation explanation;
};

/// Throws an InputError if there are no members, or one lacks what the route needs.
[[nodiscard]] InspectionResult assessInspection(const Inspection& inspection);

}  // namespace cimbra
