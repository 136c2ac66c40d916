// The materials of one section.
#pragma once

#include "core/materials/concrete.h"
#include "core/materials/steel.h"

namespace cimbra {

struct Materials {
    Concrete concrete = {};
    Steel steel = {};
    HoopSteel hoopSteel = {};

    [[nodiscard]] double hoopYieldStress() const { return hoopSteel.yieldStress.value_or(steel.yieldStress); }
};

void describe(Fields& fields, Materials& materials);

}  // namespace cimbra
