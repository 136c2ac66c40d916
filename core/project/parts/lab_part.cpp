#include "core/project/part.h"

namespace cimbra {

ProjectPart labPart() {
    return {.key = "lab", .title = msg("Laboratory")};
}

}  // namespace cimbra
