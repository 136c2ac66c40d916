// What the exercises share: one pier in round numbers, its loops, and the readings of a lesson's step.
#pragma once

#include "core/hysteresis/loop_cycle.h"
#include "core/lab/lessons.h"
#include "core/report/chapters/exercises/exercise.h"

namespace cimbra {

struct ExercisePier {
    ExercisePier(UnitSystem units, double strengthRatio);

    [[nodiscard]] Spring spring() const { return {strength / yield, strength}; }
    [[nodiscard]] double periodAt(double stiffness) const;

    /// The weight, the strength and the yield displacement, then these.
    [[nodiscard]] std::vector<Step> given(const std::vector<Step>& more) const;
    [[nodiscard]] Step stiffnessStep() const;
    [[nodiscard]] Term weightTerm() const { return {"W", {weight, Quantity::Force}}; }
    [[nodiscard]] Term strengthTerm() const { return {"F_y", {strength, Quantity::Force}}; }
    [[nodiscard]] Term yieldTerm() const { return {"Δ_y", {yield, Quantity::Displacement}}; }

    /// Force against displacement from rest, through these ductilities.
    [[nodiscard]] Series traced(const Rule& rule, std::vector<double> turns, Series look) const;
    /// The second of two cycles to this ductility.
    [[nodiscard]] LoopCycle steadyCycle(const Rule& rule, double ductility) const;
    /// Pushed from rest to this ductility.
    [[nodiscard]] Stepper pushed(const Rule& rule, double ductility) const;
    /// Axes that span these ductilities and these shares of the strength.
    [[nodiscard]] Chart axes(Range ductility, Range share) const;

    double weight;
    double strength;
    double yield;
};

[[nodiscard]] Step givenValue(Message label, std::string symbol, Measure value);
[[nodiscard]] Term termOf(const Step& step);
[[nodiscard]] Step cycleDampingStep(const ExercisePier& pier, const LoopCycle& cycle, const Term& energy);

enum class LabReading { State = 1, Peak, Ductility, Energy, Secant, Damping };

/// As the Lab shows them at the end of a step, which counts from 1.
[[nodiscard]] Table lessonReadings(const Lesson& lesson, std::size_t step, const std::vector<LabReading>& readings,
                                   const Progress& progress);

[[nodiscard]] Exercise ductilityExercise(const Lesson& lesson, UnitSystem units, const Progress& progress);
[[nodiscard]] Exercise degradationExercise(const Lesson& lesson, UnitSystem units, const Progress& progress);
[[nodiscard]] Exercise recentringExercise(const Lesson& lesson, UnitSystem units, const Progress& progress);
[[nodiscard]] Exercise resonanceExercise(const Lesson& lesson, UnitSystem units, const Progress& progress);
[[nodiscard]] Exercise collapseExercise(const Lesson& lesson, UnitSystem units, const Progress& progress);
[[nodiscard]] Exercise wearExercise(const Lesson& lesson, UnitSystem units, const Progress& progress);

}  // namespace cimbra
