#include "core/motion/pulse.h"

#include <cmath>
#include <numbers>

namespace cimbra {
namespace {

constexpr double stepsPerPulsePeriod = 200;

std::vector<Choice<PulseShape>> pulseShapes() {
    return {{PulseShape::Sine, "sine", msg("Sine")},
            {PulseShape::HalfSine, "half-sine", msg("Half sine")},
            {PulseShape::Rectangle, "rectangle", msg("Rectangular pulse")},
            {PulseShape::Triangle, "triangle", msg("Triangular pulse")},
            {PulseShape::Ricker, "ricker", msg("Ricker wavelet")}};
}

/// At a time counted in periods.
double pulseOrdinate(PulseShape shape, double time) {
    constexpr double pi = std::numbers::pi;
    switch (shape) {
        case PulseShape::Sine: return std::sin(2 * pi * time);
        case PulseShape::HalfSine: return std::sin(pi * time);
        case PulseShape::Rectangle: return time < 1 ? 1 : 0.5;  // the jump takes a step on each side of the end
        case PulseShape::Triangle: return 1 - std::abs(2 * time - 1);
        case PulseShape::Ricker: break;
    }
    const double square = std::pow(pi * (time - 1.5), 2);
    return (1 - 2 * square) * std::exp(-square);
}

}  // namespace

Message PulseMotion::name() const {
    return msg("%1 of %2", pulseShapes()[static_cast<std::size_t>(shape)].label, Measure{period, Quantity::Time});
}

void describe(Fields& fields, PulseMotion& pulse) {
    fields.choice(pulse.shape,
                  {.key = "shape", .label = msg("Shape"), .help = msg("How the ground's acceleration varies in time.")},
                  pulseShapes());
    const bool waves = pulse.shape == PulseShape::Sine || pulse.shape == PulseShape::Ricker;
    fields.number(pulse.period, {.key = "period",
                                 .label = waves ? msg("Period") : msg("Duration"),
                                 .help = msg("Of one cycle of a wave, or of the whole of a pulse."),
                                 .quantity = Quantity::Time,
                                 .range = {0.02, 50}});
    fields.number(pulse.peakAcceleration, {.key = "pga",
                                           .label = msg("Peak acceleration"),
                                           .help = msg("The record is scaled to this peak."),
                                           .quantity = Quantity::Acceleration,
                                           .range = {0.001, 5 * gravity}});
    if (pulse.shape == PulseShape::Sine) {
        fields.number(pulse.cycles,
                      {.key = "cycles",
                       .label = msg("Cycles"),
                       .help = msg("One cycle is a pulse of velocity, as near a fault. Many show resonance."),
                       .range = {0.25, 500}});
    }
    fields.number(pulse.rest, {.key = "rest",
                               .label = msg("Rest afterwards"),
                               .help = msg("The time for which the ground then stays still."),
                               .quantity = Quantity::Time,
                               .range = {0, 100}});
}

Record synthesize(const PulseMotion& pulse, std::string name) {
    validate(pulse);
    const double step = pulse.period / stepsPerPulsePeriod;
    const double periods = pulse.shape == PulseShape::Sine ? pulse.cycles : (pulse.shape == PulseShape::Ricker ? 3 : 1);
    const auto moving = static_cast<std::size_t>(std::lround(periods * stepsPerPulsePeriod)) + 1;
    std::vector<double> values(moving + static_cast<std::size_t>(std::lround(pulse.rest / step)));
    for (std::size_t i = 0; i < moving; ++i)
        values[i] = pulse.peakAcceleration * pulseOrdinate(pulse.shape, static_cast<double>(i) / stepsPerPulsePeriod);
    return {.name = std::move(name), .origin = Origin::Synthetic, .timeStep = step, .acceleration = std::move(values)};
}

}  // namespace cimbra
