// cimbra-random-columns [COUNT [FIRST_SEED]] [--one-code] tries that many piers, and prints its counts and its faults.
// cimbra-random-columns --save SEED CODE FILE writes one case as a project: its pier, and the same with fewer hoops.
#include <fmt/format.h>

#include <atomic>
#include <csignal>
#include <thread>

#include "core/project/basis.h"
#include "core/project/project_file.h"
#include "tests/random_columns/trial.h"
#include "tests/support/random_case.h"

namespace {

using namespace cimbra;

std::atomic<unsigned> seedAtWork = 0;

[[noreturn]] void stopFor(const char* cause) {
    fmt::print(stderr, "{} {}\n", seedAtWork.load(), cause);
    std::_Exit(1);
}

/// A column takes some milliseconds, so one that takes a minute hangs.
void watchForHangs(const std::stop_token& stop) {
    unsigned seen = 0;
    for (int ticks = 0; !stop.stop_requested(); ++ticks) {
        std::this_thread::sleep_for(std::chrono::milliseconds(100));
        const unsigned now = seedAtWork;
        if (now != seen) ticks = 0;
        seen = now;
        if (ticks > 600) stopFor("hangs");
    }
}

int tryColumns(unsigned count, unsigned first, test::CodesTried codes) {
    for (const int signal : {SIGSEGV, SIGABRT, SIGFPE, SIGILL}) std::signal(signal, [](int) { stopFor("crashes"); });
    const std::jthread watch(watchForHangs);
    test::TrialTally tally;
    for (unsigned i = 0; i < count; ++i) {
        seedAtWork = first + i;
        test::tryColumn(first + i, codes, tally);
    }
    for (const auto& [what, times] : tally.counts) fmt::print("{:>9}  {}\n", times, what);
    fmt::print("{:>9}  faults\n", tally.faults.size());
    for (const std::string& fault : tally.faults) fmt::print("FAULT {}\n", fault);
    return tally.faults.empty() ? 0 : 1;
}

void saveCase(unsigned seed, const std::string& code, const std::string& file) {
    const test::RandomCase made = test::randomCase(seed);
    Project project;
    project.columns = {made.pier, made.withFewerHoops};
    project.columns.back().name = "P2";
    project.site.edit([&](Site& site) { site.demand.spectrum = made.spectrum; });
    project.code.edit([&](Code& own) {
        const std::string_view key = codeNamed(code)->name().key;
        own = *std::ranges::find(made.codes, key, [](const Code& each) { return each->name().key; });
    });
    saveProject(project, file);
}

}  // namespace

int main(int argc, char** argv) try {
    std::vector<std::string> words(argv + 1, argv + argc);
    const auto codes = std::erase(words, "--one-code") > 0 ? test::CodesTried::OneInTurn : test::CodesTried::All;
    const auto number = [&](std::size_t at, unsigned otherwise) {
        return at < words.size() ? static_cast<unsigned>(std::stoul(words[at])) : otherwise;
    };
    if (words.size() != 4 || words[0] != "--save") return tryColumns(number(0, 216), number(1, 1), codes);
    saveCase(number(1, 1), words[2], words[3]);
    return 0;
} catch (const std::exception& error) {
    fmt::print(stderr, "{}\nUse: cimbra-random-columns [COUNT [FIRST_SEED]] [--one-code], or --save SEED CODE FILE\n",
               error.what());
    return 2;
}
