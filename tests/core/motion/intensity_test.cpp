#include "core/motion/intensity.h"
#include <numbers>
#include "core/base/wording.h"
#include "core/motion/synthetic.h"
#include "tests/support/test.h"

namespace cimbra::test {

class IntensityTest : public QObject {
    Q_OBJECT

private slots:
    void aSineHasItsClosedFormMeasures() {
        std::vector<double> values;
        for (int i = 0; i <= 2000; ++i) values.push_back(0.1 * gravity * std::sin(2 * std::numbers::pi * i * 0.005));
        const Intensity intensity = intensityOf({.timeStep = 0.005, .acceleration = values});
        EXPECT_CLOSE(intensity.arias, 0.770, 1e-3);
        EXPECT_CLOSE(intensity.peakVelocity, 0.1 * gravity / std::numbers::pi, 1e-3);
        EXPECT_CLOSE(intensity.peakDisplacement, gravity / (2 * std::numbers::pi), 1e-3);
        EXPECT_CLOSE(intensity.significantDuration, 9, 1e-3);
    }

    void syntheticMotionsAreSeededLabelledAndComeToRest() {
        for (SyntheticMotion recipe : {SyntheticMotion::softSoil(), SyntheticMotion::firmGround()}) {
            const Record record = synthesize(recipe, "A");
            QCOMPARE(Wording{}(record.title()), "A (synthetic)");
            EXPECT_CLOSE(peakOf(record.acceleration.values()), recipe.peakAcceleration, 1e-12);
            const GroundPath path = groundPath(record);
            EXPECT_WITHIN(path.velocity.back(), 0, 0.02 * peakOf(path.velocity));
            QVERIFY(record.acceleration == synthesize(recipe, "B").acceleration);
            ++recipe.seed;
            QVERIFY(record.acceleration != synthesize(recipe, "A").acceleration);
        }
    }
};

CIMBRA_TEST(IntensityTest)

}  // namespace cimbra::test

#include "intensity_test.moc"
