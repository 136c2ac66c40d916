// A fibre column with its mass, shaken at its base.
#pragma once

#include "core/member/column_response.h"
#include "core/member/fibre/fibre_column.h"

namespace cimbra {

struct FibreResponse {
    ColumnResponse result;
    std::optional<Message> stopReason;  ///< also among the warnings; the history ends there
    FibreStates baseFibres;             ///< at the end
    FibreTrace trace;                   ///< at the points of the history, if that is kept
};

/// The viscous damping is constant, and is the column's share of critical at its cracked stiffness. As in any
/// response, the history's force is that without P-delta.
[[nodiscard]] FibreResponse shakeFibreColumn(const Column& column, const FibreOptions& options, const Record& record,
                                             const Shaking& shaking = {}, const Progress& progress = {});

/// Only the mass and the damping of the oscillator count.
/// Shakes a column from the state that it is in, and leaves it where the motion dies out. A displacement beyond
/// `limit` counts as a collapse, and so does one that the column cannot reach.
[[nodiscard]] Response shakeFibres(FibreColumn& column, const Oscillator& oscillator, const Record& record,
                                   const Shaking& shaking, double limit, const Progress& progress = {},
                                   FibreTrace* trace = nullptr);

/// The same as far as the column can travel, with finer steps until its peak has settled.
[[nodiscard]] Response shakeUntilSettled(FibreColumn& column, const Oscillator& oscillator, const Record& record,
                                         const Shaking& shaking, const Progress& progress = {},
                                         FibreTrace* trace = nullptr);

}  // namespace cimbra
