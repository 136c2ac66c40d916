#include "app/cli/command.h"

namespace cimbra {

Command interactionCommand() {
    return {"interaction", "", {}};
}

}  // namespace cimbra
