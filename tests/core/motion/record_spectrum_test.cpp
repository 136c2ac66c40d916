#include "core/dynamics/inelastic_spectrum.h"
#include "core/motion/pulse.h"
#include "core/motion/record_file.h"
#include "core/motion/spectrum.h"
#include "core/motion/synthetic.h"
#include "tests/support/agency_spectra.h"
#include "tests/support/test.h"

namespace cimbra::test {

class RecordSpectrumTest : public QObject {
    Q_OBJECT

    static inline const double pi = std::acos(-1.0);

    /// Central differences, with 400 steps to a sample and a period of quiet afterwards.
    static double bruteForcePeak(const Record& record, double period, double damping) {
        const double h = record.timeStep / 400;
        const double omega = 2 * pi / period;
        double before = -record.acceleration[0] * h * h / 2;
        double now = 0;
        double peak = 0;
        for (std::size_t i = 0; static_cast<double>(i) * h < record.duration() + period; ++i) {
            const std::size_t k = i / 400;
            const double ground =
                k + 1 < record.acceleration.size()
                    ? std::lerp(record.acceleration[k], record.acceleration[k + 1], static_cast<double>(i % 400) / 400)
                    : 0;
            const double next =
                (2 * now - before * (1 - damping * omega * h) - h * h * (ground + omega * omega * now)) /
                (1 + damping * omega * h);
            before = std::exchange(now, next);
            peak = std::max(peak, std::abs(now));
        }
        return peak;
    }

private slots:
    void aStiffOscillatorFollowsACoarselySampledSine() {
        std::vector<double> values;
        for (int i = 0; i <= 200; ++i) values.push_back(0.3 * gravity * std::sin(2 * pi * i * 0.05));
        for (const double psa :
             elasticSpectrum({.timeStep = 0.05, .acceleration = values}, std::vector{0.0, 1e-7, 0.01}).psa)
            EXPECT_WITHIN(psa / gravity, 0.3, 0.003);
    }

    void aSuddenAccelerationOvershootsBetweenSamples() {
        const Record step{.timeStep = 0.13, .acceleration = std::vector<double>(40, 1)};
        for (const double damping : {0.02, 0.05, 0.6, 1.0}) {
            const double overshoot = damping < 1 ? std::exp(-pi * damping / std::sqrt(1 - damping * damping)) : 0;
            for (const double psa : elasticSpectrum(step, std::vector{0.013, 0.1, 0.3}, damping).psa)
                EXPECT_CLOSE(psa, 1 + overshoot, 1e-4);
        }
    }

    void aShortPulsePeaksAfterItsEnd() {
        const Record pulse{.timeStep = 0.01, .acceleration = std::vector<double>{0, 1, 0}};
        EXPECT_CLOSE(spectralDisplacement(pulse, 1000, 0), 0.01 * 1000 / (2 * pi), 1e-6);
        EXPECT_CLOSE(spectralDisplacement(pulse, 1000, 1), 0.01 * 1000 / (2 * pi) / std::exp(1.0), 1e-6);
    }

    void randomRecordsAgreeWithBruteForce() {
        Dice dice(7);
        for (int round = 0; round < 8; ++round) {
            std::vector<double> values(60);
            std::ranges::generate(values, [&] { return dice.between(-3, 3); });
            values.back() = 0;
            const Record record{.timeStep = 0.02, .acceleration = values};
            std::vector<double> periods(19);
            std::ranges::generate(periods, [&] { return std::exp(dice.between(-4, 1)); });
            const double damping = std::pow(round / 7.0, 3);
            const ElasticSpectrum spectrum = elasticSpectrum(record, periods, damping);
            for (std::size_t i = 0; i < periods.size(); ++i)
                EXPECT_CLOSE(spectrum.sd[i], bruteForcePeak(record, periods[i], damping), 1e-3);
        }
    }

    void totalAndRelativeAccelerationPartAtTheEnds() {
        const Record record = synthesize(PulseMotion{.shape = PulseShape::Ricker, .peakAcceleration = 2}, "");
        const TrueSpectrum peaks = trueSpectrum(record, std::vector{0.01, 500.0});
        EXPECT_CLOSE(peaks.totalAcceleration[0], 2, 1e-3);
        EXPECT_WITHIN(peaks.relativeAcceleration[0], 0, 0.01);
        EXPECT_WITHIN(peaks.totalAcceleration[1], 0, 0.01);
        EXPECT_CLOSE(peaks.relativeAcceleration[1], 2, 1e-3);
    }

    void spectraAgreeWithTheAgencies() {
        REQUIRE_REAL_DATA();
        for (const AgencySpectrum& theirs : agencySpectra()) {
            const ElasticSpectrum ours = elasticSpectrum(
                readRecordFile(realFile("records/" + theirs.record)).channel(theirs.channel), theirs.period);
            QVERIFY(theirs.period.size() > 40);
            for (std::size_t i = 0; i < theirs.period.size(); ++i) EXPECT_CLOSE(ours.psa[i], theirs.psa[i], 0.02);
        }
    }

    void anImpulseNeedsTheStrengthOfEqualEnergy() {
        const Record impulse{.timeStep = 0.002, .acceleration = std::vector<double>{0, 100, 0}};
        const InelasticSpectrum spectrum =
            constantDuctilitySpectrum(impulse, std::vector{1.0}, 5, {.damping = 0, .rule = {Epp{}}});
        EXPECT_CLOSE(spectrum.strengthRatio[0] * gravity, 0.2 * 2 * pi / std::sqrt(2 * 5 - 1), 0.01);
    }

    void noStrongerOscillatorReachesTheDuctility() {
        const Record record = synthesize(SyntheticMotion{.duration = 8}, "");
        const std::vector periods{0.3, 1.0};
        for (const Rule& rule : allRules()) {
            Oscillator common{.rule = rule};
            const InelasticSpectrum spectrum = constantDuctilitySpectrum(record, periods, 3, common);
            for (std::size_t i = 0; i < periods.size(); ++i) {
                EXPECT_CLOSE(spectrum.ductility[i], 3, 0.02);
                for (const double more : {1.03, 1.2, 1.5}) {
                    common.strengthRatio = more * spectrum.strengthRatio[i];
                    QVERIFY(constantStrengthSpectrum(record, {&periods[i], 1}, common).ductility[0] < 3.01);
                }
            }
        }
    }
};

CIMBRA_TEST(RecordSpectrumTest)

}  // namespace cimbra::test

#include "record_spectrum_test.moc"
