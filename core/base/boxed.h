// A value held by a shared pointer, so that its holder is cheap to copy and needs only the type's name.
#pragma once

#include <memory>

namespace cimbra {

template <class T>
class Boxed {
public:
    /// A default T until one is set.
    [[nodiscard]] const T& operator*() const {
        static const T unset{};
        return value_ ? *value_ : unset;
    }

    [[nodiscard]] const T* operator->() const { return &**this; }

    /// Calls `change(T&)` on a copy, which then takes the value's place. Other holders keep the old one.
    template <class Change>
    void edit(const Change& change) {
        auto copy = std::make_shared<T>(**this);
        change(*copy);
        value_ = std::move(copy);
    }

private:
    std::shared_ptr<const T> value_;
};

}  // namespace cimbra
