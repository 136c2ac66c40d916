// The plain scalar oscillator that the speed of studies is measured against.
#pragma once

#include <vector>

namespace cimbra::test {

/// The peak and the work of an elastoplastic oscillator with 5 % damping, at 50 steps a period or more.
struct BaselineResult {
    double peak, work;
};

[[nodiscard]] BaselineResult scalarBaseline(const std::vector<double>& ground, double timeStep, double period,
                                            double strength, double scale);

}  // namespace cimbra::test
