#include "core/project/part.h"

namespace cimbra {

ProjectPart assessPart() {
    return {.key = "assess", .title = msg("Assessment")};
}

}  // namespace cimbra
