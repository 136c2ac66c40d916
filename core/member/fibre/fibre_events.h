// The steps by which a fibre column fails.
#pragma once

#include <algorithm>
#include "core/base/fields.h"
#include "core/hysteresis/spring.h"

namespace cimbra {

enum class FibreEventKind { Spalling, LapSlip, ShearFailure, BarBuckling, HoopFracture, BarFracture, AxialFailure };

/// The key that scripts know it by, and its name for people.
[[nodiscard]] Option fibreEventName(FibreEventKind kind);

/// The names of those that cost strength: all but spalling.
[[nodiscard]] std::vector<Message> damageNames(const std::vector<FibreEventKind>& kinds);

/// Where on the loops it first happened.
struct FibreEvent {
    FibreEventKind kind;
    ForceState at;
};

/// All that the damage of a column remembers of the way that its top has come.
struct SwayHistory {
    double least = 0;
    double most = 0;
    double plastic = 0;  ///< the set of an elastoplastic twin
    double travel = 0;   ///< the sum of the changes of that set

    /// The longest step of a column whose first steps were these: loops that have grown wide are as smooth in longer
    /// ones.
    [[nodiscard]] double stepAfter(double first) const { return std::max(first, std::max(most, -least) / 20); }
};

}  // namespace cimbra
