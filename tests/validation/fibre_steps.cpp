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
    bool damaged;
};

/// The peaks of a seed's columns at a refinement.
using PeaksOf = std::vector<Peak> (*)(unsigned seed, double refinement);

Peak peakOf(const Orbit& orbit) {
    return {orbit.peakResultant(), orbit.collapseTime.has_value(), orbit.unsettledBy.has_value(),
            !orbit.damage.empty()};
}

std::vector<Peak> oneWay(unsigned seed, double refinement) {
    const RandomShaking made = randomShaking(seed);
    const FibreResponse shaken = shakeFibreColumn(made.column, {}, made.along, {.refinement = refinement});
    const Response& response = shaken.result.response;
    const auto weakens = [](const FibreEvent& event) { return event.kind != FibreEventKind::Spalling; };
    return {{response.peakDisplacement, response.collapseTime.has_value(), response.unsettledBy.has_value(),
             std::ranges::any_of(shaken.trace.events, weakens)}};
}

std::vector<Peak> bothWays(unsigned seed, double refinement) {
    const RandomShaking made = randomShaking(seed);
    return {peakOf(
        shakeFibresBothWays(made.column, {}, {{&made.along}, {&made.across}}, {.refinement = refinement}).orbit)};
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
    for (const Orbit& top : shakeAsFibres(bridge, {{&along}, {&across}}, refinement)) peaks.push_back(peakOf(top));
    return peaks;
}

struct Misses {
    std::vector<double> sizes;
    int unsettled = 0;
    int collapses = 0;
    int disputed = 0;

    void add(const Peak& usual, const Peak& fine) {
        if (usual.unsettled) {
            ++unsettled;
        } else if (usual.collapsed || fine.collapsed) {
            ++(usual.collapsed == fine.collapsed ? collapses : disputed);
        } else {
            sizes.push_back(std::abs(usual.size / fine.size - 1));
        }
    }
};

std::vector<Message> rowOf(const std::string& name, Misses misses) {
    std::vector<double>& sizes = misses.sizes;
    std::ranges::sort(sizes);
    const auto percent = [&](std::size_t at) { return formatNumber(100 * sizes.at(at), 2); };
    return {verbatim(name),
            std::to_string(sizes.size()),
            percent(sizes.size() / 2),
            percent(sizes.size() - 1),
            std::to_string(std::ranges::count_if(sizes, [](double size) { return size > 0.01; })),
            std::to_string(misses.unsettled),
            std::to_string(misses.collapses),
            std::to_string(misses.disputed)};
}

void addRows(Table& table, const std::string& name, std::size_t seeds, PeaksOf peaksAt) {
    std::vector<std::array<std::vector<Peak>, 2>> runs(seeds);
    inParallel(seeds, {}, [&](std::size_t i, const Progress&) {
        try {
            const unsigned seed = firstSeed + static_cast<unsigned>(i);
            runs[i] = {peaksAt(seed, 1), peaksAt(seed, converged)};
        } catch (const Error&) {
            return;  // it cannot stand
        }
    });
    Misses sound, damaged;
    for (const auto& [usual, fine] : runs) {
        for (std::size_t i = 0; i < fine.size(); ++i) (usual[i].damaged ? damaged : sound).add(usual[i], fine[i]);
    }
    table.rows.push_back(rowOf(name, sound));
    if (!damaged.sizes.empty()) table.rows.push_back(rowOf(name + ", losing strength", damaged));
}

Blocks fibreStepValidation() {
    Blocks blocks;
    blocks.add(Heading{verbatim("Steps of the fibre column")});
    blocks.add(Paragraph{verbatim(
        "Random columns of every shape under synthetic records of 20 s, with peaks of 0.25 to 3 times their strength, "
        "and the piers of bridges of two to five spans under 0.04 to 0.6 g. Each result is set beside a run with 32 "
        "times the steps and strides. None of these cases had a part in choosing the tolerances. Once a column loses "
        "strength, its peak can jump with the last digits of the record, and no length of step rules out a miss. Its "
        "verdict is then never green.")});
    Table table{verbatim("Difference in the peak displacement"),
                {{verbatim("shaken")},
                 {verbatim("settled peaks")},
                 {verbatim("median (%)")},
                 {verbatim("greatest (%)")},
                 {verbatim("over 1 %")},
                 {verbatim("said to be unsettled")},
                 {verbatim("collapses in both runs")},
                 {verbatim("in one alone")}},
                {}};
    addRows(table, "one way", 1500, oneWay);
    addRows(table, "two ways", 400, bothWays);
    addRows(table, "in a bridge", 40, inBridge);
    blocks.add(std::move(table));
    return blocks;
}

CIMBRA_VALIDATION(fibreStepValidation)

}  // namespace
}  // namespace cimbra::test
