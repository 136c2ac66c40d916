// A section in layers, with our own laws as tables, bent under its axial load.
#include <fmt/format.h>
#include "core/exchange/opensees/export.h"
#include "core/exchange/opensees/script.h"

namespace cimbra {
namespace {

enum SectionMaterial { CoverLaw = 1, CoreLaw, BarLaw, TendonLaw };

/// The strains crowd toward `origin`. Ours count compression as positive, and OpenSees's tension.
void addTabledLaw(OpenSeesScript& script, int tag, std::vector<double> strains, double origin,
                  const std::function<double(double)>& stress) {
    constexpr int points = 60;
    for (int i = -points; i <= points; ++i) strains.push_back(origin + 0.15 * std::pow(i / double{points}, 3));
    std::ranges::sort(strains, std::greater());
    strains.erase(std::unique(strains.begin(), strains.end(), [](double a, double b) { return a - b < 1e-9; }),
                  strains.end());
    std::vector<OpenSeesScript::Argument> arguments{"ElasticMultiLinear", tag, "-strain"};
    for (const double strain : strains) arguments.emplace_back(-strain);
    arguments.emplace_back("-stress");
    for (const double strain : strains) arguments.emplace_back(-stress(strain));
    script.call("uniaxialMaterial", arguments);
}

void addLayeredSection(OpenSeesScript& script, const SectionModel& model, int layers) {
    constexpr double hair = -1e-8;  // of tension, so that the concrete starts with its stiffness in compression
    const double cracking = model.tension ? model.tension->crackingStrain : 0;
    const double yield = model.steel.yieldStrain();
    std::vector<double> corners{model.cover.spallingStart(), model.cover.spallingEnd()};
    if (cracking > 0) corners.insert(corners.end(), {-2 * cracking, -cracking});
    script.comment("The cover, the confined core and the bars, as tables of strain and stress");
    addTabledLaw(script, CoverLaw, corners, hair,
                 [&](double strain) { return model.concreteAt(strain, false).stress; });
    addTabledLaw(script, CoreLaw, corners, hair, [&](double strain) { return model.concreteAt(strain, true).stress; });
    addTabledLaw(script, BarLaw, {-yield, yield, -model.steel.hardeningStrain, model.steel.hardeningStrain}, 0,
                 [&](double strain) { return model.steel.at(strain).stress; });
    if (!model.tendonLevels.empty()) {
        script.comment("The tendons, with their prestrain");
        addTabledLaw(script, TendonLaw, {}, 0,
                     [&](double strain) { return model.tendonSteel.at(strain + model.prestrain).stress; });
    }
    script.comment(
        "Layers from the bottom up, then the steel, with a negative area for the concrete that it displaces");
    script.code("section Fiber 1 -noCentroid {", "ops.section('Fiber', 1, '-noCentroid')");
    for (const auto& [y, coverArea, coreArea] : concreteLayers(model.layout, layers)) {
        if (coverArea > 0) script.call("fiber", {y, 0.0, coverArea, CoverLaw});
        if (coreArea > 0) script.call("fiber", {y, 0.0, coreArea, CoreLaw});
    }
    const auto addSteel = [&](const auto& level, SectionMaterial law) {
        script.call("fiber", {level.y, 0.0, level.area, law});
        script.call("fiber", {level.y, 0.0, -level.area, level.inCore ? CoreLaw : CoverLaw});
    };
    for (const BarLevel& level : model.barLevels) addSteel(level, BarLaw);
    for (const TendonLevel& level : model.tendonLevels) addSteel(level, TendonLaw);
    script.code("}", "");
}

void addBending(OpenSeesScript& script, const ColumnCapacity& capacity) {
    const SectionModel& model = capacity.section;
    const MomentCurvature& curve = capacity.curve;
    const double top = model.layout.outline.top();
    const bool barYields = !model.barLevels.empty() &&
                           curve.firstYield.plane.at(model.barLevels.front().y) < -0.999 * model.steel.yieldStrain();
    const double yieldLevel = barYields ? model.barLevels.front().y : top;
    script.comment("Each named point is where the strain at a level reaches a value");
    script.define("yield_level", yieldLevel);
    script.define("yield_strain", -curve.firstYield.plane.at(yieldLevel));
    script.define("nominal_level", top);
    script.define("nominal_strain", -curve.nominal.plane.at(top));
    script.define("alignment", curve.nominal.alignment);
    std::vector<double> curvatures;
    for (const SectionState& state : curve.states) curvatures.push_back(state.plane.curvature);
    curvatures.erase(curvatures.begin());
    script.comment("The steps, up to the ultimate curvature");
    script.code(fmt::format("set curvatures {{{:.10g}}}", fmt::join(curvatures, " ")),
                fmt::format("curvatures = [{:.10g}]", fmt::join(curvatures, ", ")));
    script.code(R"(proc reach {level strain points} {
    set before {0.0 0.0}
    foreach point $points {
        lassign $point axial curvature moment
        set share [expr {($axial - $level * $curvature) / $strain}]
        lassign $before share0 moment0
        if {$share >= 1} {return [expr {$moment0 + ($moment - $moment0) * (1 - $share0) / ($share - $share0)}]}
        set before [list $share $moment]
    }
    return [lindex $before 1]
}
proc bend {curvatures alignment} {
    set points {}
    foreach curvature $curvatures {
        integrator DisplacementControl 2 3 [expr {$curvature - [nodeDisp 2 3]}]
        if {[analyze 1] != 0} break
        lappend points [list [nodeDisp 2 1] $curvature [expr {[getTime] / $alignment}]]
    }
    return $points
}
set points [bend $curvatures $alignment]
set moments [join [lmap point $points {lindex $point 2}] ", "]
set first [reach $yield_level $yield_strain $points]
set nominal [reach $nominal_level $nominal_strain $points]
puts stdout "{\"points\": {\"first_yield\": {\"moment\": $first}, \"nominal\": {\"moment\": $nominal}},\
\"moments\": \[$moments\]}"
flush stdout)",
                R"(def reach(level, strain, points):
    share0, moment0 = 0.0, 0.0
    for axial, curvature, moment in points:
        share = (axial - level * curvature) / strain
        if share >= 1:
            return moment0 + (moment - moment0) * (1 - share0) / (share - share0)
        share0, moment0 = share, moment
    return moment0
points = []
for curvature in curvatures:
    ops.integrator('DisplacementControl', 2, 3, curvature - ops.nodeDisp(2, 3))
    if ops.analyze(1) != 0:
        break
    points.append((ops.nodeDisp(2, 1), ops.nodeDisp(2, 3), ops.getTime() / alignment))
print(json.dumps({'points': {'first_yield': {'moment': reach(yield_level, yield_strain, points)},
                             'nominal': {'moment': reach(nominal_level, nominal_strain, points)}},
                  'moments': [point[2] for point in points]})))");
}

}  // namespace

