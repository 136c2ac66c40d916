#include "app/cli/pdf.h"

#include <QApplication>
#include <array>

#include "core/base/files.h"
#include "core/project/project.h"
#include "widgets/report/report_pdf.h"

namespace cimbra {

void writePdf(const std::filesystem::path& path, const Report& report, const Wording& wording, Paper paper,
              const FrontMatter* front) {
    // The plots are widgets, so they need an application. The offscreen one warns of a desktop that it does not need.
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qputenv("QT_LOGGING_RULES", "default.warning=false");
    std::string name = "cimbra-cli";
    std::array<char*, 2> argv{name.data(), nullptr};
    int argc = 1;
    const QApplication application(argc, argv.data());
    writeFile(path, ReportPdf(report, wording, programName(), {paper, front}).finish().toStdString());
}

}  // namespace cimbra
