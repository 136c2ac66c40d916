// Mexico's Archivo Estándar de Aceleración 2.0: rows of `label : value`, then one column a channel.
#include "core/base/error.h"
#include "core/base/text.h"
#include "core/motion/formats/header_fields.h"

namespace cimbra {
namespace {

constexpr std::size_t longestAsaHeader = 1000;

/// The values, parted by slashes, of the rows with this label: one row for channels 1-6 and one for 7-12.
std::vector<std::string_view> perChannel(const Lines& header, std::string_view label) {
    std::vector<std::string_view> values;
    for (const std::string_view line : header) {
        const std::size_t colon = line.find(':');
        if (colon == std::string_view::npos || !lowercase(trimmed(line)).starts_with(label)) continue;
        for (const std::string_view value : split(line.substr(colon + 1), '/')) {
            if (!trimmed(value).empty()) values.push_back(trimmed(value));
        }
    }
    return values;
}

std::optional<double> numberAt(const std::vector<std::string_view>& values, std::size_t index) {
    return index < values.size() ? toNumber(values[index]) : std::nullopt;
}

/// The width of a value, from a Fortran layout such as `3F10.4`.
std::size_t asaWidth(const Lines& header) {
    const auto line = findLine(header, "formato datos", header.size());
    if (!line) return 0;
    const std::string layout = lowercase(header[*line].substr(header[*line].rfind(':') + 1));
    const std::size_t start = layout.find_first_of("fe") + 1;
    const double width = toNumber(layout.substr(start, layout.find('.', start) - start)).value_or(0);
    return width >= 1 && width < 100 ? static_cast<std::size_t>(width) : 0;
}

/// Cut by position, which alone tells a blank cell or two touching values; by blanks if the row was re-spaced.
std::optional<std::vector<std::optional<double>>> asaRow(std::string_view row, std::size_t width,
                                                         std::size_t channels) {
    if (const auto numbers = numbersIn(row); numbers && numbers->size() == channels) {
        return std::vector<std::optional<double>>(numbers->begin(), numbers->end());
    }
    row = row.substr(0, row.find_last_not_of(" \t") + 1);
    if (width == 0 || row.size() % width != 0 || row.size() > width * channels) return std::nullopt;
    std::vector<std::optional<double>> cells(channels);
    for (std::size_t i = 0; i * width < row.size(); ++i) {
        const std::string_view cell = trimmed(row.substr(i * width, width));
        cells[i] = toNumber(cell);
        if (!cells[i] && !cell.empty()) return std::nullopt;
    }
    return cells;
}

std::vector<RawChannel> asaChannels(const Lines& header) {
    const auto names = perChannel(header, "orientaci");
    const auto steps = perChannel(header, "intervalo de muestreo");
    const auto counts = perChannel(header, "num. total de muestras");
    const auto units = findLine(header, "unidades de los datos", header.size());
    std::vector<RawChannel> channels;
    for (std::size_t i = 0; i < std::max(names.size(), steps.size()); ++i) {
        const std::string_view name = i < names.size() ? names[i] : "";
        channels.push_back({.name = std::string(name.ends_with(';') ? name.substr(0, name.size() - 1) : name),
                            .timeStep = numberAt(steps, i),
                            .unit = units ? accelerationUnitIn(header[*units]) : std::nullopt,
                            .statedCount = numberAt(counts, i)});
    }
    if (channels.empty()) throw InputError(msg("The header lists no channels."));
    return channels;
}

RawFile readAsa(const Lines& lines) {
    std::size_t row = 0;
    while (row < std::min(lines.size(), longestAsaHeader) &&
           !lowercase(trimmed(lines[row])).starts_with("datos de aceleraci"))
        ++row;
    if (row == lines.size() || row == longestAsaHeader)
        throw InputError(msg("The line “%1” is missing.", "DATOS DE ACELERACION:"));
    const Lines header(lines.begin(), lines.begin() + static_cast<std::ptrdiff_t>(row));
    std::vector<RawChannel> channels = asaChannels(header);
    const std::size_t width = asaWidth(header);

    for (int rulers = 0; row < lines.size() && rulers < 2; ++row) rulers += contains(lines[row], "-----") ? 1 : 0;
    std::vector<bool> ended(channels.size());
    for (; row < lines.size(); ++row) {
        if (trimmed(lines[row]).empty()) continue;
        const auto cells = asaRow(lines[row], width, channels.size());
        if (!cells) refuseRow(lines[row], row + 1);
        for (std::size_t i = 0; i < channels.size(); ++i) {
            const std::optional<double>& cell = (*cells)[i];
            if (cell && ended[i]) throw errorAtLine(row + 1, msg("Channel %1 goes on after a gap.", i + 1));
            if (cell) channels[i].values.push_back(*cell);
            ended[i] = !cell;
        }
    }
    return {.description =
                describedBy({headerValue(header, "nombre de la estaci"), headerValue(header, "fecha del sismo")}),
            .channels = std::move(channels)};
}

}  // namespace

RecordFormat asaFormat() {
    return {"asa", [](const Lines& lines) { return findLine(lines, "ndar de aceleraci", 40).has_value(); }, readAsa};
}

}  // namespace cimbra
