// Columns that several tests use.
#pragma once

#include "core/member/column.h"

namespace cimbra::test {

class Dice;

/// One of tests/data/columns, by its name.
[[nodiscard]] Column caseColumn(const std::string& name);

/// 400 × 600 mm, f'c 30 MPa, with three 500 mm² bars of 420 MPa on each short face, 50 mm in, that do not harden.
[[nodiscard]] Column sectionR();

/// Round or rectangular, buildable, under a load from slight tension to 45 % of f'c·Ag.
[[nodiscard]] Column randomColumn(Dice& dice);

}  // namespace cimbra::test
