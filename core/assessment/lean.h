// From the lean that an earthquake left, to the peak it reached and the damage it did, after Sánchez (2015).
#pragma once

#include "core/base/explanation.h"
#include "core/base/fields.h"

namespace cimbra {

struct LeanCase {
    double residual = 0;  ///< Dres; its sign does not matter
    double period = 1;
    double strengthRatio = 0.1;  ///< cy
    double soilPeriod = 2;       ///< Ts; the formulas alone need it
    double ultimateDuctility = 10;
    double beta = 0.15;
};

[[nodiscard]] Field leanResidualField();
[[nodiscard]] Field leanSoilPeriodField();
[[nodiscard]] Field leanDuctilityField();
[[nodiscard]] Field leanBetaField();
void describe(Fields& fields, LeanCase& lean);

enum class LeanAction { Occupy, Evaluate, Replace };

/// The key that scripts know it by, and the advice in a sentence.
[[nodiscard]] Option leanActionName(LeanAction action);

struct LeanSlopes {
    double residual = 0;  ///< md, in Dres = md·(Dmax − Dy)
    double energy = 0;    ///< me, in NE = me·(μ − 1)
};

struct LeanEstimate {
    double residual = 0;  ///< its size
    LeanSlopes slopes;
    double yieldDisplacement = 0;
    double peakDisplacement = 0;
    double ductility = 0;
    double normalisedEnergy = 0;
    double parkAng = 0;
    LeanAction action = LeanAction::Occupy;
    Explanation explanation;
};

/// The slopes were fitted up to this ductility.
inline constexpr double leanFitDuctility = 5;

/// With Sánchez's formulas for the slopes. Throws an InputError, naming the field, for a value out of range.
[[nodiscard]] LeanEstimate assessLean(const LeanCase& lean);
/// With slopes from elsewhere; the residual one must be positive.
[[nodiscard]] LeanEstimate assessLean(const LeanCase& lean, LeanSlopes slopes, double yieldDisplacement);

/// Peaks after Christidis and others (2013), for steel frames of one storey that do not harden. Each is empty where
/// its formula gives less than the lean itself.
struct LeanOfSteelFrames {
    std::optional<double> momentFrame;
    std::optional<double> bracedFrame;
};

[[nodiscard]] LeanOfSteelFrames christidisPeaks(double residual);

}  // namespace cimbra
