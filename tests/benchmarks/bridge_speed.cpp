// From an edit of a bridge to all its verdicts, as it grows.
#include "core/project/evaluation.h"
#include "core/project/project_bridge.h"
#include "tests/benchmarks/benchmark.h"
#include "tests/support/bridges.h"

namespace cimbra::test {
namespace {

void judgeAllPiers(const Project& project) {
    ResultCache cache;
    const ProjectBridge bridge(project);
    for (std::size_t i = 0; i < project.columns.size(); ++i) static_cast<void>(evaluate(project, bridge, i, cache));
}

double editToVerdicts(int spans) {
    Project project = viaductOf(spans);
    return medianSeconds(11, [&] {
        project.columns[0].height += 0.001;  // always new, so that nothing comes from a cache
        judgeAllPiers(project);
    });
}

void bridgeSpeed() {
    const double ten = editToVerdicts(10);
    report("10 spans: from an edit to all nine verdicts", 1e3 * ten, "ms");
    report("100 spans: the time for each span, over that of 10 spans", editToVerdicts(100) / 10 / ten, "times");
    for (const int spans : {10, 100}) {
        const Project bridge = viaductOf(spans);
        if (const auto bytes = peakBytesOf([&] { judgeAllPiers(bridge); }))
            report(std::to_string(spans) + " spans: memory", *bytes / spans / 1e3, "kB a span");
    }
}

CIMBRA_BENCHMARK(bridgeSpeed)

}  // namespace
}  // namespace cimbra::test
