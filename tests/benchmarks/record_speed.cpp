// Reading at two lengths, and a spectrum of 200 periods against a scalar loop over the same recurrence.
#include <QTemporaryDir>

#include "core/base/files.h"
#include "core/motion/record_export.h"
#include "core/motion/record_file.h"
#include "core/motion/spectrum.h"
#include "core/motion/synthetic.h"
#include "tests/benchmarks/benchmark.h"
#include "tests/support/spectrum_baseline.h"

namespace cimbra::test {
namespace {

void readingSpeed(const Record& pattern, const std::string& ending) {
    const QTemporaryDir folder;
    const std::filesystem::path path = folder.filePath("record.").toStdString() + ending;
    for (const std::size_t count : {100'000, 1'000'000}) {
        std::vector<double> values(count);
        for (std::size_t i = 0; i < count; ++i) values[i] = pattern.acceleration[i % pattern.acceleration.size()];
        writeRecordFile(path, {.name = "Long", .acceleration = std::move(values)});
        const auto read = [&] { static_cast<void>(readRecordFile(path)); };
        const std::string what = "Reading " + std::to_string(count) + " samples of " + ending;
        const auto samples = static_cast<double>(count);
        if (const auto bytes = peakBytesOf(read)) report(what + ": memory", *bytes / samples, "bytes a sample");
        report(what + ": time", 1e9 * leastProcessorSeconds(3, read) / samples, "ns a sample");
    }
}

void recordSpeed() {
    const Record record = synthesize(SyntheticMotion{.duration = 100}, "Firm ground");
    const std::vector<double> periods = logSpacedPeriods(0.02, 10, 200);
    std::vector<double> ours;
    std::vector<double> theirs;
    const double vector = leastProcessorSeconds(40, [&] { ours = elasticSpectrum(record, periods).sd; });
    const double scalar = leastProcessorSeconds(
        10, [&] { theirs = scalarSpectrum(record, periods, 0.05, BaselinePeaks::BetweenSamples); });
    report("Spectrum of 200 periods from 0.02 to 10 s, 10001 samples", 1e3 * vector, "ms");
    report("Faster than a scalar loop that finds the same peaks by", scalar / vector, "times");
    for (const char* ending : {"AT2", "csv"}) readingSpeed(record, ending);
}

CIMBRA_BENCHMARK(recordSpeed)

}  // namespace
}  // namespace cimbra::test
