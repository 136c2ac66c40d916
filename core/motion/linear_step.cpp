#include "core/motion/linear_step.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace cimbra {
namespace {

/// Over this angle a cubic follows the motion to one part in 100,000.
constexpr double largestPieceAngle = 0.25;

LinearState freeVibration(double omega, double damping, LinearState from, double time) {
    const double decay = damping * omega;
    const double damped = omega * std::sqrt(1 - damping * damping);
    const double cosine = std::exp(-decay * time) * std::cos(damped * time);
    const double sine = std::exp(-decay * time) * (damped > 0 ? std::sin(damped * time) / damped : time);
    return {from.u * cosine + (from.v + decay * from.u) * sine,
            from.v * cosine - (decay * from.v + omega * omega * from.u) * sine};
}

LinearState exactStep(double omega, double damping, double h, LinearState from, double start, double end) {
    const double angle = omega * h;
    if (angle > 1) {
        const double rate = -(end - start) / h / (omega * omega);
        const double offset = -start / (omega * omega) - 2 * damping * rate / omega;
        const LinearState free = freeVibration(omega, damping, {from.u - offset, from.v - rate}, h);
        return {free.u + offset + rate * h, free.v + rate};
    }
    // The closed form loses its digits at long periods, where Taylor's series needs few terms.
    double before = from.u;
    double term = from.v * h;
    LinearState sum{before + term, term};
    for (int k = 2; k < 26; ++k) {
        const double ground = k == 2 ? start : (k == 3 ? end - start : 0);
        const double next =
            -(ground * h * h + 2 * damping * angle * (k - 1) * term + angle * angle * before) * (1.0 / (k * (k - 1)));
        before = term;
        term = next;
        sum.u += term;
        sum.v += k * term;
        if (k > 3 && std::abs(term) + std::abs(before) < 1e-18 * std::abs(sum.v)) break;
    }
    return {sum.u, sum.v / h};
}

/// Of the cubic through two states a time `h` apart.
double cubicPeak(LinearState from, LinearState to, double h) {
    const double c1 = from.v * h;
    const double c2 = 3 * (to.u - from.u) - (2 * from.v + to.v) * h;
    const double c3 = 2 * (from.u - to.u) + (from.v + to.v) * h;
    double peak = std::abs(to.u);
    const double discriminant = c2 * c2 - 3 * c3 * c1;
    if (discriminant <= 0) return peak;
    const double q = -(c2 + std::copysign(std::sqrt(discriminant), c2));
    for (const double s : {c1 / q, c3 != 0 ? q / (3 * c3) : -1}) {
        if (s > 0 && s < 1) peak = std::max(peak, std::abs(from.u + s * (c1 + s * (c2 + s * c3))));
    }
    return peak;
}

}  // namespace

LinearStep::LinearStep(double omega, double damping, double step)
    : perU(exactStep(omega, damping, step, {1, 0}, 0, 0)),
      perV(exactStep(omega, damping, step, {0, 1}, 0, 0)),
      perStart(exactStep(omega, damping, step, {}, 1, 0)),
      perEnd(exactStep(omega, damping, step, {}, 0, 1)) {}

// From a turning point, the mass falls back by at most (ω²·u + üg)·h²/2 before the step ends.
PeakSearch::PeakSearch(double omega, double damping, double step)
    : omega_(omega),
      damping_(damping),
      step_(step),
      halfStepSquared_(step * step / 2),
      growth_(1 / std::max(1e-30, 1 - omega * omega * halfStepSquared_)),
      pieces_(std::max(1, static_cast<int>(std::ceil(omega * step / largestPieceAngle)))),
      piece_(omega, damping, step / pieces_) {}

double PeakSearch::withinStep(double peak, LinearState from, double start, double end) const {
    if (pieces_ > 1) {  // the motion is a straight line plus a free vibration that cannot grow
        const double flexibility = 1 / (omega_ * omega_);
        const double rate = (start - end) * flexibility / (omega_ * step_);
        const double offset = -start * flexibility - 2 * damping_ * rate;
        const double room = peak - std::max(std::abs(offset), std::abs(offset + (start - end) * flexibility));
        const double u = from.u - offset;
        const double v = from.v / omega_ - rate;
        if (room > 0 && u * u + v * v <= room * room) return peak;
    }
    const double rise = (end - start) / pieces_;
    for (int i = 0; i < pieces_; ++i) {
        const LinearState to = piece_(from, start + i * rise, start + (i + 1) * rise);
        if (pieces_ == 1 || from.v * to.v <= 0 || std::abs(to.u) > peak)
            peak = std::max(peak, cubicPeak(from, to, step_ / pieces_));
        from = to;
    }
    return peak;
}

double PeakSearch::afterEnd(LinearState from) const {
    const double damped = omega_ * std::sqrt(1 - damping_ * damping_);
    const double pull = damping_ * omega_ * from.v + omega_ * omega_ * from.u;
    double time = 0;
    if (damped > 0) {
        const double angle = std::atan2(from.v * damped, pull);
        time = (angle < 0 ? angle + std::numbers::pi : angle) / damped;
    } else if (from.v * pull > 0) {
        time = from.v / pull;
    }
    return std::abs(freeVibration(omega_, damping_, from, time).u);
}

}  // namespace cimbra
