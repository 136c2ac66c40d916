#include "tests/support/random_shaking.h"

#include "core/member/column_response.h"
#include "core/motion/synthetic.h"
#include "tests/support/columns.h"
#include "tests/support/random_case.h"
#include "tests/support/test.h"

namespace cimbra::test {

RandomShaking randomShaking(unsigned seed) {
    Dice dice(seed);
    Column column = seed % 2 == 1 ? randomColumn(dice) : randomCase(seed / 2).pier;
    if (seed % 2 == 1) column.axialLoad = std::max(column.axialLoad, 5e5);
    const double strength = oscillatorOf(column, capacityOf(column)).oscillator.strengthRatio;
    const double share = 0.25 * std::pow(12, dice.between(0, 1));
    SyntheticMotion motion{.soilPeriod = dice.between(0.3, 1.5),
                           .duration = 20,
                           .peakAcceleration = std::min(share * strength, 2.0) * gravity,
                           .seed = static_cast<int>(2 * seed + 1)};
    Record along = synthesize(motion, "along");
    ++motion.seed;
    return {std::move(column), std::move(along), synthesize(motion, "across")};
}

}  // namespace cimbra::test
