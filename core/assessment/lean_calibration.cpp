#include "core/assessment/lean_calibration.h"

#include "core/base/error.h"

namespace cimbra {
namespace {

constexpr double leastTellingSlope = 0.01;
constexpr std::size_t enoughLeanRecords = 7;

}  // namespace

LeanCalibration calibrateLean(const Oscillator& oscillator, const std::vector<Record>& records,
                              const Progress& progress) {
    if (records.empty()) throw InputError(msg("Recalibration needs at least one record."));
    LeanCalibration result;
    for (std::size_t i = 0; i < records.size(); ++i) {
        result.curves.push_back(
            incrementalAnalysis({.oscillator = oscillator}, records[i], progress.item(i, records.size())));
    }
    result.summary = summariseIda(result.curves, leanFitDuctility);
    const IdaSummary& summary = result.summary;
    if (!summary.residualSlope || !summary.energySlope) {
        throw NoSolution(msg("The model does not yield before it collapses, so there are no slopes to fit."));
    }
    const auto slopes = [&](const std::vector<double>& residual, const std::vector<double>& energy) {
        return LeanSlopes{
            slopeFromYield(summary.ductility, residual, leanFitDuctility).value() / summary.yieldDisplacement,
            slopeFromYield(summary.ductility, energy, leanFitDuctility).value()};
    };
    result.median = {*summary.residualSlope, *summary.energySlope};
    result.mild = slopes(summary.residual.high, summary.energy.low);
    result.severe = slopes(summary.residual.low, summary.energy.high);
    return result;
}

LeanScatter assessLean(const LeanCase& lean, const LeanCalibration& calibration) {
    if (calibration.median.residual < leastTellingSlope) {
        throw NoSolution(
            msg("This column recentres so well that its lean says nothing of its peak. Assess it from "
                "its cracks."));
    }
    const double yield = calibration.summary.yieldDisplacement;
    LeanScatter scatter{assessLean(lean, calibration.median, yield), assessLean(lean, calibration.mild, yield)};
    if (calibration.severe.residual >= leastTellingSlope) scatter.severe = assessLean(lean, calibration.severe, yield);

    Explanation& explanation = scatter.median.explanation;
    const Message fitted = msg("Fitted to the medians of %1 records", calibration.curves.size());
    explanation.steps.insert(explanation.steps.begin(), {{.label = msg("Slope of the residual displacement"),
                                                          .symbol = "m_d",
                                                          .result = {calibration.median.residual},
                                                          .source = fitted},
                                                         {.label = msg("Slope of the energy"),
                                                          .symbol = "m_e",
                                                          .result = {calibration.median.energy},
                                                          .source = fitted}});
    if (calibration.curves.size() < enoughLeanRecords) {
        explanation.warn(
            msg("The number of records is only %1. With fewer than %2, the medians are rough and the "
                "scatter is understated.",
                calibration.curves.size(), enoughLeanRecords));
    }
    return scatter;
}

}  // namespace cimbra
