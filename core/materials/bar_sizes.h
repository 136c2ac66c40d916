// Reinforcing bars by the names that they are ordered by.
#pragma once

#include <string>
#include <vector>

namespace cimbra {

enum class BarStandard { Us, Mexican, Metric };

struct BarSize {
    std::string name;  ///< as a field takes it: `#8`, `No. 8` or `Ø25`
    double diameter;
};

/// From the thinnest up.
[[nodiscard]] std::vector<BarSize> barSizes(BarStandard standard);

}  // namespace cimbra
