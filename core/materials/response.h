// What a material answers to a strain. In every law and every section, compression is positive.
#pragma once

namespace cimbra {

struct MaterialResponse {
    double stress = 0;
    double tangent = 0;
};

}  // namespace cimbra
