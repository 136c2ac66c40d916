// Sections against an independent program, a hand calculation, and the piers of Prieto's thesis.
#include <nlohmann/json.hpp>

#include "core/member/capacity.h"
#include "core/member/column_strength.h"
#include "core/project/examples.h"
#include "tests/support/cli.h"
#include "tests/support/columns.h"
#include "tests/validation/validation.h"

namespace cimbra::test {
namespace {

Table columnCaseTable(const std::string& name) {
    const Json expected = readCases("columns/" + name + ".expected.json");
    const ColumnCapacity capacity = capacityOf(caseColumn(name));
    const bool same = expected["failure"].get<std::string>() == failureName(capacity.failure).key;
    Table table = comparisonTable(
        name + (same ? ": both fail by " : ": THE REFERENCE ALONE fails by ") + expected["failure"].get<std::string>(),
        "Independent program");
    addComparison(table, "Confined strength", {capacity.section.confinement.strength, Quantity::Stress},
                  expected["confinement"]["strength"]);
    const auto addPoint = [&](const std::string& title, const char* key, const SectionState& state) {
        addComparison(table, title + ", curvature", {state.curvature(), Quantity::Curvature},
                      expected["points"][key]["curvature"]);
        addComparison(table, title + ", moment", {state.moment, Quantity::Moment}, expected["points"][key]["moment"]);
    };
    addPoint("First yield", "first_yield", capacity.curve.firstYield);
    addPoint("Nominal", "nominal", capacity.curve.nominal);
    addPoint("Ultimate", "ultimate", capacity.curve.ultimate);
    addComparison(table, "Displacement capacity", {capacity.ultimate.displacement, Quantity::Displacement},
                  expected["capacity"]["ultimate_displacement"]);
    return table;
}

struct PrintedPier {
    std::string name;
    std::string example;
    double hinge;
    double ultimateCurvature;
    double yieldDisplacement;
    double plasticDisplacement;
    double nominalMoment;  ///< tf·m
};

void addPrintedPier(Table& table, const PrintedPier& pier) {
    constexpr double yieldCurvature = 0.0022;
    const PlasticHinge hinge{14.18, pier.hinge, yieldCurvature};
    const double yield = hinge.displacement(yieldCurvature);
    addComparison(table, pier.name + ", yield displacement", {yield, Quantity::Displacement}, pier.yieldDisplacement,
                  "From the printed φy, which has two digits");
    addComparison(table, pier.name + ", plastic displacement",
                  {hinge.displacement(pier.ultimateCurvature) - yield, Quantity::Displacement},
                  pier.plasticDisplacement, "From the printed Lp, φy and φu");
    for (const Example& example : examples()) {
        if (example.key != pier.example) continue;
        const ColumnCapacity capacity = capacityOf(example.make({}).columns.front());
        const std::string remark = "The example's reinforcement is assumed, so this checks nothing";
        addComparison(table, pier.name + ", nominal moment", {capacity.curve.nominal.moment, Quantity::Moment},
                      pier.nominalMoment * tonneForce, remark);
        addComparison(table, pier.name + ", ultimate curvature",
                      {capacity.curve.ultimate.curvature(), Quantity::Curvature}, pier.ultimateCurvature, remark);
    }
}

Blocks sectionsValidation() {
    Blocks blocks;
    blocks.add(Heading{verbatim("Sections")});
    blocks.add(
        Paragraph{verbatim("The reference follows the same rules with 6000 layers. The tolerances are 0.5 % for "
                           "moments and confinement, and 1.5 % for curvatures and displacements.")});
    for (const char* name : {"round-spiral", "rectangular-ties", "round-prestressed", "lab-beam"})
        blocks.add(columnCaseTable(name));

    const std::vector<SectionActions> loop = strengthOf(sectionR()).byBlock.axialMoment;
    Table block = comparisonTable(
        "Interaction by ACI's stress block: 400 × 600 mm, 30 MPa, six bars of 500 mm² and 420 MPa", "Closed form");
    addComparison(block, "Pure tension", {loop.front().axial, Quantity::Force}, -1260e3);
    addComparison(block, "Pure compression",
                  {std::ranges::max(loop, {}, &SectionActions::axial).axial, Quantity::Force}, 7303.5e3);
    addComparison(block, "Balanced moment",
                  {std::ranges::max(loop, {}, &SectionActions::momentX).momentX, Quantity::Moment}, 759.96e3);
    blocks.add(block);

    Table piers = comparisonTable("The viaduct piers of Prieto (2014), tables 5.3 and 5.4", "Thesis");
    addPrintedPier(piers, {"A16", "viaduct-a16", 1.44, 0.029, 0.153, 0.521, 1880});
    addPrintedPier(piers, {"A10", "viaduct-a10", 1.51, 0.0196, 0.148, 0.353, 3670});
    blocks.add(piers);
    return blocks;
}

CIMBRA_VALIDATION(sectionsValidation)

}  // namespace
}  // namespace cimbra::test
