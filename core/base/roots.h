// Roots and maxima of functions of one variable, behind a light header.
#pragma once

#include <functional>

namespace cimbra {

struct Bracket {
    double low;
    double high;
};

/// Narrows a bracket over which `f` changes sign to a relative width of about 1e-9. Both ends are kept because
/// `f` may jump: each stays on the side where it began.
[[nodiscard]] Bracket narrowRoot(const std::function<double(double)>& f, Bracket bracket, double atLow, double atHigh);

/// The root of `f`, which must change sign over the bracket.
[[nodiscard]] double findRoot(const std::function<double(double)>& f, Bracket bracket);

/// Where `f` is greatest within the bracket, if it has one hump there.
[[nodiscard]] double findMaximum(const std::function<double(double)>& f, Bracket bracket);

}  // namespace cimbra
