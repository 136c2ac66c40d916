// How a result explains itself: its steps, its checks and its warnings.
#pragma once

#include <string>
#include <vector>

#include "core/base/message.h"

namespace cimbra {

struct Term {
    std::string symbol;
    Measure value;
};

/// One line of a hand calculation. In symbols and formulas `_cc` is a subscript, `^2` or `^(n−1)` an exponent, and
/// `[f_y]` a term: it is shown once by its symbol and once by its value.
struct Step {
    Message label;
    std::string symbol;
    std::string formula = {};  ///< empty for a value that was solved for or given
    std::vector<Term> terms = {};
    Measure result;
    Message source = {};
};

struct Check {
    Message label;
    Measure demand;
    Measure capacity;
    Message source = {};
    std::string key = {};          ///< that scripts know it by; the same in each direction and place
    Message name = {};             ///< the label without its direction or place
    std::vector<Step> steps = {};  ///< the calculation of this check alone

    /// Demand over capacity. A capacity of zero gives a very large ratio, never an infinite one.
    [[nodiscard]] double ratio() const;
    /// The ratio to two decimals. A check that fails never reads 1.00.
    [[nodiscard]] std::string ratioText() const;
    [[nodiscard]] bool passes() const { return ratio() <= 1; }
};

/// Why a pass may not be trusted.
enum class Doubt {
    OutsideRange,
    Assumption,
    BarBuckling,
    ShearBeforeFlexure,
    WebCrushing,
    Instability,
    Wear,
    SafeDisplacement,
    RecordSuite,
    EditedLimit,
    NoCode,
    UnsettledPeak,
    MoreHoops,
};

struct Reservation {
    Doubt kind = Doubt::OutsideRange;
    Message text;
};

struct Explanation {
    std::vector<Step> steps;
    std::vector<Check> checks;
    std::vector<Message> warnings;
    std::vector<std::pair<std::size_t, Doubt>> doubts = {};  ///< the kind of each warning that has one, by position

    /// Records the step and returns its result.
    double add(Step step);
    /// Of a formula used outside its range.
    void warn(Message warning);
    void warn(Doubt kind, Message warning);
    void append(const Explanation& other);
    /// Every warning, with its kind.
    [[nodiscard]] std::vector<Reservation> reservations() const;
};

/// Each adds those of `more` that the first list does not hold yet.
void addNewWarnings(std::vector<Message>& warnings, const std::vector<Message>& more);
void addNewReservations(std::vector<Reservation>& reservations, const std::vector<Reservation>& more);

[[nodiscard]] Message equation(std::string_view source, std::string_view number);

/// A dagger marks a rule that follows the field's common form and was not checked against its original text.
[[nodiscard]] Message unverified(std::string_view source);

}  // namespace cimbra
