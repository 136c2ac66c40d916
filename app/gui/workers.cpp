#include "app/gui/workers.h"

#include <utility>

namespace cimbra {

Workers::Workers() {
    // More threads than cores, so that a quick job never queues behind a long one.
    pool_.setMaxThreadCount(QThread::idealThreadCount() + 6);
}

Workers::~Workers() {
    pool_.waitForDone();
}

std::optional<Workers::Activity> Workers::activity() const {
    if (busy_.empty()) return std::nullopt;
    return Activity{busy_.front()->label_, busy_.front()->running_->progress.fraction};
}

void Workers::cancelAll() {
    for (Task* task : busy_) task->cancelForUser();
}

void Workers::setBusy(Task* task, bool busy) {
    std::erase(busy_, task);
    if (busy) busy_.push_back(task);
    emit activityChanged();
}

Task::Task(Workers& workers, Message label) : workers_(workers), label_(std::move(label)) {}

Task::~Task() {
    if (!running_) return;
    abandon();
    running_->owner = nullptr;
    workers_.setBusy(this, false);
}

void Task::abandon() {
    waiting_.reset();
    if (!running_) return;
    running_->wanted = false;
    running_->progress.cancelled = true;
}

void Task::cancelForUser() {
    running_->progress.cancelled = true;
    if (waiting_) waiting_->work = [](const Progress&) { throw Cancelled(); };
}

void Task::submit(Job job) {
    if (!running_) return launch(std::move(job));
    abandon();
    waiting_ = std::move(job);
}

void Task::launch(Job job) {
    running_ = std::make_shared<Run>();
    running_->owner = this;
    running_->job = std::move(job);
    workers_.setBusy(this, true);
    workers_.pool_.start([run = running_, workers = &workers_]() mutable {
        std::exception_ptr thrown;
        try {
            run->job.work(Progress(run->progress));
        } catch (...) {
            thrown = std::current_exception();
        }
        // Moved, so that the handlers and what they hold are destroyed on the GUI thread.
        QMetaObject::invokeMethod(
            workers,
            [run = std::move(run), thrown] {
                if (run->owner != nullptr) run->owner->finish(thrown);
            },
            Qt::QueuedConnection);
    });
}

void Task::finish(const std::exception_ptr& thrown) {
    const std::shared_ptr<Run> run = running_;
    if (waiting_) return launch(*std::exchange(waiting_, std::nullopt));
    running_.reset();
    workers_.setBusy(this, false);
    if (!run->wanted) return;
    try {
        if (thrown) std::rethrow_exception(thrown);
        run->job.done();
    } catch (const Cancelled&) {
        run->job.failed(CancelledByUser());
    } catch (const Error& error) {
        run->job.failed(error);
    } catch (const std::exception& error) {
        run->job.failed(Error(msg("Cimbra met a fault of its own: %1", error.what())));
    }
}

}  // namespace cimbra
