// Independent tasks on all the machine's cores.
#pragma once

#include <cstddef>
#include <functional>

#include "core/base/progress.h"

namespace cimbra {

/// Calls `task(index, progress)` for each index below `count`, and moves `progress` on as they end. If tasks throw,
/// it throws what the one with the lowest index threw, as a plain loop would.
void inParallel(std::size_t count, const Progress& progress,
                const std::function<void(std::size_t, const Progress&)>& task);

/// Runs the work with no more than so many threads for its parallel parts.
void withThreads(int threads, const std::function<void()>& work);

}  // namespace cimbra
