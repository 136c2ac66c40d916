// The Engineering Strong Motion database's DYNA 1.2: rows of `KEY: value`, then one value a row.
#include "core/base/text.h"
#include "core/motion/formats/header_fields.h"

namespace cimbra {
namespace {

RawFile readEsm(const Lines& lines) {
    if (const auto row = findLine(lines, "data_type:", 100)) {
        if (mentions(lines[*row], "spectr")) refuseSpectrumFile(*row + 1);
        refuseOtherQuantity(lines[*row], *row + 1);
    }
    const std::string_view unit = headerValue(lines, "units:");
    refuseOtherQuantity("(" + std::string(unit) + ")", findLine(lines, "units:", 100).value_or(0) + 1);
    std::size_t row = 0;
    while (row < lines.size() && (contains(lines[row], ":") || trimmed(lines[row]).empty())) ++row;
    RawFile file{.description = describedBy({headerValue(lines, "station_code:"), headerValue(lines, "event_name:"),
                                             headerValue(lines, "event_date")})};
    file.channels.push_back({.name = describedBy({headerValue(lines, "stream:")}),
                             .values = numbersToEnd(lines, row, 0),
                             .timeStep = toNumber(headerValue(lines, "sampling_interval_s:")),
                             .unit = accelerationUnitIn(unit),
                             .statedCount = toNumber(headerValue(lines, "ndata:"))});
    RawChannel& channel = file.channels.back();
    if (const auto peak = toNumber(headerValue(lines, "pga_cm/s^2:")); peak && channel.unit)
        channel.statedPeak = *peak * galUnit.factor / channel.unit->factor;
    return file;
}

}  // namespace

RecordFormat esmFormat() {
    const auto recognises = [](const Lines& lines) {
        return findLine(lines, "event_name:", 3) || mentions(headerValue(lines, "header_format:"), "dyna");
    };
    return {"esm", recognises, readEsm};
}

}  // namespace cimbra
