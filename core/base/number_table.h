// A table of numbers as people and spreadsheets save one: any separator, either decimal mark, titles and captions.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/base/message.h"

namespace cimbra {

struct NumberRow {
    std::size_t line;  ///< from 1
    std::vector<double> values;
};

struct NumberTable {
    std::vector<std::string_view> titles;  ///< the lines of text above the numbers
    std::vector<std::string> captions;     ///< one a column, or none
    std::vector<NumberRow> rows;           ///< never empty; rows may differ in length
    std::vector<Message> warnings;

    /// Throws an InputError at the first row that is too short.
    [[nodiscard]] std::vector<double> column(std::size_t index) const;
};

/// Throws an InputError at the line for text among the numbers, or for a comma that can be read in two ways.
[[nodiscard]] NumberTable readNumberTable(std::span<const std::string_view> lines);

}  // namespace cimbra
