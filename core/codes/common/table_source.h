// How a code's table is cited.
#pragma once

#include "core/base/message.h"

namespace cimbra {

/// As `secondHand` marks a clause, with the word “table” in the reader's language.
[[nodiscard]] inline Message secondHandTable(std::string_view code, std::string_view number) {
    return msg("%1 (second-hand)", msg("%1, table %2", code, number));
}

}  // namespace cimbra
