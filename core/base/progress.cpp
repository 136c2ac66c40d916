#include "core/base/progress.h"

#include "core/base/error.h"

namespace cimbra {

void Progress::update(double fraction) const {
    if (state_ == nullptr) return;
    if (state_->cancelled) throw Cancelled();
    state_->fraction.store(start_ + span_ * fraction, std::memory_order_relaxed);
}

Progress Progress::part(double from, double to) const {
    Progress share = *this;
    share.start_ = start_ + span_ * from;
    share.span_ = span_ * (to - from);
    return share;
}

Progress Progress::item(std::size_t index, std::size_t count) const {
    const double share = 1 / static_cast<double>(count);
    return part(static_cast<double>(index) * share, static_cast<double>(index + 1) * share);
}

}  // namespace cimbra
