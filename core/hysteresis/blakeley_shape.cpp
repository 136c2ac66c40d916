#include "core/hysteresis/blakeley_shape.h"

#include <algorithm>
#include <cmath>

namespace cimbra {
namespace {

/// Prieto (2014), tables 3.1 and 3.2.
BlakeleyShape formShape(BlakeleyForm form) {
    if (form == BlakeleyForm::Displacement) {
        return {.crackedStiffness = 0.3,
                .hardening = -0.007,
                .crackedDepth = 0.15,
                .yieldedDepth = 0.12,
                .cornerStart = 0.24,
                .cornerGrowth = 0.09,
                .cornerCap = 0.8};
    }
    return {.crackedStiffness = 0.15,
            .hardening = form == BlakeleyForm::BeamCurvature ? -0.003 : -0.009,
            .crackedDepth = 0.21,
            .yieldedDepth = 0.16,
            .cornerStart = 0.23,
            .cornerGrowth = 0.05,
            .cornerCap = 0.7};
}

}  // namespace

BlakeleyShape shapeOf(const Blakeley& rule) {
    BlakeleyShape shape = formShape(rule.form);
    shape.crackedStiffness = rule.crackedStiffness.value_or(shape.crackedStiffness);
    shape.hardening = std::min(rule.hardening.value_or(shape.hardening), shape.crackedStiffness);
    shape.cracking = 1 / rule.strengthRatio;
    shape.yield = shape.cracking + (1 - shape.cracking) / shape.crackedStiffness;
    return shape;
}

/// Prieto (2014), eqs. 3.6 and 3.7, reduced to 70 % for force against displacement.
BlakeleyShape shapeOf(const BlakeleyModified& rule) {
    BlakeleyShape shape = shapeOf(Blakeley{
        .strengthRatio = rule.strengthRatio, .crackedStiffness = rule.crackedStiffness, .hardening = rule.hardening});
    shape.crackedDepth = 0.7 * shape.cracking * (0.2 + 0.8 * std::sqrt(rule.alpha));
    shape.yieldedDepth = 0.7 * shape.cracking * (0.3 + 0.6 * std::sqrt(rule.alpha));
    shape.depthFollowsPeak = true;
    return shape;
}

}  // namespace cimbra
