// One column of a pier as fibres, with the ends, the mass and the supports that it has in each direction.
#pragma once

#include "core/member/biaxial/biaxial_column.h"
#include "core/pier/checked_direction.h"

namespace cimbra {

[[nodiscard]] bool judgedByFibres(const Column& column);
/// The same column, judged by its rule.
[[nodiscard]] Column byRule(Column column);

struct FibrePier {
    /// `cross` is at right angles to `own`, or is `own` where that stands for both.
    FibrePier(const CheckedDirection& own, const CheckedDirection& cross);

    Section section;
    FibreWay along;  ///< its own direction
    FibreWay across;
};

struct LoneShaking {
    ColumnResponse result;
    std::vector<Message> damage;  ///< the failures that the fibres went through
};

/// Under one record, in this direction alone.
[[nodiscard]] LoneShaking shakeByFibres(const CheckedDirection& direction, const Record& record, const Shaking& shaking,
                                        const Progress& progress = {});

/// Empty without damage.
[[nodiscard]] std::optional<Reservation> damageReservation(const std::vector<Message>& damage, const Message& under);

}  // namespace cimbra
