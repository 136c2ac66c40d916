#include "core/project/part.h"

namespace cimbra {

ProjectPart studyPart() {
    return {.key = "study", .title = msg("Studies")};
}

}  // namespace cimbra
