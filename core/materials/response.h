// What a material answers to a strain. In every law and every section, compression is positive.
#pragma once

namespace cimbra {

/// Whether an analysis takes strengths as they are specified, or as they are likely to be.
enum class StrengthBasis { Nominal, Expected };

struct MaterialResponse {
    double stress = 0;
    double tangent = 0;
};

}  // namespace cimbra
