// The moment-curvature curve of round-spiral.json, against the textbook way.
#include "core/member/capacity.h"
#include "tests/benchmarks/benchmark.h"
#include "tests/support/columns.h"
#include "tests/support/layered_baseline.h"

namespace cimbra::test {
namespace {

void sectionSpeed() {
    const Column column = caseColumn("round-spiral");
    ColumnCapacity capacity = capacityOf(column);
    const double ours = medianSeconds(300, [&] { capacity = capacityOf(column); });
    const LayeredSection layers(capacity.section, 1000);
    const double textbook = medianSeconds(
        7, [&] { static_cast<void>(layers.curve(column.axialLoad, capacity.curve.ultimate.curvature(), 200)); });

    const LayeredSection converged(capacity.section, 20'000);
    double worst = 0;
    for (std::size_t i = 1; i < capacity.curve.states.size(); ++i) {
        const SectionState& state = capacity.curve.states[i];
        worst = std::max(
            worst, std::abs(state.moment / converged.curve(column.axialLoad, state.curvature(), 1).front().moment - 1));
    }
    report("Cimbra: from the inputs to both curves, with the named points and the steps", 1e3 * ours, "ms");
    report("Textbook: 1000 layers, 30 bisections, 200 steps", 1e3 * textbook, "ms");
    report("Cimbra is faster by", textbook / ours, "times");
    report("Cimbra's greatest error in moment, against 20000 layers", 100 * worst, "%");
}

CIMBRA_BENCHMARK(sectionSpeed)

}  // namespace
}  // namespace cimbra::test
