#include "core/report/drawings/bridge_drawing.h"

#include "core/base/measures.h"
#include "core/pier/reinforcing.h"
#include "core/report/drawings/bent_drawing.h"

namespace cimbra {
namespace {

Finish finishOfTone(Tone tone) {
    switch (tone) {
        case Tone::Pass: return Finish::Sound;
        case Tone::Warning: return Finish::Doubtful;
        case Tone::Fail: return Finish::Alert;
        case Tone::Neutral: break;
    }
    return Finish::Concrete;
}

/// Sizes that suit the drawing, where the model has none.
struct BridgeSheet {
    double soffit;
    double halfWidth;
    double plan;   ///< the level of the plan's axis
    double swing;  ///< of a mode
};

BridgeSheet bridgeSheetOf(const BridgeLayout& layout, const std::vector<SketchedPier>& piers) {
    double halfWidth = std::max(2.0, std::sqrt(3.0) * layout.deck.rollRadius);
    double lowest = 4;
    for (const SketchedPier& pier : piers) {
        halfWidth = std::max(halfWidth, ((pier.count - 1) * pier.spacing + pier.size.y) / 2);
        lowest = std::max(lowest, pier.height + pier.footing.y);
    }
    const double swing = std::max(2.0, layout.length() / 50);
    const double soffit = -layout.deck.centroidHeight;
    return {soffit, halfWidth, soffit - lowest - 2.5 * swing - halfWidth, swing};
}

void addBridgePier(Drawing& drawing, const SketchedPier& pier, double x, const BridgeSheet& sheet) {
    const Finish finish = finishOfTone(pier.tone);
    const double base = sheet.soffit - pier.height;
    const double half = pier.size.x / 2;
    const double bearing = pier.top == PierTop::Fixed ? 0 : std::min(0.4 * pier.size.x, pier.height / 4);
    drawing.areas.push_back({{boxBetween({x - half, base}, {x + half, sheet.soffit - bearing})}, finish});
    if (pier.top == PierTop::Sliding) drawing.discs.push_back({{x, sheet.soffit - bearing / 2}, bearing, Finish::Bar});
    if (pier.top == PierTop::Pinned)
        drawing.areas.push_back(
            {{{{x - half, sheet.soffit - bearing}, {x + half, sheet.soffit - bearing}, {x, sheet.soffit}}},
             Finish::Bar});
    if (pier.footing.x > 0)
        drawing.areas.push_back(
            {{boxBetween({x - pier.footing.x / 2, base - pier.footing.y}, {x + pier.footing.x / 2, base})},
             Finish::Concrete});
    const double reach = std::max(pier.footing.x / 2, half) + 1.5;
    drawing.lines.push_back({{{x - reach, base}, {x + reach, base}}, 0, false, Finish::Tie});
    for (int i = 0; i < pier.count; ++i) {
        const double y = sheet.plan + (i - (pier.count - 1) / 2.0) * pier.spacing;
        drawing.areas.push_back(
            {{boxBetween({x - half, y - pier.size.y / 2}, {x + half, y + pier.size.y / 2})}, finish});
    }
    const char* mark = pier.tone == Tone::Pass      ? "✓ "
                       : pier.tone == Tone::Fail    ? "✗ "
                       : pier.tone == Tone::Warning ? "⚠ "
                                                    : "";
    const Message name = mark + pier.name;
    drawing.labels.push_back(
        {{x, base - pier.footing.y}, pier.note.empty() ? name : msg("%1 · %2", name, pier.note), {0, -1.5}});
    drawing.labels.push_back({{x + half, base + pier.height / 2}, as::length(pier.height), {1, 0}, Finish::Guide});
}

void addBridgeMode(Drawing& drawing, const BridgeLayout& layout, const std::vector<SketchedPier>& piers,
                   const SketchedMode& mode, const BridgeSheet& sheet) {
    const double size = mode.phase * sheet.swing;
    const bool along = mode.way == BentDirection::Along;
    const std::vector<double> stations = deckStations(layout, *mode.shape);
    Drawing::Line deck{{}, sheet.swing / 6, false, Finish::Accent};
    for (std::size_t i = 0; i < stations.size(); ++i) {
        const Point move = mode.shape->deck[i];
        deck.path.push_back(along ? Point{stations[i] + size * move.x, size * move.y}
                                  : Point{stations[i], sheet.plan + size * move.x});
    }
    drawing.lines.push_back(deck);
    double x = 0;
    for (std::size_t i = 0; along && i < piers.size(); ++i) {
        x += layout.spans[i];
        const std::vector<double>& sways = mode.shape->piers[i];
        Drawing::Line column{{}, deck.width, false, Finish::Accent};
        for (std::size_t level = 0; level < sways.size(); ++level) {
            const double share = static_cast<double>(level) / static_cast<double>(sways.size() - 1);
            column.path.push_back({x + size * sways[level], sheet.soffit - (1 - share) * piers[i].height});
        }
        drawing.lines.push_back(std::move(column));
    }
}

}  // namespace

SketchedPier sketchOf(const Pier& pier, PierTop top) {
    const Point extent = extentOf(pier.section.shape);
    SketchedPier sketch{pier.name, pier.height, {extent.y, extent.x}, pier.parts->count, bentOf(pier).spacing(), top};
    const Foundation& foundation = *pier.parts->foundation;
    if (foundation.flexible) sketch.footing = {3 * extent.y, 0.8 * extent.y};
    if (const auto* footing = foundation.as<SpreadFooting>()) sketch.footing.x = footing->size.along;
    if (const auto* shaft = foundation.as<DrilledShaft>()) sketch.footing = {shaft->diameter, shaft->depthToFixity};
    return sketch;
}

std::vector<double> deckStations(const BridgeLayout& layout, const ModeShape& shape) {
    const std::size_t parts = (shape.deck.size() - 1) / layout.spans.size();
    std::vector<double> stations{0};
    for (const double span : layout.spans) {
        for (std::size_t i = 0; i < parts; ++i) stations.push_back(stations.back() + span / static_cast<double>(parts));
    }
    return stations;
}

Drawing bridgeDrawing(const BridgeLayout& layout, const std::vector<SketchedPier>& piers, const SketchedMode& mode) {
    const BridgeSheet sheet = bridgeSheetOf(layout, piers);
    const double length = layout.length();
    const double top = std::max(0.3, -0.7 * sheet.soffit);
    Drawing drawing;
    drawing.areas.push_back({{boxBetween({0, sheet.soffit}, {length, top})}, Finish::Concrete});
    drawing.areas.push_back(
        {{boxBetween({0, sheet.plan - sheet.halfWidth}, {length, sheet.plan + sheet.halfWidth})}, Finish::Concrete});
    for (const auto& [end, out] : {std::pair{0.0, -sheet.swing}, {length, sheet.swing}}) {
        const double foot = sheet.soffit - sheet.swing;
        drawing.areas.push_back({{{{end + out / 8, top},
                                   {end + out, top},
                                   {end + out, foot},
                                   {end - out / 2, foot},
                                   {end - out / 2, sheet.soffit},
                                   {end + out / 8, sheet.soffit}}},
                                 Finish::Core});
        drawing.areas.push_back(
            {{boxBetween({end + out / 8, sheet.plan - sheet.halfWidth}, {end + out, sheet.plan + sheet.halfWidth})},
             Finish::Core});
    }
    double x = 0;
    for (std::size_t i = 0; i < layout.spans.size(); ++i) {
        const double from = x;
        x += layout.spans[i];
        if (layout.spans.size() <= 12)
            drawing.dimensions.push_back({{from, top}, {x, top}, as::length(layout.spans[i])});
        if (i < piers.size()) addBridgePier(drawing, piers[i], x, sheet);
    }
    if (mode.shape != nullptr && mode.shape->piers.size() == piers.size() && piers.size() + 1 == layout.spans.size())
        addBridgeMode(drawing, layout, piers, mode, sheet);
    return drawing;
}

}  // namespace cimbra
