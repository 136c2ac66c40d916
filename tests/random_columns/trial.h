// Leads one random pier through the section, every code and the fibre column, and notes what must not happen.
#pragma once

#include <map>
#include <string>
#include <vector>

namespace cimbra::test {

struct TrialTally {
    std::map<std::string, long> counts;
    std::vector<std::string> faults;  ///< each begins with its seed
};

/// One in turn takes a quarter of the time.
enum class CodesTried { All, OneInTurn };

void tryColumn(unsigned seed, CodesTried codes, TrialTally& tally);

}  // namespace cimbra::test
