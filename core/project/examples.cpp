#include "core/project/examples.h"

#include "core/motion/synthetic.h"
#include "core/project/part.h"

namespace cimbra {
std::vector<Motion> exampleMotions(const Wording& wording) {
    return {{synthesize(SyntheticMotion::softSoil(), wording(msg("Soft soil")))},
            {synthesize(SyntheticMotion::firmGround(), wording(msg("Firm ground")))}};
}

std::vector<Example> examples() {
    std::vector<Example> all;
    for (const ProjectPart& part : projectParts()) all.insert(all.end(), part.examples.begin(), part.examples.end());
    return all;
}

}  // namespace cimbra
