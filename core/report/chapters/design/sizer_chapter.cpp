#include "core/report/chapters/design/sizer_chapter.h"

#include <algorithm>
#include <array>
#include <map>
#include <set>

#include "core/report/chapters/design/check_chapter.h"

namespace cimbra {
namespace {

constexpr double failingDepth = 0.22;

/// Half way to each neighbour.
Range spanAround(const std::set<double>& values, double value) {
    const auto at = values.find(value);
    const double before = at == values.begin() ? 0 : value - *std::prev(at);
    const double after = std::next(at) == values.end() ? 0 : *std::next(at) - value;
    const double spare = std::max(before, after) > 0 ? std::max(before, after) : 0.1 * value;
    return {value - (before > 0 ? before : spare) / 2, value + (after > 0 ? after : spare) / 2};
}

/// The common kinds keep their colours from one search to the next.
Ink checkInk(const std::string& key, std::map<std::string, Ink>& given) {
    constexpr std::array<Ink, checkKinds> inks{Ink::Blue, Ink::Green, Ink::Gold, Ink::Orange, Ink::Purple, Ink::Sky};
    if (given.contains(key)) return given.at(key);
    const auto unused = [&](Ink ink) {
        return std::ranges::none_of(given, [&](const auto& each) { return each.second == ink; });
    };
    const auto kind = checkKindOf(key);
    if (kind && unused(inks.at(static_cast<std::size_t>(*kind))))
        return given[key] = inks.at(static_cast<std::size_t>(*kind));
    const auto spare = std::find_if(inks.rbegin(), inks.rend(), unused);
    return given[key] = spare == inks.rend() ? Ink::Muted : *spare;
}

}  // namespace

SizerMap sizerMap(const SizerResult& result) {
    SizerMap map{{msg("The governing check, faint where it fails and empty where the bars do not fit"),
                  {msg("Size"), Quantity::Size},
                  {msg("Steel ratio"), Quantity::Ratio}},
                 {}};
    if (result.cells.empty()) return map;
    std::set<double> sizes;
    std::set<double> ratios;
    for (const SizerCell& cell : result.cells) {
        sizes.insert(cell.size);
        ratios.insert(cell.steelRatio);
    }
    Chart& chart = map.chart;
    chart.x.from = spanAround(sizes, *sizes.begin()).min;
    chart.x.to = spanAround(sizes, *sizes.rbegin()).max;
    chart.y.from = spanAround(ratios, *ratios.begin()).min;
    chart.y.to = spanAround(ratios, *ratios.rbegin()).max;
    std::map<std::string, Ink> inks;
    const SizerCell* cheapest = nullptr;
    Series passing{.name = msg("Passes"), .ink = Ink::Text, .stroke = Stroke::None, .symbol = Symbol::Dot};
    for (std::size_t i = 0; i < result.cells.size(); ++i) {
        const SizerCell& cell = result.cells[i];
        if (!cell.best) continue;
        const Range x = spanAround(sizes, cell.size);
        const Range y = spanAround(ratios, cell.steelRatio);
        const CheckRatios& rating = cell.best->ratios;
        const RatedCheck worst = rating.worstCheck();
        const bool known = inks.contains(worst.key);
        const Ink ink = checkInk(worst.key, inks);
        if (!known) chart.swatches.push_back({worst.name, ink});
        chart.cells.push_back({{x.min, y.min}, {x.max, y.max}, ink, rating.passes() ? 1 : failingDepth});
        map.sources.push_back(i);
        if (!rating.passes()) continue;
        passing.add({cell.size, cell.steelRatio});
        if (cheapest == nullptr || cell.best->cost < cheapest->best.value_or(*cell.best).cost) cheapest = &cell;
    }
    if (cheapest == nullptr) return map;
    chart.series.push_back(std::move(passing));
    chart.mark(msg("Cheapest"), {cheapest->size, cheapest->steelRatio}, Symbol::Diamond, Ink::Text);
    return map;
}

Table rankingTable(std::span<const SizedColumn> ranking) {
    Table table{msg("Columns that pass, from the cheapest"),
                {{msg("Size")},
                 {msg("Bars")},
                 {msg("Hoops")},
                 {verbatim("ρ"), Quantity::Ratio},
                 {msg("Concrete"), Quantity::Volume},
                 {msg("Steel"), Quantity::Mass},
                 {msg("Cost")},
                 {msg("Worst ratio")}}};
    for (const SizedColumn& column : ranking) {
        table.rows.push_back({sizeText(column.section), barsText(column.section), hoopsText(column.section),
                              Measure{column.steelRatio, Quantity::Ratio},
                              Measure{column.quantities.concrete, Quantity::Volume},
                              Measure{column.quantities.bars + column.quantities.hoops, Quantity::Mass},
                              Measure{column.cost}, governingText(column.ratios)});
    }
    return table;
}

Message sizedText(const SizedColumn& column) {
    const Section& section = column.section;
    return msg("%1 (%2)", msg("%1; bars %2; hoops %3", sizeText(section), barsText(section), hoopsText(section)),
               governingText(column.ratios));
}

Notice sizerNotice(const SizerResult& result) {
    if (!result.complete()) {
        return {msg("Searched so far: %1 of %2 cells of the map.",
                    std::ranges::count(result.cells, true, &SizerCell::done), result.cells.size()),
                Tone::Neutral};
    }
    const std::vector<SizedColumn> ranking = result.ranking();
    if (!ranking.empty())
        return {msg("The cheapest of %1 candidates: %2", result.candidates(), sizedText(ranking.front())),
                ranking.front().ratios.doubts.empty() ? Tone::Pass : Tone::Warning, NoticeRole::Verdict};
    const auto nearest = result.nearest();
    if (!nearest) {
        return {
            msg("No allowed column can be built and carry its load. Allow larger sizes, other bars, or closer hoops."),
            Tone::Fail};
    }
    return {msg("None of the %1 candidates passes. The check that blocks is “%2”. The nearest is %3",
                result.candidates(), nearest->ratios.worstCheck().name, sizedText(*nearest)),
            Tone::Fail};
}

Blocks sizerBlocks(const SizerResult& result) {
    constexpr std::size_t mostListed = 10;
    Blocks blocks;
    blocks.add(sizerNotice(result));
    blocks.warn(result.warnings);
    blocks.add(sizerMap(result).chart);
    const std::vector<SizedColumn> ranking = result.ranking();
    if (!ranking.empty()) blocks.add(rankingTable(std::span(ranking).first(std::min(ranking.size(), mostListed))));
    blocks.add(
        Paragraph{msg("Quantities are those of one column's bar schedule, with its anchorages, laps and hooks.")});
    return blocks;
}

}  // namespace cimbra
