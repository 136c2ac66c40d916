// The spectra that the agencies publish with their records, from the real data.
#pragma once

#include <string>
#include <vector>

namespace cimbra::test {

struct AgencySpectrum {
    std::string record;  ///< under records/
    std::string channel;
    std::vector<double> period = {};  ///< from 0.2 to 5 s
    std::vector<double> psa = {};     ///< at 5 % damping, in m/s²
};

/// PEER's table for El Centro, and CSMIP's V3 files.
[[nodiscard]] std::vector<AgencySpectrum> agencySpectra();

}  // namespace cimbra::test
