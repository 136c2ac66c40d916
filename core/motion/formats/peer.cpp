// PEER's AT2: a few title lines, one with the count and the step, then values several to a row.
#include <algorithm>

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/motion/formats/format.h"

namespace cimbra {
namespace {

std::optional<std::size_t> peerCountLine(const Lines& lines) {
    const auto line = findLine(lines, "npts", 30);
    const bool numbered = line && lines[*line].find_first_of("0123456789") != std::string_view::npos;
    return numbered && contains(lowercase(lines[*line]), "dt") ? line : std::nullopt;
}

/// `NPTS= 5372, DT= .0100 SEC` and `4096 0.0100 NPTS, DT` both give the count and then the step.
std::vector<double> countAndStep(std::string_view line) {
    std::string spaced = replaced(lowercase(line), "sec", " ");
    std::ranges::replace_if(
        spaced, [](char c) { return c == ',' || c == '='; }, ' ');
    std::vector<double> numbers;
    for (const std::string_view word : words(spaced)) {
        if (const auto number = toNumber(word)) numbers.push_back(*number);
    }
    if (numbers.size() >= 2 && spaced.find("dt") < spaced.find("npts")) std::swap(numbers[0], numbers[1]);
    return numbers;
}

RawFile readPeer(const Lines& lines) {
    const std::size_t countLine = peerCountLine(lines).value_or(0);
    const std::vector<double> stated = countAndStep(lines[countLine]);
    if (stated.size() < 2 || stated[1] <= 0)
        throw errorAtLine(countLine + 1, msg("The count and the time step cannot be read."));

    RawChannel channel{.timeStep = stated[1], .statedCount = stated[0]};
    for (std::size_t i = countLine; i-- > 0 && !channel.unit;) {
        const std::string line = lowercase(lines[i]);
        if (!contains(line, "unit") && !contains(line, "time series") && !contains(line, "time history")) continue;
        refuseOtherQuantity(lines[i], i + 1);
        channel.unit = accelerationUnitIn(lines[i]);
    }
    if (const auto banner = findLine(lines, "strong", countLine); banner && *banner + 1 < countLine)
        channel.name = trimmed(lines[*banner + 1]);

    std::optional<std::size_t> firstText;  // closing remarks are fine, unless numbers follow them
    for (std::size_t i = countLine + 1; i < lines.size(); ++i) {
        const auto numbers = numbersIn(lines[i]);
        if (!numbers) {
            if (!firstText) firstText = i;
        } else if (!numbers->empty()) {
            if (firstText) refuseRow(lines[*firstText], *firstText + 1);
            channel.values.insert(channel.values.end(), numbers->begin(), numbers->end());
        }
    }
    if (firstText && static_cast<double>(channel.values.size()) < stated[0])
        refuseRow(lines[*firstText], *firstText + 1);
    RawFile file{.description = channel.name};
    file.channels.push_back(std::move(channel));
    return file;
}

}  // namespace

RecordFormat peerFormat() {
    return {"peer", [](const Lines& lines) { return peerCountLine(lines).has_value(); }, readPeer};
}

}  // namespace cimbra
