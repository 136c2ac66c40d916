#include "core/motion/formats/format.h"

#include <algorithm>

#include "core/base/error.h"
#include "core/base/text.h"

namespace cimbra {

std::optional<std::size_t> findLine(const Lines& lines, std::string_view text, std::size_t within) {
    for (std::size_t i = 0; i < std::min(within, lines.size()); ++i) {
        if (contains(lowercase(lines[i]), text)) return i;
    }
    return std::nullopt;
}

std::optional<std::vector<double>> numbersIn(std::string_view row) {
    std::vector<double> numbers;
    for (const std::string_view word : words(row)) {
        std::size_t start = 0;
        for (std::size_t i = 1; i <= word.size(); ++i) {
            const bool touching = i < word.size() && word[i] == '-' && contains("0123456789.", word.substr(i - 1, 1));
            if (i < word.size() && !touching) continue;
            const std::string_view piece = word.substr(start, i - start);
            const auto number = toNumber(piece);
            // Fixed-width values that touch all have a decimal point; a date such as 1985-09-19 has none.
            if (!number || (piece.size() < word.size() && !contains(piece, "."))) return std::nullopt;
            numbers.push_back(*number);
            start = i;
        }
    }
    return numbers;
}

std::optional<Unit> accelerationUnitIn(std::string_view caption) {
    const std::string lower = lowercase(caption);
    const auto inBrackets = [&](std::string_view unit) {
        return contains(lower, "(" + std::string(unit) + ")") || contains(lower, "[" + std::string(unit) + "]");
    };
    std::string spaced = lower;
    std::ranges::replace_if(
        spaced,
        [](char c) {
            return contains("()[],;:=_.\"", {&c, 1});
        },
        ' ');
    const auto all = words(spaced);
    for (std::size_t i = 0; i < all.size(); ++i) {
        const auto unit = findUnit(all[i] == "gals" ? "gal" : all[i], Quantity::Acceleration);
        if (!unit) continue;
        // A lone g is also an initial, a station's code or the unit of a quoted peak.
        const std::string_view before = i > 0 ? all[i - 1] : "";
        const bool introduced = before == "of" || before == "in" || before == "en" || before.starts_with("uni") ||
                                before.starts_with("ac") || all.size() == 1 || lower.ends_with("_g");
        if (all[i] != "g" || introduced || inBrackets("g")) return unit;
    }
    return std::nullopt;
}

std::optional<Message> otherQuantityIn(std::string_view caption) {
    const std::string lower = lowercase(caption);
    if (contains(lower, "acc") || contains(lower, "acel")) return std::nullopt;
    const std::size_t open = lower.find_last_of("([");
    const std::string unit =
        open == std::string::npos ? "" : lower.substr(open + 1, lower.find_first_of(")]", open) - open - 1);
    if (contains(lower, "veloc") || lower.starts_with("vel") || findUnit(unit, Quantity::Velocity))
        return msg("velocity");
    if (contains(lower, "displ") || contains(lower, "desplaz") || lower.starts_with("disp") ||
        findUnit(unit, Quantity::Displacement))
        return msg("displacement");
    return std::nullopt;
}

void refuseOtherQuantity(std::string_view caption, std::size_t line) {
    if (const auto quantity = otherQuantityIn(caption)) {
        throw errorAtLine(line, msg("This file holds %1, not acceleration.", *quantity));
    }
}

void refuseSpectrumFile(std::size_t line) {
    throw errorAtLine(line, msg("This file holds a spectrum, not an accelerogram."));
}

void refuseRow(std::string_view row, std::size_t line) {
    throw errorAtLine(line, msg("“%1” is not a row of numbers.", excerpt(trimmed(row))));
}

}  // namespace cimbra
