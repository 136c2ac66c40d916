#include "app/cli/command.h"

namespace cimbra {

Command assessCommand() {
    return {"assess", "", {}};
}

}  // namespace cimbra
