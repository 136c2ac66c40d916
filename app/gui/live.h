// A result that follows its inputs: computed on a worker, and known to be current or not.
#pragma once

#include <QTimer>

#include "app/gui/workers.h"
#include "widgets/freshness.h"

namespace cimbra {

enum class LiveStatus { Pending, Current, Failed, Cancelled };

class LiveState {
public:
    /// `changed` is called on the GUI thread when the value, the status or the freshness changes, but never from
    /// within `request`.
    LiveState(Workers& workers, Message label, std::function<void()> changed);

    [[nodiscard]] LiveStatus status() const { return status_; }
    /// Null unless it failed or was cancelled.
    [[nodiscard]] const Error* error() const { return error_ ? &*error_ : nullptr; }
    /// Work that ends within a blink never turns stale, so that a drag does not flicker.
    [[nodiscard]] Freshness freshness() const;
    /// Makes the next request compute, whatever its key.
    void forgetKey() { key_.reset(); }
    /// Drops the value too.
    void clear();

protected:
    using Value = std::shared_ptr<const void>;

    [[nodiscard]] bool holds(std::uint64_t key) const { return key_ == key; }
    void compute(std::uint64_t key, std::function<Value(const Progress&)> work);
    [[nodiscard]] const Value& held() const { return value_; }

private:
    Task task_;
    std::function<void()> changed_;
    QTimer blink_;
    std::optional<std::uint64_t> key_;
    LiveStatus status_ = LiveStatus::Pending;
    Value value_;
    std::optional<Error> error_;
};

template <class T>
class Live : public LiveState {
public:
    using LiveState::LiveState;

    /// Runs `work(progress)`, which gives a T, unless the last request had the same key.
    template <class Work>
    void request(std::uint64_t key, Work work) {
        if (holds(key)) return;
        compute(key, [work = std::move(work)](const Progress& progress) {
            return std::make_shared<const T>(work(progress));
        });
    }

    /// The last good result, which may be stale. Null before the first.
    [[nodiscard]] std::shared_ptr<const T> value() const { return std::static_pointer_cast<const T>(held()); }
};

}  // namespace cimbra
