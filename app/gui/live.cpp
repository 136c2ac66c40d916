#include "app/gui/live.h"

namespace cimbra {

LiveState::LiveState(Workers& workers, Message label, std::function<void()> changed)
    : task_(workers, std::move(label)), changed_(std::move(changed)) {
    blink_.setSingleShot(true);
    blink_.setInterval(80);
    blink_.callOnTimeout(changed_);
}

Freshness LiveState::freshness() const {
    return status_ == LiveStatus::Current || blink_.isActive() ? Freshness::Current : Freshness::Stale;
}

void LiveState::clear() {
    task_.abandon();
    blink_.stop();
    key_.reset();
    value_.reset();
    error_.reset();
    status_ = LiveStatus::Pending;
}

void LiveState::compute(std::uint64_t key, std::function<Value(const Progress&)> work) {
    if (status_ == LiveStatus::Current) blink_.start();
    key_ = key;
    status_ = LiveStatus::Pending;
    error_.reset();
    task_.start(
        std::move(work),
        [this](Value value) {
            blink_.stop();
            value_ = std::move(value);
            status_ = LiveStatus::Current;
            changed_();
        },
        [this](const Error& error) {
            blink_.stop();
            error_ = error;
            status_ =
                dynamic_cast<const CancelledByUser*>(&error) != nullptr ? LiveStatus::Cancelled : LiveStatus::Failed;
            changed_();
        });
}

}  // namespace cimbra
