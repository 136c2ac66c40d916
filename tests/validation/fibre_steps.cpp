// How near the fibre column's peaks are to those of a converged run.
#include <algorithm>

#include "core/base/error.h"
#include "core/base/parallel.h"
#include "core/member/biaxial/biaxial_column.h"
#include "core/member/fibre/fibre_response.h"
#include "core/motion/synthetic.h"
#include "tests/support/bridges.h"
#include "tests/support/random_shaking.h"
#include "tests/support/test.h"
#include "tests/validation/validation.h"

namespace cimbra::test {
namespace {

constexpr double converged = 32;
constexpr unsigned firstSeed = 60'001;  ///< no seed from here on had a part in choosing the tolerances

struct Peak {
    double size;
    bool collapsed;
    bool unsettled;
};

/// The peaks of a seed's columns at a refinement.
using PeaksOf = std::vector<Peak> (*)(unsigned seed, double refinement);

std::vector<Peak> peaksOf(const Response& response) {
    return {{response.peakDisplacement, response.collapseTime.has_value(), response.unsettledBy.has_value()}};
}

std::vector<Peak> oneWay(unsigned seed, double refinement) {
    const RandomShaking made = randomShaking(seed);
    return peaksOf(shakeFibreColumn(made.column, {}, made.along, {.refinement = refinement}).result.response);
}

std::vector<Peak> bothWays(unsigned seed, double refinement) {
    const RandomShaking made = randomShaking(seed);
    return peaksOf(
        shakeFibresBothWays(made.column, {}, {{&made.along}, {&made.across}}, {.refinement = refinement}).response);
}

std::vector<Peak> inBridge(unsigned seed, double refinement) {
    Dice dice(seed);
    const Project bridge = viaductOf(dice.from(2, 5));
    SyntheticMotion motion{.soilPeriod = dice.between(0.3, 1.5),
                           .duration = 20,
                           .peakAcceleration = 0.04 * std::pow(15, dice.between(0, 1)) * gravity,
                           .seed = static_cast<int>(2 * seed + 1)};
    const Record along = synthesize(motion, "along");
    ++motion.seed;
    const Record across = synthesize(motion, "across");
    std::vector<Peak> peaks;
    for (const Orbit& top : shakeAsFibres(bridge, {{&along}, {&across}}, refinement))
        peaks.push_back({top.peakResultant(), top.collapseTime.has_value(), top.unsettledBy.has_value()});
    return peaks;
}

std::vector<Message> rowOfMisses(const char* name, std::size_t seeds, PeaksOf peaksAt) {
    std::vector<std::array<std::vector<Peak>, 2>> runs(seeds);
    inParallel(seeds, {}, [&](std::size_t i, const Progress&) {
        try {
            const unsigned seed = firstSeed + static_cast<unsigned>(i);
            runs[i] = {peaksAt(seed, 1), peaksAt(seed, converged)};
        } catch (const Error&) {
            return;  // it cannot stand
        }
    });
    std::vector<double> misses;
    int unsettled = 0, collapses = 0, disputed = 0;
    for (const auto& [usual, fine] : runs) {
        for (std::size_t i = 0; i < fine.size(); ++i) {
            if (usual[i].unsettled) {
                ++unsettled;
            } else if (usual[i].collapsed || fine[i].collapsed) {
                ++(usual[i].collapsed == fine[i].collapsed ? collapses : disputed);
            } else {
                misses.push_back(std::abs(usual[i].size / fine[i].size - 1));
            }
        }
    }
    std::ranges::sort(misses);
    return {verbatim(name),
            std::to_string(misses.size()),
            formatNumber(100 * misses.at(misses.size() / 2), 2),
            formatNumber(100 * misses.back(), 2),
            std::to_string(std::ranges::count_if(misses, [](double miss) { return miss > 0.01; })),
            std::to_string(unsettled),
            std::to_string(collapses),
            std::to_string(disputed)};
}

Blocks fibreStepValidation() {
    Blocks blocks;
    blocks.add(Heading{verbatim("Steps of the fibre column")});
    blocks.add(Paragraph{verbatim(
        "Random columns of every shape under synthetic records of 20 s, with peaks of 0.25 to 3 times their strength, "
        "and the piers of bridges of two to five spans under 0.04 to 0.6 g. Each result is set beside a run with 32 "
        "times the steps and strides. None of these cases had a part in choosing the tolerances.")});
    blocks.add(Table{verbatim("Difference in the peak displacement"),
                     {{verbatim("shaken")},
                      {verbatim("settled peaks")},
                      {verbatim("median (%)")},
                      {verbatim("greatest (%)")},
                      {verbatim("over 1 %")},
                      {verbatim("said to be unsettled")},
                      {verbatim("collapses in both runs")},
                      {verbatim("in one alone")}},
                     {rowOfMisses("one way", 1500, oneWay), rowOfMisses("two ways", 400, bothWays),
                      rowOfMisses("in a bridge", 40, inBridge)}});
    return blocks;
}

CIMBRA_VALIDATION(fibreStepValidation)

}  // namespace
}  // namespace cimbra::test
