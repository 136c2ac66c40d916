#include "core/motion/record_file.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "core/base/files.h"
#include "core/base/text.h"
#include "core/motion/formats/format.h"
#include "core/motion/intensity.h"

namespace cimbra {
namespace {

/// In the order in which they are tried. Plain text takes whatever is left.
auto recordFormats() {
    return std::array{asaFormat(), peerFormat(), plainTextFormat()};
}

Message unstatedCause(Unstated unstated) {
    if (unstated.timeStep && unstated.unit) return msg("The file states neither its time step nor its unit.");
    return unstated.unit ? msg("The file does not state its unit.") : msg("The file does not state its time step.");
}

/// What the file states wins over what the user says, with a warning where they differ.
Record completeChannel(RawChannel channel, const ReadOptions& options, std::vector<Message>& warnings) {
    const auto step = channel.timeStep ? channel.timeStep : options.timeStep;
    const auto unit = channel.unit ? channel.unit : options.unit;
    if (!step || !unit) throw UnstatedError({.timeStep = !step, .unit = !unit});
    if (options.timeStep && std::abs(*options.timeStep - *step) > 1e-4 * *step) {
        warnings.push_back(msg("Channel %1: the file's own time step, %2, is used in place of the one given.",
                               channel.name, Measure{*step, Quantity::Time}));
    }
    if (options.unit && options.unit->factor != unit->factor) {
        warnings.push_back(
            msg("Channel %1: the file's own unit, %2, is used in place of the one given.", channel.name, unit->symbol));
    }
    if (channel.statedCount && *channel.statedCount != static_cast<double>(channel.values.size())) {
        warnings.push_back(
            msg("Channel %1: the header counts %2 samples and the file holds %3. Those in the file are used.",
                channel.name, *channel.statedCount, channel.values.size()));
    }
    for (double& value : channel.values) value *= unit->factor;
    if (const double peak = peakOf(channel.values); peak > 5 * gravity) {
        warnings.push_back(msg("Channel %1: its peak of %2 is beyond any recorded earthquake. Check the unit.",
                               channel.name, Measure{peak, Quantity::Acceleration}));
    }
    Record record{.name = channel.name, .timeStep = *step, .acceleration = std::move(channel.values)};
    checkUsable(record);
    return record;
}

}  // namespace

UnstatedError::UnstatedError(Unstated unstated) : InputError(unstatedCause(unstated)), unstated_(unstated) {}

const Record& RecordFile::channel(std::string_view which) const {
    std::string known;
    for (std::size_t i = 0; i < channels.size(); ++i) {
        if (trimmed(which) == std::to_string(i + 1)) return channels[i];
        known += (i == 0 ? "" : ", ") + std::to_string(i + 1) + " (" + excerpt(channels[i].name) + ")";
    }
    for (const Record& record : channels) {
        if (lowercase(record.name) == lowercase(trimmed(which))) return record;
    }
    throw InputError(msg("There is no channel “%1”. The file has: %2.", excerpt(which), known));
}

RecordFile parseRecordFile(std::string_view bytes, const ReadOptions& options) {
    const std::string text = decodeText(bytes);
    if (trimmed(text).empty()) throw InputError(msg("The file is empty."));
    if (static_cast<std::size_t>(std::ranges::count(text, '\n')) > 2 * longestRecord) {
        throw InputError(msg("The file has more than the limit of %1 lines.", 2 * longestRecord));
    }
    const Lines lines = split(text, '\n');
    const auto formats = recordFormats();
    const RecordFormat format =
        *std::ranges::find_if(formats, [&](const RecordFormat& each) { return each.recognises(lines); });
    RawFile raw = format.read(lines);

    RecordFile file{.format = format.key, .warnings = std::move(raw.warnings)};
    for (RawChannel& channel : raw.channels) {
        if (channel.name.empty()) channel.name = std::to_string(file.channels.size() + 1);
        file.channels.push_back(completeChannel(std::move(channel), options, file.warnings));
    }
    return file;
}

RecordFile readRecordFile(const std::filesystem::path& path, const ReadOptions& options) {
    return inFile(utf8(path), [&] { return parseRecordFile(readFile(path), options); });
}

}  // namespace cimbra
