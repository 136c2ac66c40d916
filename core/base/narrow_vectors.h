// Comes before Highway in a file whose loops are too short to gain from vectors wider than AVX2's.
#pragma once

#include "core/base/sized_vectors.h"

#undef HWY_DISABLED_TARGETS
#define HWY_DISABLED_TARGETS (CIMBRA_UNUSED_TARGETS | HWY_AVX3)
