#include "core/member/biaxial/biaxial_column.h"

#include <numbers>

#include "core/member/biaxial/biaxial_strides.h"
#include "core/member/column_response.h"
#include "core/member/fibre/fibre_strides.h"
#include "core/member/fibre/settling.h"

namespace cimbra {

PairResponse shakeFibresBothWays(const Section& section, const FibreWay& along, const FibreWay& across,
                                 PlanSymmetry symmetry, const GroundMotion& ground, const Shaking& shaking,
                                 const Progress& progress) {
    const FibreWay& other = symmetry == PlanSymmetry::Round ? along : across;
    const auto each = [&](const auto& value) { return Point{value(along), value(other)}; };
    const Point uncrackedPeriod = each([](const FibreWay& way) {
        return 2 * std::numbers::pi * std::sqrt(way.oscillator.mass / way.column.initialStiffness());
    });
    const Point yield = each([](const FibreWay& way) { return way.column.yieldPoint().displacement; });
    const Point strength = each([](const FibreWay& way) { return way.column.yieldPoint().force; });
    const double load = along.column.chain().loading().axialLoad;
    const BiaxialMember atRest(section, along.column, other.column);
    TwoWayModel model{
        .mass = each([](const FibreWay& way) { return way.oscillator.mass; }),
        .stiffness = {strength.x / yield.x, strength.y / yield.y},
        .geometricStiffness = each([](const FibreWay& way) { return way.column.geometricStiffness(); }),
        .yieldDisplacement = yield,
        .yieldForce = strength,
        .limit = each([](const FibreWay& way) { return way.column.travel(); }),
        .damping = along.oscillator.damping,
        .longestStep = std::min(uncrackedPeriod.x, uncrackedPeriod.y) / stepsToUncrackedPeriod(along.column),
        .symmetry = symmetry};
    PairResponse result;
    const auto run = [&](double refinement, SwayTrack& track, const Progress& share) {
        BiaxialStrides fibres(atRest, refinement);
        model.moveTo = [&](Point to, double weight) { return fibres.moveTo(to, weight * load); };
        model.track = &track;
        PairResponse found =
            shakeBothWays(model, ground, {shaking.scale, shaking.keep, refinement, shaking.tail}, share);
        track.collapsed = found.orbit.collapseTime.has_value();
        track.events = fibres.member().failures();
        found.orbit.damage = damageNames(track.events);
        if (!track.wanted) result = std::move(found);
    };
    const std::optional<double> unsettledBy = settle(1, shaking.refinement, run, progress);
    result.orbit.unsettledBy = result.response.unsettledBy = unsettledBy;
    return result;
}

PairResponse shakeFibresBothWays(const Column& column, const FibreOptions& options, const GroundMotion& ground,
                                 const Shaking& shaking, const Progress& progress) {
    const auto wayOf = [&](double turn) {
        Column turned = column;
        turned.section.angle = std::remainder(column.section.angle + turn, 2 * std::numbers::pi);
        FibreColumn fibres(turned, options);
        const Oscillator oscillator = oscillatorOf(turned, fibres.capacity()).oscillator;
        return FibreWay{std::move(fibres), oscillator};
    };
    const FibreWay along = wayOf(0);
    const FibreWay across = wayOf(std::numbers::pi / 2);
    return shakeFibresBothWays(column.section, along, across,
                               planSymmetry(column.section, along.oscillator, across.oscillator), ground, shaking,
                               progress);
}

}  // namespace cimbra
