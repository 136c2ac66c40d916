#include "core/project/motion.h"

#include "core/dynamics/oscillator.h"

namespace cimbra {

Record Motion::processed() const {
    return record;
}

void describe(Fields& fields, Motion& motion) {
    describe(fields, motion.record);
    fields.number(motion.scale, scaleField());
    fields.flag(motion.inVerdict, {.key = "in_verdict",
                                   .label = msg("Counts in the verdict"),
                                   .help = msg("The verdict is the worst over the records that count.")});
}

}  // namespace cimbra
