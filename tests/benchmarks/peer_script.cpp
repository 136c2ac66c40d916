#include "tests/benchmarks/peer_script.h"

#include <fmt/format.h>
#if __has_include(<sys/resource.h>)
#include <sys/resource.h>
#endif

#include "core/base/files.h"
#include "tests/benchmarks/benchmark.h"
#include "tests/support/opensees.h"

namespace cimbra::test {
namespace {

std::optional<double> childrenSeconds() {
#if __has_include(<sys/resource.h>)
    rusage usage{};
    getrusage(RUSAGE_CHILDREN, &usage);
    return static_cast<double>(usage.ru_utime.tv_sec + usage.ru_stime.tv_sec) +
           1e-6 * static_cast<double>(usage.ru_utime.tv_usec + usage.ru_stime.tv_usec);
#else
    return std::nullopt;
#endif
}

PeerRun wholeRun(const QString& path, const std::string& text) {
    writeFile(path.toStdString(), text);
    const double before = childrenSeconds().value();
    Json printed = runOpenSees(path);
    return {std::move(printed), childrenSeconds().value() - before};
}

}  // namespace

std::filesystem::path PeerScript::path() const {
    return folder_.filePath("model.tcl").toStdString();
}

PeerRun PeerScript::run(const PeerSettings& settings, int repeats) const {
    std::string text = readFile(path());
    // The last line of each kind is the one that the main analysis runs with.
    const auto replace = [&](const std::string& command, const std::string& arguments) {
        const std::size_t start = text.rfind("\n" + command + " ") + 1;
        text.replace(start, text.find('\n', start) - start, command + " " + arguments);
    };
    if (!settings.algorithm.empty()) replace("algorithm", settings.algorithm);
    if (settings.tolerance > 0) replace("test", fmt::format("NormDispIncr {} 100", settings.tolerance));
    if (!settings.system.empty()) replace("system", settings.system);
    if (settings.step > 0) replace("set step", fmt::format("{}", settings.step));
    writeFile(folder_.filePath("tuned.tcl").toStdString(), text);
    const QString driver = folder_.filePath("driver.tcl");
    static const double idle = [&] {
        std::vector<double> times(5);
        for (double& time : times) time = wholeRun(driver, "puts stdout {{}}\nflush stdout\n").seconds;
        return median(times);
    }();
    PeerRun run = wholeRun(
        driver,
        fmt::format("foreach round [lrepeat {} 0] {{source [file join [file dirname [info script]] tuned.tcl]}}\n",
                    repeats));
    run.seconds = (run.seconds - idle) / repeats;
    return run;
}

bool canTimePeer() {
    return haveOpenSees() && childrenSeconds();
}

}  // namespace cimbra::test
