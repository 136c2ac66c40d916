// cimbra-cli: reads the command line, runs one command, and prints its result.
#include <CLI/CLI.hpp>
#include <iostream>

#include "app/cli/command.h"
#include "app/cli/console.h"
#include "app/cli/progress_line.h"
#include "core/base/error.h"
#include "core/project/project.h"
#include "core/report/blocks/typeset.h"
#include "widgets/language.h"

namespace cimbra {
namespace {

enum ExitStatus { Done = 0, OwnFault = 1, BadInput = 2, Unsolved = 3 };

struct Invocation {
    const Command* command = nullptr;
    Arguments arguments;
    bool json = false;
    std::string language = "en";
    std::string units = "si";
};

void declare(CLI::App& app, const Parameter& parameter, Invocation& invocation) {
    const std::string key = parameter.name.substr(parameter.name.rfind(',') + 1);
    auto& given = invocation.arguments.given;
    if (parameter.arity == Arity::Flag) {
        app.add_flag_callback(
            parameter.name, [&given, key] { given[key] = {"true"}; }, parameter.help);
        return;
    }
    const auto keep = [&given, key](const CLI::results_t& values) {
        given[key] = values;
        return true;
    };
    CLI::Option* option = app.add_option(parameter.name, CLI::callback_t(keep), parameter.help);
    if (parameter.arity == Arity::Any || parameter.arity == Arity::AtLeastOne) {
        option->take_all();
        if (!key.starts_with('-')) option->expected(1, -1)->allow_extra_args();
    }
    option->required(parameter.arity == Arity::Required || parameter.arity == Arity::AtLeastOne);
}

void declare(CLI::App& parent, const Command& command, Invocation& invocation) {
    CLI::App& app = *parent.add_subcommand(command.name, command.summary);
    for (const Command& subcommand : command.subcommands) declare(app, subcommand, invocation);
    if (command.run == nullptr) {
        app.require_subcommand(1);
        return;
    }
    for (const Parameter& parameter : command.parameters) declare(app, parameter, invocation);
    app.add_flag("--json", invocation.json, "Print one JSON object, in SI");
    app.add_option("--language", invocation.language, "The language of the text")->check(CLI::IsMember({"en", "es"}));
    app.add_option("--units", invocation.units, "The units of the text")->check(CLI::IsMember({"si", "mks", "us"}));
    app.callback([&invocation, &command] { invocation.command = &command; });
}

void print(Output output, const Invocation& invocation) {
    const Wording& wording = invocation.arguments.wording;
    if (invocation.json) {
        output.json["warnings"] = Json::array();
        for (const Message& warning : output.warnings) output.json["warnings"].push_back(wording(warning));
        std::cout << jsonText(output.json, -1) << '\n';
    } else {
        std::cout << plainText(output.blocks, wording) << std::flush;
    }
    for (const Message& warning : output.warnings) std::cerr << wording(msg("Warning: %1", warning)) << '\n';
}

int execute(Invocation& invocation) {
    const UnitSystem units = invocation.units == "mks"  ? UnitSystem::Mks
                             : invocation.units == "us" ? UnitSystem::Us
                                                        : UnitSystem::Si;
    Arguments& arguments = invocation.arguments;
    arguments.wording = makeWording(invocation.language == "es" ? Language::Spanish : Language::English, units);
    try {
        print(
            [&] {
                ProgressLine line;
                arguments.progress = line.progress();
                return invocation.command->run(arguments);
            }(),
            invocation);
        return Done;
    } catch (const Error& error) {
        std::cerr << "cimbra-cli: " << arguments.wording(error.message()) << '\n';
        return dynamic_cast<const NoSolution*>(&error) != nullptr ? Unsolved : BadInput;
    }
}

int run(int argc, char** argv) {
    CLI::App app("Seismic design of concrete bridge columns.", "cimbra-cli");
    app.allow_windows_style_options(false);  // or /bridges/pier.json would be taken for an option
    app.set_version_flag("--version", programName());
    app.require_subcommand(0, 1);
    Invocation invocation;
    const std::vector<Command> commands = allCommands();
    for (const Command& command : commands) declare(app, command, invocation);
    try {
        app.parse(argc, argv);
    } catch (const CLI::ParseError& error) {
        return app.exit(error) == 0 ? Done : BadInput;
    }
    if (invocation.command != nullptr) return execute(invocation);
    std::cerr << app.help();
    return BadInput;
}

/// The arguments are UTF-8.
int runToTheEnd(int argc, char** argv) {
    const Utf8Output output(std::cout, 1);
    const Utf8Output errors(std::cerr, 2);
    try {
        return run(argc, argv);
    } catch (const std::exception& error) {
        std::cerr << "cimbra-cli: a fault of its own: " << error.what() << '\n';
        return OwnFault;
    }
}

}  // namespace
}  // namespace cimbra

#ifdef _WIN32
extern "C" {
int _dowildcard = -1;  // Windows's shells leave *.at2 for the program to expand, and this has MinGW's runtime do so
}

int wmain(int argc, wchar_t** wide) {
    std::vector<QByteArray> arguments;
    std::vector<char*> argv;
    for (int i = 0; i < argc; ++i) arguments.push_back(QString::fromWCharArray(wide[i]).toUtf8());
    for (QByteArray& argument : arguments) argv.push_back(argument.data());
    return cimbra::runToTheEnd(argc, argv.data());
}
#else
int main(int argc, char** argv) {
    return cimbra::runToTheEnd(argc, argv);
}
#endif
