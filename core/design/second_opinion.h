// The rule's verdict beside that of the fibres.
#pragma once

#include "core/design/verdict.h"

namespace cimbra {

/// The fibres start uncracked, and so may stay clear of a resonance that the same column meets once it has cracked. The
/// rule starts cracked. So a pier that passes, or keeps within its safe displacement, by fibres alone gets a
/// reservation.
void addRulesDissent(Verdict& byFibres, const Verdict& byRule);

}  // namespace cimbra
