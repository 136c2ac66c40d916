#include "core/project/result_cache.h"

#include <algorithm>

namespace cimbra {

std::shared_ptr<const void> ResultCache::find(std::type_index type, std::uint64_t key) {
    const std::scoped_lock lock(mutex_);
    const auto found =
        std::ranges::find_if(recent_, [&](const Kept& kept) { return kept.key == key && kept.type == type; });
    if (found == recent_.end()) return nullptr;
    recent_.splice(recent_.begin(), recent_, found);
    return found->result;
}

void ResultCache::keep(Kept kept) {
    constexpr std::size_t mostKept = 128;
    const std::scoped_lock lock(mutex_);
    recent_.push_front(std::move(kept));
    if (recent_.size() > mostKept) recent_.pop_back();
}

}  // namespace cimbra
