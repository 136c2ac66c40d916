// Comes before Highway in a file that uses the operators of vectors, which those without a size at compile time lack.
// The targets that add build time but no speed are left out too.
#pragma once

#define CIMBRA_UNUSED_TARGETS (HWY_SSSE3 | HWY_AVX3_DL | HWY_SVE | HWY_SVE2 | HWY_SVE_256 | HWY_SVE2_128 | HWY_RVV)
#define HWY_DISABLED_TARGETS CIMBRA_UNUSED_TARGETS
