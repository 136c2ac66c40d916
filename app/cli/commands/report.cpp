// cimbra-cli report: a project's PDF.
#include "app/cli/command.h"
#include "app/cli/pdf.h"
#include "app/cli/verdict_json.h"
#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/text.h"
#include "core/exchange/drawing_export.h"
#include "core/exchange/spreadsheet.h"
#include "core/project/part.h"
#include "core/project/project_exports.h"
#include "core/project/project_file.h"
#include "core/project/project_report.h"

namespace cimbra {
namespace {

std::string chapterKeys() {
    std::string keys;
    for (const ProjectPart& part : projectParts()) keys.append(keys.empty() ? "" : ", ").append(part.key);
    return keys;
}

std::set<std::string> omittedChapters(const Arguments& arguments) {
    std::set<std::string> omitted;
    if (!arguments.has("--chapters")) return omitted;
    for (const ProjectPart& part : projectParts()) omitted.emplace(part.key);
    const std::set<std::string> known = omitted;
    for (const std::string_view chosen : split(arguments.text("--chapters"), ',')) {
        const std::string key(trimmed(chosen));
        if (!known.contains(key))
            throw InputError(msg("“%1” is not one of: %2.", excerpt(key), chapterKeys()), "--chapters");
        omitted.erase(key);
    }
    return omitted;
}

/// With several piers, each drawing's name takes its pier's number.
void writeExports(const Arguments& arguments, const Project& project, const std::vector<Evaluation>& evaluations) {
    std::vector<Table> tables;
    for (std::size_t i = 0; i < evaluations.size(); ++i) {
        if (arguments.has("--tables"))
            std::ranges::move(tablesOf(project, i, evaluations[i]), std::back_inserter(tables));
        if (!arguments.has("--drawing")) continue;
        std::filesystem::path path = arguments.outputPath("--drawing");
        if (evaluations.size() > 1)
            path.replace_filename(
                pathFromUtf8(utf8(path.stem()) + "-" + std::to_string(i + 1) + utf8(path.extension())));
        writeDrawing(path, detailsOf(project, i, evaluations[i]).drawing, arguments.wording);
    }
    if (arguments.has("--tables")) writeTables(arguments.outputPath("--tables"), tables, arguments.wording);
}

Output runReport(const Arguments& arguments) {
    const Paper paper = paperFrom(arguments);
    const std::set<std::string> omitted = omittedChapters(arguments);
    const Project project = loadProject(arguments.path("PROJECT"));
    if (std::error_code ignored;
        std::filesystem::equivalent(arguments.path("PROJECT"), arguments.path("--output"), ignored)) {
        throw InputError(msg("The report would replace the project. Give it another name."), "--output");
    }
    ResultCache cache;
    const ProjectReport result =
        inFile(arguments.text("PROJECT"), [&] { return reportOf(project, cache, arguments.progress, omitted); });
    writeExports(arguments, project, result.evaluations);
    writePdf(arguments.path("--output"), result.report, arguments.wording, paper, &result.front);

    Output output{.json = {{"output", arguments.text("--output")}},
                  .blocks = verdictBlocks(project, result.evaluations)};
    for (const Evaluation& evaluation : result.evaluations) {
        Json pier{{"name", evaluation.pier.name}};
        pier.update(verdictJson(evaluation.outcome, arguments.wording));
        pier["checks"] = keyedChecksJson(evaluation.outcome, arguments.wording);
        output.json["columns"].push_back(std::move(pier));
    }
    output.blocks.add(Paragraph{msg("Report written to %1", arguments.text("--output"))});
    return output;
}

}  // namespace

Command reportCommand() {
    return {"report",
            "Write a project's PDF report, and print its verdict",
            {{"PROJECT", "A .cimbra file, or the JSON of a project or a column", Arity::Required},
             {"-o,--output", "The PDF to write", Arity::Required},
             {"--tables", "Also write the checks and the bar schedules to this .xlsx or .csv"},
             {"--drawing", "Also write each pier's reinforcement to this .dxf or .svg, numbered if there are several"},
             {"--paper", "a4 or letter (a4)"},
             {"--chapters", "Only these, parted by commas: " + chapterKeys()}},
            runReport};
}

}  // namespace cimbra
