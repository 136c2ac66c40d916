// The whole `study` command against a plain scalar loop, and each rule in lanes against its own scalar path.
#include <QTemporaryDir>

#include "core/base/files.h"
#include "core/base/text.h"
#include "core/dynamics/batch.h"
#include "core/motion/synthetic.h"
#include "tests/benchmarks/benchmark.h"
#include "tests/support/cli.h"
#include "tests/support/scalar_baseline.h"
#include "tests/support/sct.h"

namespace cimbra::test {
namespace {

/// Periods 0.1:7:70, and of the scales 0.005:5:1000 so many runs of neighbours.
std::vector<BatchCase> workloadCases(int runs, int neighbours) {
    std::vector<BatchCase> cases;
    for (int period = 1; period <= 70; ++period) {
        for (int run = 0; run < runs; ++run) {
            const int first = (2 * run + 1) * 500 / runs - neighbours / 2;
            for (int i = 0; i < neighbours; ++i) cases.push_back({0.1 * period, 0.1, 0.005 * (first + i)});
        }
    }
    return cases;
}

void commandSpeed(const Record& record) {
    const QTemporaryDir folder;
    std::string text;
    for (const double value : record.acceleration.values()) text += exactText(value) + "\n";
    writeFile(folder.filePath("record.txt").toStdString(), text);
    double analysing = 0;  // by the last command's own clock
    const auto command = [&](const char* scales, const char* threads) {
        return medianSeconds(1, [&] {
            analysing = runCli({"study",     folder.filePath("record.txt"),
                                "--dt",      exactText(record.timeStep).c_str(),
                                "--unit",    "m/s2",
                                "--model",   "epp",
                                "--periods", "0.1:7:70",
                                "--cy",      "0.1",
                                "--scales",  scales,
                                "--tail",    "0",
                                "--threads", threads,
                                "--csv",     folder.filePath("study.csv"),
                                "--json"})
                            .json()
                            .at("seconds");
        });
    };
    const std::vector<BatchCase> few = workloadCases(50, 1);
    const auto plainLoop = [&] {
        for (const BatchCase& each : few) {
            static_cast<void>(
                scalarBaseline(record.acceleration.values(), record.timeStep, each.period, 0.1 * gravity, each.scale));
        }
    };
    // Taken in turns, so that a change in the machine's pace falls on all alike.
    std::vector<double> ones, starts, gains, ownScalings, scalings, largeScalings;
    for (int round = 0; round < 15; ++round) {
        const double baseline = static_cast<double>(few.size()) / medianSeconds(1, plainLoop);
        ones.push_back(command("0.005:5:1000", "1"));
        gains.push_back(70'000 / ones.back() / baseline);
        const double alone = analysing;
        scalings.push_back(ones.back() / command("0.005:5:1000", "2"));
        ownScalings.push_back(alone / analysing);
        starts.push_back(medianSeconds(1, [] { static_cast<void>(runCli({"--version"})); }));
        if (round % 2 == 0) largeScalings.push_back(command("0.0005:5:10000", "1") / command("0.0005:5:10000", "2"));
    }
    report("The study command on one thread, CSV included: 70,000 analyses", median(ones), "s");
    report("Of that, loading the program", median(starts), "s");
    report("It is faster than a plain scalar loop by", median(gains), "times");
    report("Two threads over one, in the analyses", median(ownScalings), "times");
    report("In the whole command", median(scalings), "times");
    report("In the whole command with 700,000 analyses", median(largeScalings), "times");
}

void studySpeed() {
    Record record = synthesize(SyntheticMotion::softSoil(), "soft");
    if (haveRealData()) record = sctEastWest();
    const std::string target(targetName(vectorTargets().front()));
    report(std::string(haveRealData() ? "SCT 1985 east-west" : "A synthetic record") + ", in " + target + " lanes",
           static_cast<double>(record.acceleration.size()), "samples");
    commandSpeed(record);
    for (const Rule& rule : allRules()) {
        if (!runsInLanes(rule)) continue;
        const auto each = [&](const std::vector<BatchCase>& cases, VectorTarget chosen) {
            const BatchOptions options{.tail = 0, .threads = 1, .target = chosen};
            return medianSeconds(1, [&] { static_cast<void>(respondBatch({.rule = rule}, cases, record, options)); }) /
                   static_cast<double>(cases.size());
        };
        std::vector<double> gains(9);  // each from a pair of runs, which share the machine's pace
        for (double& gain : gains)
            gain =
                each(workloadCases(4, 1), VectorTarget::Scalar) / each(workloadCases(4, 32), vectorTargets().front());
        report(std::string(rule.name().key) + " in lanes is faster than its own scalar path by", median(gains),
               "times");
    }
}

CIMBRA_BENCHMARK(studySpeed)

}  // namespace
}  // namespace cimbra::test
