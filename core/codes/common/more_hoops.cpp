#include "core/codes/common/more_hoops.h"

#include "core/base/error.h"
#include "core/codes/common/check_names.h"
#include "core/codes/displacement_demand.h"
#include "core/pier/cage_plan.h"
#include "core/pier/detailing.h"
#include "core/pier/reinforcing.h"

namespace cimbra {
namespace {

constexpr double narrowestGap = 0.025;

/// The hinge's own checks may also worsen between two spacings, or with legs in the other direction. But not by much.
bool hingeIsNearALimit(const CodeFindings& findings) {
    return std::ranges::any_of(findings.directions, [](const CheckedDirection& direction) {
        return std::ranges::any_of(direction.explanation.checks, [](const Check& each) { return each.ratio() > 0.9; });
    });
}

/// From the strongest hinge down. Some may have no room for their hoops.
std::vector<Pier> withMoreHoops(const Pier& pier, const CodeFindings& findings) {
    Pier sameShaft = pier;
    sameShaft.parts.edit([&](PierParts& parts) {
        parts.detailing.edit([&](PierDetailing& detailing) { detailing.outsideSpacing = spacingOutside(pier); });
    });
    std::vector<Pier> piers;
    const auto added = [&]() -> Hoops& { return piers.emplace_back(sameShaft).section.hoops; };
    const Hoops& hoops = pier.section.hoops;
    const double tightest = hoops.diameter + narrowestGap;
    const double closest = std::max(hoops.spacing / 2, tightest);
    if (closest < hoops.spacing) added().spacing = closest;
    const bool near = hingeIsNearALimit(findings);
    if (near && closest < hoops.spacing) added().spacing = std::lerp(hoops.spacing, closest, 0.4);
    if ((near || closest == tightest) && hasFlatFaces(pier.section) && hoops.kind == HoopKind::Ties) {
        ++added().legsParallelToDepth;
        ++added().legsParallelToWidth;
    }
    return piers;
}

/// That the shaft then has less than half the hoops of the hinges does not count.
std::optional<Reservation> moreHoopsReservation(const Section& section, const std::vector<Check>& checks) {
    const auto ratio = [](const Check& each) { return each.key == checks::hoopsOutside().key ? 0 : each.ratio(); };
    const auto worst = std::ranges::max_element(checks, {}, ratio);
    if (worst == checks.end() || ratio(*worst) <= 1) return std::nullopt;
    return Reservation{Doubt::MoreHoops,
                       msg("With more hoops in the hinges (%1), “%2” would fail, at %3: hoops change what a hinge asks "
                           "of the rest. Allow no more than are drawn, or give that check more margin.",
                           hoopsText(section), worst->label, worst->ratioText())};
}

}  // namespace

void addMoreHoopsReservation(CodeFindings& findings, const Pier& pier, const ChecksOfPier& checksOf) {
    if (!std::ranges::all_of(findings.checks, &Check::passes)) return;
    for (const Pier& other : withMoreHoops(pier, findings)) {
        try {
            if (auto reservation = moreHoopsReservation(other.section, checksOf(other))) {
                findings.reservations.push_back(*std::move(reservation));
                return;
            }
        } catch (const Error&) {
            continue;  // it cannot be built
        }
    }
}

std::vector<CheckedDirection> withDemandsBeside(std::vector<CheckedDirection> directions,
                                                const std::vector<CheckedDirection>& known, const SeismicDemand& demand,
                                                const Progress& progress) {
    if (demand.source != DemandSource::TimeHistory) {
        std::vector<CheckedDirection*> each;
        for (CheckedDirection& direction : directions) each.push_back(&direction);
        findDemands(each, demand, progress);
        return directions;
    }
    const auto same = [&](const CheckedDirection& direction) {
        return std::ranges::find(known, direction.angle, &CheckedDirection::angle);
    };
    std::erase_if(directions, [&](const CheckedDirection& direction) { return same(direction) == known.end(); });
    for (CheckedDirection& direction : directions) {
        direction.demand = same(direction)->demand;
        direction.period = same(direction)->period;
    }
    return directions;
}

}  // namespace cimbra
