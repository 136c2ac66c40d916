// Many oscillators under one record at once, in vector lanes and on all cores.
#pragma once

#include "core/dynamics/oscillator.h"

namespace cimbra {

enum class VectorTarget { Scalar, Sse4, Avx2, Avx512, Neon };

/// Those that this machine can run, the fastest first. Scalar is always the last.
[[nodiscard]] std::vector<VectorTarget> vectorTargets();
[[nodiscard]] std::string_view targetName(VectorTarget target);
/// The other rules take one analysis at a time on each thread.
[[nodiscard]] bool runsInLanes(const Rule& rule);

/// What differs between the analyses of a batch.
struct BatchCase {
    double period = 1;
    double strengthRatio = 0.2;
    double scale = 1;
};

struct BatchOptions {
    std::optional<double> tail = {};          ///< seconds of quiet after the record; until the mass is at rest if empty
    int threads = 0;                          ///< at most; all cores if zero. The results do not depend on it
    double refinement = 1;                    ///< multiplies the number of steps
    std::optional<VectorTarget> target = {};  ///< the fastest if empty
};

/// How many threads these options get on this machine.
[[nodiscard]] int threadCount(const BatchOptions& options);

/// The summary of one analysis. The members mean what those of a Response do.
struct BatchOutcome {
    double peakDisplacement = 0;
    double residualDisplacement = 0;
    double yieldDisplacement = 0;
    double normalisedEnergy = 0;
    std::optional<double> collapseTime = {};

    [[nodiscard]] double ductility() const { return peakDisplacement / yieldDisplacement; }
};

struct BatchResult {
    std::vector<BatchOutcome> outcomes;  ///< in the order of the cases
    std::uint64_t steps = 0;             ///< of time, over all the analyses
};

/// `common` gives the rule, the damping and the P-delta; each case replaces its period and its strength. Sixteen or
/// thirty-two cases of like period cost as much as one, so ask for many at a time.
[[nodiscard]] BatchResult respondBatch(const Oscillator& common, const std::vector<BatchCase>& cases,
                                       const Record& record, const BatchOptions& options = {},
                                       const Progress& progress = {});

/// For oscillators that may differ in anything. Those with the same rule, damping and P-delta share lanes.
[[nodiscard]] BatchResult respondEach(const std::vector<Oscillator>& oscillators, const Record& record,
                                      double scale = 1, const BatchOptions& options = {},
                                      const Progress& progress = {});

/// The time steps of one case at each of these periods, in all, under the record and without a tail.
[[nodiscard]] double batchSteps(const Oscillator& common, const std::vector<double>& periods, const Record& record);

}  // namespace cimbra
