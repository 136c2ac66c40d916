#include "core/report/chapters/exercises/exercise_pier.h"

#include <numbers>

#include "core/base/measures.h"
#include "core/hysteresis/cyclic.h"
#include "core/lab/lab_setup.h"
#include "core/report/chapters/lab_chapter.h"

namespace cimbra {
namespace {

double roundWeight(UnitSystem units) {
    if (units == UnitSystem::Si) return 5000e3;
    return units == UnitSystem::Mks ? 500 * tonneForce : 1000 * kip;
}

}  // namespace

ExercisePier::ExercisePier(UnitSystem units, double strengthRatio)
    : weight(roundWeight(units)), strength(strengthRatio * weight), yield(units == UnitSystem::Us ? 2 * inch : 0.05) {}

double ExercisePier::periodAt(double stiffness) const {
    return 2 * std::numbers::pi * std::sqrt(weight / gravity / stiffness);
}

std::vector<Step> ExercisePier::given(const std::vector<Step>& more) const {
    std::vector<Step> all{givenValue(msg("Weight on the pier"), "W", as::force(weight)),
                          givenValue(msg("Yield force"), "F_y", as::force(strength)),
                          givenValue(msg("Yield displacement"), "Δ_y", as::displacement(yield))};
    all.insert(all.end(), more.begin(), more.end());
    return all;
}

Step ExercisePier::stiffnessStep() const {
    return {msg("Initial stiffness"),
            "k",
            "[F_y]/[Δ_y]",
            {strengthTerm(), yieldTerm()},
            {spring().stiffness, Quantity::Stiffness}};
}

Series ExercisePier::traced(const Rule& rule, std::vector<double> turns, Series look) const {
    for (double& turn : turns) turn *= yield;
    const CyclicResult path = followPath(rule, spring(), finePath(turns, yield / 50));
    look.add({0, 0});
    for (std::size_t i = 0; i < path.force.size(); ++i) look.add({path.displacement[i], path.force[i]});
    return look;
}

LoopCycle ExercisePier::steadyCycle(const Rule& rule, double ductility) const {
    Stepper stepper(rule, spring());
    const double peak = ductility * yield;
    for (const double turn : {peak, -peak, peak}) stepper.moveTo(turn);
    LoopCycle cycle{};
    for (const auto& [turn, end] : {std::pair{-peak, &cycle.low}, {peak, &cycle.high}}) {
        cycle.energy += stepper.workTo(turn);
        *end = {turn, stepper.force()};
    }
    return cycle;
}

Stepper ExercisePier::pushed(const Rule& rule, double ductility) const {
    Stepper stepper(rule, spring());
    stepper.moveTo(ductility * yield);
    return stepper;
}

Chart ExercisePier::axes(Range ductility, Range share) const {
    return {
        {},
        {msg("Displacement"), Quantity::Displacement, AxisScale::Linear, ductility.min * yield, ductility.max * yield},
        {msg("Force"), Quantity::Force, AxisScale::Linear, share.min * strength, share.max * strength}};
}

Step givenValue(Message label, std::string symbol, Measure value) {
    return {.label = std::move(label), .symbol = std::move(symbol), .result = value};
}

Term termOf(const Step& step) {
    return {step.symbol, step.result};
}

Step cycleDampingStep(const ExercisePier& pier, const LoopCycle& cycle, const Term& energy) {
    return {msg("Equivalent damping"),
            "ξ_eq",
            "[E]/(2π·[F_y]·[Δ_m])",
            {energy, pier.strengthTerm(), {"Δ_m", as::displacement(cycle.high.displacement)}},
            as::ratio(cycle.equivalentDamping().value_or(0))};
}

Table lessonReadings(const Lesson& lesson, std::size_t step, const std::vector<LabReading>& readings,
                     const Progress& progress) {
    const LabRun run = runLab(lesson.inputsAt(step - 1), {}, progress);
    const Table all = labReadings(run, run.size() - 1);
    Table table{{}, {all.columns.front()}};
    for (const auto& row : all.rows) table.rows.push_back({row.front()});
    for (const LabReading reading : readings) {
        const auto column = static_cast<std::size_t>(reading);
        table.columns.push_back(reading == LabReading::State ? TableColumn{msg("At the end")} : all.columns[column]);
        for (std::size_t i = 0; i < all.rows.size(); ++i) table.rows[i].push_back(all.rows[i][column]);
    }
    return table;
}

}  // namespace cimbra
