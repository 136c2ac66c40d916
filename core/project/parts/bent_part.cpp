#include "core/project/part.h"

namespace cimbra {

ProjectPart bentPart() {
    return {.key = "bent", .title = msg("Bents")};
}

}  // namespace cimbra
