#include "core/motion/scaling.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "core/base/error.h"
#include "core/motion/intensity.h"
#include "core/motion/spectrum.h"

namespace cimbra {
namespace {

constexpr Range scalingPeriods{0.01, 20};

void describeSpectrumGoal(Fields& fields, ScaleGoal& goal) {
    fields.number(goal.fromPeriod, {.key = "from_period",
                                    .label = msg("Shortest period"),
                                    .help = msg("The start of the range over which the spectra are compared."),
                                    .quantity = Quantity::Time,
                                    .range = scalingPeriods});
    fields.number(goal.toPeriod, {.key = "to_period",
                                  .label = msg("Longest period"),
                                  .help = msg("The end of the range over which the spectra are compared."),
                                  .quantity = Quantity::Time,
                                  .range = scalingPeriods});
    fields.choice<SpectrumFit>(goal.fit,
                               {.key = "fit",
                                .label = msg("Match"),
                                .help = msg("As close as can be on a logarithmic plot, or nowhere below the target.")},
                               {{SpectrumFit::Closest, "closest", msg("Closest")},
                                {SpectrumFit::NotBelow, "not-below", msg("Nowhere below")}});
}

std::vector<double> measuredFor(const ScaleGoal& goal, const Record& record, const std::vector<double>& periods,
                                const Progress& progress) {
    if (goal.aim == ScaleAim::PeakAcceleration) return {peakOf(record.acceleration.values())};
    if (goal.aim == ScaleAim::PeakVelocity) return {peakOf(groundPath(record).velocity)};
    return elasticSpectrum(record, periods, goal.damping, progress).psa;
}

std::vector<double> meanMeasure(const ScaleGoal& goal, std::span<const Record> components,
                                const std::vector<double>& periods, const Progress& progress) {
    std::vector<double> mean(periods.size(), 1);
    for (const Record& record : components) {
        const std::vector<double> measured = measuredFor(goal, record, periods, progress);
        if (std::ranges::min(measured) < 1e-30) throw NoSolution(msg("%1 has no motion to scale.", record.title()));
        for (std::size_t i = 0; i < mean.size(); ++i)
            mean[i] *= std::pow(measured[i], 1 / static_cast<double>(components.size()));
    }
    return mean;
}

double fittingFactor(const std::vector<double>& measured, const std::vector<double>& wanted, SpectrumFit fit) {
    double logSum = 0;
    double largest = 0;
    for (std::size_t i = 0; i < wanted.size(); ++i) {
        logSum += std::log(wanted[i] / measured[i]);
        largest = std::max(largest, wanted[i] / measured[i]);
    }
    return fit == SpectrumFit::Closest && wanted.size() > 1 ? std::exp(logSum / static_cast<double>(wanted.size()))
                                                            : largest;
}

double rankedShare(const std::vector<double>& sorted, double share) {
    const double place = share * static_cast<double>(sorted.size() - 1);
    const auto below = static_cast<std::size_t>(place);
    return std::lerp(sorted[below], sorted[std::min(below + 1, sorted.size() - 1)], place - static_cast<double>(below));
}

}  // namespace

void ScaleGoal::centreOn(double structurePeriod) {
    period = std::clamp(std::round(100 * structurePeriod) / 100, 2 * scalingPeriods.min, scalingPeriods.max / 2);
    fromPeriod = period / 2;
    toPeriod = 2 * period;
}

void describe(Fields& fields, ScaleGoal& goal) {
    fields.choice<ScaleAim>(
        goal.aim, {.key = "aim", .label = msg("Scale to"), .help = msg("What the scaled record is to match.")},
        {{ScaleAim::Factor, "factor", msg("A factor")},
         {ScaleAim::PeakAcceleration, "pga", msg("A peak acceleration")},
         {ScaleAim::PeakVelocity, "pgv", msg("A peak velocity")},
         {ScaleAim::Ordinate, "ordinate", msg("A spectral ordinate")},
         {ScaleAim::Spectrum, "spectrum", msg("A target spectrum")}});
    const Message wanted = msg("The value that the scaled record is to have.");
    if (goal.aim == ScaleAim::Factor) {
        fields.number(goal.factor, {.key = "factor",
                                    .label = msg("Factor"),
                                    .help = msg("It multiplies every acceleration."),
                                    .range = {-1000, 1000}});
        return;
    }
    if (goal.aim == ScaleAim::Ordinate) {
        fields.number(goal.period, {.key = "period",
                                    .label = msg("Period"),
                                    .help = msg("Where the spectrum is to have the ordinate."),
                                    .quantity = Quantity::Time,
                                    .range = {0, scalingPeriods.max}});
    }
    if (goal.aim == ScaleAim::PeakVelocity) {
        fields.number(goal.velocity, {.key = "velocity",
                                      .label = msg("Velocity"),
                                      .help = wanted,
                                      .quantity = Quantity::Velocity,
                                      .range = {1e-4, 100}});
    } else if (goal.aim == ScaleAim::Spectrum) {
        describeSpectrumGoal(fields, goal);
    } else {
        fields.number(goal.acceleration, {.key = "acceleration",
                                          .label = msg("Acceleration"),
                                          .help = wanted,
                                          .quantity = Quantity::Acceleration,
                                          .range = {1e-4 * gravity, 20 * gravity}});
    }
    if (goal.aim >= ScaleAim::Ordinate) {
        fields.number(goal.damping, {.key = "damping",
                                     .label = msg("Damping"),
                                     .help = msg("Of the oscillators, as a share of the critical damping."),
                                     .quantity = Quantity::Ratio,
                                     .range = {0, 1}});
    }
    fields.choice<SuiteRule>(goal.suite,
                             {.key = "suite",
                              .label = msg("With several records"),
                              .help = msg("Whether each record meets the goal, or the mean of them all does.")},
                             {{SuiteRule::Each, "each", msg("Each by itself")},
                              {SuiteRule::OneFactor, "one-factor", msg("Their mean, with one factor")},
                              {SuiteRule::EachThenMean, "each-then-mean", msg("Each, then their mean")}});
}

std::vector<double> scaleFactors(std::span<const Record> records, const ScaleGoal& goal, const TargetOrdinate& target,
                                 const Progress& progress) {
    std::vector<std::span<const Record>> alone;
    for (const Record& record : records) alone.emplace_back(&record, 1);
    return earthquakeFactors(alone, goal, target, progress);
}

std::vector<double> earthquakeFactors(const std::vector<std::span<const Record>>& earthquakes, const ScaleGoal& goal,
                                      const TargetOrdinate& target, const Progress& progress) {
    validate(goal);
    const std::size_t count = earthquakes.size();
    std::vector<double> factors(count, goal.aim == ScaleAim::Factor ? goal.factor : 1);
    if (goal.aim == ScaleAim::Factor || count == 0) return factors;
    std::vector<double> periods{goal.period};
    std::vector<double> wanted{goal.aim == ScaleAim::PeakVelocity ? goal.velocity : goal.acceleration};
    if (goal.aim == ScaleAim::Spectrum) {
        if (!target) throw InputError(msg("A target spectrum is needed."));
        if (goal.fromPeriod >= goal.toPeriod)
            throw InputError(msg("The shortest period must be below the longest."), "from_period");
        periods = logSpacedPeriods(goal.fromPeriod, goal.toPeriod, 192);
        wanted.resize(periods.size());
        std::ranges::transform(periods, wanted.begin(), target);
        if (std::ranges::min(wanted) <= 0)
            throw InputError(msg("The target spectrum is zero within the range of periods."));
    }
    std::vector<double> mean(wanted.size());
    for (std::size_t r = 0; r < count; ++r) {
        const std::vector<double> measured = meanMeasure(goal, earthquakes[r], periods, progress.item(r, count));
        if (goal.suite != SuiteRule::OneFactor)
            factors[r] =
                fittingFactor(measured, wanted, goal.suite == SuiteRule::Each ? goal.fit : SpectrumFit::Closest);
        for (std::size_t i = 0; i < mean.size(); ++i) mean[i] += factors[r] * measured[i] / static_cast<double>(count);
    }
    if (goal.suite != SuiteRule::Each) {
        const double common = fittingFactor(mean, wanted, goal.fit);
        for (double& factor : factors) factor *= common;
    }
    return factors;
}

SuiteStatistics suiteStatistics(const std::vector<std::vector<double>>& curves) {
    SuiteStatistics statistics;
    std::vector<double> values(curves.size());
    for (std::size_t i = 0; !curves.empty() && i < curves.front().size(); ++i) {
        for (std::size_t r = 0; r < curves.size(); ++r) values[r] = curves[r].at(i);
        std::ranges::sort(values);
        statistics.mean.push_back(std::accumulate(values.begin(), values.end(), 0.0) /
                                  static_cast<double>(values.size()));
        statistics.p16.push_back(rankedShare(values, 0.16));
        statistics.median.push_back(rankedShare(values, 0.5));
        statistics.p84.push_back(rankedShare(values, 0.84));
    }
    return statistics;
}

}  // namespace cimbra
