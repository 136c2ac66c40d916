// The exact step of a linear oscillator under a ground acceleration that is straight over the step.
#pragma once

namespace cimbra {

/// Relative to the ground.
struct LinearState {
    double u = 0;
    double v = 0;
};

/// The recurrence of Nigam and Jennings (1969), for any damping from 0 to 1.
struct LinearStep {
    LinearState perU, perV, perStart, perEnd;  ///< the new state for a unit of each cause

    LinearStep(double omega, double damping, double step);

    [[nodiscard]] LinearState operator()(LinearState from, double start, double end) const {
        return {perU.u * from.u + perV.u * from.v + (perStart.u * start + perEnd.u * end),
                perU.v * from.u + perV.v * from.v + (perStart.v * start + perEnd.v * end)};
    }
};

/// Finds the largest displacement of one oscillator between the samples of a record.
class PeakSearch {
public:
    PeakSearch(double omega, double damping, double step);

    /// No displacement within a step is larger than this, given its size at the step's end and the ground's peak.
    /// It is infinite for an oscillator that turns too far in one step.
    [[nodiscard]] double boundFromEnd(double displacement, double ground) const {
        return (displacement + ground * halfStepSquared_) * growth_;
    }

    /// The larger of `peak` and the largest displacement within the step.
    [[nodiscard]] double withinStep(double peak, LinearState from, double start, double end) const;
    /// The first and largest swing once the ground is still.
    [[nodiscard]] double afterEnd(LinearState from) const;

private:
    double omega_, damping_, step_;
    double halfStepSquared_, growth_;
    int pieces_;
    LinearStep piece_;
};

}  // namespace cimbra
