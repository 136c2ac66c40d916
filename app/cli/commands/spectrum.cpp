#include "app/cli/command.h"

namespace cimbra {

Command spectrumCommand() {
    return {"spectrum", "", {}};
}

}  // namespace cimbra
