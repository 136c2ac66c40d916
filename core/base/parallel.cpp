#include "core/base/parallel.h"

#include <tbb/parallel_for.h>
#include <tbb/task_arena.h>

#include <exception>
#include <vector>

namespace cimbra {

void inParallel(std::size_t count, const Progress& progress,
                const std::function<void(std::size_t, const Progress&)>& task) {
    if (count == 1) return task(0, progress);
    std::vector<std::exception_ptr> thrown(count);
    std::atomic<std::size_t> next = 0;
    std::atomic<std::size_t> ended = 0;
    std::atomic<bool> failed = false;
    // In order, so that every task before one that throws has been started.
    tbb::parallel_for(
        std::size_t{0}, count,
        [&](std::size_t /*turn*/) {
            if (failed) return;
            const std::size_t index = next++;
            try {
                const double done = static_cast<double>(ended) / static_cast<double>(count);
                task(index, progress.part(done, done));
                progress.update(static_cast<double>(++ended) / static_cast<double>(count));
            } catch (...) {
                thrown[index] = std::current_exception();
                failed = true;
            }
        },
        tbb::simple_partitioner());
    for (const std::exception_ptr& each : thrown) {
        if (each) std::rethrow_exception(each);
    }
}

void withThreads(int threads, const std::function<void()>& work) {
    tbb::task_arena(threads).execute(work);
}

}  // namespace cimbra
