// The operations on an accelerogram. Each gives a new record, and has a check that is quick.
#pragma once

#include <optional>

#include "core/motion/record.h"

namespace cimbra {

struct TimeWindow {
    double from = 0;
    std::optional<double> to = {};  ///< the record's end if empty
};

enum class BaselineFit { None, Mean, Linear, Quadratic, Cubic };

/// Run in both directions, so a sine at a corner keeps half its size.
struct Butterworth {
    std::optional<double> lowCut = 0.1;  ///< Hz
    std::optional<double> highCut = {};
    int order = 4;  ///< of each pass
};

void describe(Fields& fields, TimeWindow& window);
void describe(Fields& fields, Butterworth& filter);

/// Throws an InputError if fewer than two are left.
std::size_t samplesWithin(const TimeWindow& window, const Record& record);
[[nodiscard]] Record trimmedRecord(Record record, const TimeWindow& window);

/// Takes off the least-squares polynomial.
[[nodiscard]] Record withoutBaseline(Record record, BaselineFit fit);

void checkFilter(const Butterworth& filter, double timeStep);
/// The result has the record's length, and integrates from rest to a displacement without drift.
[[nodiscard]] Record filteredRecord(Record record, const Butterworth& filter);

/// Throws an InputError if it is outside the limits of a record.
std::size_t resampledCount(double duration, double timeStep);
/// For a longer step, what that step cannot hold is filtered out first.
[[nodiscard]] Record resampledRecord(Record record, double timeStep);

void checkPair(const Record& record, const Record& partner);
/// The component at an angle from the record's direction towards its partner's. The partner is still after its end.
[[nodiscard]] Record rotatedRecord(Record record, const Record& partner, double angle);

}  // namespace cimbra
