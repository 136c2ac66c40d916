#include "app/cli/command.h"

namespace cimbra {

Command studyCommand() {
    return {"study", "", {}};
}

}  // namespace cimbra
