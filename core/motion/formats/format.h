// What a reader of one record format provides, and the pieces that readers share.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/base/message.h"

namespace cimbra {

using Lines = std::vector<std::string_view>;

/// A channel in the file's own terms. What the file does not state stays empty.
struct RawChannel {
    std::string name;
    std::vector<double> values;
    std::optional<double> timeStep = {};
    std::optional<Unit> unit = {};
    std::optional<double> statedCount = {};
};

struct RawFile {
    std::vector<RawChannel> channels;
    std::vector<Message> warnings;
};

struct RecordFormat {
    std::string_view key;
    bool (*recognises)(const Lines& lines);
    RawFile (*read)(const Lines& lines);
};

[[nodiscard]] RecordFormat asaFormat();
[[nodiscard]] RecordFormat peerFormat();
[[nodiscard]] RecordFormat plainTextFormat();

/// The first line, among the first `within`, that holds this lower-case text in any case.
[[nodiscard]] std::optional<std::size_t> findLine(const Lines& lines, std::string_view text, std::size_t within);

/// The numbers of a row, set apart by blanks or only by their signs. Empty if the row holds anything else.
[[nodiscard]] std::optional<std::vector<double>> numbersIn(std::string_view row);

/// The unit of acceleration that a caption names: `acc (g)`, `UNITS OF CM/S/S`, `Gal`.
[[nodiscard]] std::optional<Unit> accelerationUnitIn(std::string_view caption);

/// Whether a caption speaks of velocity or displacement and not of acceleration.
[[nodiscard]] std::optional<Message> otherQuantityIn(std::string_view caption);

/// Throws an InputError at the line if the caption is that of a velocity or a displacement.
void refuseOtherQuantity(std::string_view caption, std::size_t line);

[[noreturn]] void refuseRow(std::string_view row, std::size_t line);

}  // namespace cimbra
