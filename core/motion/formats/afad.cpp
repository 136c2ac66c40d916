// Türkiye's earlier text layout: rows of `label : value`, then one column a channel, in gal.
#include "core/base/text.h"
#include "core/motion/formats/header_fields.h"

namespace cimbra {
namespace {

RawFile readAfad(const Lines& lines) {
    RawFile file{.description = describedBy({headerValue(lines, "place"), headerValue(lines, "earthquake date")}),
                 .channels = columnsUnder(lines, captionRowOf(lines, 0), 0)};
    const auto peakRow = findLine(lines, "pga values", 40);
    const auto unit = peakRow ? accelerationUnitIn(lines[*peakRow]) : galUnit;
    for (RawChannel& channel : file.channels) {
        channel.timeStep = firstNumberIn(headerValue(lines, "sampling interval"));
        channel.unit = unit;
        channel.statedCount = firstNumberIn(headerValue(lines, "number of data"));
        if (peakRow) channel.statedPeak = numberAfter(lines[*peakRow], "(" + lowercase(channel.name) + ")");
    }
    return file;
}

}  // namespace

RecordFormat afadFormat() {
    return {"afad",
            [](const Lines& lines) { return findLine(lines, "strong ground motion records of t", 3).has_value(); },
            readAfad};
}

}  // namespace cimbra
