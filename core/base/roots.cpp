#include "core/base/roots.h"

#include <boost/math/tools/minima.hpp>
#include <boost/math/tools/toms748_solve.hpp>

#include "core/base/error.h"

namespace cimbra {

Bracket narrowRoot(const std::function<double(double)>& f, Bracket bracket, double atLow, double atHigh) {
    if (atLow == 0 || bracket.low >= bracket.high) return {bracket.low, bracket.low};
    if (!(atLow * atHigh <= 0)) throw NoSolution(msg("An equation has no solution in the range searched."));
    boost::uintmax_t iterations = 200;
    const auto [low, high] = boost::math::tools::toms748_solve(
        f, bracket.low, bracket.high, atLow, atHigh, boost::math::tools::eps_tolerance<double>(31), iterations);
    return {low, high};
}

double findRoot(const std::function<double(double)>& f, Bracket bracket) {
    const Bracket root = narrowRoot(f, bracket, f(bracket.low), f(bracket.high));
    return (root.low + root.high) / 2;
}

double findMaximum(const std::function<double(double)>& f, Bracket bracket) {
    // On the unit interval, because Brent's tolerance has an absolute part.
    const auto at = [&](double t) { return bracket.low + t * (bracket.high - bracket.low); };
    boost::uintmax_t iterations = 100;
    return at(
        boost::math::tools::brent_find_minima([&](double t) { return -f(at(t)); }, 0.0, 1.0, 8, iterations).first);
}

}  // namespace cimbra
