// Made-up ground motions: seeded noise through a soil filter (Kanai-Tajimi, with Clough and Penzien's high pass).
#pragma once

#include "core/motion/record.h"

namespace cimbra {

struct SyntheticMotion {
    double soilPeriod = 0.4;
    double soilDamping = 0.6;  ///< small for a lake bed, which rings at one period
    double duration = 30;
    double peakAcceleration = 0.4 * gravity;
    int seed = 1;

    [[nodiscard]] static SyntheticMotion firmGround();
    [[nodiscard]] static SyntheticMotion softSoil();
};

void describe(Fields& fields, SyntheticMotion& motion);

/// The same inputs always give the same record, marked as synthetic.
[[nodiscard]] Record synthesize(const SyntheticMotion& motion, std::string name);

}  // namespace cimbra
