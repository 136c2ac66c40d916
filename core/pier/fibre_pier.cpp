#include "core/pier/fibre_pier.h"

#include <numbers>

#include "core/member/fibre/fibre_response.h"

namespace cimbra {
namespace {

FibreWay fibreWayAt(const CheckedDirection& direction, double angle) {
    Column column = direction.column;
    column.section.angle = std::remainder(angle, 2 * std::numbers::pi);
    const double shear = direction.capacity.curve.yield.moment / direction.capacity.hinge.height;
    return {FibreColumn(column, {}, Supports{direction.capSway / shear}), direction.oscillator};
}

}  // namespace

bool judgedByFibres(const Column& column) {
    return column.dynamics.verdictBy == ShakingModel::Fibres;
}

Column byRule(Column column) {
    column.dynamics.verdictBy = ShakingModel::Rule;
    return column;
}

FibrePier::FibrePier(const CheckedDirection& own, const CheckedDirection& cross)
    : section(own.column.section),
      along(fibreWayAt(own, own.angle)),
      across(fibreWayAt(cross, own.angle + std::numbers::pi / 2)) {}

LoneShaking shakeByFibres(const CheckedDirection& direction, const Record& record, const Shaking& shaking,
                          const Progress& progress) {
    FibreColumn fibres = fibreWayAt(direction, direction.angle).column;
    const Oscillator& oscillator = direction.oscillator;
    Response response = shakeUntilSettled(fibres, oscillator, record, shaking, progress);
    std::vector<FibreEventKind> kinds;
    for (const FibreEvent& event : fibres.events()) kinds.push_back(event.kind);
    LoneShaking shaken{judgeResponse(std::move(response), oscillator, direction.wholeCapacity(), record,
                                     oscillator.collapseDisplacement()),
                       damageNames(kinds)};
    ColumnResponse& result = shaken.result;
    if (const auto time = result.response.collapseTime)
        result.warnings.push_back(
            msg("Under %1 a column collapses at %2.", record.title(), Measure{*time, Quantity::Time}));
    if (const auto doubt = damageReservation(shaken.damage, record.title())) {
        result.warnings.push_back(doubt->text);
        if (result.check.passes()) result.reservations.push_back(*doubt);
    }
    return shaken;
}

std::optional<Reservation> damageReservation(const std::vector<Message>& damage, const Message& under) {
    if (damage.empty()) return std::nullopt;
    Message list = damage.front();
    for (std::size_t i = 1; i < damage.size(); ++i) list = msg("%1; %2", list, damage[i]);
    return Reservation{Doubt::Wear, msg("Under %1 the fibre column loses strength. %2.", under, list)};
}

}  // namespace cimbra
