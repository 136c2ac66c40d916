#include "app/cli/command.h"

namespace cimbra {

Command designCommand() {
    return {"design", "", {}};
}

}  // namespace cimbra
