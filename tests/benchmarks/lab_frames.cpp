// One frame of the Lab with four rules under a hand: a new point, and the whole scene painted.
#include <QPainter>
#include <numbers>

#include "core/member/lab/lab_setup.h"
#include "tests/benchmarks/benchmark.h"
#include "widgets/lab/lab_scene.h"

namespace cimbra::test {
namespace {

void labFrames() {
    LabInputs inputs;
    while (inputs.models.size() < mostLabModels) addLabModel(inputs);
    QImage screen(1280, 720, QImage::Format_RGB32);
    const auto paint = [&](LabScene& scene, const LabRun& run) {
        QPainter painter(&screen);
        scene.paint(painter, screen.rect(), run, {.frame = run.size() - 1});
    };
    const auto frameTime = [&](std::size_t points) {
        LabRun run = runLab(inputs, {});
        const auto move = [&] {
            const auto n = static_cast<double>(run.size());
            run.hold((0.24 + 0.05 * std::sin(n / 970)) * std::sin(2 * std::numbers::pi * n / 1000));
        };
        while (run.size() < points) move();
        LabScene scene({}, PlotStyle::onScreen());
        paint(scene, run);
        const double seconds = medianSeconds(500, [&] {
            move();
            paint(scene, run);
        });
        return std::pair(seconds, run.hand());
    };
    const double brief = frameTime(2000).first;
    const auto [lengthy, hand] = frameTime(100'000);
    report("Lab frame, four rules, 2,000 points", 1e3 * brief, "ms");
    report("Lab frame, four rules, 100,000 points", 1e3 * lengthy, "ms");
    report("The long history's frame over the short one's", lengthy / brief, "×");

    LabInputs slid = inputs;
    slid.drive = hand;
    const double again = medianSeconds(5, [&] {
        LabScene scene({}, PlotStyle::onScreen());
        paint(scene, runLab(slid, {}));
    });
    report("A slider's move: the 100,000 points computed and drawn again", 1e3 * again, "ms");
}

CIMBRA_BENCHMARK(labFrames)

}  // namespace
}  // namespace cimbra::test
