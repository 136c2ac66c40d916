#include "core/motion/processing.h"
#include "core/base/text.h"
#include "core/motion/fourier.h"
#include "core/motion/intensity.h"
#include "core/motion/recipe.h"
#include "core/motion/record_export.h"
#include "core/motion/record_file.h"
#include "core/motion/spectrum.h"
#include "core/motion/synthetic.h"
#include "core/project/parts/motions_part.h"
#include "core/project/project_file.h"
#include "tests/support/test.h"

namespace cimbra::test {

class ProcessingTest : public QObject {
    Q_OBJECT

    static inline const double pi = std::acos(-1.0);

    static Record sampled(double duration, const std::function<double(double)>& acceleration) {
        std::vector<double> values;
        for (int i = 0; i <= std::lround(duration * 200); ++i) values.push_back(acceleration(i / 200.0));
        return {.name = "A", .timeStep = 0.005, .acceleration = values};
    }

    static Record sine(double frequency, double duration = 100) {
        return sampled(duration, [=](double t) { return std::sin(2 * pi * frequency * t); });
    }

private slots:
    void ariasIntensityIsTheSameInAnyUnit() {
        for (const auto& [unit, peak] : {std::pair{"g", 0.1}, {"m/s2", 0.980665}, {"gal", 98.0665}}) {
            std::string text = std::string("time,acc (") + unit + ")\n";
            for (int i = 0; i <= 1000; ++i)
                text += exactText(i / 100.0) + "," + exactText(peak * std::sin(2 * pi * i / 100)) + "\n";
            EXPECT_CLOSE(intensityOf(parseRecordFile(text).channels[0]).arias, 0.770, 1e-3);
        }
    }

    void aSineHasItsOwnPeriods() {
        const Record record = sine(2, 40);
        EXPECT_CLOSE(meanPeriod(fourierSpectrum(record)), 0.5, 0.01);
        EXPECT_CLOSE(predominantPeriod(record), 0.5, 0.01);
        EXPECT_CLOSE(peakOf(fourierSpectrum(record).amplitude), 20, 0.05);
        EXPECT_CLOSE(intensityOf(record).cumulativeVelocity, 40 * 2 / pi, 1e-3);
    }

    void theFilterHasButterworthsGainAndNoLag() {
        for (const int order : {1, 2, 3, 4, 8}) {
            for (const double frequency : {0.5, 1.0, 2.0}) {
                const Record record = sine(frequency);
                const Record high = filteredRecord(record, {.lowCut = 1, .order = order});
                const Record low = filteredRecord(record, {.lowCut = std::nullopt, .highCut = 1, .order = order});
                const double gain = 1 / (1 + std::pow(frequency, 2 * order));
                for (std::size_t i = 10'000; i < 10'400; i += 7) {
                    EXPECT_WITHIN(low.acceleration[i], gain * record.acceleration[i], 1e-3);
                    EXPECT_WITHIN(high.acceleration[i], (1 - gain) * record.acceleration[i], 1e-3);
                }
            }
        }
    }

    void aLowCutTakesOutTheDrift() {
        const auto wave = [](double t) { return std::exp(-std::pow((t - 30) / 6, 2)) * std::cos(2 * pi * t); };
        const Record drifting = sampled(60, [&](double t) { return wave(t) + 0.002; });
        QVERIFY(intensityOf(drifting).peakDisplacement > 3);
        EXPECT_CLOSE(intensityOf(filteredRecord(drifting, {.lowCut = 0.1})).peakDisplacement, 1 / (4 * pi * pi), 0.02);
    }

    void aBaselineRemovesItsOwnPolynomialAndBringsTheGroundToRest() {
        const Record cubic = sampled(10, [](double t) { return 1 + t - 0.3 * t * t + 0.01 * t * t * t; });
        EXPECT_WITHIN(peakOf(withoutBaseline(cubic, BaselineFit::Cubic).acceleration.values()), 0, 1e-10);
        const GroundPath path = groundPath(withoutBaseline(cubic, BaselineFit::Linear));
        EXPECT_WITHIN(path.velocity.back(), 0, 1e-9);
        EXPECT_WITHIN(path.displacement.back(), 0, 1e-3);
    }

