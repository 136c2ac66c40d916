// The zero-phase filter of processing.h.
#include <algorithm>
#include <cmath>
#include <numbers>
#include <span>

#include "core/base/error.h"
#include "core/motion/processing.h"

namespace cimbra {
namespace {

enum class Passes { Low, High };

struct FilterSection {
    double b0, b1, b2, a1, a2;

    void run(std::vector<double>& values) const {
        double first = 0;
        double second = 0;
        for (double& value : values) {
            const double out = b0 * value + first;
            first = b1 * value - a1 * out + second;
            second = b2 * value - a2 * out;
            value = out;
        }
    }
};

/// The analogue poles in pairs, by the bilinear transform with the corner kept in place.
void addSections(std::vector<FilterSection>& sections, Passes passes, double cyclesPerSample, int order) {
    const double k = std::tan(std::numbers::pi * cyclesPerSample);
    const double sign = passes == Passes::Low ? 1 : -1;
    for (int pair = 0; pair < order / 2; ++pair) {
        const double width = 2 * std::sin(std::numbers::pi * (2 * pair + 1) / (2 * order));
        const double norm = 1 / (1 + width * k + k * k);
        const double gain = (passes == Passes::Low ? k * k : 1) * norm;
        sections.push_back({gain, 2 * sign * gain, gain, 2 * (k * k - 1) * norm, (1 - width * k + k * k) * norm});
    }
    if (order % 2 == 1) {
        const double gain = (passes == Passes::Low ? k : 1) / (1 + k);
        sections.push_back({gain, sign * gain, 0, (k - 1) / (k + 1), 0});
    }
}

/// The zeros put at each end, for the filter to ring into.
double paddingSamples(const Butterworth& filter, double timeStep) {
    const double corner = filter.lowCut ? *filter.lowCut : filter.highCut.value_or(1 / timeStep);
    return std::ceil(1.5 * std::max(filter.order, 2) / (corner * timeStep));
}

struct GroundState {
    double velocity = 0;
    double displacement = 0;
};

GroundState integratedFromRest(std::span<const double> a, double h) {
    GroundState state;
    for (std::size_t i = 1; i < a.size(); ++i) {
        state.displacement += h * state.velocity + h * h * (2 * a[i - 1] + a[i]) / 6;
        state.velocity += h * (a[i - 1] + a[i]) / 2;
    }
    return state;
}

/// The filtered ground is already moving when the leading zeros end. Two slow sines over the first `count` samples
/// give it that motion, so that the record does not drift once the zeros are gone.
void makeUpForLead(std::span<double> values, GroundState lead, double h, std::size_t count) {
    if (count < 4) return;
    std::vector<double> half(count + 1);
    std::vector<double> whole(count + 1);
    for (std::size_t i = 0; i <= count; ++i) {
        const double angle = std::numbers::pi * static_cast<double>(i) / static_cast<double>(count);
        half[i] = std::sin(angle);
        whole[i] = std::sin(2 * angle);
    }
    const GroundState byHalf = integratedFromRest(half, h);
    const double ofHalf = lead.velocity / byHalf.velocity;  // the whole sine leaves no velocity
    const double gap =
        lead.displacement + lead.velocity * h * static_cast<double>(count) - ofHalf * byHalf.displacement;
    const double ofWhole = gap / integratedFromRest(whole, h).displacement;
    for (std::size_t i = 0; i <= count; ++i) values[i] += ofHalf * half[i] + ofWhole * whole[i];
}

}  // namespace

void describe(Fields& fields, Butterworth& filter) {
    fields.number(filter.lowCut,
                  {.key = "low_cut",
                   .label = msg("Low cut"),
                   .help = msg("Slower motion, and with it drift, is taken out. Leave it empty to keep it."),
                   .quantity = Quantity::Frequency,
                   .range = {0.001, 1e4}});
    fields.number(filter.highCut, {.key = "high_cut",
                                   .label = msg("High cut"),
                                   .help = msg("Faster motion is taken out. Leave it empty to keep it."),
                                   .quantity = Quantity::Frequency,
                                   .range = {0.01, 5e4}});
    fields.integer(filter.order, {.key = "order",
                                  .label = msg("Order"),
                                  .help = msg("Of each of the two passes. A higher order cuts more sharply."),
                                  .range = {1, 8}});
}

void checkFilter(const Butterworth& filter, double timeStep) {
    validate(filter);
    const Measure nyquist{0.5 / timeStep, Quantity::Frequency};
    const Message tooHigh = msg("It must be below %1, half the record's rate of sampling.", nyquist);
    if (filter.highCut && *filter.highCut >= nyquist.value) throw InputError(tooHigh, "high_cut");
    if (filter.lowCut && *filter.lowCut >= nyquist.value) throw InputError(tooHigh, "low_cut");
    if (filter.lowCut && filter.highCut && *filter.lowCut >= *filter.highCut)
        throw InputError(msg("The low cut must be below the high cut."), "low_cut");
    if (paddingSamples(filter, timeStep) > static_cast<double>(longestRecord))
        throw InputError(msg("This frequency is too low for so short a time step."),
                         filter.lowCut ? "low_cut" : "high_cut");
}

Record filteredRecord(Record record, const Butterworth& filter) {
    const double h = record.timeStep;
    checkFilter(filter, h);
    std::vector<FilterSection> sections;
    if (filter.lowCut) addSections(sections, Passes::High, *filter.lowCut * h, filter.order);
    if (filter.highCut) addSections(sections, Passes::Low, *filter.highCut * h, filter.order);
    const auto padding = static_cast<std::size_t>(paddingSamples(filter, h));
    const std::size_t count = record.acceleration.size();
    std::vector<double> padded(count + 2 * padding);
    const std::span<double> kept = std::span(padded).subspan(padding, count);
    std::ranges::copy(record.acceleration.values(), kept.begin());
    for (int pass = 0; pass < 2; ++pass) {
        for (const FilterSection& section : sections) section.run(padded);
        std::ranges::reverse(padded);
    }
    if (filter.lowCut) {
        makeUpForLead(kept, integratedFromRest(std::span(padded).first(padding + 1), h), h,
                      std::min(static_cast<std::size_t>(1 / (*filter.lowCut * h)), count / 2));
    }
    record.acceleration = std::vector<double>(kept.begin(), kept.end());
    return record;
}

}  // namespace cimbra
