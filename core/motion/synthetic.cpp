#include "core/motion/synthetic.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <random>

#include "core/motion/intensity.h"

namespace cimbra {
namespace {

/// A linear oscillator on moving ground, stepped by the average-acceleration rule.
class SoilLayer {
public:
    SoilLayer(double period, double damping, double step)
        : stiffness_(std::pow(2 * std::numbers::pi / period, 2)),
          viscosity_(2 * damping * std::sqrt(stiffness_)),
          step_(step) {}

    /// Returns the acceleration relative to the ground.
    double shake(double ground) {
        const double h = step_;
        displacement_ += h * velocity_ + h * h / 4 * acceleration_;
        velocity_ += h / 2 * acceleration_;
        acceleration_ = -(ground + viscosity_ * velocity_ + stiffness_ * displacement_) /
                        (1 + viscosity_ * h / 2 + stiffness_ * h * h / 4);
        displacement_ += h * h / 4 * acceleration_;
        velocity_ += h / 2 * acceleration_;
        return acceleration_;
    }

private:
    double stiffness_, viscosity_, step_;
    double displacement_ = 0, velocity_ = 0, acceleration_ = 0;
};

/// Rises, holds, and dies away to nothing, over a time from 0 to 1.
double shakingEnvelope(double time) {
    if (time < 0.15) return std::pow(time / 0.15, 2);
    if (time < 0.45) return 1;
    return std::pow(std::max(0.0, 0.95 - time) / 0.5, 2);
}

}  // namespace

SyntheticMotion SyntheticMotion::firmGround() {
    return {};
}

SyntheticMotion SyntheticMotion::softSoil() {
    return {.soilPeriod = 2, .soilDamping = 0.1, .duration = 80, .peakAcceleration = 0.2 * gravity, .seed = 2};
}

void describe(Fields& fields, SyntheticMotion& motion) {
    fields.number(motion.soilPeriod, {.key = "soil_period",
                                      .label = msg("Soil period"),
                                      .help = msg("The period at which the ground shakes most."),
                                      .quantity = Quantity::Time,
                                      .range = {0.1, 6}});
    fields.number(motion.soilDamping,
                  {.key = "soil_damping",
                   .label = msg("Soil damping"),
                   .help = msg("About 60 % for firm ground, and 10 % for a lake bed that rings at one period."),
                   .quantity = Quantity::Ratio,
                   .range = {0.02, 1}});
    fields.number(motion.duration, {.key = "duration",
                                    .label = msg("Duration"),
                                    .help = msg("Length of the whole record."),
                                    .quantity = Quantity::Time,
                                    .range = {2, 1000}});
    fields.number(motion.peakAcceleration, {.key = "pga",
                                            .label = msg("Peak acceleration"),
                                            .help = msg("The record is scaled to this peak."),
                                            .quantity = Quantity::Acceleration,
                                            .range = {0.001, 5 * gravity}});
    fields.integer(motion.seed, {.key = "seed",
                                 .label = msg("Seed"),
                                 .help = msg("Each seed gives another record of the same kind."),
                                 .range = {0, 1e9}});
}

Record synthesize(const SyntheticMotion& motion, std::string name) {
    validate(motion);
    const double step = motion.soilPeriod < 1 ? 0.01 : 0.02;
    const auto count = static_cast<std::size_t>(std::lround(motion.duration / step)) + 1;
    SoilLayer soil(motion.soilPeriod, motion.soilDamping, step);
    SoilLayer highPass(std::min(2 + 3 * motion.soilPeriod, motion.duration / 4), 0.7, step);
    // The engine's numbers are fixed by the C++ standard; those of its distributions are not.
    std::mt19937 random(static_cast<std::uint32_t>(motion.seed));
    std::vector<double> values(count);
    for (std::size_t i = 0; i < count; ++i) {
        const double noise = std::ldexp(static_cast<double>(random()), -31) - 1;
        const double surface = noise + soil.shake(noise);
        values[i] = highPass.shake(surface * shakingEnvelope(static_cast<double>(i) / static_cast<double>(count - 1)));
    }
    const double scale = motion.peakAcceleration / peakOf(values);
    for (double& value : values) value *= scale;
    return {.name = std::move(name), .origin = Origin::Synthetic, .timeStep = step, .acceleration = std::move(values)};
}

}  // namespace cimbra
