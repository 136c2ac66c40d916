// The moment-curvature curve of a section under a constant axial load, from rest to failure.
#pragma once

#include "core/section/equilibrium.h"

namespace cimbra {

enum class Failure { CoreCrushing, BarFracture, BarBuckling, StrengthLoss };

/// The key that files and scripts know a failure by, and its name for people.
[[nodiscard]] Option failureName(Failure failure);

struct CurvePoint {
    double curvature = 0;
    double moment = 0;
};

struct CurveRequest {
    double axialLoad = 0;
    int steps = 60;  ///< roughly; it sets how smooth the curve looks, not where its named points are
};

struct MomentCurvature {
    std::vector<SectionState> states;  ///< by rising curvature, with the named states among them
    CurvePoint cracking;               ///< of the uncracked section, and so a little off the curve
    SectionState firstYield;
    SectionState nominal;
    SectionState ultimate;
    CurvePoint yield;  ///< the corner of the idealised curve
    Failure failure = Failure::CoreCrushing;
    Explanation explanation;

    /// Straight between the computed states, and held at their ends.
    [[nodiscard]] SectionState at(double curvature) const;
    [[nodiscard]] double ductility() const { return ultimate.curvature() / yield.curvature; }
};

/// Throws an InputError, quoting the range, for an axial load that the section cannot carry.
[[nodiscard]] MomentCurvature momentCurvature(const SectionModel& model, const CurveRequest& request);

}  // namespace cimbra
