// cimbra-cli report: a project's PDF.
#include <QApplication>
#include <array>

#include "app/cli/command.h"
#include "core/base/error.h"
#include "core/base/files.h"
#include "core/project/project_file.h"
#include "core/project/project_report.h"
#include "widgets/report/report_pdf.h"

namespace cimbra {
namespace {

/// The plots are widgets, so they need an application; the offscreen one needs no display.
std::string pdfOf(const Report& report, const Wording& wording) {
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qputenv("QT_LOGGING_RULES", "default.warning=false");  // it warns of a desktop that it does not need
    std::string name = "cimbra-cli";
    std::array<char*, 2> argv{name.data(), nullptr};
    int argc = 1;
    const QApplication application(argc, argv.data());
    return ReportPdf(report, wording, programName()).finish().toStdString();
}

Output runReport(const Arguments& arguments) {
    const Project project = loadProject(arguments.path("PROJECT"));
    if (std::error_code ignored;
        std::filesystem::equivalent(arguments.path("PROJECT"), arguments.path("--output"), ignored)) {
        throw InputError(msg("The report would replace the project. Give it another name."), "--output");
    }
    ResultCache cache;
    const ProjectReport result =
        inFile(arguments.text("PROJECT"), [&] { return reportOf(project, cache, arguments.progress); });
    writeFile(arguments.path("--output"), pdfOf(result.report, arguments.wording));

    Output output{.json = {{"output", arguments.text("--output")}},
                  .blocks = verdictBlocks(project, result.evaluations)};
    for (std::size_t i = 0; i < project.columns.size(); ++i) {
        const auto check = result.evaluations[i].governing();
        output.json["columns"].push_back({{"name", project.columns[i].name},
                                          {"ratio", check ? Json(check->ratio()) : Json()},
                                          {"passes", check ? Json(check->passes()) : Json()}});
    }
    output.blocks.add(Paragraph{msg("Report written to %1", arguments.text("--output"))});
    return output;
}

}  // namespace

Command reportCommand() {
    return {"report",
            "Write a project's PDF report, and print its verdict",
            {{"PROJECT", "A .cimbra file, or the JSON of a project or a column", Arity::Required},
             {"-o,--output", "The PDF to write", Arity::Required}},
            runReport};
}

}  // namespace cimbra
