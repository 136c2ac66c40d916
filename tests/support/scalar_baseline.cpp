#include "tests/support/scalar_baseline.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace cimbra::test {

BaselineResult scalarBaseline(const std::vector<double>& ground, double timeStep, double period, double strength,
                              double scale) {
    const double frequency = 2 * std::numbers::pi / period;
    const double stiffness = frequency * frequency;
    const int substeps = static_cast<int>(std::ceil(50 * timeStep / period - 1e-9));
    const double step = timeStep / substeps;
    const double drag = 0.05 * frequency * step;
    const double keep = (1 - drag) / (1 + drag);
    const double gain = step * step / (1 + drag);
    double x = 0, move = 0, force = 0, peak = 0, twiceWork = 0;
    for (std::size_t i = 0; i + 1 < ground.size(); ++i) {
        const double slope = (ground[i + 1] - ground[i]) / substeps;
        for (int j = 0; j < substeps; ++j) {
            move = keep * move - gain * (force + scale * (ground[i] + j * slope));
            const double next = std::clamp(force + stiffness * move, -strength, strength);
            twiceWork += (force + next) * move;
            force = next;
            x += move;
            peak = std::max(peak, std::abs(x));
        }
    }
    return {peak, twiceWork / 2};
}

}  // namespace cimbra::test
