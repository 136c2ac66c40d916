#include "core/member/biaxial/pair_spring.h"

#include <algorithm>
#include <cmath>

namespace cimbra {

Point PairSpring::moveApartTo(Point displacement) {
    return {springs_[0].moveTo(displacement.x), springs_[1].moveTo(displacement.y)};
}

Point PairSpring::moveTo(Point displacement) {
    const Point force = moveApartTo(displacement);
    const double x = std::abs(force.x) / springs_[0].spring().strength;
    const double y = std::abs(force.y) / springs_[1].spring().strength;
    const double allowed = std::max({1.0, x, y});
    if (x * x + y * y <= allowed * allowed) return force;
    const double share = allowed / std::sqrt(x * x + y * y);
    return {force.x * share, force.y * share};
}

}  // namespace cimbra
