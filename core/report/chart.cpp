#include "core/report/chart.h"

#include "core/base/text.h"

namespace cimbra {

Ink seriesInk(std::size_t index) {
    return static_cast<Ink>(index % static_cast<std::size_t>(Ink::Text));
}

void Series::add(Point point) {
    x.push_back(point.x);
    y.push_back(point.y);
}

void Chart::mark(Message name, Point point, Symbol symbol, Ink ink) {
    series.push_back({std::move(name), {point.x}, {point.y}, ink, Stroke::None, symbol});
}

std::string chartCsv(const Chart& chart, const Wording& wording) {
    std::string csv = csvText(wording(msg("Series"))) + "," +
                      csvText(wording.withUnit(chart.x.title, chart.x.quantity)) + "," +
                      csvText(wording.withUnit(chart.y.title, chart.y.quantity)) + "\n";
    for (const Series& series : chart.series) {
        const std::string name = csvText(wording(series.name.empty() ? chart.title : series.name));
        for (std::size_t i = 0; i < series.x.size(); ++i) {
            csv += name + "," + wording.number({series.x[i], chart.x.quantity}, 8) + "," +
                   wording.number({series.y[i], chart.y.quantity}, 8) + "\n";
        }
    }
    return csv;
}

}  // namespace cimbra
