// Peru's CISMID: numbered sections of `label : value`, then time and one column a channel.
#include "core/base/text.h"
#include "core/motion/formats/header_fields.h"
#include "core/motion/formats/time_column.h"

namespace cimbra {
namespace {

constexpr std::size_t cismidWidth = 16;

RawFile readCismid(const Lines& lines) {
    const std::size_t captions = captionRowOf(lines, cismidWidth);
    RawFile file{.description = describedBy({headerValue(lines, "station name"), headerValue(lines, "date")}),
                 .channels = columnsUnder(lines, captions, cismidWidth)};
    std::vector<double> times;
    if (!file.channels.empty() && lowercase(file.channels.front().name).starts_with('t')) {
        times = std::move(file.channels.front().values);
        file.channels.erase(file.channels.begin());
    }
    const std::vector<double> peaks =
        numbersIn(headerValue(lines, "maximum acceleration")).value_or(std::vector<double>());
    const auto step = stepOfRate(firstNumberIn(headerValue(lines, "sampling frequency")));
    for (std::size_t i = 0; i < file.channels.size(); ++i) {
        RawChannel& channel = file.channels[i];
        channel.timeStep = step;
        channel.unit = accelerationUnitIn(headerValue(lines, "data units"));
        channel.statedCount = firstNumberIn(headerValue(lines, "number of samples"));
        if (peaks.size() == file.channels.size()) channel.statedPeak = peaks[i];
    }
    applyListedTimes(times, file.channels, file.warnings, [&](std::size_t sample) { return captions + 2 + sample; });
    return file;
}

}  // namespace

RecordFormat cismidFormat() {
    const auto recognises = [](const Lines& lines) {
        return findLine(lines, "cismid", 15) && findLine(lines, "information about", 40);
    };
    return {"cismid", recognises, readCismid};
}

}  // namespace cimbra
