// The rules by which a code itself asks less of a pier with fewer hoops. Any other such relief is a fault.
#pragma once

#include "core/design/verdict.h"
#include "tests/support/random_case.h"

namespace cimbra::test {

/// The worst ratio of one check, with the pier's own hoops and with fewer.
struct Relief {
    std::string key;
    double before = 0;
    double after = 0;
};

/// Empty unless a rule of the code accounts for a fall of this size.
[[nodiscard]] std::string_view reasonFor(const Relief& relief, const RandomCase& made, const Judgement& before,
                                         const Judgement& after);

/// Closer than the code lets them be built.
[[nodiscard]] bool hoopsAreTooClose(const Verdict& verdict);

}  // namespace cimbra::test
