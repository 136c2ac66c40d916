#include "core/project/examples.h"

#include "core/motion/synthetic.h"

namespace cimbra {
namespace {

Project roundPierExample(const Wording& wording) {
    Column column;
    column.materials.steel.ultimateStress = 655e6;
    return {.info = {.title = wording(msg("Round pier with a spiral"))},
            .columns = {column},
            .motions = exampleMotions(wording)};
}

}  // namespace

std::vector<Motion> exampleMotions(const Wording& wording) {
    return {{synthesize(SyntheticMotion::softSoil(), wording(msg("Soft soil")))},
            {synthesize(SyntheticMotion::firmGround(), wording(msg("Firm ground")))}};
}

std::vector<Example> examples() {
    return {
        {"round-pier", msg("Round pier with a spiral"),
         msg("One column, from its section to its verdict under two synthetic motions."), roundPierExample},
    };
}

}  // namespace cimbra
