// cimbra-cli convert: between a project's archive and its JSON, or from a column to a project.
#include "app/cli/command.h"
#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/text.h"
#include "core/project/project_file.h"

namespace cimbra {
namespace {

Output runConvert(const Arguments& arguments) {
    const std::string ending = lowercase(utf8(arguments.path("OUT").extension()));
    if (ending != ".cimbra" && ending != ".json")
        throw InputError(msg("The name must end in .cimbra or .json."), arguments.text("OUT"));
    const Project project = loadProject(arguments.path("IN"));
    saveProject(project, arguments.path("OUT"));
    Output output{.json = {{"output", arguments.text("OUT")},
                           {"columns", project.columns.size()},
                           {"motions", project.motions.size()}}};
    output.blocks.add(Paragraph{msg("Project written to %1", arguments.text("OUT"))});
    return output;
}

}  // namespace

Command convertCommand() {
    return {"convert",
            "Convert between .cimbra and .json, or make a project of a column",
            {{"IN", "A .cimbra file, or the JSON of a project or a column", Arity::Required},
             {"OUT", "The .cimbra or .json file to write", Arity::Required}},
            runConvert};
}

}  // namespace cimbra
