#include "app/cli/progress_line.h"

#include <iostream>

#ifdef _WIN32
#include <io.h>
#else
#include <unistd.h>
#endif

namespace cimbra {

ProgressLine::ProgressLine() {
    constexpr int standardError = 2;
    if (isatty(standardError) != 0) thread_ = std::thread(&ProgressLine::show, this);
}

ProgressLine::~ProgressLine() {
    {
        const std::scoped_lock lock(mutex_);
        finished_ = true;
    }
    wake_.notify_one();
    if (thread_.joinable()) thread_.join();
}

void ProgressLine::show() {
    std::unique_lock lock(mutex_);
    bool shown = false;
    while (!wake_.wait_for(lock, std::chrono::milliseconds(250), [this] { return finished_; })) {
        std::cerr << '\r' << static_cast<int>(100 * state_.fraction) << " % " << std::flush;
        shown = true;
    }
    if (shown) std::cerr << "\r      \r";
}

}  // namespace cimbra
