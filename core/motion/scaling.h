// The factors that bring records to a peak, a spectral ordinate or a target spectrum.
#pragma once

#include <functional>
#include <span>

#include "core/base/progress.h"
#include "core/motion/record.h"

namespace cimbra {

enum class ScaleAim { Factor, PeakAcceleration, PeakVelocity, Ordinate, Spectrum };

/// Closest leaves the mean of log(record / target) at zero; NotBelow just keeps above the target at every period.
enum class SpectrumFit { Closest, NotBelow };

/// Each record meets the goal by itself; or their mean does, with one factor; or each first comes closest by itself,
/// and then their mean meets the goal.
enum class SuiteRule { Each, OneFactor, EachThenMean };

struct ScaleGoal {
    ScaleAim aim = ScaleAim::PeakAcceleration;
    double factor = 1;
    double acceleration = 0.4 * gravity;  ///< the peak or the ordinate
    double velocity = 0.5;
    double period = 1;
    double fromPeriod = 0.2;
    double toPeriod = 2;
    double damping = 0.05;
    SpectrumFit fit = SpectrumFit::Closest;
    SuiteRule suite = SuiteRule::Each;

    /// Aims at a structure's period, and at the range from half of it to twice it.
    void centreOn(double structurePeriod);
};

void describe(Fields& fields, ScaleGoal& goal);

/// The pseudo-acceleration at a period, in m/s², for the goal's damping.
using TargetOrdinate = std::function<double(double period)>;

/// One factor a record. `target` is needed only to aim at a spectrum. Throws a NoSolution for a record with no motion.
[[nodiscard]] std::vector<double> scaleFactors(std::span<const Record> records, const ScaleGoal& goal,
                                               const TargetOrdinate& target = {}, const Progress& progress = {});

/// The same for earthquakes of one component or two, one factor each. Two count by their geometric mean.
[[nodiscard]] std::vector<double> earthquakeFactors(const std::vector<std::span<const Record>>& earthquakes,
                                                    const ScaleGoal& goal, const TargetOrdinate& target = {},
                                                    const Progress& progress = {});

/// Over the records of a suite, at each period.
struct SuiteStatistics {
    std::vector<double> mean, p16, median, p84;
};

/// `curves` holds one row a record, all of one length. Percentiles run straight between the ranked values.
[[nodiscard]] SuiteStatistics suiteStatistics(const std::vector<std::vector<double>>& curves);

}  // namespace cimbra
