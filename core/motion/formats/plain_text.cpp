// Columns of numbers with or without time, or one series written several values to a row.
#include <algorithm>
#include <cmath>

#include "core/base/error.h"
#include "core/base/number_table.h"
#include "core/base/text.h"
#include "core/motion/formats/format.h"

namespace cimbra {
namespace {

/// Without time or captions, up to this many columns are channels; more are one series written across the page.
constexpr std::size_t mostBareChannels = 3;

/// Takes off a first row that gives the count and the step, not data.
std::optional<NumberRow> takeCountRow(NumberTable& table) {
    const NumberRow first = table.rows.front();
    if (table.rows.size() < 4 || first.values.size() != 2) return std::nullopt;
    const double count = first.values[0];
    const double step = first.values[1];
    const bool standsApart = table.rows[1].values.size() != 2 || count == static_cast<double>(table.rows.size() - 1);
    if (!standsApart || count < 2 || count != std::floor(count) || step <= 0 || step >= 1) return std::nullopt;
    table.rows.erase(table.rows.begin());
    return first;
}

/// Whether the first column rises nearly throughout, as no acceleration does. A slip in it is then reported.
bool startsWithTime(const NumberTable& table) {
    const auto& rows = table.rows;
    std::size_t rises = 0;
    for (std::size_t i = 1; i < rows.size(); ++i) rises += rows[i].values[0] > rows[i - 1].values[0] ? 1 : 0;
    return rows.front().values.size() > 1 && rises > 0 && 10 * rises >= 9 * (rows.size() - 1);
}

double evenStep(const NumberTable& table) {
    const std::vector<double> times = table.column(0);
    std::vector<double> steps;
    for (std::size_t i = 1; i < times.size(); ++i) steps.push_back(times[i] - times[i - 1]);
    std::vector<double> sorted = steps;
    std::ranges::sort(sorted);
    const double usual = sorted[sorted.size() / 2];
    for (std::size_t i = 0; i < steps.size(); ++i) {
        if (std::abs(steps[i] - usual) <= 0.2 * usual) continue;  // printed times are rounded
        throw errorAtLine(table.rows[i + 1].line,
                          msg("The time step here is %1, and elsewhere %2. The steps must be even.",
                              Measure{steps[i], Quantity::Time}, Measure{usual, Quantity::Time}));
    }
    const double mean = (times.back() - times.front()) / static_cast<double>(steps.size());
    const double rounded = toNumber(formatNumber(mean, 4)).value_or(mean);
    const bool milliseconds = !table.captions.empty() && contains(table.captions[0], "(ms)");
    return (std::abs(rounded - mean) < 1e-5 * mean ? rounded : mean) * (milliseconds ? 1e-3 : 1);
}

void checkRowLengths(const NumberTable& table, std::size_t rowCount) {
    const std::size_t columns = table.rows.front().values.size();
    for (std::size_t i = 0; i < rowCount; ++i) {
        const NumberRow& row = table.rows[i];
        if (row.values.size() != columns)
            throw errorAtLine(row.line,
                              msg("This row has %1 values, and the first has %2.", row.values.size(), columns));
    }
}

RawFile oneSeries(const NumberTable& table) {
    checkRowLengths(table, table.rows.size() - 1);
    RawFile file{.channels = {RawChannel{}}};
    for (const NumberRow& row : table.rows)
        file.channels[0].values.insert(file.channels[0].values.end(), row.values.begin(), row.values.end());
    file.warnings.push_back(
        msg("The %1 values of each row were read across, as one series.", table.rows.front().values.size()));
    return file;
}

RawFile channelsByColumn(const NumberTable& table, bool timed) {
    checkRowLengths(table, table.rows.size());
    const std::optional<double> step = timed ? std::optional(evenStep(table)) : std::nullopt;
    const std::size_t columns = table.rows.front().values.size();
    RawFile file;
    for (std::size_t i = timed ? 1 : 0; i < columns; ++i) {
        const std::string caption = table.captions.empty() ? "" : table.captions[i];
        if (file.channels.empty() && i + 1 == columns) refuseOtherQuantity(caption, table.rows.front().line - 1);
        if (const auto quantity = otherQuantityIn(caption)) {
            file.warnings.push_back(msg("Column %1 holds %2, and was left out.", i + 1, *quantity));
        } else {
            file.channels.push_back(
                {.name = caption, .values = table.column(i), .timeStep = step, .unit = accelerationUnitIn(caption)});
        }
    }
    if (!timed && columns > 1 && table.captions.empty())
        file.warnings.push_back(msg("The %1 columns were read as separate channels.", columns));
    return file;
}

RawFile readPlainText(const Lines& lines) {
    NumberTable table = readNumberTable(lines);
    const auto countRow = takeCountRow(table);
    const std::size_t columns = table.rows.front().values.size();
    const bool timed = startsWithTime(table);
    const bool across =
        !timed && table.captions.empty() && (columns > mostBareChannels || table.rows.back().values.size() < columns);
    RawFile file = across ? oneSeries(table) : channelsByColumn(table, timed);

    std::optional<Unit> titleUnit;
    for (const std::string_view title : table.titles) {
        if (!titleUnit && contains(lowercase(title), "uni")) titleUnit = accelerationUnitIn(title);
    }
    for (RawChannel& channel : file.channels) {
        if (!channel.unit) channel.unit = titleUnit;
        if (countRow && !channel.timeStep) channel.timeStep = countRow->values[1];
        if (countRow) channel.statedCount = countRow->values[0];
    }
    file.warnings.insert(file.warnings.end(), table.warnings.begin(), table.warnings.end());
    return file;
}

}  // namespace

RecordFormat plainTextFormat() {
    return {"text", [](const Lines&) { return true; }, readPlainText};
}

}  // namespace cimbra
