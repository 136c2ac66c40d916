// The numbers that tell the forms of Blakeley's rule apart, for a spring with k = 1 and Fy = 1.
#pragma once

#include "core/hysteresis/rule.h"

namespace cimbra {

struct BlakeleyShape {
    double cracking;                              ///< xcr, and so Vcr
    double yield;                                 ///< xu
    double crackedStiffness, hardening;           ///< γ1, γ2
    double crackedDepth, yieldedDepth;            ///< Vli, Vld
    double cornerStart, cornerGrowth, cornerCap;  ///< a, b and the cap in xc = xm·min(a + b·xm/xu, cap)
    bool depthFollowsPeak;                        ///< each side's depth goes with its peak over the larger one
};

[[nodiscard]] BlakeleyShape shapeOf(const Blakeley& rule);
[[nodiscard]] BlakeleyShape shapeOf(const BlakeleyModified& rule);

}  // namespace cimbra
