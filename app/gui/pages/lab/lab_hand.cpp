#include "app/gui/pages/lab/lab_hand.h"

#include "core/lab/lab_run.h"

namespace cimbra {

LabHand::LabHand(Workers& workers, std::function<void(const Error*)> advanced)
    : advanced_(std::move(advanced)), task_(workers, msg("Laboratory")) {}

void LabHand::restart(const HandDrive& history) {
    task_.abandon();
    reach_ = history.reach;
    path_ = history.path.values();
    swings_ = history.swings.values();
    shown_ = twin_ = nullptr;
    unsent_ = following_ = false;
}

void LabHand::lead(std::shared_ptr<LabRun> shown, std::shared_ptr<LabRun> twin) {
    shown_ = std::move(shown);
    twin_ = std::move(twin);
    follow();
}

void LabHand::hold(double displacement, std::size_t shownFrame) {
    if (!swings_.empty() && swings_.back() == HandDrive::untilRest) {
        if (ahead()) {
            swings_.back() = 0;
        } else if (shown_) {
            swings_.back() = shown_->swungBy(shownFrame);
        }
    }
    path_.push_back(std::clamp(displacement, -reach_, reach_));
    swings_.push_back(0);
    unsent_ = true;
    follow();
}

bool LabHand::letGo() {
    if (swings_.empty() || swings_.back() != 0) return false;
    swings_.back() = HandDrive::untilRest;
    unsent_ = true;
    follow();
    return true;
}

std::optional<double> LabHand::ahead() const {
    return unsent_ || following_ ? std::optional(path_.back()) : std::nullopt;
}

void LabHand::follow() {
    if (!unsent_ || following_ || !twin_) return;
    unsent_ = false;
    following_ = true;
    task_.start(
        [twin = twin_, history = history()](const Progress& progress) {
            twin->replay(history, progress);
            return true;
        },
        [this](bool) { arrive(nullptr); }, [this](const Error& error) { arrive(&error); });
}

void LabHand::arrive(const Error* error) {
    following_ = false;
    shown_->takeFramesOf(*twin_);
    if (error != nullptr) {
        const HandDrive done = twin_->hand();
        path_ = done.path.values();
        swings_ = done.swings.values();
        unsent_ = false;
    }
    follow();
    advanced_(error);
}

}  // namespace cimbra
