#include "core/member/base_history.h"

namespace cimbra {

BaseHistory baseHistoryOf(const ResponseHistory& history, const PlasticHinge& hinge) {
    const double yield = hinge.displacement(hinge.yieldCurvature);
    const double curvaturePerHinging = (hinge.curvature(2 * yield) - hinge.yieldCurvature) / yield;
    BaseHistory base;
    double largestForce = 0;
    bool yielded = false;
    for (std::size_t i = 0; i < history.force.size(); ++i) {
        const double force = history.force[i];
        largestForce = std::max(largestForce, std::abs(force));
        yielded = yielded || (std::abs(history.displacement[i]) > yield && largestForce > 0);
        const double elastic = yielded ? yield * force / largestForce : history.displacement[i];
        base.curvature.push_back(hinge.yieldCurvature * elastic / yield +
                                 curvaturePerHinging * (history.displacement[i] - elastic));
        base.moment.push_back(force * hinge.height);
    }
    return base;
}

}  // namespace cimbra
