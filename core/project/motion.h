// A record as a project uses it.
#pragma once

#include "core/motion/record.h"

namespace cimbra {

struct Motion {
    Record record = {};
    double scale = 1;
    bool inVerdict = true;

    /// The record that analyses use, before `scale`.
    [[nodiscard]] Record processed() const;
};

void describe(Fields& fields, Motion& motion);

}  // namespace cimbra
