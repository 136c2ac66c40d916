// COSMOS 1.20, volumes 0 to 2: text, integer and real headers, comments, then data, each announced by a row.
#include "core/base/error.h"
#include "core/base/text.h"
#include "core/motion/formats/header_fields.h"

namespace cimbra {
namespace {

bool opensCosmosChannel(std::string_view line) {
    return mentions(line, "(format v") && mentions(line, "text lines");
}

/// The entries of the real header, by their numbers from 1.
struct CosmosReals {
    std::vector<double> values;

    [[nodiscard]] std::optional<double> positive(std::size_t number) const {
        return number <= values.size() && values[number - 1] > 0 ? std::optional(values[number - 1]) : std::nullopt;
    }
};

/// Moves `row` to the next line of this channel that is no comment and holds the text.
void seekCosmosRow(const Lines& lines, std::size_t& row, std::string_view text, const Message& what) {
    const std::size_t from = row;
    for (; row < lines.size() && !opensCosmosChannel(lines[row]); ++row) {
        if (!lines[row].starts_with('|') && mentions(lines[row], text)) return;
    }
    refuseHeader(from, what);
}

void scaleCosmosCounts(RawChannel& channel, const CosmosReals& reals, std::size_t line,
                       std::vector<Message>& warnings) {
    const auto microvolts = reals.positive(22);
    const auto voltsPerG = reals.positive(42);
    const auto gain = reals.positive(47);
    if (!microvolts || !voltsPerG || !gain) refuseHeader(line, msg("the scale of the counts"));
    removeCountOffset(channel.values);
    for (double& value : channel.values) value *= *microvolts * 1e-6 / (*voltsPerG * *gain);
    channel.unit = Unit{"g", gravity};
    warnings.push_back(
        msg("Channel %1: raw counts were scaled by the header, and their mean was removed.", channel.name));
}

/// Leaves `row` after the data.
void readCosmosChannel(const Lines& lines, std::size_t& row, RawFile& file) {
    const std::size_t start = row++;
    if (mentions(lines[start], "spectr")) refuseSpectrumFile(start + 1);
    seekCosmosRow(lines, row, "real-header", msg("the real numbers"));
    const std::size_t realWidth = fortranWidth(lines[row++]).value_or(0);
    const CosmosReals reals{numbersFrom(lines, row, realWidth)};
    if (row < lines.size() && !mentions(lines[row], "comment") && !mentions(lines[row], " pts"))
        refuseRow(lines[row], row + 1);
    seekCosmosRow(lines, row, " pts", msg("the row that opens the data"));
    const std::size_t captionLine = row + 1;
    const std::string_view caption = lines[row++];
    RawChannel channel{.name = describedBy({textAfter(lineAt(lines, start + 8), ":", "(")}),
                       .values = numbersFrom(lines, row, fortranWidth(caption).value_or(0)),
                       .statedCount = firstNumberIn(caption)};
    if (const auto quantity = otherQuantityIn(caption.substr(0, caption.find(',')))) {
        if (file.channels.empty()) refuseOtherQuantity(caption.substr(0, caption.find(',')), captionLine);
        file.warnings.push_back(msg("The block at line %1 holds %2, and was left out.", captionLine, *quantity));
        return;
    }
    // Entry 34 is the step of the recording, which a corrected series may no longer have.
    if (const auto milliseconds = reals.positive(62)) {
        channel.timeStep = *milliseconds / 1000;
    } else if (!lowercase(trimmed(lines[start])).starts_with("corrected")) {
        channel.timeStep = reals.positive(34);
    }
    if (mentions(caption, "count")) {
        scaleCosmosCounts(channel, reals, captionLine, file.warnings);
    } else {
        channel.unit = accelerationUnitIn(caption);
        channel.statedPeak = numberAfter(lineAt(lines, start + 10), "max =");
    }
    file.channels.push_back(std::move(channel));
}

RawFile readCosmos(const Lines& lines) {
    RawFile file{.description = describedBy({textAfter(lineAt(lines, 4), "code:"), lineAt(lines, 1)})};
    for (std::size_t row = 0; row < lines.size() && file.channels.size() <= mostRecordChannels;) {
        const std::string line = lowercase(trimmed(lines[row]));
        if (opensCosmosChannel(line)) {
            readCosmosChannel(lines, row, file);
        } else if (line.empty() || line.starts_with("end-of-data") || line.starts_with("/&")) {
            ++row;
        } else {
            refuseRow(lines[row], row + 1);
        }
    }
    return file;
}

}  // namespace

RecordFormat cosmosFormat() {
    return {"cosmos", [](const Lines& lines) { return opensCosmosChannel(lineAt(lines, 0)); }, readCosmos};
}

}  // namespace cimbra
