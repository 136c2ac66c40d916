// A column of fibres under a ground motion: in a plane for one component, and in space for more.
#include <fmt/format.h>
#include <numbers>

#include "core/exchange/opensees/export.h"
#include "core/exchange/opensees/shaking.h"
#include "core/member/biaxial/fibre_grid.h"
#include "core/member/column_response.h"

namespace cimbra {
namespace {

enum class Space { Plane, Solid };

void addFibreMaterials(OpenSeesScript& script, const SectionModel& model, const FibreOptions& options) {
    const auto concrete = [&](int tag, const ManderConcrete& curve, double crushing) {
        std::vector<OpenSeesScript::Argument> arguments{"Concrete04",      tag,       -curve.strength,
                                                        -curve.peakStrain, -crushing, curve.modulus};
        if (options.tension)
            arguments.insert(arguments.end(), {model.crackingStress, 10 * model.crackingStress / curve.modulus});
        script.call("uniaxialMaterial", arguments);
    };
    const Steel& steel = model.steel;
    script.comment("Mander's cover (1) and core (2), and Menegotto and Pinto's bars (3)");
    concrete(1, model.cover.curve(), model.cover.spallingEnd());
    concrete(2, model.core, 0.2);
    script.call("uniaxialMaterial",
                {"Steel02", 3, steel.yieldStress, steel.modulus,
                 (steel.strength() - steel.yieldStress) / (steel.ultimateStrain * steel.modulus - steel.yieldStress),
                 18.0, 0.925, 0.15});
    if (!model.layout.tendons.empty()) {
        const TendonSteel& strand = model.tendonSteel;
        script.call("uniaxialMaterial",
                    {"Steel02", 9, strand.yieldRatio * strand.strength, strand.modulus, 0.02, 10.0, 0.925, 0.15});
        script.call("uniaxialMaterial", {"InitStrainMaterial", 4, 9, -model.prestrain});
    }
    script.comment("Elastic shear, with a fifth of Ec over five sixths of the area");
    script.call("uniaxialMaterial", {"Elastic", 5, model.core.modulus * model.layout.outline.area() / 6});
}

void addFibreSection(OpenSeesScript& script, const FibreGrid& grid, Space space) {
    script.comment("The section's own y lies along the bridge");
    if (space == Space::Plane) script.code("section Fiber 1 {", "ops.section('Fiber', 1)");
    if (space == Space::Solid) script.code("section Fiber 1 -GJ 1.0e12 {", "ops.section('Fiber', 1, '-GJ', 1.0e12)");
    // In the plane, the column's local y points against x.
    const double sense = space == Space::Plane ? -1 : 1;
    int tag = 0;
    for (const auto* fibres : {&grid.cover, &grid.core, &grid.bars, &grid.tendons}) {
        ++tag;
        for (const GridFibre& fibre : *fibres) script.call("fiber", {sense * fibre.at.y, fibre.at.x, fibre.area, tag});
    }
    script.code("}", "");
    if (space == Space::Plane) script.call("section", {"Aggregator", 2, 5, "Vy", "-section", 1});
    if (space == Space::Solid) script.call("section", {"Aggregator", 2, 5, "Vy", 5, "Vz", "-section", 1});
}

/// A top that cannot turn has a spring too, from the mass to the head of the column (4).
void addFibreEnds(OpenSeesScript& script, const FibreColumn& fibres, Space space) {
    const ColumnCapacity& capacity = fibres.capacity();
    const double height = capacity.hinge.cantilevers * capacity.hinge.height;
    const int held = capacity.hinge.cantilevers > 1 ? 1 : 0;
    const double slip = fibres.chain().section().anchoredBars.law.length();
    const double rigid = 1e4 * capacity.section.core.modulus * capacity.section.layout.outline.area() / height;
    script.comment("The ground (1), the mass (2), and the foot of the column (3). Bars slip by an elastic spring");
    script.call("uniaxialMaterial",
                {"Elastic", 7, fibres.options().barSlip ? capacity.curve.crackedRigidity() / slip : rigid});
    for (int node = 1; node <= 3 + held; ++node) {
        const double level = node % 2 == 0 ? height : 0.0;
        space == Space::Plane ? script.call("node", {node, 0.0, level}) : script.call("node", {node, 0.0, 0.0, level});
    }
    if (held == 1) script.call("uniaxialMaterial", {"Elastic", 6, rigid});
    if (space == Space::Plane) {
        script.call("fix", {1, 1, 1, 1});
        script.call("fix", {2, 0, 0, held});
        script.call("fix", {3, 1, 1, 0});
        script.call("element", {"zeroLength", 1, 1, 3, "-mat", 7, "-dir", 3});
        if (held == 1) script.call("element", {"zeroLength", 2, 2, 4, "-mat", 6, 6, 7, "-dir", 1, 2, 3});
        return;
    }
    script.call("fix", {1, 1, 1, 1, 1, 1, 1});
    script.call("fix", {2, 0, 0, 0, held, held, 1});
    script.call("fix", {3, 1, 1, 1, 0, 0, 1});
    script.call("element", {"zeroLength", 1, 1, 3, "-mat", 7, 7, "-dir", 4, 5});
    if (held == 1) script.call("element", {"zeroLength", 2, 2, 4, "-mat", 6, 6, 6, 7, 7, 6, "-dir", 1, 2, 3, 4, 5, 6});
}

/// With the sections where our own column has them.
void addFibreElement(OpenSeesScript& script, const FibreColumn& fibres, Space space) {
    const char* geometry = fibres.geometricStiffness() != 0 ? "PDelta" : "Linear";
    space == Space::Plane ? script.call("geomTransf", {geometry, 1})
                          : script.call("geomTransf", {geometry, 1, 0.0, 1.0, 0.0});
    const PlasticHinge& hinge = fibres.capacity().hinge;
    const double halves = hinge.cantilevers;
    const auto& links = fibres.chain().links();
    std::vector<double> places, weights;
    for (const FibreChain::Link& link : links) {
        if (link.memory.place == SectionMemory::Place::Footing) continue;
        places.push_back((1 - link.arm / links.front().arm) / halves);
        if (halves > 1) places.push_back(1 - places.back());
        weights.resize(places.size(), link.length / (halves * halves * hinge.height));
    }
    const std::vector<int> sections(places.size(), 2);
    const auto list = [&](const char* comma) {
        return fmt::format("{1}{0}{2}{0}{3:.9f}{0}{4:.9f}", comma, places.size(), fmt::join(sections, comma),
                           fmt::join(places, comma), fmt::join(weights, comma));
    };
    const int top = halves > 1 ? 4 : 2;
    script.code(fmt::format("element forceBeamColumn 3 3 {} 1 \"UserDefined {}\"", top, list(" ")),
                fmt::format("ops.beamIntegration('UserDefined', 1, {})\nops.element('forceBeamColumn', 3, 3, {}, 1, 1)",
                            list(", "), top));
}

void addWeight(OpenSeesScript& script, double axialLoad, Space space) {
    script.comment("The axial load, which then stays");
    script.call("timeSeries", {"Linear", 1});
    script.code("pattern Plain 1 1 {", "ops.pattern('Plain', 1, 1)");
    space == Space::Plane ? script.call("load", {2, 0.0, -axialLoad, 0.0})
                          : script.call("load", {2, 0.0, 0.0, -axialLoad, 0.0, 0.0, 0.0});
    script.code("}", "");
    addSolution(script);
    script.call("integrator", {"LoadControl", 0.1});
    script.call("analysis", {"Static"});
    script.call("analyze", {10});
    script.call("loadConst", {"-time", 0.0});
    script.call("wipeAnalysis", {});
}

}  // namespace

std::vector<Message> exportFibreResponse(const Column& column, const FibreOptions& options, const GroundMotion& ground,
                                         const Shaking& shaking, const std::filesystem::path& path) {
    const FibreColumn fibres(column, options);
    const ColumnCapacity& capacity = fibres.capacity();
    const double mass = oscillatorOf(column, capacity).oscillator.mass;
    const Space space = shakesOneWay(ground) ? Space::Plane : Space::Solid;
    OpenSeesScript script(path, "The column " + column.name +
                                    " by fibres, shaken at its base. x is along the bridge, and the last axis is up");
    script.warn(
        msg("The script uses OpenSees's nearest materials, with no model of failure, so its peaks differ somewhat from "
            "those of the fibre column here."));
    space == Space::Plane ? script.call("model", {"basic", "-ndm", 2, "-ndf", 3})
                          : script.call("model", {"basic", "-ndm", 3, "-ndf", 6});
    addFibreMaterials(script, capacity.section, options);
    addFibreSection(
        script,
        space == Space::Plane ? gridOfLayers(fibres.chain().section()) : cutIntoGrid(layOut(column.section), 16),
        space);
    addFibreEnds(script, fibres, space);
    addFibreElement(script, fibres, space);
    const double lifted = ground.vertical.record != nullptr ? std::max(0.0, column.axialLoad) / gravity : 0.0;
    space == Space::Plane ? script.call("mass", {2, mass, 0.0, 0.0})
                          : script.call("mass", {2, mass, mass, lifted, 0.0, 0.0, 0.0});
    addWeight(script, column.axialLoad, space);
    const ForceState yield = fibres.yieldPoint();
    addShaking(script, ground, shaking, 2 * std::numbers::pi * std::sqrt(mass * yield.displacement / yield.force),
               column.dynamics.damping);
    return script.save();
}

}  // namespace cimbra
