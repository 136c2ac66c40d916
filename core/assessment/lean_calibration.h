// Sánchez's method itself, run on one's own oscillator and records in the place of his formulas.
#pragma once

#include "core/assessment/lean.h"
#include "core/dynamics/incremental.h"

namespace cimbra {

struct LeanCalibration {
    std::vector<IdaCurve> curves;  ///< one a record
    IdaSummary summary;
    LeanSlopes median;
    LeanSlopes mild;    ///< of the percentiles that put the least damage behind a lean
    LeanSlopes severe;  ///< and the most
};

/// Throws an InputError if there are no records, and NoSolution if the oscillator does not yield.
[[nodiscard]] LeanCalibration calibrateLean(const Oscillator& oscillator, const std::vector<Record>& records,
                                            const Progress& progress = {});

struct LeanScatter {
    LeanEstimate median;
    LeanEstimate mild;
    std::optional<LeanEstimate> severe;  ///< empty if some records leave next to no lean, whatever their peak
};

/// Throws NoSolution if the oscillator recentres so well that its lean says nothing of its peak.
[[nodiscard]] LeanScatter assessLean(const LeanCase& lean, const LeanCalibration& calibration);

}  // namespace cimbra
