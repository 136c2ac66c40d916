#include "core/pier/checked_direction.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "core/base/error.h"
#include "core/base/measures.h"
#include "core/member/thin_walls.h"
#include "core/pier/bent_frame.h"
#include "core/pier/foundation.h"
#include "core/pier/reinforcing.h"

namespace cimbra {
namespace {

constexpr double quarterTurn = std::numbers::pi / 2;

bool isRound(const Section& section) {
    return std::holds_alternative<Circle>(section.shape) || std::holds_alternative<HollowCircle>(section.shape);
}

/// How many quarter turns of the section can differ.
int distinctQuarterTurns(const Section& section) {
    const auto& tendons = section.tendons;
    const bool placedTendons =
        tendons && !(tendons->rings.empty() && tendons->rows.empty() && tendons->singles.empty());
    const bool drawnCore = section.confinement && !section.confinement->core.empty();
    if (std::holds_alternative<Polygon>(section.shape) || hasPlacedBars(section) || placedTendons || drawnCore)
        return 4;
    const auto repeats = [&](int times) {
        return (hasFlatFaces(section) || section.bars.count % times == 0) && (!tendons || tendons->count % times == 0);
    };
    if (!repeats(2)) return 4;
    return std::holds_alternative<Circle>(section.shape) && repeats(4) ? 1 : 2;
}

/// A section that is bent askew is still weakest along one of its own axes.
std::vector<double> checkedAngles(const Section& section, int leastTurns) {
    const int count = std::max(distinctQuarterTurns(section), leastTurns);
    std::vector<double> angles{section.angle};
    for (int i = 1; i < count; ++i) angles.push_back(std::remainder(section.angle + i * quarterTurn, 4 * quarterTurn));
    const bool askew = std::abs(std::remainder(section.angle, quarterTurn)) > 1e-6;
    if (!askew || (isRound(section) && !hasPlacedBars(section) && !section.tendons)) return angles;
    for (int i = 0; i < count; ++i) angles.push_back(std::remainder(i * quarterTurn, 4 * quarterTurn));
    return angles;
}

Message angleName(double angle) {
    if (std::abs(angle) < 1e-9) return msg("along the depth");
    if (std::abs(angle - quarterTurn) < 1e-9) return msg("along the width");
    return msg("at %1", Measure{angle, Quantity::Angle});
}

Column inItsBent(Column column, const CrossBending& across) {
    column.dynamics.mass = across.mass;
    if (!across.framed) {
        column.analysis.ends = column.parts->endsAcross.value_or(column.analysis.ends);
        return column;
    }
    if (column.height <= 2 * across.rigidTop)
        throw InputError(msg("The column is too short for the cap beam of the bent “%1”.", across.bent), "height");
    column.height -= across.rigidTop;
    column.analysis.ends = EndFixity::BothFixed;
    return column;
}

void explainBent(CheckedDirection& direction, const CrossBending& across) {
    Explanation& how = direction.explanation;
    how.add({.label = msg("Mass of one column of the bent “%1”, across the bridge", across.bent),
             .symbol = "m",
             .result = {across.mass, Quantity::Mass}});
    if (!across.framed) return;
    const ColumnCapacity& capacity = direction.capacity;
    const double shear = capacity.curve.yield.moment / capacity.hinge.height;
    direction.capSway =
        how.add({.label = msg("Sway that the cap beam adds at yield, at half its gross rigidity"),
                 .symbol = "Δ_b",
                 .formula = "[V_y]/[k_b]",
                 .terms = {{"V_y", as::force(shear)}, {"k_b", {1 / across.flexibility, Quantity::Stiffness}}},
                 .result = as::displacement(shear * across.flexibility)});
    how.add({.label = msg("Yield displacement of the bent"),
             .symbol = "Δ_y",
             .formula = "[Δ_y] + [Δ_b]",
             .terms = {{"Δ_y", as::displacement(capacity.yield.displacement)},
                       {"Δ_b", as::displacement(direction.capSway)}},
             .result = as::displacement(capacity.yield.displacement + direction.capSway)});
}

ColumnCapacity withSupports(ColumnCapacity whole, double sway) {
    const auto shift = [&](ForceState& point) {
        point.displacement += sway;
        point.force -= whole.pDeltaStiffness * sway;
    };
    for (ForceState* point : {&whole.yield, &whole.ultimate, &whole.flexuralUltimate}) shift(*point);
    if (whole.opposite) shift(*whole.opposite);
    return whole;
}

/// A frame's footing takes the whole overturning moment. A top that the deck holds takes half of it.
void addFoundation(CheckedDirection& direction, const Pier& pier) {
    const ColumnCapacity& capacity = direction.capacity;
    const double shear = pier.parts->count * capacity.curve.yield.moment / capacity.hinge.height;
    direction.footingSway =
        foundationSway(pier, wayOf(direction.angle), shear, capacity.hinge.height, direction.explanation);
    direction.capSway += direction.footingSway;
}

void limitByInnerFace(CheckedDirection& direction) {
    direction.ownReach = direction.capacity.ultimate.displacement;
    if (!hasVoid(direction.capacity.section.layout)) return;
    Explanation& how = direction.explanation;
    how.warn(Doubt::Assumption,
             msg("The section is hollow. Its shear strength is that of its webs, but the buckling of a thin wall is "
                 "not checked."));
    const auto spalling = innerFaceDisplacement(direction.capacity);
    if (!spalling) return;
    if (!bareFaceDisplacement(direction.capacity)) {
        return how.warn(Doubt::Assumption,
                        msg("The inner face passes a strain of %1 at %2. The capacity beyond that needs ties through "
                            "the wall, to hold the inner hoops.",
                            innerFaceStrain, as::displacement(*spalling)));
    }
    direction.ownReach =
        how.add({.label = msg("Displacement capacity, where the inner face reaches a strain of %1", innerFaceStrain),
                 .symbol = "Δ_u",
                 .result = as::displacement(*spalling),
                 .source = unverified("Hoshikuma, Priestley (2000)")});
    how.warn(
        msg("No hoop holds the inner face, which spalls into the void at %1. The check takes that as the capacity.",
            as::displacement(*spalling)));
}

CheckedDirection directionAt(const Pier& pier, double angle, const std::optional<CrossBending>& across) {
    const bool inBent = across && wayOf(angle) == BentDirection::Across;
    Column turned = inBent ? inItsBent(pier, *across) : Column(pier);
    turned.section.angle = angle;
    CheckedDirection direction{.angle = angle, .capacity = capacityOf(turned)};
    if (inBent) explainBent(direction, *across);
    addFoundation(direction, pier);
    const ColumnOscillator model = direction.capSway == 0
                                       ? oscillatorOf(turned, direction.capacity)
                                       : oscillatorOf(turned, withSupports(direction.capacity, direction.capSway));
    direction.oscillator = model.oscillator;
    direction.explanation.append(model.explanation);
    limitByInnerFace(direction);
    direction.column = std::move(turned);
    if (inBent && across->framed) direction.frame = across;
    return direction;
}

std::optional<CrossBending> crossBendingIn(const Pier& pier) {
    if (!pier.differsAcross()) return std::nullopt;
    if (!pier.parts->massAcross) checkHasMass(pier);
    return crossBendingOf(pier.name, bentOf(pier));
}

}  // namespace

BentDirection wayOf(double angle) {
    return std::abs(std::sin(angle)) > std::abs(std::cos(angle)) ? BentDirection::Across : BentDirection::Along;
}

double CheckedDirection::withCapSway(double displacement) const {
    return displacement + capSway * std::min(1.0, displacement / capacity.yield.displacement);
}

double CheckedDirection::displacementCapacity() const {
    return std::min(withCapSway(ownReach), oscillator.collapseDisplacement());
}

ShearWeb CheckedDirection::shearWeb(const Cage& cage) const {
    const SectionLayout& bent = capacity.section.layout;
    return bent.angle == column.section.angle ? shearWebOf(cage, bent) : shearWebOf(cage, layOut(column.section));
}

ColumnCapacity CheckedDirection::wholeCapacity() const {
    ColumnCapacity whole = capacity;
    whole.ultimate = countedUltimate(capacity);
    return withSupports(std::move(whole), capSway);
}

CrossBending crossBendingOf(const std::string& name, const Bent& bent) {
    CrossBending across{name, columnMass(bent, BentDirection::Across), bent.isFrame(BentDirection::Across)};
    if (!across.framed) return across;
    constexpr double crackedShare = 0.5;
    const double lever = bent.columns.height - bent.clearHeight() / 2;  // from a column's mid-height to the cap's axis
    try {
        // Hinged columns only hold the cap beam up, so their depth along the bridge need not fit under it.
        Bent pinned = bent;
        pinned.cap.width = bent.capWidth();
        pinned.columns.width = bent.columns.size(BentDirection::Across);
        pinned.columns.depth = std::min(bent.columns.size(BentDirection::Along), bent.capWidth());
        pinned.columns.shape = BentColumnShape::Rectangle;
        const HingedCap cap = analyseHingedCap(pinned);
        across.rigidTop = bent.capDepth() / 2;
        across.flexibility = cap.rotation / crackedShare * lever * lever;
        across.rocking = cap.lift * lever;
    } catch (const Error& error) {
        throw InputError(
            msg("The column is checked in the frame of the bent “%1”, which cannot be built. %2", name, error.cause()));
    }
    return across;
}

CheckedDirection underAxialLoad(const CheckedDirection& direction, double axialLoad) {
    CheckedDirection shifted = direction;
    shifted.column.axialLoad = axialLoad;
    shifted.capacity = capacityOf(shifted.column);
    shifted.ownReach = countedUltimate(shifted.capacity).displacement;
    return shifted;
}

CheckedDirection ownDirection(const Pier& pier) {
    return directionAt(pier, pier.section.angle, crossBendingIn(pier));
}

std::vector<CheckedDirection> directionsOf(const Column& column, const std::optional<CrossBending>& across) {
    const Pier pier = column;
    const std::optional<CrossBending> bending = across ? across : crossBendingIn(pier);
    const std::vector<double> angles = checkedAngles(pier.section, bending ? 2 : 1);
    std::vector<CheckedDirection> directions;
    for (const double angle : angles) {
        directions.push_back(directionAt(pier, angle, bending));
        if (angles.size() > 1) directions.back().name = angleName(angle);
    }
    return directions;
}

}  // namespace cimbra
