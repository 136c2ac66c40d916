// The sizer on round-spiral.json, over about 5,000 candidates.
#include "core/design/released.h"
#include "core/motion/synthetic.h"
#include "tests/benchmarks/benchmark.h"
#include "tests/support/columns.h"

namespace cimbra::test {
namespace {

void timeSizer(const std::string& name, const CheckBasis& basis) {
    const Column column = caseColumn("round-spiral");
    SizerResult result;
    const double seconds = medianSeconds(3, [&] { result = sizeColumn(column, basis, {}, {}); });
    report(name + ": " + std::to_string(result.candidates()) + " candidates, of which " +
               std::to_string(result.analysed()) + " are analysed",
           seconds, "s");
}

void sizerSpeed() {
    timeSizer("By spectrum", {{.spectrum = {AashtoSpectrum{}}}});
    timeSizer("By time history of 30 s", {{.source = DemandSource::TimeHistory,
                                           .records = {{synthesize(SyntheticMotion::firmGround(), "Firm"), 2}}}});
}

CIMBRA_BENCHMARK(sizerSpeed)

}  // namespace
}  // namespace cimbra::test
