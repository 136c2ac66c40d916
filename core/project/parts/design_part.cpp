#include "core/project/part.h"

namespace cimbra {

ProjectPart designPart() {
    return {.key = "design", .title = msg("Design")};
}

}  // namespace cimbra
