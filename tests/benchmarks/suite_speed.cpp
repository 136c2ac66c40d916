// Choosing a suite from 500 pairs that are already read, and matching one record.
#include "core/demand/design_spectrum.h"
#include "core/motion/matching.h"
#include "core/motion/suite.h"
#include "tests/benchmarks/benchmark.h"
#include "tests/support/made_pairs.h"

namespace cimbra::test {
namespace {

void suiteSpeed() {
    const std::vector<RecordPair> pairs = madePairs(500, 80);
    const DesignSpectrum site{AashtoSpectrum{0.35, 0.85, 0.5}};
    const auto target = [&](double period) { return site.acceleration(period); };
    report("Choosing 11 of 500 pairs of 8001 samples, by RotD50",
           medianSeconds(1,
                         [&] {
                             static_cast<void>(selectSuite(
                                 pairs, {.count = 11, .toPeriod = 3, .ordinate = PairOrdinate::RotD50}, target));
                         }),
           "s");
    report("Matching 8001 samples from 0.1 to 3 s",
           medianSeconds(1, [&] { static_cast<void>(matchRecord(pairs[0].first, {}, target)); }), "s");
}

CIMBRA_BENCHMARK(suiteSpeed)

}  // namespace
}  // namespace cimbra::test
