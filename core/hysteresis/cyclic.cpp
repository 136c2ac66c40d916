#include "core/hysteresis/cyclic.h"

#include "core/base/error.h"
#include "core/hysteresis/stepper.h"

namespace cimbra {

CyclicResult followPath(const Rule& rule, const Spring& spring, const std::vector<double>& path,
                        const Progress& progress) {
    Stepper stepper(rule, spring);
    if (path.empty()) throw InputError(msg("A value is needed."), "path");
    CyclicResult result{.displacement = path};
    for (const double displacement : path) {
        checkRange({.path = "path", .kind = FieldKind::Number, .field = {.range = {-1e9, 1e9}}, .value = displacement});
        progress.update(static_cast<double>(result.force.size()) / static_cast<double>(path.size()));
        result.work += stepper.workTo(displacement);
        result.force.push_back(stepper.force() + 0.0);
    }
    return result;
}

}  // namespace cimbra
