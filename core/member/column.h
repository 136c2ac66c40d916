// A bridge column as the designer specifies it: a cantilever with its section, materials and load.
#pragma once

#include "core/hysteresis/rule.h"
#include "core/materials/materials.h"
#include "core/section/section.h"

namespace cimbra {

/// What the column needs, beyond its capacity curve, to be shaken.
struct ColumnDynamics {
    std::optional<double> mass = {};  ///< the axial load over g if empty
    double damping = 0.05;
    std::optional<Rule> rule = {};  ///< fitted to the capacity curve if empty
};

struct Column {
    std::string name = "P1";
    double height = 9;  ///< from the base to the point of zero moment
    double axialLoad = 6e6;
    Section section = {};
    Materials materials = {};
    ColumnDynamics dynamics = {};
};

void describe(Fields& fields, Column& column);

}  // namespace cimbra
