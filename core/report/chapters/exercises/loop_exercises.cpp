// The exercises in which a student draws a loop: ductility, degradation and recentring.
#include <numbers>

#include "core/base/measures.h"
#include "core/report/chapters/exercises/exercise_pier.h"

namespace cimbra {
namespace {

constexpr double loopDuctility = 4;

Step peakValue(const ExercisePier& pier) {
    return givenValue(msg("Peak displacement"), "Δ_m", as::displacement(loopDuctility * pier.yield));
}

/// One push to the peak and one whole cycle. Any other rule stands beside the elastoplastic one.
Chart loopPlot(const ExercisePier& pier, const Rule& rule) {
    const std::vector<double> turns{loopDuctility, -loopDuctility, loopDuctility};
    Chart chart = pier.axes({-5, 5}, {-1.25, 1.25});
    if (!std::holds_alternative<Epp>(rule.model)) {
        chart.series.push_back(
            pier.traced({Epp{}}, turns, {.name = Epp::option().label, .ink = Ink::Orange, .stroke = Stroke::Dashed}));
    }
    chart.series.push_back(pier.traced(rule, turns, {.name = rule.name().label}));
    const double lean = pier.pushed(rule, loopDuctility).unloaded().displacement;
    chart.mark(msg("First yield"), {pier.yield, pier.strength}, Symbol::Disc, Ink::Green);
    chart.mark(msg("Lean after the first push"), {lean, 0}, Symbol::Diamond, Ink::Purple);
    return chart;
}

Step energyStep(const LoopCycle& cycle, std::string formula, std::vector<Term> terms) {
    return {msg("Cycle energy"), "E", std::move(formula), std::move(terms), {cycle.energy, Quantity::Energy}};
}

Step periodStep(const ExercisePier& pier, Message label, std::string symbol, const Term& stiffness) {
    return {std::move(label),
            std::move(symbol),
            "2π·√([W]/(g·[" + stiffness.symbol + "]))",
            {pier.weightTerm(), stiffness},
            {pier.periodAt(stiffness.value.value), Quantity::Time}};
}

}  // namespace

Exercise ductilityExercise(const Lesson& lesson, UnitSystem units, const Progress& progress) {
    const ExercisePier pier(units, 0.2);
    const Rule rule{Epp{}};
    const Term peak = termOf(peakValue(pier));
    const LoopCycle cycle = pier.steadyCycle(rule, loopDuctility);
    const Step energy = energyStep(cycle, "4·[F_y]·([Δ_m] − [Δ_y])", {pier.strengthTerm(), peak, pier.yieldTerm()});
    return {
        msg("A pier is elastic up to its yield force. Beyond it the pier sways on at that force, and it unloads as "
            "stiffly as it first loaded. Its top is pushed to the peak displacement, pulled as far the other way, and "
            "pushed back to the peak."),
        pier.given({peakValue(pier)}),
        {{.ask = msg("Find the pier's stiffness and its period."),
          .steps = {pier.stiffnessStep(), periodStep(pier, msg("Period"), "T", termOf(pier.stiffnessStep()))}},
         {.ask = msg("Draw the force against the displacement for the whole history. Mark the first yield."),
          .lines = 0,
          .plot = loopPlot(pier, rule)},
         {.ask = msg("What ductility does the first push ask for? If the pier were then let back slowly, what lean "
                     "would be left?"),
          .lines = 4,
          .steps = {{msg("Ductility"), "μ", "[Δ_m]/[Δ_y]", {peak, pier.yieldTerm()}, {loopDuctility}},
                    {msg("Residual lean"),
                     "Δ_r",
                     "[Δ_m] − [Δ_y]",
                     {peak, pier.yieldTerm()},
                     as::displacement(pier.pushed(rule, loopDuctility).unloaded().displacement)}}},
         {.ask = msg("The area E of the loop is the energy that one cycle dissipates. Find it, and the equivalent "
                     "damping: E over 2π times the peak force times the peak displacement."),
          .lines = 5,
          .steps = {energy, cycleDampingStep(pier, cycle, termOf(energy))}},
         {.ask = msg("In the Lab, play step 3 of this lesson to its end: one synthetic earthquake shakes three piers. "
                     "Copy the readings. What does a designer gain, and pay, by halving the strength?"),
          .lines = 4,
          .answer = msg("The peaks are of the same order whatever the strength, so the weaker pier needs much more "
                        "ductility. Its bars and its footing cost less, but its hinge must be well confined, and it is "
                        "damaged more."),
          .table = lessonReadings(lesson, 3, {LabReading::Peak, LabReading::Ductility}, progress)}}};
}

Exercise degradationExercise(const Lesson& lesson, UnitSystem units, const Progress& progress) {
    const ExercisePier pier(units, 0.2);
    constexpr double exponent = 0.5;
    const Rule rule{Clough{.unloadingExponent = exponent}};
    const Term peak = termOf(peakValue(pier));
    const double set = pier.pushed(rule, loopDuctility).unloaded().displacement;
    const Step unloading{msg("Unloading stiffness"),
                         "k_u",
                         "[k]·([Δ_y]/[Δ_m])^([α])",
                         {termOf(pier.stiffnessStep()), pier.yieldTerm(), peak, {"α", {exponent}}},
                         {pier.strength / (peak.value.value - set), Quantity::Stiffness}};
    const Step lean{msg("Residual lean"),
                    "Δ_r",
                    "[Δ_m] − [F_y]/[k_u]",
                    {peak, pier.strengthTerm(), termOf(unloading)},
                    as::displacement(set)};
    const LoopCycle cycle = pier.steadyCycle(rule, loopDuctility);
    const Step energy = energyStep(cycle, "2·[F_y]·[Δ_r]", {pier.strengthTerm(), termOf(lean)});
    const LoopCycle steel = pier.steadyCycle({Epp{}}, loopDuctility);
    const Step secant{msg("Secant stiffness"),
                      "k_sec",
                      "[F_y]/[Δ_m]",
                      {pier.strengthTerm(), peak},
                      {cycle.secantStiffness(), Quantity::Stiffness}};
    return {
        msg("A cracked concrete pier follows Clough's rule. It yields at a constant force. It unloads with its first "
            "stiffness divided by μ to the power α, where μ is the ductility reached on that side. Once its force is "
            "zero it heads for its farthest point on the other side, or for the yield point if it has not yielded "
            "there."),
        pier.given({peakValue(pier), givenValue(msg("Unloading exponent"), "α", {exponent})}),
        {{.ask = msg(
              "The top is pushed to the peak. Find the stiffness with which it unloads, and the lean that is left."),
          .steps = {pier.stiffnessStep(), unloading, lean}},
         {.ask = msg("It is then pulled as far the other way, and pushed back to the peak. Draw the whole history, and "
                     "beside it that of an elastoplastic pier."),
          .lines = 0,
          .plot = loopPlot(pier, rule)},
         {.ask = msg("A second cycle to the same peaks draws a parallelogram. Find its area E, and the equivalent "
                     "damping: E over 2π times the peak force times the peak displacement. Compare with the "
                     "elastoplastic pier."),
          .lines = 5,
          .steps = {energy, cycleDampingStep(pier, cycle, termOf(energy))},
          .answer = msg("The elastoplastic pier dissipates %1, for a damping of %2.",
                        Measure{steel.energy, Quantity::Energy}, as::ratio(steel.equivalentDamping().value_or(0)))},
         {.ask = msg("Find the period of the new pier, and that of the damaged one on its secant stiffness."),
          .lines = 4,
          .steps = {periodStep(pier, msg("Period"), "T", termOf(pier.stiffnessStep())), secant,
                    periodStep(pier, msg("Period on the secant stiffness"), "T_sec", termOf(secant))}},
         {.ask = msg("In the Lab, play step 2 of this lesson to its end, and copy the readings. Which of them does the "
                     "unloading exponent change, and why not the other?"),
          .answer =
              msg("A larger exponent thins the loop, so the energy and the damping fall. The secant joins the two "
                  "peaks, which the exponent does not move."),
          .table =
              lessonReadings(lesson, 2, {LabReading::Energy, LabReading::Secant, LabReading::Damping}, progress)}}};
}

Exercise recentringExercise(const Lesson& lesson, UnitSystem units, const Progress& progress) {
    const ExercisePier pier(units, 0.2);
    const auto flag = [](double height) { return Rule{FlagShaped{.hardening = 0, .dissipation = height}}; };
    constexpr double height = 0.4;
    const Term share{"β", {height}};
    const Term peak = termOf(peakValue(pier));
    Stepper returning = pier.pushed(flag(height), loopDuctility);
    const double lower = returning.moveTo(2 * pier.yield);
    const LoopCycle cycle = pier.steadyCycle(flag(height), loopDuctility);
    const Step energy =
        energyStep(cycle, "2·[β]·[F_y]·([Δ_m] − [Δ_y])", {share, pier.strengthTerm(), peak, pier.yieldTerm()});
    const auto dampingOf = [&](const Rule& rule) {
        return as::ratio(pier.steadyCycle(rule, loopDuctility).equivalentDamping().value_or(0));
    };
    return {
        msg("A prestressed pier is elastic until its base opens at the yield force, and then sways on at that force. "
            "On "
            "the way back its force first drops elastically by β times the yield force. It then stays constant until "
            "it "
            "meets the elastic line, which leads to the origin. The other side is the same."),
        pier.given({peakValue(pier), givenValue(msg("Height of the flag, over the yield force"), "β", {height})}),
        {{.ask = msg("The top is pushed to the peak and let back slowly. With what force does the pier pull itself "
                     "back? What lean is left, and what would an elastoplastic pier keep?"),
          .steps = {{msg("Force on the way back"),
                     "F_b",
                     "(1 − [β])·[F_y]",
                     {share, pier.strengthTerm()},
                     as::force(lower)}},
          .answer = msg("It ends upright. The elastoplastic pier keeps a lean of %1.",
                        as::displacement(pier.pushed({Epp{}}, loopDuctility).unloaded().displacement))},
         {.ask = msg("Draw one whole cycle between the two peaks, and beside it that of an elastoplastic pier."),
          .lines = 0,
          .plot = loopPlot(pier, flag(height))},
         {.ask = msg("Find the area E of the two flags, and the equivalent damping: E over 2π times the peak force "
                     "times the peak displacement."),
          .lines = 4,
          .steps = {energy, cycleDampingStep(pier, cycle, termOf(energy))}},
         {.ask = msg("More bars make a taller flag. What is the greatest β with which the pier still ends upright? "
                     "Compare its damping with that of the elastoplastic pier."),
          .lines = 4,
          .answer = msg("With β = 1 the force on the way back is zero, and the damping is %1. The elastoplastic pier "
                        "has %2: recentring costs at least half of it.",
                        dampingOf(flag(1)), dampingOf({Epp{}}))},
         {.ask = msg("In the Lab, play step 3 of this lesson to its end: one synthetic earthquake shakes two piers. "
                     "Copy the readings. Which bridge could open the next day?"),
          .answer = msg("The one that recentres. Its peak is no smaller, but it is the lean that is left which closes "
                        "a bridge, and is hard to mend."),
          .table = lessonReadings(lesson, 3, {LabReading::Peak, LabReading::State}, progress)}}};
}

}  // namespace cimbra
