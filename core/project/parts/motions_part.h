// What a project keeps about its records as a set, and the work that the Motions page asks for.
#pragma once

#include "core/motion/scaling.h"
#include "core/project/project.h"
#include "core/report/chapters/motion/spectrum_chart.h"

namespace cimbra {

struct MotionInputs {
    SpectrumView spectra = {};
};

void describe(Fields& fields, MotionInputs& inputs);

/// Which records to scale, and to what.
struct MotionScaling {
    ScaleGoal goal = {};
    bool wholeSuite = false;  ///< all that count in the verdict, in place of the chosen one
    DesignSpectrum target = {};
};

void describe(Fields& fields, MotionScaling& scaling);

/// The new scale of every motion. The two of a pair get the same. A motion that was reversed stays reversed.
[[nodiscard]] std::vector<double> scalesFor(const std::vector<Motion>& motions, std::size_t chosen,
                                            const MotionScaling& scaling, const Progress& progress = {});

/// Turns two horizontal components together, the first towards the second. An angle of zero turns them back.
void rotateMotionPair(Motion& first, Motion& second, double angle);

/// Processed and scaled: the motions that count in the verdict.
[[nodiscard]] std::vector<Record> suiteRecords(const std::vector<Motion>& motions);

}  // namespace cimbra
