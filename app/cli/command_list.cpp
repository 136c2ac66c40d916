// The commands. Each is declared by one function, defined in its own file.
#include "app/cli/command.h"

namespace cimbra {

Command sectionCommand();
Command recordCommand();
Command cyclicCommand();
Command responseCommand();
Command reportCommand();
Command convertCommand();
Command exampleCommand();

std::vector<Command> allCommands() {
    return {
        sectionCommand(),   //
        recordCommand(),    //
        cyclicCommand(),    //
        responseCommand(),  //
        reportCommand(),    //
        convertCommand(),   //
        exampleCommand(),
    };
}

}  // namespace cimbra
