// From an edit of the section to the repainted Pier page, in the real window.
#include <QApplication>

#include "core/base/parallel.h"
#include "core/pier/reinforcing.h"
#include "core/project/evaluation.h"
#include "core/project/project_bridge.h"
#include "tests/benchmarks/benchmark.h"
#include "tests/support/bridges.h"
#include "tests/support/columns.h"
#include "tests/support/made_pairs.h"
#include "tests/support/open_window.h"

namespace cimbra::test {
namespace {

/// Seven synthetic pairs of 40 s, as the site's time histories, on a pier that differs in its two directions.
void giveSuite(Project& project) {
    project.columns[0].section = caseColumn("rectangular-ties").section;
    project.motions.clear();
    for (const RecordPair& pair : madePairs(7, 40)) {
        for (const Record& record : {pair.first, pair.second})
            project.motions.push_back({.record = record, .pair = pair.name});
    }
    project.site.edit([](Site& site) {
        site.demand.source = DemandSource::TimeHistory;
        site.target = site.demand.spectrum;
    });
}

void editLatency() {
    OpenWindow app;
    const Analysis& analysis = app.analysis();
    FieldEdit edit{"section.diameter", 1.5};
    const auto editAndWaitUntil = [&](const auto& done) {
        std::get<double>(edit.value) += 0.001;  // always new, so that nothing comes from the cache
        app.document().editColumn("edit", edit, Gesture::Continuing);
        while (!done()) QApplication::processEvents(QEventLoop::WaitForMoreEvents);
        // The plots draw on the next turn of the loop, and the window is painted on the one after.
        for (int turn = 0; turn < 3; ++turn) QApplication::processEvents();
    };
    const auto curves = [&] { return analysis.capacity().status() != LiveStatus::Pending; };
    const auto verdict = [&] { return analysis.evaluation().status() != LiveStatus::Pending; };
    const auto fibres = [&] { return verdict() && !analysis.provisional(); };
    const auto milliseconds = [&](int repeats, const auto& done) {
        return 1e3 * medianSeconds(repeats, [&] { editAndWaitUntil(done); });
    };
    report("From an edit to the repainted drawer and curves", milliseconds(100, curves), "ms");
    report("To the verdict by the rule, with a spectrum and two records", milliseconds(100, verdict), "ms");
    app.document().edit("suite", giveSuite);
    edit = {"section.depth", sectionSize(app.document().column().section).value()};
    app.settle();
    report("To the verdict by the rule, with seven pairs of 40 s, each turned both ways", milliseconds(50, verdict),
           "ms");
    report("To the verdict by fibres, with the same", milliseconds(5, fibres), "ms");

    const auto onThreads = [&](int threads) {
        ResultCache cache;
        const Project& project = app.document().project();
        return medianSeconds(1, [&] {
            withThreads(threads,
                        [&] { static_cast<void>(evaluateVerdict(project, ProjectBridge(project), 0, cache)); });
        });
    };
    std::vector<double> gains(21);
    for (double& gain : gains) gain = onThreads(1) / onThreads(2);
    report("In that suite, two threads are faster than one by", median(gains), "times");

    double slowest = 0;
    for (const double factor : {1.5, 2.0, 3.0, 4.0, 6.0}) {
        Project stronger = app.document().project();
        stronger.site.edit([&](Site& site) { site.demand.scale *= factor; });
        const auto judge = [&] {
            ResultCache cache;
            static_cast<void>(evaluateVerdict(stronger, ProjectBridge(stronger), 0, cache));
        };
        slowest = std::max(slowest, medianSeconds(1, judge));
    }
    report("The slowest verdict by fibres under 1.5 to 6 times that suite, which damages the column", 1e3 * slowest,
           "ms");

    Project bridge = viaductOf(10);
    bridge.motions = app.document().project().motions;
    bridge.site = app.document().project().site;
    for (Column& pier : bridge.columns) pier.dynamics.verdictBy = ShakingModel::Fibres;
    ResultCache cache;
    report("The same suite on a bridge of ten spans, with nine piers of fibres",
           medianSeconds(1, [&] { static_cast<void>(evaluateVerdict(bridge, ProjectBridge(bridge), 0, cache)); }), "s");
}

CIMBRA_BENCHMARK(editLatency)

}  // namespace
}  // namespace cimbra::test
