// The batch engine's loop for one number at a time.
#include "core/dynamics/lanes.h"
#include "core/hysteresis/scalar_laws.h"

namespace cimbra::laws {
namespace {

using Number = double;
constexpr std::size_t laneCount = 1;
constexpr std::size_t vectorCount = 1;

double loadLanes(const double* from) {
    return *from;
}
void storeLanes(double value, double* to) {
    *to = value;
}
double lessProduct(double term, double factor, double other) {
    return term - factor * other;
}

#include "core/dynamics/lane_kernel.h"

}  // namespace
}  // namespace cimbra::laws

namespace cimbra {

std::unique_ptr<LaneBlock> makeScalarBlock(const Rule& rule, const LaneSetup& setup) {
    return laws::blockAmong(rule.model, setup);
}

}  // namespace cimbra
