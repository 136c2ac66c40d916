#include "app/cli/pdf.h"

#include <QApplication>
#include <array>

#include "app/cli/command.h"
#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/text.h"
#include "core/project/project.h"
#include "widgets/fonts.h"
#include "widgets/report/exercise_pages.h"
#include "widgets/report/report_pdf.h"

namespace cimbra {
namespace {

void withApplication(const std::function<void()>& work) {
    // The plots are widgets, so they need an application. The offscreen one warns of a desktop that it does not need.
#ifdef _WIN32
    qputenv("QT_QPA_PLATFORM", "windows");  // it needs no desktop either, and alone knows the system's fonts
#else
    qputenv("QT_QPA_PLATFORM", "offscreen");
#endif
    qputenv("QT_LOGGING_RULES", "default.warning=false");
    std::string name = "cimbra-cli";
    std::array<char*, 2> argv{name.data(), nullptr};
    int argc = 1;
    const QApplication application(argc, argv.data());
    addShippedFonts();
    work();
}

}  // namespace

Paper paperFrom(const Arguments& arguments) {
    const std::string name = arguments.has("--paper") ? lowercase(arguments.text("--paper")) : "a4";
    if (name != "a4" && name != "letter")
        throw InputError(msg("“%1” is not one of: %2.", excerpt(name), "a4, letter"), "--paper");
    return name == "a4" ? Paper::A4 : Paper::Letter;
}

void writePdf(const std::filesystem::path& path, const Report& report, const Wording& wording, Paper paper,
              const FrontMatter* front) {
    withApplication([&] {
        writeFile(path, ReportPdf(report, wording, programName(), {paper, front}).finish().toStdString());
    });
}

void writeExercisePdfs(const std::vector<Exercise>& exercises, const std::filesystem::path& questions,
                       const std::filesystem::path& answers, const Wording& wording, Paper paper) {
    withApplication([&] {
        for (const auto& [path, side] :
             {std::pair{questions, ExerciseSide::Questions}, {answers, ExerciseSide::Answers}}) {
            if (path.empty()) continue;
            writeFile(path,
                      ReportPdf(exercisePages(exercises, side, wording, programName(), paper)).finish().toStdString());
        }
    });
}

}  // namespace cimbra
