// Comes before Highway in a file whose loops are too short to gain from vectors wider than AVX2's. Vectors without a
// size at compile time, which have no operators, are left out too.
#pragma once

#define HWY_DISABLED_TARGETS \
    (HWY_SSSE3 | HWY_AVX3 | HWY_AVX3_DL | HWY_SVE | HWY_SVE2 | HWY_SVE_256 | HWY_SVE2_128 | HWY_RVV)
