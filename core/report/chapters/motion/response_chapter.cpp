#include "core/report/chapters/motion/response_chapter.h"

#include <cmath>

namespace cimbra {

Chart displacementChart(const Response& response, const ColumnCapacity& capacity, const Record& record) {
    const double limit = capacity.ultimate.displacement;
    return {msg("Displacement under %1", record.title()),
            {msg("Time"), Quantity::Time},
            {msg("Displacement"), Quantity::Displacement},
            {{.x = response.history.time, .y = response.history.displacement, .stroke = Stroke::Thin}},
            {{msg("Yield"), Direction::Horizontal, response.yieldDisplacement, Ink::Green},
             {{}, Direction::Horizontal, -response.yieldDisplacement, Ink::Green},
             {msg("Capacity"), Direction::Horizontal, limit, Ink::Danger},
             {{}, Direction::Horizontal, -limit, Ink::Danger}}};
}

Chart loopsChart(const Response& response, const ColumnCapacity& capacity, const Record& record) {
    Series envelope{.name = msg("Capacity curve"), .ink = Ink::Orange};
    const auto addState = [&](const SectionState& state, double sense) {
        const ForceState top = capacity.at(state);
        envelope.add({sense * top.displacement, sense * top.force});
    };
    const auto& states = capacity.curve.states;
    for (auto state = states.rbegin(); state != states.rend(); ++state) addState(*state, -1);
    for (const SectionState& state : states) addState(state, 1);
    Series ends{msg("Ultimate"),
                {envelope.x.front(), envelope.x.back()},
                {envelope.y.front(), envelope.y.back()},
                Ink::Danger,
                Stroke::None,
                Symbol::Diamond};
    return {msg("Loops under %1", record.title()),
            {msg("Displacement"), Quantity::Displacement},
            {msg("Force"), Quantity::Force},
            {{.name = msg("Response"),
              .x = response.history.displacement,
              .y = response.history.force,
              .stroke = Stroke::Thin},
             std::move(envelope),
             std::move(ends)}};
}

Message balanceError(const Response& response) {
    constexpr double rounding = 1e-9;
    const double error = response.energies.error();
    return verbatim(std::abs(error) < rounding ? "< 1e-9" : formatNumber(error, 1));
}

Table responseTable(const Response& response) {
    Table table = valueTable(
        msg("Response"),
        {{msg("Peak displacement"), msg("%1 at %2", Measure{response.peakDisplacement, Quantity::Displacement},
                                        Measure{response.peakTime, Quantity::Time})},
         {msg("Residual displacement"), Measure{response.residualDisplacement, Quantity::Displacement}},
         {msg("Yield displacement"), Measure{response.yieldDisplacement, Quantity::Displacement}},
         {msg("Ductility demand"), toMessage(response.ductility())},
         {msg("State reached"), stateName(response.state).label},
         {msg("Peak total acceleration"), Measure{response.peakTotalAcceleration, Quantity::Acceleration}},
         {msg("Normalised hysteretic energy"), toMessage(response.normalisedEnergy)},
         {msg("Error in the energy balance"), balanceError(response)}});
    if (response.collapseTime)
        table.rows.push_back({msg("Collapse at"), Measure{*response.collapseTime, Quantity::Time}});
    return table;
}

Blocks oscillatorBlocks(const ColumnOscillator& model) {
    Blocks blocks;
    blocks.add(
        Paragraph{msg("The column is one mass on a hysteretic spring, taken from the idealised capacity curve. Its "
                      "rule is %1, with a constant viscous damping of %2.",
                      model.oscillator.rule.name().label, Measure{model.oscillator.damping, Quantity::Ratio})});
    blocks.add(model.explanation);
    blocks.add(inputTable(msg("Hysteresis rule"), entries(model.oscillator.rule)));
    return blocks;
}

}  // namespace cimbra
