// Shows the progress of long work on the terminal, for as long as it lives.
#pragma once

#include <condition_variable>
#include <mutex>
#include <thread>

#include "core/base/progress.h"

namespace cimbra {

class ProgressLine {
public:
    /// Does nothing unless the standard error is a terminal.
    ProgressLine();
    ProgressLine(const ProgressLine&) = delete;
    ProgressLine& operator=(const ProgressLine&) = delete;
    ~ProgressLine();

    [[nodiscard]] Progress progress() { return Progress(state_); }

private:
    void show();

    ProgressState state_;
    std::mutex mutex_;
    std::condition_variable wake_;
    bool finished_ = false;
    std::thread thread_;
};

}  // namespace cimbra
