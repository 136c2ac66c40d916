#include "core/assessment/residual_curve.h"

#include "core/base/error.h"

namespace cimbra {
namespace {

/// Close together around yield, where the envelope bends, and then at most ten even stages.
std::vector<double> cyclePeaks(double yield, double failure) {
    std::vector<double> peaks;
    const double knee = std::min(1.5 * yield, failure);
    for (int i = 1; i <= 8; ++i) peaks.push_back(knee * i / 8);
    const double stages = std::min(10.0, std::ceil(2 * (failure - knee) / yield));
    for (int i = 1; i <= stages; ++i) peaks.push_back(std::lerp(knee, failure, i / stages));
    return peaks;
}

/// Where a rising member of the points first reaches a value.
std::optional<ResidualPoint> firstReaching(const std::vector<ResidualPoint>& points, double ResidualPoint::*member,
                                           double value) {
    const auto after = std::ranges::find_if(points, [&](const ResidualPoint& point) { return point.*member >= value; });
    if (after == points.end()) return std::nullopt;
    if (after == points.begin()) return *after;
    ResidualPoint point = after[-1];
    const double share = (value - point.*member) / ((*after).*member - point.*member);
    for (const auto each : {&ResidualPoint::peak, &ResidualPoint::force, &ResidualPoint::residual,
                            &ResidualPoint::crackWidth, &ResidualPoint::dissipated, &ResidualPoint::reduction}) {
        point.*each = std::lerp(point.*each, (*after).*each, share);
    }
    return point;
}

void explainCurve(ResidualCurve& curve, const Column& column, double depth, double crackCount) {
    const ResidualPoint& last = curve.points.back();
    curve.explanation.add(
        {.label = msg("Displacement at failure"), .symbol = "δ_u", .result = {last.peak, Quantity::Displacement}});
    curve.explanation.add({.label = msg("Energy under the envelope at failure, less what unloading gives back"),
                           .symbol = "E_T",
                           .result = {last.dissipated, Quantity::Energy},
                           .source = equation("Scotta (2012)", "3.1")});
    curve.explanation.add({.label = msg("Widest residual crack at failure"),
                           .symbol = "W_0",
                           .formula = "[δ_0]·[h]/([L]·[n_f])",
                           .terms = {{"δ_0", {last.residual, Quantity::Size}},
                                     {"h", {depth, Quantity::Size}},
                                     {"L", {column.height, Quantity::Size}},
                                     {"n_f", {crackCount}}},
                           .result = {last.crackWidth, Quantity::Size},
                           .source = equation("Scotta (2012)", "4.5")});
    if (last.crackWidth < widestCrackOf(DamageLevel::III)) {
        curve.explanation.warn(
            msg("This column fails with residual cracks of only %1, so narrow cracks do not show "
                "that it is sound, and the guide's table overrates it.",
                Measure{last.crackWidth, Quantity::Size}));
    }
    if (depth > 0.8 && crackCount <= ResidualCurveInputs{}.crackCount) {
        curve.explanation.warn(
            msg("The formula for the crack was checked on a small beam. A deep section spreads its "
                "rotation over more cracks, so a given width may mean more damage than is shown. "
                "Set nf from the cracks on the column."));
    }
}

}  // namespace

void describe(Fields& fields, ResidualCurveInputs& inputs) {
    fields.number(inputs.failureDisplacement,
                  {.key = "failure_displacement",
                   .label = msg("Displacement at failure"),
                   .help = msg("Where η reaches zero. If empty, it is the column's displacement capacity."),
                   .quantity = Quantity::Displacement,
                   .range = {1e-4, 100}});
    fields.number(inputs.crackCount, {.key = "crack_count",
                                      .label = msg("Cracks nf"),
                                      .help = msg("The sum of the widths of the flexural cracks, over the widest."),
                                      .range = {1, 50}});
    fields.group(inputs.fibres, {.key = "fibres", .label = msg("Fibre model"), .showing = Showing::Folded});
}

ResidualPoint ResidualCurve::atPeak(double peak) const {
    return firstReaching(points, &ResidualPoint::peak, peak).value_or(points.back());
}

std::optional<ResidualPoint> ResidualCurve::atCrack(double width) const {
    return firstReaching(points, &ResidualPoint::crackWidth, width);
}

double ResidualCurve::reductionAt(DamageLevel level) const {
    if (level > DamageLevel::III) return 0;
    return atCrack(widestCrackOf(level)).value_or(points.back()).reduction;
}

ResidualCurve residualCurveOf(const Column& column, const ResidualCurveInputs& inputs, const Progress& progress) {
    validate(inputs);
    FibreColumn fibres(column, inputs.fibres);
    const ColumnCapacity& capacity = fibres.capacity();
    const double depth = capacity.section.layout.depth();
    ResidualCurve curve{.points = {{}}, .yieldDisplacement = capacity.yield.displacement};
    if (inputs.failureDisplacement > fibres.travel()) {
        throw InputError(msg("The fibre model ends at %1, far past any real column.",
                             Measure{fibres.travel(), Quantity::Displacement}),
                         "failure_displacement");
    }
    const std::vector<double> peaks =
        cyclePeaks(curve.yieldDisplacement,
                   inputs.failureDisplacement.value_or(std::min(capacity.ultimate.displacement, fibres.travel())));
    fibres.record(curve.trace);
    double underEnvelope = 0;
    for (const double peak : peaks) {
        progress.update(peak / peaks.back());
        if (!fibres.moveTo(peak, &curve.trace) || fibres.force() <= 0) break;
        const ResidualPoint last = curve.points.back();
        underEnvelope += (last.force + fibres.force()) / 2 * (peak - last.peak);
        const Unloaded rest = fibres.unloaded();
        const double residual = std::max(0.0, rest.displacement);
        curve.points.push_back({.peak = peak,
                                .force = fibres.force(),
                                .residual = residual,
                                .crackWidth = residual * depth / (column.height * inputs.crackCount),
                                .dissipated = std::max(last.dissipated, underEnvelope - rest.energy)});
        if (peak < peaks.back() && !fibres.moveTo(-peak, &curve.trace)) break;
    }
    const double total = curve.points.back().dissipated;
    if (total <= 0) throw NoSolution(msg("The column dissipates no energy before it fails, so η has no meaning."));
    if (curve.points.back().peak < peaks.back()) {
        curve.explanation.warn(msg("Failure is taken at %1, the last peak that the column held. %2",
                                   Measure{curve.points.back().peak, Quantity::Displacement},
                                   fibres.stopReason().value_or(msg("Beyond it no lateral strength is left."))));
    }
    for (ResidualPoint& point : curve.points) point.reduction = 1 - point.dissipated / total;
    explainCurve(curve, column, depth, inputs.crackCount);
    return curve;
}

void damageTo(FibreColumn& column, const ResidualCurve& curve, double peak) {
    for (const ResidualPoint& point : curve.points) {
        if (point.peak >= peak) break;
        column.moveTo(point.peak);
        column.moveTo(-point.peak);
    }
    column.moveTo(peak);
    column.moveTo(column.unloaded().displacement);
}

}  // namespace cimbra
