// Asks which rule a Rule holds.
#pragma once

#include "core/hysteresis/rule.h"

namespace cimbra {

template <class... Models>
[[nodiscard]] bool followsOneOf(const Rule& rule) {
    return (std::holds_alternative<Models>(rule.model) || ...);
}

}  // namespace cimbra
