#include "tests/support/spectrum_baseline.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "core/motion/linear_step.h"

namespace cimbra::test {

std::vector<double> scalarSpectrum(const Record& record, std::span<const double> periods, double damping,
                                   BaselinePeaks peaks) {
    const std::vector<double>& ground = record.acceleration.values();
    std::vector<double> displacements;
    for (const double period : periods) {
        const LinearStep step(2 * std::numbers::pi / period, damping, record.timeStep);
        const PeakSearch search(2 * std::numbers::pi / period, damping, record.timeStep);
        LinearState state;
        double peak = 0;
        if (peaks == BaselinePeaks::AtSamples) {
            for (std::size_t i = 1; i < ground.size(); ++i) {
                state = step(state, ground[i - 1], ground[i]);
                peak = std::max(peak, std::abs(state.u));
            }
        } else {
            for (std::size_t i = 1; i < ground.size(); ++i) {
                const LinearState next = step(state, ground[i - 1], ground[i]);
                if (search.boundFromEnd(std::abs(next.u), std::max(std::abs(ground[i - 1]), std::abs(ground[i]))) >
                    peak)
                    peak = search.withinStep(peak, state, ground[i - 1], ground[i]);
                state = next;
            }
        }
        displacements.push_back(std::max(peak, search.afterEnd(state)));
    }
    return displacements;
}

}  // namespace cimbra::test
