#include "core/motion/spectrum.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "core/base/error.h"
#include "core/motion/intensity.h"
#include "core/motion/linear_step.h"
#include "core/motion/spectrum_kernel.h"

namespace cimbra {
namespace {

double circularFrequency(double period) {
    return 2 * std::numbers::pi / period;
}

bool isRigidPeriod(double period, const Record& record) {
    return period < record.timeStep / 100;
}

/// The vector kernel gives peaks at the samples. Only the few stretches that could hide a larger one between two
/// samples are then searched.
class SpectrumSweep {
public:
    SpectrumSweep(const Record& record, double damping)
        : ground_(record.acceleration.values()),
          step_(record.timeStep),
          damping_(damping),
          length_(std::max<std::size_t>(12, ground_.size() / 4096)),
          stretches_((ground_.size() - 2) / length_ + 1),
          groundPeak_(stretches_.size()),
          groundRise_(stretches_.size()) {
        for (std::size_t s = 0; s < stretches_.size(); ++s) {
            double peak = std::abs(ground_[s * length_]);
            double rise = 0;
            for (std::size_t i = s * length_; i < endOf(s); ++i) {
                peak = std::max(peak, std::abs(ground_[i + 1]));
                rise = std::max(rise, std::abs(ground_[i + 1] - ground_[i]));
            }
            groundPeak_[s] = peak;
            groundRise_[s] = rise;
        }
    }

    [[nodiscard]] double groundPeak() const { return peakOf(groundPeak_); }

    /// For up to `spectrumLanes` circular frequencies.
    SpectrumLanes peaks(std::span<const double> omegas) {
        SpectrumBatch batch{};
        batch.damping = damping_;
        std::vector<LinearStep> steps;
        for (std::size_t lane = 0; lane < omegas.size(); ++lane) {
            const double omega = omegas[lane];
            const LinearStep& step = steps.emplace_back(omega, damping_, step_);
            batch.uPerU[lane] = step.perU.u;
            batch.uPerV[lane] = step.perV.u;
            batch.uPerStart[lane] = step.perStart.u;
            batch.uPerEnd[lane] = step.perEnd.u;
            batch.vPerU[lane] = step.perU.v;
            batch.vPerV[lane] = step.perV.v;
            batch.vPerStart[lane] = step.perStart.v;
            batch.vPerEnd[lane] = step.perEnd.v;
            batch.flexibility[lane] = 1 / (omega * omega);
            batch.slowness[lane] = 1 / omega;
            batch.ratePerRise[lane] = 1 / (omega * omega * omega * step_);
            batch.stiff = batch.stiff || omega * step_ > 0.7;
        }
        sweepSpectrumBatch(batch, ground_, length_, stretches_);
        SpectrumLanes peaks{};
        for (const SpectrumStretch& stretch : stretches_) {
            for (std::size_t lane = 0; lane < spectrumLanes; ++lane)
                peaks[lane] = std::max(peaks[lane], stretch.peak[lane]);
        }
        for (std::size_t lane = 0; lane < omegas.size(); ++lane)
            peaks[lane] = refined(peaks[lane], batch, lane, steps[lane], PeakSearch(omegas[lane], damping_, step_));
        return peaks;
    }

private:
    [[nodiscard]] std::size_t endOf(std::size_t stretch) const {
        return std::min((stretch + 1) * length_, ground_.size() - 1);
    }

    [[nodiscard]] double refined(double peak, const SpectrumBatch& batch, std::size_t lane, const LinearStep& step,
                                 const PeakSearch& search) const {
        for (std::size_t s = 0; s < stretches_.size(); ++s) {
            if (search.boundFromEnd(stretches_[s].peak[lane], groundPeak_[s]) <= peak) continue;
            if (batch.stiff) {
                const double room = peak - groundPeak_[s] * batch.flexibility[lane] -
                                    2 * damping_ * groundRise_[s] * batch.ratePerRise[lane];
                if (room > 0 && stretches_[s].swingSquared[lane] <= room * room) continue;
            }
            LinearState state =
                s == 0 ? LinearState{} : LinearState{stretches_[s - 1].u[lane], stretches_[s - 1].v[lane]};
            for (std::size_t i = s * length_; i < endOf(s); ++i) {
                const LinearState next = step(state, ground_[i], ground_[i + 1]);
                if (search.boundFromEnd(std::abs(next.u), groundPeak_[s]) > peak)
                    peak = search.withinStep(peak, state, ground_[i], ground_[i + 1]);
                state = next;
            }
        }
        return std::max(peak, search.afterEnd({stretches_.back().u[lane], stretches_.back().v[lane]}));
    }

