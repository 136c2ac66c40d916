// Work on other threads, with progress and cancel. Results come back on the GUI thread.
#pragma once

#include <QObject>
#include <QThreadPool>
#include <functional>
#include <optional>

#include "core/base/error.h"
#include "core/base/progress.h"

namespace cimbra {

class Task;

/// What a task's failure handler gets when the user has cancelled it.
class CancelledByUser : public Error {
public:
    CancelledByUser() : Error(msg("The analysis was cancelled.")) {}
};

class Workers : public QObject {
    Q_OBJECT

public:
    struct Activity {
        Message label;
        double fraction;
    };

    Workers();
    Workers(const Workers&) = delete;
    Workers& operator=(const Workers&) = delete;
    ~Workers() override;

    /// The oldest task at work, if there is any.
    [[nodiscard]] std::optional<Activity> activity() const;
    [[nodiscard]] bool idle() const { return busy_.empty(); }
    void cancelAll();

signals:
    void activityChanged();

private:
    friend class Task;

    void setBusy(Task* task, bool busy);

    QThreadPool pool_;
    std::vector<Task*> busy_;
};

/// A lane for one kind of work. It runs one job at a time; a newer job cancels the older, whose result is dropped.
/// Destroying the task cancels its job, and no handler is called afterwards.
class Task {
public:
    using Failed = std::function<void(const Error&)>;

    Task(Workers& workers, Message label);
    Task(const Task&) = delete;
    Task& operator=(const Task&) = delete;
    ~Task();

    /// `work(progress)` runs on another thread, so it must own all that it uses. Then `done(result)` or `failed(error)`
    /// runs on the GUI thread.
    template <class Work, class Done>
    void start(Work work, Done done, Failed failed) {
        using Result = decltype(work(Progress()));
        auto result = std::make_shared<std::optional<Result>>();
        submit({[work = std::move(work), result](const Progress& progress) { result->emplace(work(progress)); },
                [done = std::move(done), result] { done(std::move(**result)); }, std::move(failed)});
    }

    /// Drops the job, without calling a handler.
    void abandon();
    [[nodiscard]] bool busy() const { return running_ != nullptr; }

private:
    friend class Workers;

    struct Job {
        std::function<void(const Progress&)> work;
        std::function<void()> done;
        Failed failed;
    };

    struct Run {
        Task* owner;  ///< null once the task is gone; only the GUI thread touches it
        Job job;
        ProgressState progress = {};
        bool wanted = true;
    };

    void submit(Job job);
    void launch(Job job);
    void finish(const std::exception_ptr& thrown);
    void cancelForUser();

    Workers& workers_;
    Message label_;
    std::shared_ptr<Run> running_;
    std::optional<Job> waiting_;
};

}  // namespace cimbra
