#include "core/section/moment_curvature.h"

#include "core/base/error.h"
#include "core/section/curve_tracer.h"

namespace cimbra {
namespace {

constexpr double nominalStrain = 0.003;

void checkAxialLoad(const SectionModel& model, double axialLoad) {
    const auto [tension, compression] = axialRange(model);
    if (axialLoad > tension && axialLoad < compression) return;
    throw InputError(
        msg("The section cannot carry an axial load of %1. It can carry from %2 (tension) to %3 (compression).",
            Measure{axialLoad, Quantity::Force}, Measure{tension, Quantity::Force},
            Measure{compression, Quantity::Force}),
        "axial_load");
}

CurvePoint crackingPoint(const SectionModel& model, double axialLoad, Explanation& explanation) {
    const Region& outline = model.layout.outline;
    const double extra = model.steel.modulus / model.core.modulus - 1;
    double area = outline.area();
    double inertia = outline.moment(2);
    for (const auto& [y, barArea] : model.barLevels) {
        area += extra * barArea;
        inertia += extra * barArea * y * y;
    }
    const double modulus = inertia / -outline.bottom();
    const double moment =
        explanation.add({.label = msg("Cracking moment of the transformed section, with ft = 1.8√f′c in kgf/cm²"),
                         .symbol = "M_cr",
                         .formula = "max(0, [f_t] + [P]/[A_t])·[I_t]/[y_t]",
                         .terms = {{"f_t", {model.crackingStress, Quantity::Stress}},
                                   {"P", {axialLoad, Quantity::Force}},
                                   {"A_t", {area, Quantity::Area}},
                                   {"I_t", {inertia, Quantity::Inertia}},
                                   {"y_t", {-outline.bottom(), Quantity::Size}}},
                         .result = {std::max(0.0, model.crackingStress + axialLoad / area) * modulus, Quantity::Moment},
                         .source = verbatim("Prieto (2014)")});
    return {moment / (model.core.modulus * inertia), moment};
}

SectionState firstYieldOf(CurveTracer& tracer, const SectionModel& model, Explanation& explanation) {
    if (const auto state = tracer.reach({model.barLevels.front().y, -model.steel.yieldStrain()})) return *state;
    const double peakStrain = model.cover.curve().peakStrain;
    explanation.warn(
        msg("The bars never yield in tension under this load. First yield is taken where the concrete reaches a strain "
            "of %1.",
            peakStrain));
    return tracer.reach({model.layout.outline.top(), peakStrain}).value_or(tracer.states().back());
}

CurvePoint idealisedYield(const MomentCurvature& curve, Explanation& explanation) {
    const double moment = std::max(curve.nominal.moment, curve.firstYield.moment);
    const double curvature = explanation.add(
        {.label = msg("Idealised yield curvature"),
         .symbol = "φ_y",
         .formula = "[φ′_y]·max([M_n]/[M′_y], 1)",
         .terms = {{"φ′_y", {curve.firstYield.curvature(), Quantity::Curvature}},
                   {"M_n", {curve.nominal.moment, Quantity::Moment}},
                   {"M′_y", {curve.firstYield.moment, Quantity::Moment}}},
         .result = {curve.firstYield.curvature() * moment / curve.firstYield.moment, Quantity::Curvature},
         .source = unverified("Priestley et al. (1996)")});
    if (curvature <= curve.ultimate.curvature()) return {curvature, moment};
    explanation.warn(msg("The section fails before its idealised yield curvature: it has no ductility."));
    return {curve.ultimate.curvature(), moment * curve.ultimate.curvature() / curvature};
}

}  // namespace

Option failureName(Failure failure) {
    switch (failure) {
        case Failure::CoreCrushing: return {"core_crushing", msg("crushing of the core")};
        case Failure::BarFracture: return {"bar_fracture", msg("fracture of a bar")};
        case Failure::BarBuckling: return {"bar_buckling", msg("buckling of a bar")};
        case Failure::StrengthLoss: return {"strength_loss", msg("loss of strength")};
    }
    return {};
}

SectionState MomentCurvature::at(double curvature) const {
    const auto after = std::ranges::lower_bound(states, curvature, {}, &SectionState::curvature);
    if (after == states.begin()) return states.front();
    if (after == states.end()) return states.back();
    const SectionState& before = *(after - 1);
    const double t = (curvature - before.curvature()) / (after->curvature() - before.curvature());
    return {{std::lerp(before.plane.axial, after->plane.axial, t), curvature},
            std::lerp(before.moment, after->moment, t),
            before.drift};
}

MomentCurvature momentCurvature(const SectionModel& model, const CurveRequest& request) {
    checkAxialLoad(model, request.axialLoad);
    CurveTracer tracer(model, request);

    MomentCurvature curve;
    curve.failure = tracer.failure();
    curve.ultimate = tracer.states().back();
    curve.cracking = crackingPoint(model, request.axialLoad, curve.explanation);
    curve.firstYield = firstYieldOf(tracer, model, curve.explanation);
    const auto nominal = tracer.reach({model.layout.outline.top(), nominalStrain});
    if (!nominal) {
        curve.explanation.warn(
            msg("The section fails before its concrete reaches a strain of 0.003. The ultimate point stands for the "
                "nominal one."));
    }
    curve.nominal = nominal.value_or(curve.ultimate);
    if (curve.firstYield.curvature() <= 0 || curve.firstYield.moment <= 0) {
        throw NoSolution(msg("This axial load leaves the section no strength in bending."), "axial_load");
    }
    curve.yield = idealisedYield(curve, curve.explanation);
    curve.states = tracer.states();
    return curve;
}

}  // namespace cimbra
