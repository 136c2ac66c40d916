// cimbra-cli section: a column's moment-curvature and force-displacement curves.
#include "app/cli/command.h"
#include "core/base/error.h"
#include "core/project/project_file.h"
#include "core/report/column_chapter.h"

namespace cimbra {
namespace {

Json pointJson(double curvature, double moment) {
    return {{"curvature", curvature}, {"moment", moment}};
}

Json capacityJson(const ColumnCapacity& capacity) {
    const Confinement& confinement = capacity.section.confinement;
    const MomentCurvature& curve = capacity.curve;
    Json json{
        {"confinement",
         {{"effectiveness", confinement.effectiveness},
          {"volumetric_ratio", confinement.volumetricRatio},
          {"pressure", confinement.pressure},
          {"strength", confinement.strength},
          {"peak_strain", confinement.peakStrain},
          {"ultimate_strain", confinement.ultimateStrain}}},
        {"points",
         {{"cracking", pointJson(curve.cracking.curvature, curve.cracking.moment)},
          {"first_yield", pointJson(curve.firstYield.curvature(), curve.firstYield.moment)},
          {"yield", pointJson(curve.yield.curvature, curve.yield.moment)},
          {"nominal", pointJson(curve.nominal.curvature(), curve.nominal.moment)},
          {"ultimate", pointJson(curve.ultimate.curvature(), curve.ultimate.moment)}}},
        {"failure", failureName(curve.failure).key},
        {"capacity",
         {{"hinge_length", capacity.hinge.length},
          {"yield_displacement", capacity.yield.displacement},
          {"yield_force", capacity.yield.force},
          {"ultimate_displacement", capacity.ultimate.displacement},
          {"ultimate_force", capacity.ultimate.force},
          {"ductility", capacity.ductility()}}},
    };
    for (const SectionState& state : curve.states) {
        json["curvature"].push_back(state.curvature());
        json["moment"].push_back(state.moment);
        json["displacement"].push_back(capacity.at(state).displacement);
        json["force"].push_back(capacity.at(state).force);
    }
    return json;
}

Output runSection(const Arguments& arguments) {
    const Column column = loadColumn(arguments.path("COLUMN"));
    const ColumnCapacity capacity = inFile(arguments.text("COLUMN"), [&] { return capacityOf(column); });
    Output output{.json = capacityJson(capacity), .warnings = capacity.warnings()};
    output.blocks.add(Heading{column.name});
    if (arguments.has("--steps")) {
        output.blocks.add(capacityBlocks(capacity));
    } else {
        output.blocks.add(pointsTable(capacity));
        output.blocks.add(failureSentence(capacity));
    }
    return output;
}

}  // namespace

Command sectionCommand() {
    return {"section",
            "A column's moment-curvature and force-displacement curves",
            {{"COLUMN", "A column's JSON file", Arity::Required},
             {"--steps", "Show every step of the calculation", Arity::Flag}},
            runSection};
}

}  // namespace cimbra
