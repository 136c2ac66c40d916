#include "core/materials/confinement.h"
#include "tests/support/test.h"

namespace cimbra::test {

class MaterialLawsTest : public QObject {
    Q_OBJECT

private slots:
    void concretePeaksAtItsStrengthAndCoverSpalls() {
        const ManderConcrete curve{.strength = 30e6, .peakStrain = 0.002, .modulus = 30e9};  // r = 2
        EXPECT_CLOSE(curve.at(0.002).stress, 30e6, 1e-12);
        EXPECT_CLOSE(curve.at(0.004).stress, 24e6, 1e-12);
        QCOMPARE(curve.at(0).tangent, 30e9);
        QCOMPARE(curve.at(-0.001).stress, 0.0);
        EXPECT_CLOSE(SpallingConcrete(curve).at(0.0045).stress, 12e6, 1e-9);
        QCOMPARE(SpallingConcrete(curve).at(0.0051).stress, 0.0);
    }

    void barsHardenOnAParabolaInBothSenses() {
        const Steel steel{
            .yieldStress = 400e6, .ultimateStress = 600e6, .hardeningStrain = 0.01, .ultimateStrain = 0.09};
        EXPECT_CLOSE(steel.at(0.001).stress, 200e6, 1e-12);
        EXPECT_CLOSE(steel.at(0.005).stress, 400e6, 1e-12);
        EXPECT_CLOSE(steel.at(-0.05).stress, -550e6, 1e-12);
    }

    void tangentsAreTheSlopesOfTheStresses() {
        Dice dice(2);
        const ManderConcrete concrete{.strength = 45e6, .peakStrain = 0.005, .modulus = 29e9};
        for (int i = 0; i < 100; ++i) {
            const double strain = dice.between(0.0001, 0.08);
            const auto slope = [&](const auto& law) {
                return (law.at(strain + 1e-9).stress - law.at(strain - 1e-9).stress) / 2e-9;
            };
            EXPECT_WITHIN(concrete.at(strain).tangent, slope(concrete), 1e4);
            EXPECT_WITHIN(Steel{}.at(strain).tangent, slope(Steel{}), 1e4);
        }
    }

    void spiralConfinesBetterThanHoops() {
        Explanation explanation;
        const HoopSet hoops{.diameter = 0.016, .spacing = 0.116, .barArea = 0};
        EXPECT_CLOSE(confine(RoundCore{hoops, 1, Winding::Spiral}, {}, explanation).effectiveness, 0.95, 1e-12);
        EXPECT_CLOSE(confine(RoundCore{hoops, 1, Winding::SeparateHoops}, {}, explanation).effectiveness, 0.9025,
                     1e-12);
    }

    void formulasOutOfRangeSaySo() {
        Explanation strong;
        const ManderConcrete curve = unconfined({.strength = 120e6}, strong);
        QCOMPARE(strong.warnings.size(), 1);
        QVERIFY(curve.exponent() > 1);

        Explanation sparse;
        EXPECT_CLOSE(confine(RoundCore{{0.01, 1.5, 0}, 0.5, Winding::Spiral}, {}, sparse).strength, 35e6, 1e-9);
        QCOMPARE(sparse.warnings.size(), 1);
    }
};

CIMBRA_TEST(MaterialLawsTest)

}  // namespace cimbra::test

#include "material_laws_test.moc"
