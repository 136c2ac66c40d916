// What the fibre column's long steps and strides cost in accuracy.
#include <algorithm>

#include "core/member/biaxial/biaxial_column.h"
#include "core/member/fibre/fibre_response.h"
#include "core/motion/synthetic.h"
#include "tests/support/columns.h"
#include "tests/support/test.h"
#include "tests/validation/validation.h"

namespace cimbra::test {
namespace {

std::vector<Message> rowOfMisses(const char* name, std::vector<double> misses) {
    std::ranges::sort(misses);
    const auto over = std::ranges::count_if(misses, [](double miss) { return miss > 0.01; });
    return {verbatim(name), std::to_string(misses.size()), formatNumber(100 * misses.at(misses.size() / 2), 2),
            formatNumber(100 * misses.back(), 2), std::to_string(over)};
}

Blocks fibreStepValidation() {
    Dice dice(19);
    std::array<std::vector<double>, 4> misses;  // one way and two, within the capacity and beyond
    for (int i = 0; i < 100; ++i) {
        Column column = randomColumn(dice);
        column.axialLoad = std::max(column.axialLoad, 5e5);
        const ColumnCapacity capacity = capacityOf(column);
        const Oscillator own = oscillatorOf(column, capacity).oscillator;
        SyntheticMotion motion{.soilPeriod = dice.between(0.3, 1.5),
                               .duration = 20,
                               .peakAcceleration = std::min(dice.between(0.5, 3) * own.strengthRatio, 2.0) * gravity,
                               .seed = 2 * i + 1};
        const Record along = synthesize(motion, "along");
        ++motion.seed;
        const Record across = synthesize(motion, "across");
        for (const std::size_t both : {0U, 1U}) {
            const auto shaken = [&](double refinement) {
                const Shaking shaking{.refinement = refinement};
                return both == 1 ? shakeFibresBothWays(column, {}, {{&along}, {&across}}, shaking).response
                                 : shakeFibreColumn(column, {}, along, shaking).result.response;
            };
            const Response fine = shaken(16);
            if (fine.collapseTime) continue;
            misses.at(2 * both + (fine.peakDisplacement > capacity.ultimate.displacement ? 1 : 0))
                .push_back(std::abs(shaken(1).peakDisplacement / fine.peakDisplacement - 1));
        }
    }
    Blocks blocks;
    blocks.add(Heading{verbatim("Steps of the fibre column")});
    blocks.add(Paragraph{verbatim(
        "100 random columns under synthetic records of 20 s, with peaks of 0.5 to 3 times their strength. Each run is "
        "set beside one with sixteen times the steps and strides. Those that collapse are left out.")});
    blocks.add(Table{
        verbatim("Difference in the peak displacement"),
        {{verbatim("shaken")},
         {verbatim("runs")},
         {verbatim("median (%)")},
         {verbatim("greatest (%)")},
         {verbatim("runs over 1 %")}},
        {rowOfMisses("one way, within the capacity", misses[0]), rowOfMisses("one way, beyond it", misses[1]),
         rowOfMisses("two ways, within the capacity", misses[2]), rowOfMisses("two ways, beyond it", misses[3])}});
    return blocks;
}

CIMBRA_VALIDATION(fibreStepValidation)

}  // namespace
}  // namespace cimbra::test
