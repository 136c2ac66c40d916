// The commands. Each is declared by one function, defined in its own file.
#include "app/cli/command.h"

namespace cimbra {

Command sectionCommand();
Command interactionCommand();
Command recordCommand();
Command spectrumCommand();
Command suiteCommand();
Command cyclicCommand();
Command fitCommand();
Command responseCommand();
Command studyCommand();
Command designCommand();
Command bridgeCommand();
Command assessCommand();
Command reportCommand();
Command convertCommand();
Command exampleCommand();
Command exerciseCommand();

std::vector<Command> allCommands() {
    return {sectionCommand(), interactionCommand(), recordCommand(),  spectrumCommand(),
            suiteCommand(),   cyclicCommand(),      fitCommand(),     responseCommand(),
            studyCommand(),   designCommand(),      bridgeCommand(),  assessCommand(),
            reportCommand(),  convertCommand(),     exampleCommand(), exerciseCommand()};
}

}  // namespace cimbra
