#include "core/report/column_chapter.h"

#include "core/report/section_drawing.h"

namespace cimbra {
namespace {

struct NamedPoint {
    Message name;
    SectionState state;
    Symbol symbol;
    Ink ink;
};

std::vector<NamedPoint> namedPoints(const MomentCurvature& curve) {
    return {{msg("Cracking"), {{0, curve.cracking.curvature}, curve.cracking.moment}, Symbol::Ring, Ink::Muted},
            {msg("First yield"), curve.firstYield, Symbol::Disc, Ink::Green},
            {msg("Nominal"), curve.nominal, Symbol::Square, Ink::Gold},
            {msg("Ultimate"), curve.ultimate, Symbol::Diamond, Ink::Danger}};
}

/// The curve, its idealisation and its named points, wherever `place` puts a state.
template <class Place>
void addCurve(Chart& chart, const MomentCurvature& curve, const Place& place) {
    Series computed;
    for (const SectionState& state : curve.states) computed.add(place(state));
    Series idealised{.name = msg("Idealised"), .ink = Ink::Muted, .stroke = Stroke::Dashed};
    for (const SectionState& state :
         {SectionState{}, SectionState{{0, curve.yield.curvature}, curve.yield.moment}, curve.ultimate}) {
        idealised.add(place(state));
    }
    chart.series = {std::move(computed), std::move(idealised)};
    for (const NamedPoint& point : namedPoints(curve))
        chart.mark(point.name, place(point.state), point.symbol, point.ink);
}

}  // namespace

Chart momentCurvatureChart(const ColumnCapacity& capacity) {
    Chart chart{msg("Moment-curvature"), {msg("Curvature"), Quantity::Curvature}, {msg("Moment"), Quantity::Moment}};
    addCurve(chart, capacity.curve, [](const SectionState& state) { return Point{state.curvature(), state.moment}; });
    return chart;
}

Chart capacityChart(const ColumnCapacity& capacity) {
    Chart chart{
        msg("Force-displacement"), {msg("Displacement"), Quantity::Displacement}, {msg("Force"), Quantity::Force}};
    addCurve(chart, capacity.curve, [&](const SectionState& state) {
        const ForceState top = capacity.at(state);
        return Point{top.displacement, top.force};
    });
    return chart;
}

Table pointsTable(const ColumnCapacity& capacity) {
    Table table{msg("Named points of the curves"),
                {{msg("Point")},
                 {msg("Curvature"), Quantity::Curvature},
                 {msg("Moment"), Quantity::Moment},
                 {msg("Displacement"), Quantity::Displacement},
                 {msg("Force"), Quantity::Force}}};
    std::vector<NamedPoint> points = namedPoints(capacity.curve);
    points.insert(points.begin() + 2,
                  {msg("Idealised yield"), {{0, capacity.curve.yield.curvature}, capacity.curve.yield.moment}});
    for (const NamedPoint& point : points) {
        const ForceState top = capacity.at(point.state);
        table.rows.push_back({point.name, Measure{point.state.curvature(), Quantity::Curvature},
                              Measure{point.state.moment, Quantity::Moment},
                              Measure{top.displacement, Quantity::Displacement}, Measure{top.force, Quantity::Force}});
    }
    return table;
}

Paragraph failureSentence(const ColumnCapacity& capacity) {
    return {msg("The column fails by %1, at a curvature ductility of %2 and a displacement ductility of %3.",
                failureName(capacity.curve.failure).label, formatNumber(capacity.curve.ductility(), 3),
                formatNumber(capacity.ductility(), 3))};
}

Blocks capacityBlocks(const ColumnCapacity& capacity) {
    Blocks blocks;
    blocks.add(Heading{msg("Materials and confinement"), 2});
    blocks.add(
        Paragraph{msg("Concrete follows Mander's curve and takes no tension; the cover spalls. Bars follow Rodríguez "
                      "and Botero. The core ends at the centreline of the hoops.")});
    blocks.add(capacity.section.explanation);

    blocks.add(Heading{msg("Moment-curvature"), 2});
    blocks.add(Paragraph{
        msg("Plane sections stay plane, and every point is in equilibrium with the axial load. First yield is where "
            "the farthest bar yields, and the nominal point where the extreme fibre reaches 0.003. The ultimate point "
            "is the first of core crushing, bar fracture, bar buckling and a fall to 80 % of the peak moment.")});
    blocks.add(momentCurvatureChart(capacity));
    blocks.add(pointsTable(capacity));
    blocks.add(capacity.curve.explanation);

    blocks.add(Heading{msg("Force-displacement"), 2});
    blocks.add(capacity.explanation);
    blocks.add(capacityChart(capacity));
    blocks.add(failureSentence(capacity));
    return blocks;
}

Blocks columnChapter(const Column& column, const ColumnCapacity& capacity) {
    Blocks blocks;
    blocks.add(Heading{msg("Inputs"), 2});
    blocks.add(DrawingFigure{msg("Section. Bending compresses the top."),
                             sectionDrawing(column.section, capacity.section.layout)});
    blocks.add(inputTable(msg("Inputs of the column"), entries(column)));
    blocks.add(capacityBlocks(capacity));
    return blocks;
}

}  // namespace cimbra
