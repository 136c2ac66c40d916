// Recent results, found again by the fingerprint of their inputs. Safe on any thread.
#pragma once

#include <cstdint>
#include <list>
#include <memory>
#include <mutex>
#include <typeindex>

namespace cimbra {

class ResultCache {
public:
    /// The lock is not held while `compute` runs. A result that throws is not kept.
    template <class Compute>
    auto get(std::uint64_t key, const Compute& compute) {
        using Result = const decltype(compute());
        if (auto found = find(typeid(Result), key)) return std::static_pointer_cast<Result>(found);
        auto result = std::make_shared<Result>(compute());
        keep({typeid(Result), key, result});
        return result;
    }

private:
    struct Kept {
        std::type_index type;
        std::uint64_t key;
        std::shared_ptr<const void> result;
    };

    std::shared_ptr<const void> find(std::type_index type, std::uint64_t key);
    void keep(Kept kept);

    std::mutex mutex_;
    std::list<Kept> recent_;
};

}  // namespace cimbra
