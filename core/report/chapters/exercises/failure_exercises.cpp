// The exercises on what brings a pier down: resonance, P-delta and the loss of strength.
#include <numbers>

#include "core/base/measures.h"
#include "core/base/roots.h"
#include "core/motion/pulse.h"
#include "core/report/chapters/exercises/exercise_pier.h"

namespace cimbra {
namespace {

constexpr double groundPeriod = 2;
constexpr double groundPeak = 0.05 * gravity;
constexpr double pierDamping = 0.05;

double steadyAmplification(double period) {
    const double ratio = period / groundPeriod;
    return 1 / std::hypot(1 - ratio * ratio, 2 * pierDamping * ratio);
}

double staticSway(double period) {
    return groundPeak * std::pow(period / (2 * std::numbers::pi), 2);
}

/// The peak of an elastic pier in the last of so many cycles, by time history.
double swayAfter(double period, int cycles) {
    const Record sine = synthesize(
        PulseMotion{.period = groundPeriod, .peakAcceleration = groundPeak, .cycles = 1.0 * cycles, .rest = 0}, "");
    const ResponseHistory history = respond({.period = period, .damping = pierDamping, .rule = {Elastic{}}}, sine,
                                            {.keep = Keep::History, .tail = 0})
                                        .history;
    double peak = 0;
    for (std::size_t i = 0; i < history.time.size(); ++i) {
        if (history.time[i] >= (cycles - 1) * groundPeriod) peak = std::max(peak, std::abs(history.displacement[i]));
    }
    return peak;
}

ExerciseQuestion amplificationQuestion(const std::vector<double>& periods) {
    Table table{{},
                {{msg("Period"), Quantity::Time},
                 {msg("Static sway"), Quantity::Displacement},
                 {msg("Amplification"), Quantity::Number},
                 {msg("Steady sway"), Quantity::Displacement}}};
    for (const double period : periods) {
        const double factor = steadyAmplification(period);
        table.rows.push_back({Measure{period, Quantity::Time}, as::displacement(staticSway(period)), Measure{factor},
                              as::displacement(factor * staticSway(period))});
    }
    return {.ask = msg("Fill in the table for piers of these periods."), .lines = 0, .table = table};
}

Chart amplificationPlot(const std::vector<double>& periods) {
    Chart chart{{},
                {msg("Period of the pier"), Quantity::Time, AxisScale::Linear, 0, 4.25},
                {msg("Amplification"), Quantity::Number, AxisScale::Linear, 0, 11}};
    Series formula{.name = msg("By the formula")};
    for (int i = 0; i <= 425; ++i) formula.add({i / 100.0, steadyAmplification(i / 100.0)});
    Series shaken{.name = msg("By time history, after 60 cycles"),
                  .ink = Ink::Orange,
                  .stroke = Stroke::None,
                  .symbol = Symbol::Disc};
    for (const double period : periods) shaken.add({period, swayAfter(period, 60) / staticSway(period)});
    chart.series = {formula, shaken};
    return chart;
}

Chart leaningPlot(const ExercisePier& pier, double stability, double collapse) {
    Chart chart = pier.axes({0, 14}, {-0.3, 1.2});
    const Series alone =
        pier.traced({Epp{}}, {14}, {.name = msg("Without P-delta"), .ink = Ink::Orange, .stroke = Stroke::Dashed});
    Series left{.name = msg("With P-delta")};
    for (std::size_t i = 0; i < alone.x.size(); ++i)
        left.add({alone.x[i], alone.y[i] - stability * pier.spring().stiffness * alone.x[i]});
    chart.series = {alone, left};
    chart.mark(msg("Collapse"), {collapse, 0}, Symbol::Diamond, Ink::Danger);
    return chart;
}

}  // namespace

Exercise resonanceExercise(const Lesson& lesson, UnitSystem /*units*/, const Progress& progress) {
    const std::vector<double> periods{0.5, 1.5, 1.8, 2, 2.2, 4};
    const Step ground = givenValue(msg("Period of the ground"), "T_g", {groundPeriod, Quantity::Time});
    const Step damping = givenValue(msg("Damping"), "ξ", as::ratio(pierDamping));
    const double steady = steadyAmplification(groundPeriod) * staticSway(groundPeriod);
    constexpr int few = 3;
    const Term stiff{"T", {0.8, Quantity::Time}};
    return {
        msg("Soft ground sways as a sine. Held steady, its peak acceleration a would move an elastic pier of period T "
            "by "
            "the static sway a·(T/2π)². After many cycles the pier moves that far times the amplification "
            "1/√((1 − r²)² + (2ξr)²), where r is the period of the pier over that of the ground."),
        {ground, givenValue(msg("Peak acceleration of the ground"), "a", {groundPeak, Quantity::Acceleration}),
         damping},
        {amplificationQuestion(periods),
         {.ask = msg("Draw the amplification against the period of the pier."),
          .lines = 0,
          .plot = amplificationPlot(periods)},
         {.ask = msg("Resonance takes time: after n cycles the sway has reached the share 1 − exp(−2πξn) of the steady "
                     "one. How far does the resonant pier move after %1 cycles? Why is a long earthquake worse?",
                     few),
          .lines = 5,
          .steps = {{msg("Sway after n cycles"),
                     "Δ_n",
                     "(1 − exp(−2π·[ξ]·[n]))·[Δ_s]",
                     {{"ξ", {pierDamping}}, {"n", as::count(few)}, {"Δ_s", as::displacement(steady)}},
                     as::displacement((1 - std::exp(-2 * std::numbers::pi * pierDamping * few)) * steady)}},
          .answer = msg("The time history gives %1. Each cycle adds to the sway, until damping takes all that the "
                        "ground puts in.",
                        as::displacement(swayAfter(groundPeriod, few)))},
         {.ask =
              msg("A pier of %1 is far from resonance. If it yields, its secant period grows with the square root of "
                  "the ductility. At what ductility does it meet the period of the ground?",
                  stiff.value),
          .lines = 4,
          .steps = {{msg("Ductility"),
                     "μ",
                     "([T_g]/[T])^2",
                     {termOf(ground), stiff},
                     {std::pow(groundPeriod / stiff.value.value, 2)}}}},
         {.ask = msg("In the Lab, play step 3 of this lesson to its end: a synthetic record of soft soil shakes two "
                     "piers of that period. Copy the readings. Does the rule of equal displacements hold here?"),
          .lines = 4,
          .answer = msg("No. Yielding lengthens the period toward that of the soil, so the pier that yields moves "
                        "several times as far as the elastic one."),
          .table = lessonReadings(lesson, 3, {LabReading::Peak, LabReading::Ductility}, progress)}}};
}

Exercise collapseExercise(const Lesson& lesson, UnitSystem units, const Progress& progress) {
    const ExercisePier pier(units, 0.1);
    const Rule rule{Epp{}};
    const Step given = givenValue(msg("Height"), "H", as::length(120 * pier.yield));
    const Term height = termOf(given);
    const double overturning = pier.weight / height.value.value;
    const double stability = overturning / pier.spring().stiffness;
    const double collapse = collapseDisplacement(rule, pier.spring(), stability);
    const Term lean{"Δ", as::displacement(6 * pier.yield)};
    const auto forceAt = [&](double ductility) { return pier.pushed(rule, ductility).force(); };
    const std::vector<Term> leaning{pier.strengthTerm(), pier.weightTerm(), lean, height};
    return {
        msg("An elastoplastic pier carries its weight W at the height H. When its top has moved by Δ, the weight helps "
            "to overturn it as a lateral force of W·Δ/H would. What is left to resist an earthquake is the pier's own "
            "force less that one."),
        pier.given({given}),
        {{.ask =
              msg("Find the stability coefficient θ = W/(k·H), and the greatest lateral force that the pier can take."),
          .steps = {pier.stiffnessStep(),
                    {msg("Stability coefficient"),
                     "θ",
                     "[W]/([k]·[H])",
                     {pier.weightTerm(), termOf(pier.stiffnessStep()), height},
                     {stability}},
                    {msg("Greatest lateral force"),
                     "F_max",
                     "(1 − [θ])·[F_y]",
                     {{"θ", {stability}}, pier.strengthTerm()},
                     as::force(forceAt(1) - overturning * pier.yield)}}},
         {.ask = msg("Draw the lateral force against the displacement in one long push, with P-delta and without."),
          .lines = 0,
          .plot = leaningPlot(pier, stability, collapse)},
         {.ask = msg("At what displacement, and at what ductility, does the pier fall under its weight alone?"),
          .lines = 4,
          .steps = {{msg("Displacement at collapse"),
                     "Δ_c",
                     "[F_y]·[H]/[W]",
                     {pier.strengthTerm(), height, pier.weightTerm()},
                     as::displacement(collapse)},
                    {msg("Ductility"), "μ", "1/[θ]", {{"θ", {stability}}}, {collapse / pier.yield}}}},
         {.ask = msg("The pier leans by %1. What lateral force makes it yield onward, and what force would make it "
                     "yield back from there? What follows for a long earthquake?",
                     lean.value),
          .lines = 5,
          .steps = {{msg("Force to yield onward"), "F_1", "[F_y] − [W]·[Δ]/[H]", leaning,
                     as::force(forceAt(6) - overturning * lean.value.value)},
                    {msg("Force to yield back"), "F_2", "[F_y] + [W]·[Δ]/[H]", leaning,
                     as::force(-forceAt(-6) + overturning * lean.value.value)}},
          .answer =
              msg("Equal pulses each way push it further to the side on which it already leans: it ratchets over.")},
         {.ask = msg("In the Lab, play step 3 of this lesson to its end: one synthetic earthquake shakes two piers. "
                     "Copy the readings. Would more hoops have saved the pier that falls?"),
          .answer = msg("No. Hoops give ductility, and this rule has all the ductility that it needs. The pier falls "
                        "where W·Δ uses up the moment of its hinge, so it needs more strength or less weight."),
          .table = lessonReadings(lesson, 3, {LabReading::Peak, LabReading::Ductility, LabReading::State}, progress)}}};
}

Exercise wearExercise(const Lesson& lesson, UnitSystem units, const Progress& progress) {
    const ExercisePier pier(units, 0.2);
    const Degrading law{
        .hardening = 0, .capping = 4, .softening = 0.1, .pinching = 0, .energyCapacity = 30, .unloadingExponent = 0};
    const Rule rule{law};
    const Step cap = givenValue(msg("Displacement at the cap"), "Δ_cap", as::displacement(law.capping * pier.yield));
    const Step slope = givenValue(msg("Slope of the fall, over the first stiffness"), "s", {law.softening});
    const Step store = givenValue(msg("Energy that uses up the strength"), "E_t",
                                  {law.energyCapacity * pier.strength * pier.yield, Quantity::Energy});
    const std::vector<Term> falling{termOf(cap), pier.yieldTerm(), termOf(slope)};
    const double end = collapseDisplacement(rule, pier.spring());
    const double failure = findRoot(
        [&](double x) { return 0.8 * pier.strength - envelopeForce(rule, pier.spring(), x); }, {cap.result.value, end});
    Chart plot = pier.axes({0, 15}, {0, 1.2});
    plot.series = {pier.traced(rule, {15}, {.name = msg("Envelope")})};
    plot.mark(msg("A fifth of the strength is lost"), {failure, 0.8 * pier.strength}, Symbol::Diamond, Ink::Danger);

    const Term peak{"Δ_m", as::displacement(2.5 * pier.yield)};
    Stepper cycled(rule, pier.spring());
    const double work = cycled.workTo(peak.value.value);
    const Step spent{msg("Energy dissipated"),
                     "E",
                     "[F_y]·([Δ_m] − [Δ_y])",
                     {pier.strengthTerm(), peak, pier.yieldTerm()},
                     {work - cycled.unloaded().energy, Quantity::Energy}};
    const Step left{msg("Strength that is left"),
                    "F_1",
                    "(1 − [E]/[E_t])·[F_y]",
                    {termOf(spent), termOf(store), pier.strengthTerm()},
                    as::force(-cycled.moveTo(-peak.value.value))};
    return {
        msg("A poorly confined pier yields at a constant force up to its cap. Beyond the cap its force falls along a "
            "straight line. Cycles wear it too: each time that its force passes zero, it has lost the same share of "
            "its "
            "strength as it has dissipated of its store of energy. It unloads as stiffly as it first loaded."),
        pier.given({cap, slope, store}),
        {{.ask = msg("In one long push, where has the pier lost a fifth of its strength, and where all of it?"),
          .steps = {{msg("A fifth of the strength is lost"), "Δ_80", "[Δ_cap] + 0.2·[Δ_y]/[s]", falling,
                     as::displacement(failure)},
                    {msg("Displacement at collapse"), "Δ_c", "[Δ_cap] + [Δ_y]/[s]", falling, as::displacement(end)}}},
         {.ask = msg("Draw that push, and mark the loss of a fifth, which a laboratory counts as failure."),
          .lines = 0,
          .plot = plot},
         {.ask = msg("A new pier is pushed to %1, short of its cap, and unloaded. How much energy has it dissipated? "
                     "What force does it reach when it is then pulled as far the other way?",
                     peak.value),
          .lines = 6,
          .steps = {spent, left}},
         {.ask =
              msg("Two earthquakes bring the same peak displacement, one in two cycles and the other in twenty. Can a "
                  "check of the peak against the capacity tell them apart? Which harms this pier more?"),
          .lines = 4,
          .answer = msg("It cannot. The long one dissipates more energy, and so may take the strength of a pier that "
                        "never reaches its cap.")},
         {.ask = msg("In the Lab, play step 3 of this lesson to its end: one synthetic earthquake shakes two piers. "
                     "Copy the readings. What would a designer conclude from Clough's rule alone?"),
          .answer = msg("That the pier stands. A rule that loses no strength cannot show this collapse, so it is safe "
                        "only for a column that is detailed to keep its strength."),
          .table = lessonReadings(lesson, 3, {LabReading::Peak, LabReading::Ductility, LabReading::State}, progress)}}};
}

}  // namespace cimbra
