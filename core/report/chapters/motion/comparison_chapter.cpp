#include "core/report/chapters/motion/comparison_chapter.h"

#include <array>

#include "core/report/chapters/column/expected_chapter.h"
#include "core/report/chapters/motion/response_chapter.h"

namespace cimbra {
namespace {

Message valueOrDash(std::optional<double> value, Quantity quantity = Quantity::Number) {
    return value ? Measure{*value, quantity} : verbatim("–");
}

Chart bareChart(ResponsePlot plot, const Message& record) {
    const Axis time{msg("Time"), Quantity::Time};
    const Axis displacement{msg("Displacement"), Quantity::Displacement};
    const Axis acceleration{msg("Acceleration"), Quantity::Acceleration};
    const Axis force{msg("Force"), Quantity::Force};
    switch (plot) {
        case ResponsePlot::Displacement: return {msg("Displacement under %1", record), time, displacement};
        case ResponsePlot::Velocity: return {msg("Relative velocity"), time, {msg("Velocity"), Quantity::Velocity}};
        case ResponsePlot::TotalAcceleration: return {msg("Total acceleration"), time, acceleration};
        case ResponsePlot::RelativeAcceleration: return {msg("Relative acceleration"), time, acceleration};
        case ResponsePlot::Force: return {msg("Restoring force"), time, force};
        case ResponsePlot::Energy: return {msg("Hysteretic energy"), time, {msg("Energy"), Quantity::Energy}};
        case ResponsePlot::Loops: return {msg("Loops under %1", record), displacement, force};
        case ResponsePlot::BaseLoops: break;
    }
    return {msg("Loops at the base"), {msg("Curvature"), Quantity::Curvature}, {msg("Moment"), Quantity::Moment}};
}

void addCapacity(Chart& chart, ResponsePlot plot, const ColumnCapacity& capacity) {
    if (plot == ResponsePlot::Displacement) {
        chart.guides = displacementChart({.yieldDisplacement = capacity.yield.displacement}, capacity, {}).guides;
        for (Guide& guide : chart.guides) {
            if (guide.ink == Ink::Green) guide.ink = Ink::Muted;  // green is a model's colour here
        }
    } else if (plot == ResponsePlot::Loops || plot == ResponsePlot::BaseLoops) {
        Series envelope{.name = msg("Capacity curve"), .ink = Ink::Muted, .stroke = Stroke::Dashed};
        const auto addState = [&](const SectionState& state, double sense) {
            const ForceState top = capacity.at(state);
            envelope.add(sense * (plot == ResponsePlot::Loops
                                      ? Point{top.displacement, top.force}
                                      : Point{state.curvature(), top.force * capacity.hinge.height}));
        };
        const auto& states = capacity.curve.states;
        for (auto state = states.rbegin(); state != states.rend(); ++state) addState(*state, -1);
        for (const SectionState& state : states) addState(state, 1);
        chart.series.push_back(std::move(envelope));
    }
}

std::vector<Message> comparedValues(const ComparedRun& run) {
    const Response& response = run.result.response;
    const DamageIndices& damage = run.result.damage;
    const Oscillator& oscillator = run.model.oscillator;
    const Message state = stateName(response.state).label;
    return {Measure{oscillator.period, Quantity::Time},
            Measure{oscillator.strengthRatio},
            response.collapseTime ? msg("%1 at %2", state, Measure{*response.collapseTime, Quantity::Time}) : state,
            Measure{response.peakDisplacement, Quantity::Displacement},
            run.capacity ? run.result.check.ratioText() : std::string("–"),
            response.collapseTime ? verbatim("–") : Measure{response.residualDisplacement, Quantity::Displacement},
            Measure{response.peakVelocity, Quantity::Velocity},
            Measure{response.peakTotalAcceleration, Quantity::Acceleration},
            Measure{response.peakForce, Quantity::Force},
            Measure{response.ductility()},
            valueOrDash(damage.curvatureDuctility),
            Measure{response.normalisedEnergy},
            valueOrDash(damage.hasselman),
            valueOrDash(damage.lybasSozen),
            Measure{damage.parkAng},
            balanceError(response)};
}

/// A collapse has no peak to average: its run only stopped there.
void addRecordStatistics(Table& table, const std::vector<Comparison>& comparisons, std::size_t model) {
    std::array<double, 4> mean{}, largest{};
    bool collapsed = false;
    for (const Comparison& comparison : comparisons) {
        const ColumnResponse& result = comparison.runs[model]->result;
        const std::array<double, 4> values{result.response.peakDisplacement,
                                           std::abs(result.response.residualDisplacement), result.response.ductility(),
                                           result.damage.parkAng};
        collapsed = collapsed || result.response.collapseTime;
        for (std::size_t i = 0; i < values.size(); ++i) {
            mean[i] += values[i] / static_cast<double>(comparisons.size());
            largest[i] = std::max(largest[i], values[i]);
        }
    }
    const auto addRow = [&](Message title, const std::array<double, 4>& values) {
        const auto cell = [&](std::size_t i, Quantity quantity) {
            return collapsed ? verbatim("–") : Measure{values[i], quantity};
        };
        table.rows.push_back({std::move(title), comparisons.front().runs[model]->name,
                              collapsed ? stateName(StateReached::Collapsed).label : Message(),
                              cell(0, Quantity::Displacement), cell(1, Quantity::Displacement),
                              cell(2, Quantity::Number), cell(3, Quantity::Number), Message()});
    };
    addRow(msg("Mean size"), mean);
    addRow(msg("Largest size"), largest);
}

}  // namespace

std::vector<Message> Comparison::warnings() const {
    std::vector<Message> all = notes;
    for (const auto& run : runs) {
        for (const Message& warning : run->result.warnings)
            all.push_back(runs.size() > 1 ? msg("%1: %2", run->name, warning) : warning);
    }
    return all;
}

std::optional<Point> plottedPoint(const ComparedRun& run, ResponsePlot plot, std::size_t index) {
    const ResponseHistory& history = run.result.response.history;
    const auto at = [&](const std::vector<double>& x, const std::vector<double>& y) {
        return index < y.size() ? std::optional(Point{x[index], y[index]}) : std::nullopt;
    };
    switch (plot) {
        case ResponsePlot::Displacement: return at(history.time, history.displacement);
        case ResponsePlot::Velocity: return at(history.time, history.velocity);
        case ResponsePlot::TotalAcceleration: return at(history.time, history.totalAcceleration);
        case ResponsePlot::Force: return at(history.time, history.force);
        case ResponsePlot::Loops: return at(history.displacement, history.force);
        case ResponsePlot::BaseLoops: return at(run.base.curvature, run.base.moment);
        case ResponsePlot::RelativeAcceleration:
            if (index >= history.groundAcceleration.size()) break;
            return Point{history.time[index], history.totalAcceleration[index] - history.groundAcceleration[index]};
        case ResponsePlot::Energy:
            if (index < history.energies.size()) return Point{history.time[index], history.energies[index].hysteretic};
    }
    return std::nullopt;
}

Chart comparedChart(const Comparison& comparison, ResponsePlot plot) {
    Chart chart = bareChart(plot, comparison.record);
    const ColumnCapacity* capacity = nullptr;
    bool oneColumn = true;
    for (const auto& run : comparison.runs) {
        Series series{.ink = seriesInk(chart.series.size()), .stroke = Stroke::Thin};
        while (const auto point = plottedPoint(*run, plot, series.x.size())) series.add(*point);
        if (!series.x.empty()) series.name = run->name;
        chart.series.push_back(std::move(series));
        if (!run->capacity) continue;
        if (capacity == nullptr) capacity = run->capacity.get();
        oneColumn = oneColumn && capacity->ultimate.displacement == run->capacity->ultimate.displacement;
    }
    if (capacity != nullptr && oneColumn) addCapacity(chart, plot, *capacity);
    if (plot != ResponsePlot::Loops) return chart;
    for (const auto& run : comparison.runs) {
        for (const FibreEvent& event : run->events) markEvent(chart, event);
    }
    return chart;
}

Chart energyBalanceChart(const ComparedRun& run) {
    const ResponseHistory& history = run.result.response.history;
    Chart chart{msg("Energies of %1", run.name), {msg("Time"), Quantity::Time}, {msg("Energy"), Quantity::Energy}};
    const auto add = [&](Message name, Ink ink, double Energies::*part) {
        Series series{.name = std::move(name), .ink = ink, .stroke = Stroke::Thin};
        for (std::size_t i = 0; i < history.energies.size(); ++i)
            series.add({history.time[i], history.energies[i].*part});
        chart.series.push_back(std::move(series));
    };
    add(msg("Input energy"), Ink::Text, &Energies::input);
    add(msg("Hysteretic"), Ink::Danger, &Energies::hysteretic);
    add(msg("Viscous"), Ink::Gold, &Energies::damping);
    add(msg("Kinetic"), Ink::Sky, &Energies::kinetic);
    add(msg("Recoverable"), Ink::Purple, &Energies::recoverable);
    if (run.result.response.energies.weight != 0) add(msg("Work of the weight"), Ink::Muted, &Energies::weight);
    return chart;
}

Table sideBySideTable(const Comparison& comparison) {
    Table table{msg("Response to %1", comparison.record), {{Message()}}};
    for (Message title :
         {msg("Period"), msg("Strength cy"), msg("State reached"), msg("Peak displacement"),
          msg("Demand over capacity"), msg("Residual displacement"), msg("Peak velocity"),
          msg("Peak total acceleration"), msg("Peak force"), msg("Ductility demand"), msg("Curvature ductility"),
          msg("Normalised hysteretic energy"), msg("Hasselman's index"), msg("Lybas and Sozen's index"),
          msg("Park and Ang's index"), msg("Error in the energy balance")}) {
        table.rows.push_back({std::move(title)});
    }
    for (const auto& run : comparison.runs) {
        table.columns.push_back({run->name});
        const std::vector<Message> values = comparedValues(*run);
        for (std::size_t row = 0; row < values.size(); ++row) table.rows[row].push_back(values[row]);
    }
    return table;
}

Table allRecordsTable(const std::vector<Comparison>& comparisons) {
    Table table{msg("All records"),
                {{msg("Record")},
                 {msg("Model")},
                 {msg("State reached")},
                 {msg("Peak"), Quantity::Displacement},
                 {msg("Residual"), Quantity::Displacement},
                 {msg("Ductility"), Quantity::Number},
                 {verbatim("Park-Ang"), Quantity::Number},
                 {msg("Demand over capacity"), Quantity::Number}}};
    for (const Comparison& comparison : comparisons) {
        for (const auto& run : comparison.runs) {
            const Response& response = run->result.response;
            table.rows.push_back(
                {comparison.record, run->name, stateName(response.state).label,
                 Measure{response.peakDisplacement, Quantity::Displacement},
                 response.collapseTime ? verbatim("–") : Measure{response.residualDisplacement, Quantity::Displacement},
                 Measure{response.ductility()}, Measure{run->result.damage.parkAng},
                 run->capacity ? run->result.check.ratioText() : std::string("–")});
        }
    }
    for (std::size_t model = 0; comparisons.size() > 1 && model < comparisons.front().runs.size(); ++model)
        addRecordStatistics(table, comparisons, model);
    return table;
}

Blocks comparisonBrief(const Comparison& comparison) {
    Table table = allRecordsTable({comparison});
    table.caption = {};
    table.columns.erase(table.columns.begin());
    for (auto& row : table.rows) row.erase(row.begin());
    Blocks blocks;
    blocks.add(std::move(table));
    blocks.warn(comparison.warnings());
    return blocks;
}

Blocks comparedRunBlocks(const ComparedRun& run) {
    Blocks blocks;
    blocks.add(Heading{run.name, 1});
    if (run.fibres) {
        blocks.add(
            Paragraph{msg("The forces come from the fibres. The mass and the viscous damping are those of the "
                          "column's oscillator.")});
    } else if (run.capacity) {
        blocks.add(oscillatorBlocks(run.model));
    } else {
        blocks.add(inputTable({}, entries(run.model.oscillator)));
        blocks.add(Paragraph{msg("Its forces and energies are those of a mass of %1.",
                                 Measure{run.model.oscillator.mass, Quantity::Mass})});
    }
    blocks.add(run.result.explanation);
    return blocks;
}

}  // namespace cimbra
