// Cimbra beside OpenSees on the scripts that it exports, in processor time on one thread. OpenSees takes whichever of
// several settings is the fastest that keeps its result near its own converged one.
#include <fmt/format.h>
#include <ctime>
#include <iostream>

#include "core/dynamics/batch.h"
#include "core/exchange/opensees/export.h"
#include "core/member/biaxial/biaxial_column.h"
#include "core/member/fibre/fibre_response.h"
#include "core/motion/synthetic.h"
#include "core/project/project_bridge.h"
#include "tests/benchmarks/benchmark.h"
#include "tests/benchmarks/peer_script.h"
#include "tests/support/bridges.h"
#include "tests/support/columns.h"
#include "tests/support/layered_baseline.h"
#include "tests/support/sct.h"

namespace cimbra::test {
namespace {

constexpr double peakTolerance = 0.01;
constexpr double momentTolerance = 0.001;

struct Timed {
    std::function<double()> seconds;  ///< runs it once more
    double error = 0;                 ///< from the same program's converged result
    std::string settings = {};
};

/// In turns, so that a change in the machine's pace falls on both alike.
void compare(const std::string& work, const Timed& ours, const Timed& theirs) {
    if (!theirs.seconds) throw std::runtime_error("No setting of OpenSees is accurate enough for: " + work);
    double own = HUGE_VAL, other = HUGE_VAL;
    for (int round = 0; round < 11; ++round) {
        own = std::min(own, ours.seconds());
        other = std::min(other, theirs.seconds());
    }
    const auto text = [](double seconds, const Timed& each) {
        const std::string error = each.error > 0 ? fmt::format(", within {} %", formatNumber(100 * each.error, 1)) : "";
        return formatNumber(1e3 * seconds, 3) + " ms" + error + each.settings;
    };
    report(fmt::format("**{}.** Cimbra: {}. OpenSees: {}", work, text(own, ours), text(other, theirs)), other / own,
           "times");
}

/// The mean processor time of so many runs, as a Timed takes it.
std::function<double()> timeOf(int repeats, const std::function<void()>& work) {
    return [=] {
        const std::clock_t start = std::clock();
        for (int i = 0; i < repeats; ++i) work();
        return static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC / repeats;
    };
}

double peakOf(const PeerRun& run) {
    return run.printed.at("converged").get<bool>() ? run.printed.at("peak_displacement").get<double>() : HUGE_VAL;
}

/// No step is longer than the record's, which would pass over samples. `Linear` takes one solution a step.
Timed fastestShaking(const PeerScript& script, double sample, int convergedCuts, int repeats) {
    const double converged = peakOf(script.run({.step = sample / convergedCuts}));
    Timed best;
    double least = HUGE_VAL;
    for (int cuts = 1; cuts <= convergedCuts && !best.seconds; cuts *= 2) {
        for (const char* algorithm : {"Linear", "Newton"}) {
            for (const char* system : {"FullGeneral", "ProfileSPD"}) {
                const PeerSettings settings{algorithm, 1e-4, system, sample / cuts};
                const PeerRun run = script.run(settings, repeats);
                const double error = std::abs(peakOf(run) / converged - 1);
                if (error > peakTolerance || run.seconds >= least) continue;
                least = run.seconds;
                best = {[&script, settings, repeats] { return script.run(settings, repeats).seconds; }, error,
                        fmt::format(" (`{}`, steps of {} s)", algorithm, sample / cuts)};
            }
        }
    }
    return best;
}

void compareFibres(const std::string& work, const GroundMotion& ground) {
    const Column column = caseColumn("round-spiral");
    const auto peak = [&](double refinement) {
        const Shaking shaking{.refinement = refinement};
        return ground.across.record != nullptr
                   ? shakeFibresBothWays(column, {}, ground, shaking).response.peakDisplacement
                   : shakeFibreColumn(column, {}, *ground.along.record, shaking).result.response.peakDisplacement;
    };
    const PeerScript script;
    exportFibreResponse(column, {}, ground, {}, script.path());
    compare(work, {timeOf(10, [&] { static_cast<void>(peak(1)); }), std::abs(peak(1) / peak(16) - 1)},
            fastestShaking(script, ground.timeStep(), 4, 1));
}

void compareStudy(const Record& record) {
    const Oscillator common{.strengthRatio = 0.1, .rule = {Epp{}}};
    constexpr std::array periods{0.5, 1.0, 2.0, 4.0};
    const std::array<PeerScript, periods.size()> scripts;
    std::vector<BatchCase> cases;
    std::vector<Timed> peers;
    Timed ours, theirs;
    for (const double period : periods) {
        for (int i = 1; i <= 1000; ++i) cases.push_back({period, common.strengthRatio, 0.005 * i});
        Oscillator one = common;
        one.period = period;
        const PeerScript& script = scripts.at(peers.size());
        exportResponse(one, record, {.tail = 0}, script.path());
        theirs.error = std::max(theirs.error, peers.emplace_back(fastestShaking(script, record.timeStep, 16, 3)).error);
        const double batched =
            respondBatch(common, {{period, common.strengthRatio, 1}}, record, {.tail = 0}).outcomes[0].peakDisplacement;
        ours.error = std::max(
            ours.error, std::abs(batched / respond(one, record, {.refinement = 16, .tail = 0}).peakDisplacement - 1));
    }
    const auto batch =
        timeOf(10, [&] { static_cast<void>(respondBatch(common, cases, record, {.tail = 0, .threads = 1})); });
    ours.seconds = [&] { return batch() / static_cast<double>(cases.size()); };
    theirs.seconds = [&] {
        double sum = 0;
        for (const Timed& each : peers) sum += each.seconds();
        return sum / periods.size();
    };
    compare("One elastoplastic analysis of a study", ours, theirs);
}

void compareSection() {
    const Column column = caseColumn("round-spiral");
    ColumnCapacity capacity = capacityOf(column);
    Timed ours{timeOf(2000, [&] { capacity = capacityOf(column); })};
    const LayeredSection fine(capacity.section, 20'000);
    for (const SectionState& state : std::span(capacity.curve.states).subspan(1))
        ours.error = std::max(
            ours.error, std::abs(state.moment / fine.curve(column.axialLoad, state.curvature(), 1).front().moment - 1));

    const PeerScript script;
    exportSection(column, script.path(), 3200);
    const std::vector<double> converged = script.run({}).printed.at("moments");
    Timed theirs;
    for (int layers = 20; !theirs.seconds && layers <= 400; layers += 10) {
        exportSection(column, script.path(), layers);
        for (const double tolerance : {1e-6, 1e-7, 1e-8, 1e-10}) {
            const PeerSettings settings{"Newton", tolerance, "FullGeneral"};
            const std::vector<double> moments = script.run(settings).printed.at("moments");
            double error = moments.size() == converged.size() ? 0 : HUGE_VAL;
            for (std::size_t i = 0; i < moments.size(); ++i)
                error = std::max(error, std::abs(moments[i] / converged.at(i) - 1));
            if (error > momentTolerance) continue;
            theirs = {[&script, settings] { return script.run(settings, 100).seconds; }, error,
                      fmt::format(" ({} layers)", layers)};
            break;
        }
    }
    compare(fmt::format("An M-C curve of {} points, from the inputs", converged.size()), ours, theirs);
}

void compareBridge() {
    Project project = viaductOf(10);
    const auto ours = timeOf(20, [&] {
        project.columns[0].height += 0.001;  // always new, so that nothing comes from a cache
        static_cast<void>(ProjectBridge(project).response(project.site->demand));
    });
    const PeerScript script;
    exportBridge(ProjectBridge(project).model(), 0, script.path());
    compare("The modes of a bridge of ten spans", {ours}, {[&] { return script.run({}).seconds; }});
}

void againstOpenSees() {
    if (!canTimePeer()) {
        std::cout << "| Skipped: CIMBRA_OPENSEES names no folder with OpenSees | |" << std::endl;
        return;
    }
    SyntheticMotion soft = SyntheticMotion::softSoil();
    const Record along = haveRealData() ? sctEastWest() : synthesize(soft, "soft");
    ++soft.seed;
    const Record across = haveRealData() ? sctChannel("1") : synthesize(soft, "soft");
    const std::string under = haveRealData() ? "SCT 1985" : "a synthetic record";
    compareFibres("The fibre column under " + under, {{&along}});
    compareFibres("The same in two directions", {{&along}, {&across}});
    compareSection();
    compareStudy(along);
    compareBridge();
}

CIMBRA_BENCHMARK(againstOpenSees)

}  // namespace
}  // namespace cimbra::test
