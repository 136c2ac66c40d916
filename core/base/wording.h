// Turns messages into text, in one language and one system of units.
#pragma once

#include <functional>
#include <string>

#include "core/base/message.h"

namespace cimbra {

struct Wording {
    UnitSystem units = UnitSystem::Si;
    std::function<std::string(const char*)> translate = {};  ///< English if empty

    [[nodiscard]] std::string operator()(const Message& message) const;
    [[nodiscard]] Unit unit(Quantity quantity) const { return displayUnit(quantity, units); }
    /// “Moment (kN·m)”, for an axis or the head of a column.
    [[nodiscard]] std::string withUnit(const Message& title, Quantity quantity) const;
    /// The number alone, in the unit that this wording shows it in.
    [[nodiscard]] std::string number(const Measure& measure, int digits = 4) const;
};

}  // namespace cimbra
