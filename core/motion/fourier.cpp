#include "core/motion/fourier.h"

#include <algorithm>
#include <bit>
#include <complex>
#include <unsupported/Eigen/FFT>

#include "core/motion/spectrum.h"

namespace cimbra {

FourierSpectrum fourierSpectrum(const Record& record) {
    checkUsable(record);
    const auto fineEnough = static_cast<std::size_t>(std::min(20 / record.timeStep, 1e6));
    std::vector<double> padded = record.acceleration.values();
    padded.resize(std::bit_ceil(std::max(padded.size(), fineEnough)));
    Eigen::FFT<double> transform;
    transform.SetFlag(Eigen::FFT<double>::HalfSpectrum);
    std::vector<std::complex<double>> terms;
    transform.fwd(terms, padded);
    FourierSpectrum spectrum{.frequencyStep = 1 / (static_cast<double>(padded.size()) * record.timeStep)};
    for (const std::complex<double> term : terms)
        spectrum.amplitude.push_back(std::sqrt(std::norm(term)) * record.timeStep);
    return spectrum;
}

double meanPeriod(const FourierSpectrum& spectrum) {
    double weighted = 0;
    double weight = 0;
    for (std::size_t i = 0; i < spectrum.amplitude.size(); ++i) {
        const double frequency = static_cast<double>(i) * spectrum.frequencyStep;
        if (frequency < 0.25 || frequency > 20) continue;
        weight += spectrum.amplitude[i] * spectrum.amplitude[i];
        weighted += spectrum.amplitude[i] * spectrum.amplitude[i] / frequency;
    }
    return weight > 0 ? weighted / weight : 0;
}

double predominantPeriod(const Record& record, const Progress& progress) {
    std::vector<double> periods = logSpacedPeriods(0.02, 10, 160);
    for (int round = 0;; ++round) {
        const ElasticSpectrum spectrum =
            elasticSpectrum(record, periods, 0.05, progress.part(0.9 * round, 0.9 + 0.1 * round));
        const auto top = static_cast<std::size_t>(std::ranges::max_element(spectrum.psa) - spectrum.psa.begin());
        if (spectrum.psa[top] == 0) return 0;
        if (round == 1) return periods[top];
        periods = logSpacedPeriods(periods[top == 0 ? 0 : top - 1], periods[std::min(top + 1, periods.size() - 1)], 31);
    }
}

}  // namespace cimbra
