// One component of ground acceleration, at even steps.
#pragma once

#include <string>

#include "core/base/fields.h"

namespace cimbra {

inline constexpr std::size_t longestRecord = 10'000'000;  ///< samples
inline constexpr Range timeSteps{1e-5, 1};
inline constexpr double largestAcceleration = 1e7;  ///< m/s²; far past any earthquake, far short of overflow

enum class Origin { Recorded, Synthetic };

struct Record {
    std::string name;
    Origin origin = Origin::Recorded;
    double timeStep = 0.01;
    Samples acceleration = {};  ///< m/s², from time zero

    [[nodiscard]] double duration() const;
    /// The name, which for a synthetic record always says that it is one.
    [[nodiscard]] Message title() const;
};

void describe(Fields& fields, Record& record);

/// Throws an InputError if the record is too short or too long, or its step or its values are out of range.
void checkUsable(const Record& record);

}  // namespace cimbra
