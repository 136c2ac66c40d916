#include "tests/support/bridges.h"

#include "core/bridge/bridge_history.h"
#include "core/pier/fibre_pier.h"
#include "core/pier/two_directions.h"
#include "core/project/basis.h"
#include "core/project/project_bridge.h"
#include "core/project/project_file.h"
#include "core/project/released_views.h"
#include "tests/support/paths.h"

namespace cimbra::test {

Project caseBridge(const std::string& name) {
    return loadProject(dataFile("bridges/" + name + ".json"));
}

Project viaductOf(int spans) {
    Project project = newProject();
    BridgePlan plan{{.spans = std::vector<double>(static_cast<std::size_t>(spans), 32)}};
    project.columns.clear();
    for (int i = 1; i < spans; ++i) {
        project.columns.push_back({.name = "P" + std::to_string(i), .height = 10 + 2 * std::sin(1.3 * i)});
        plan.supports.push_back({project.columns.back().name, {PierTop::Pinned}});
    }
    project.bridge.edit([&](BridgeInputs& inputs) { inputs.plan = plan; });
    return reconciled(project);
}

std::vector<Orbit> shakeAsFibres(const Project& bridge, const GroundMotion& ground, double refinement) {
    PierOscillators rules;
    PierFibres fibres;
    for (std::size_t i = 0; i < bridge.columns.size(); ++i) {
        const Pier pier = analysedPier(bridge, i);
        const CheckedDirection own = ownDirection(pier);
        const CheckedDirection cross = crossDirection(pier);
        rules.push_back({.across = cross.oscillator, .along = own.oscillator});
        fibres.push_back(std::make_shared<const FibrePier>(own, cross));
    }
    const ProjectBridge whole(bridge);
    BothWays<double> periods;
    for (const BentDirection way : bentDirections)
        periods[way] = ResponseOneWay{modesOf(whole.model(), way)}.dominant().period;
    return shakeBridge(whole.model(), rules, fibres, periods, ground, Coupling::Together, {}, refinement).tops;
}

}  // namespace cimbra::test
