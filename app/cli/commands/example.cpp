// cimbra-cli example: lists the worked examples, or writes one as a project.
#include "app/cli/command.h"
#include "core/base/error.h"
#include "core/project/examples.h"
#include "core/project/project_file.h"

namespace cimbra {
namespace {

Output listExamples(const Arguments& arguments) {
    Output output;
    Table table{msg("Examples"), {{msg("Name")}, {msg("Description")}}};
    for (const Example& example : examples()) {
        table.rows.push_back({verbatim(example.key), example.summary});
        output.json["examples"].push_back({{"name", example.key}, {"title", arguments.wording(example.title)}});
    }
    output.blocks.add(std::move(table));
    return output;
}

Output runExample(const Arguments& arguments) {
    if (!arguments.has("NAME")) return listExamples(arguments);
    std::string known;
    for (const Example& example : examples()) {
        known.append(known.empty() ? "" : ", ").append(example.key);
        if (example.key != arguments.text("NAME")) continue;
        saveProject(example.make(arguments.wording), arguments.path("--output"));
        Output output{.json = {{"output", arguments.text("--output")}}};
        output.blocks.add(Paragraph{msg("Project written to %1", arguments.text("--output"))});
        return output;
    }
    throw InputError(msg("“%1” is not one of: %2.", arguments.text("NAME"), known), "NAME");
}

}  // namespace

Command exampleCommand() {
    return {
        "example",
        "List the worked examples, or write one as a project",
        {{"NAME", "The example; without it they are listed"}, {"-o,--output", "The .cimbra or .json file to write"}},
        runExample};
}

}  // namespace cimbra