    void resamplingKeepsSlowMotionAndFoldsNoFastMotionIn() {
        const Record mixed = sampled(20, [](double t) { return std::sin(2 * pi * t) + std::sin(2 * pi * 49 * t); });
        const Record coarse = resampledRecord(mixed, 0.02);
        QCOMPARE(coarse.acceleration.size(), 1001);
        for (int i = 300; i < 400; ++i) EXPECT_WITHIN(coarse.acceleration[i], std::sin(2 * pi * i * 0.02), 1e-3);
    }

    void aRecipeIsSavedAndLeavesTheOriginal() {
        Project project{.motions = {{sine(1, 10)}, {sine(3, 10)}}};
        rotateMotionPair(project.motions[0], project.motions[1], pi / 2);
        project.motions[0].recipe.edit([](Recipe& recipe) { recipe.trim = {2, 3}; });
        for (const ProjectEncoding encoding : {ProjectEncoding::Archive, ProjectEncoding::Json}) {
            const std::vector<Motion> motions = decodeProject(encodeProject(project, encoding)).motions;
            QVERIFY(motions[0].record.acceleration == sine(1, 10).acceleration);
            QCOMPARE(motions[0].processed().acceleration.size(), 201);
            EXPECT_CLOSE(motions[0].processed().acceleration[10], std::sin(2 * pi * 3 * 2.05), 1e-9);
            EXPECT_CLOSE(motions[1].processed().acceleration[10], -std::sin(2 * pi * 0.05), 1e-9);
        }
        EXPECT_REFUSAL(applyRecipe({.trim = TimeWindow{11}}, sine(1, 10)),
                       "trim.from: The start must come before the end");
        EXPECT_REFUSAL(applyRecipe({.filter = Butterworth{5, 2}}, sine(1, 10)), "below the high cut");
    }

    void scalingMeetsItsGoal() {
        const Record record = synthesize(SyntheticMotion::firmGround(), "A");
        const std::vector suite{record, scaledRecord(record, 3)};
        EXPECT_CLOSE(scaleFactors(suite, {.acceleration = 0.8 * gravity})[1], 2.0 / 3, 1e-9);
        EXPECT_CLOSE(scaleFactors(suite, {.acceleration = 0.4 * gravity, .suite = SuiteRule::OneFactor})[1], 0.5, 1e-9);
        const auto fivefold = [&](double period) { return 5 * elasticSpectrum(record, {&period, 1}).psa[0]; };
        EXPECT_CLOSE(scaleFactors(suite, {.aim = ScaleAim::Ordinate, .acceleration = fivefold(1)})[0], 5, 1e-9);
        EXPECT_CLOSE(scaleFactors(suite, {.aim = ScaleAim::Spectrum, .suite = SuiteRule::EachThenMean}, fivefold)[1],
                     5.0 / 3, 1e-6);
        EXPECT_REFUSAL(scaleFactors(std::vector{scaledRecord(record, 0)}, {}), "no motion to scale");
        const SuiteStatistics statistics = suiteStatistics({{9}, {1}, {2}});
        QCOMPARE(statistics.mean[0], 4.0);
        QCOMPARE(statistics.median[0], 2.0);
        QCOMPARE(statistics.p84[0], 6.76);
    }

    void exportsReadBackWhateverTheName() {
        Record record = sine(1, 2);
        record.name = "velocity units NPTS=3 DT=9\nCISMID";
        for (const std::string& text : {recordAsCsv(record), recordAsAt2(record)}) {
            const Record read = parseRecordFile(text).channels.at(0);
            QCOMPARE(read.timeStep, record.timeStep);
            QCOMPARE(read.acceleration.size(), 401);
            EXPECT_CLOSE(read.acceleration[50], 1, 1e-7);
        }
    }
};

CIMBRA_TEST(ProcessingTest)

}  // namespace cimbra::test

#include "processing_test.moc"