    const std::vector<double>& ground_;
    double step_, damping_;
    std::size_t length_;
    std::vector<SpectrumStretch> stretches_;
    std::vector<double> groundPeak_, groundRise_;
};

struct TruePeaks {
    double velocity = 0, total = 0, relative = 0;
};

/// Looks sixty times a cycle and four times a step at least, and for one more cycle once the ground is still.
TruePeaks truePeaks(const Record& record, double omega, double damping) {
    TruePeaks peaks;
    LinearState state;
    const auto advance = [&](const LinearStep& step, double start, double end) {
        state = step(state, start, end);
        const double total = -2 * damping * omega * state.v - omega * omega * state.u;
        peaks = {std::max(peaks.velocity, std::abs(state.v)), std::max(peaks.total, std::abs(total)),
                 std::max(peaks.relative, std::abs(total - end))};
    };
    const std::vector<double>& ground = record.acceleration.values();
    peaks.relative = std::abs(ground[0]);
    const int pieces = std::clamp(static_cast<int>(std::ceil(omega * record.timeStep / 0.1)), 4, 200);
    const LinearStep piece(omega, damping, record.timeStep / pieces);
    for (std::size_t i = 1; i < ground.size(); ++i) {
        const double rise = (ground[i] - ground[i - 1]) / pieces;
        for (int k = 0; k < pieces; ++k) advance(piece, ground[i - 1] + k * rise, ground[i - 1] + (k + 1) * rise);
    }
    const LinearStep still(omega, damping, 0.05 / omega);
    for (int k = 0; k < 126; ++k) advance(still, 0, 0);
    return peaks;
}

}  // namespace

void checkSpectrumInputs(std::span<const double> periods, double damping) {
    if (std::isnan(damping) || damping < 0 || damping > 1) {
        throw InputError(msg("The damping must be from 0 to 100 %, and it is %1.", Measure{damping, Quantity::Ratio}),
                         "damping");
    }
    if (periods.size() > mostSpectralPeriods)
        throw InputError(msg("A spectrum can have up to %1 periods.", mostSpectralPeriods), "periods");
    for (const double period : periods) {
        if (period >= spectralPeriods.min && period <= spectralPeriods.max) continue;
        throw InputError(msg("A period must be from 0 to %1, and one is %2.",
                             Measure{spectralPeriods.max, Quantity::Time}, Measure{period, Quantity::Time}),
                         "periods");
    }
}

ElasticSpectrum elasticSpectrum(const Record& record, std::span<const double> periods, double damping,
                                const Progress& progress) {
    checkUsable(record);
    checkSpectrumInputs(periods, damping);
    SpectrumSweep sweep(record, damping);
    const std::vector<double> zeros(periods.size());
    ElasticSpectrum spectrum{damping, {periods.begin(), periods.end()}, zeros, zeros, zeros};
    std::vector<std::size_t> flexible;
    std::vector<double> omegas;
    for (std::size_t i = 0; i < periods.size(); ++i) {
        if (isRigidPeriod(periods[i], record)) {
            spectrum.psa[i] = sweep.groundPeak();
            spectrum.psv[i] = spectrum.psa[i] * periods[i] / (2 * std::numbers::pi);
            spectrum.sd[i] = spectrum.psv[i] * periods[i] / (2 * std::numbers::pi);
        } else {
            flexible.push_back(i);
            omegas.push_back(circularFrequency(periods[i]));
        }
    }
    for (std::size_t first = 0; first < omegas.size(); first += spectrumLanes) {
        progress.update(static_cast<double>(first) / static_cast<double>(omegas.size()));
        const auto batch = std::span(omegas).subspan(first, std::min(spectrumLanes, omegas.size() - first));
        const SpectrumLanes peaks = sweep.peaks(batch);
        for (std::size_t lane = 0; lane < batch.size(); ++lane) {
            const std::size_t i = flexible[first + lane];
            spectrum.sd[i] = peaks[lane];
            spectrum.psv[i] = batch[lane] * peaks[lane];
            spectrum.psa[i] = batch[lane] * spectrum.psv[i];
        }
    }
    return spectrum;
}

double spectralDisplacement(const Record& record, double period, double damping) {
    return elasticSpectrum(record, {&period, 1}, damping).sd[0];
}

ElasticSpectrum scaledSpectrum(ElasticSpectrum spectrum, double factor) {
    for (std::vector<double>* ordinates : {&spectrum.sd, &spectrum.psv, &spectrum.psa}) {
        for (double& value : *ordinates) value *= std::abs(factor);
    }
    return spectrum;
}

std::vector<double> logSpacedPeriods(double from, double to, std::size_t count) {
    std::vector<double> periods(count, to);
    for (std::size_t i = 0; i + 1 < count; ++i)
        periods[i] = from * std::pow(to / from, static_cast<double>(i) / static_cast<double>(count - 1));
    return periods;
}

TrueSpectrum trueSpectrum(const Record& record, std::span<const double> periods, double damping,
                          const Progress& progress) {
    checkUsable(record);
    checkSpectrumInputs(periods, damping);
    TrueSpectrum spectrum;
    for (std::size_t i = 0; i < periods.size(); ++i) {
        progress.update(static_cast<double>(i) / static_cast<double>(periods.size()));
        const TruePeaks peaks = isRigidPeriod(periods[i], record)
                                    ? TruePeaks{.total = peakOf(record.acceleration.values())}
                                    : truePeaks(record, circularFrequency(periods[i]), damping);
        spectrum.relativeVelocity.push_back(peaks.velocity);
        spectrum.totalAcceleration.push_back(peaks.total);
        spectrum.relativeAcceleration.push_back(peaks.relative);
    }
    return spectrum;
}

}  // namespace cimbra