std::vector<Message> exportSection(const Column& column, const std::filesystem::path& path, int layers) {
    const ColumnCapacity capacity = capacityOf(column);
    OpenSeesScript script(path, "The moment-curvature curve of the section of " + column.name);
    script.call("model", {"basic", "-ndm", 2, "-ndf", 3});
    addLayeredSection(script, capacity.section, layers);
    script.call("node", {1, 0.0, 0.0});
    script.call("node", {2, 0.0, 0.0});
    script.call("fix", {1, 1, 1, 1});
    script.call("fix", {2, 0, 1, 0});
    script.call("element", {"zeroLengthSection", 1, 1, 2, 1});
    script.comment("The axial load, which then stays");
    script.call("timeSeries", {"Linear", 1});
    script.code("pattern Plain 1 1 {", "ops.pattern('Plain', 1, 1)");
    script.call("load", {2, -column.axialLoad, 0.0, 0.0});
    script.code("}", "");
    script.call("system", {"BandGeneral"});
    script.call("numberer", {"Plain"});
    script.call("constraints", {"Plain"});
    script.call("test", {"NormDispIncr", 1e-12, 100});
    script.call("algorithm", {"Newton"});
    script.call("integrator", {"LoadControl", 0.1});
    script.call("analysis", {"Static"});
    script.call("analyze", {10});
    script.call("loadConst", {"-time", 0.0});
    script.comment("A unit moment, whose factor is the moment");
    script.code("pattern Plain 2 1 {", "ops.pattern('Plain', 2, 1)");
    script.call("load", {2, 0.0, 0.0, 1.0});
    script.code("}", "");
    addBending(script, capacity);
    return script.save();
}

}  // namespace cimbra
