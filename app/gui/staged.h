// A result that the piers' rules give at once, and that their fibres then replace where the project asks for them.
#pragma once

#include "app/gui/live.h"

namespace cimbra {

struct Project;

/// Lets a drag have the cores to itself: the next edit cancels the wait.
void waitForStillness(const Progress& progress);

/// With a draft by its rule for every pier of fibres.
[[nodiscard]] std::shared_ptr<const Project> judgedByRules(const Project& project);

template <class T>
class Staged {
public:
    using Work = std::function<T(const Project&, const Progress&)>;

    Staged(Workers& workers, Message label, std::function<void()> changed)
        : changed_(std::move(changed)),
          quick_(workers, std::move(label), [this] { followQuick(); }),
          settled_(workers, msg("Shaking the fibre column"), changed_) {}

    /// `fibres` tells whether the work shakes any.
    void request(std::uint64_t key, const std::shared_ptr<const Project>& project, bool fibres, const Work& work) {
        if (std::exchange(key_, key) == key) return;
        settled_.clear();
        later_ = nullptr;
        if (fibres) {
            later_ = [=](const Progress& progress) {
                waitForStillness(progress);
                return work(*project, progress);
            };
        }
        quick_.request(key, [=](const Progress& progress) {
            return work(*(fibres ? judgedByRules(*project) : project), progress);
        });
    }

    /// The last stage that has ended, or the first.
    [[nodiscard]] const Live<T>& live() const { return settled_.status() == LiveStatus::Pending ? quick_ : settled_; }
    /// Whether that is the rules' result, standing in for the fibres'.
    [[nodiscard]] bool provisional() const { return later_ && &live() == &quick_; }

    /// Makes the next request compute, whatever its key.
    void forgetKey() {
        key_.reset();
        quick_.forgetKey();
    }

    /// Drops the values too.
    void clear() {
        key_.reset();
        quick_.clear();
        settled_.clear();
    }

private:
    void followQuick() {
        if (later_ && key_ && quick_.status() == LiveStatus::Current) settled_.request(*key_, later_);
        changed_();
    }

    std::function<void()> changed_;
    Live<T> quick_, settled_;
    std::optional<std::uint64_t> key_;
    std::function<T(const Progress&)> later_;  ///< null without fibres
};

}  // namespace cimbra
