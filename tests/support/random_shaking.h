// A random column under a random earthquake, from one seed.
#pragma once

#include "core/dynamics/oscillator.h"
#include "core/member/column.h"

namespace cimbra::test {

struct RandomShaking {
    Column column;
    Record along, across;  ///< synthetic, of 20 s
};

/// Odd seeds give a plain round or rectangular column, and even ones a pier of any shape. The records' peaks are 0.25
/// to 3 times its strength. Throws an Error for a column that cannot stand.
[[nodiscard]] RandomShaking randomShaking(unsigned seed);

}  // namespace cimbra::test
