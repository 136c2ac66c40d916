// Japan's K-NET and KiK-net: 17 labelled rows, then counts with an offset.
#include <array>
#include <cmath>

#include "core/base/text.h"
#include "core/motion/formats/header_fields.h"

namespace cimbra {
namespace {

constexpr std::size_t knetHeaderRows = 17;

std::string_view knetValue(const Lines& lines, std::string_view label) {
    const auto row = findLine(lines, label, knetHeaderRows);
    return row ? textAfter(lines[*row], label) : std::string_view();
}

/// KiK-net numbers its channels: three in the borehole, then three at the surface, named here as its files are.
std::string knetDirection(std::string_view stated) {
    constexpr std::array names{"NS1", "EW1", "UD1", "NS2", "EW2", "UD2"};
    if (stated.size() != 1 || !contains("123456", stated)) return describedBy({stated});
    return names.at(static_cast<std::size_t>(stated[0] - '1'));
}

RawFile readKnet(const Lines& lines) {
    const std::string_view scale = knetValue(lines, "scale factor");
    const auto gal = firstNumberIn(scale);
    const auto counts = numberAfter(scale, "/");
    if (!gal || !counts || *counts <= 0) refuseHeader(14, msg("the scale of the counts"));
    const auto memo = findLine(lines, "memo", knetHeaderRows + 3);
    if (!memo) refuseHeader(knetHeaderRows, msg("the row that opens the data"));
    const auto rate = firstNumberIn(knetValue(lines, "sampling freq"));
    const auto duration = firstNumberIn(knetValue(lines, "duration time"));
    RawChannel channel{.name = knetDirection(knetValue(lines, "dir.")),
                       .values = numbersToEnd(lines, *memo + 1, 0),
                       .timeStep = stepOfRate(rate),
                       .unit = accelerationUnitIn(scale),
                       .statedPeak = firstNumberIn(knetValue(lines, "max. acc."))};
    if (rate && duration && *rate * *duration < 1e15) channel.statedCount = std::round(*rate * *duration);
    removeCountOffset(channel.values);
    for (double& value : channel.values) value *= *gal / *counts;
    RawFile file{.description = describedBy({knetValue(lines, "station code"), knetValue(lines, "origin time")})};
    file.channels.push_back(std::move(channel));
    return file;
}

}  // namespace

RecordFormat knetFormat() {
    const auto recognises = [](const Lines& lines) {
        return findLine(lines, "origin time", 1) && findLine(lines, "station code", knetHeaderRows);
    };
    return {"knet", recognises, readKnet};
}

}  // namespace cimbra
