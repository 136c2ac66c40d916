#include "core/materials/bar_slip.h"
#include "core/materials/cyclic_concrete.h"
#include "core/materials/cyclic_steel.h"
#include "core/materials/cyclic_tendon.h"
#include "tests/support/test.h"

namespace cimbra::test {
namespace {

/// 420 MPa, hardening at 1 % of the modulus from yield on.
const Steel bilinearBar{.yieldStress = 420e6,
                        .ultimateStress = 620e6,
                        .hardeningStrain = 0.0021,
                        .ultimateStrain = 0.1021,
                        .hardeningExponent = 1};
const ManderConcrete plainConcrete{.strength = 30e6, .peakStrain = 0.002, .modulus = 27e9};

template <class Law>
double stressAfter(const Law& law, const std::vector<double>& strains) {
    auto state = law.start();
    for (const double strain : strains) law.commit(state, strain);
    return law.at(state, strains.back()).stress;
}

/// The greatest gap between the tangent and the slope of the stress, as a share of `modulus`, at nearly all points.
template <class Law>
double tangentError(const Law& law, double modulus, double reach) {
    Dice dice(4);
    std::vector<double> errors;
    for (int history = 0; history < 100; ++history) {
        auto state = law.start();
        for (int i = 0; i < 8; ++i) {
            const double strain = dice.between(-reach, reach);
            const double slope = (law.at(state, strain + 1e-9).stress - law.at(state, strain).stress) / 1e-9;
            errors.push_back(std::abs(slope - law.at(state, strain).tangent) / modulus);
            law.commit(state, strain);
        }
    }
    std::ranges::sort(errors);
    return errors[errors.size() - 3];
}

}  // namespace

class CyclicMaterialsTest : public QObject {
    Q_OBJECT

private slots:
    void aTinyReversalDoesNotMakeSteelOvershoot() {
        const CyclicSteel steel(bilinearBar);
        const double plain = stressAfter(steel, {0.02, 0, 0.004, 0.006});
        EXPECT_CLOSE(plain, 273e6, 0.02);
        EXPECT_CLOSE(stressAfter(steel, {0.02, 0, 0.004, 0.0039, 0.006}), plain, 0.001);
    }

    void manyTinyReversalsDoNotEither() {
        const CyclicSteel steel(bilinearBar);
        Dice dice(11);
        for (int trial = 0; trial < 50; ++trial) {
            std::vector<double> noisy{0.02, 0};
            while (noisy.back() < 0.005) noisy.push_back(std::abs(noisy.back() + dice.between(-1e-4, 2e-4)));
            noisy.push_back(0.006);
            EXPECT_CLOSE(stressAfter(steel, noisy), stressAfter(steel, {0.02, 0, 0.006}), 0.03);
        }
    }

    void aRepeatedPointOrALeadingZeroChangesNothing() {
        const auto same = [](const auto& law) {
            return stressAfter(law, {0, 0.003, 0.003, -0.004, -0.004, 0.002}) ==
                   stressAfter(law, {0.003, -0.004, 0.002});
        };
        QVERIFY(same(CyclicSteel(bilinearBar)));
        QVERIFY(same(CyclicConcrete(plainConcrete, 3e6)));
        QVERIFY(same(BarSlip(bilinearBar, 0.5e-3)));
        QVERIFY(same(CyclicTendon(tendonSteelOf(TendonGrade::Strand270At90), -0.006)));
    }

    void concreteAtExactlyZeroIsElastic() {
        for (const double tension : {0.0, 3e6}) {
            const CyclicConcrete concrete(plainConcrete, tension);
            QCOMPARE(concrete.at(concrete.start(), 0).stress, 0.0);
            QCOMPARE(concrete.at(concrete.start(), 0).tangent, 27e9);
        }
    }

    void concreteUnloadsToKarsanAndJirsasStrain() {
        const CyclicConcrete concrete(plainConcrete, 0);
        const double plastic = 0.002 * (0.145 * 1.5 * 1.5 + 0.13 * 1.5);
        EXPECT_WITHIN(stressAfter(concrete, {0.003, plastic}), 0, 1);
        EXPECT_CLOSE(stressAfter(concrete, {0.003, (0.003 + plastic) / 2}), plainConcrete.at(0.003).stress / 2, 1e-9);
    }

    void aCrackSoftensAndNeverHeals() {
        const CyclicConcrete concrete(plainConcrete, 2.7e6);
        EXPECT_CLOSE(stressAfter(concrete, {-1e-4}), -2.7e6, 1e-9);
        EXPECT_CLOSE(stressAfter(concrete, {-5.5e-4}), -1.35e6, 1e-9);
        QCOMPARE(stressAfter(concrete, {-0.002, 0.001, 0}), 0.0);
    }

    void spalledCoverCarriesNothingMore() {
        QCOMPARE(stressAfter(CyclicConcrete(SpallingConcrete(plainConcrete), 3e6), {0.006, 0, 0.005}), 0.0);
    }

    void aBarBreaksOnceAndForAll() { QCOMPARE(stressAfter(CyclicSteel(bilinearBar), {-0.11, 0, -0.01}), 0.0); }

    void yieldSlipFollowsItsFormulaInAnyUnits() {
        EXPECT_WITHIN(yieldSlip(0.012, 563e6, 42.1e6), 0.40e-3, 0.005e-3);
        // Zhao and Sritharan's form in inches and psi, for a no. 8 bar of grade 60 in concrete of 4 ksi.
        const double inches = 0.1 * std::pow(1.0 / 4000 * 60000 / std::sqrt(4000) * 1.8, 2.5) + 0.0134;
        EXPECT_CLOSE(yieldSlip(inch, 60 * ksi, 4 * ksi), inches * inch, 0.02);
    }

    void aSlippedBarReloadsTowardItsPeak() {
        const BarSlip slip(bilinearBar, 0.5e-3);
        EXPECT_CLOSE(stressAfter(slip, {-35 * 0.0021}), -620e6, 1e-9);
        EXPECT_CLOSE(stressAfter(slip, {-0.02, 0, -0.02}), stressAfter(slip, {-0.02}), 1e-9);
        QVERIFY(stressAfter(slip, {-0.02, -0.01}) < 0.5 * 420e6);
    }

    void aYieldedTendonLosesPrestress() {
        const TendonSteel strand = tendonSteelOf(TendonGrade::Strand270At90);
        const CyclicTendon tendon(strand, -0.006);
        EXPECT_CLOSE(stressAfter(tendon, {-0.006, 0}), strand.at(-0.012).stress + 0.006 * strand.modulus, 1e-9);
    }

    void tangentsAreTheSlopesOfTheStresses() {
        QVERIFY(tangentError(CyclicSteel(Steel{}), 200e9, 0.03) < 1e-3);
        QVERIFY(tangentError(CyclicConcrete(SpallingConcrete(plainConcrete), 3e6), 27e9, 0.005) < 1e-3);
        QVERIFY(tangentError(BarSlip(Steel{}, 0.5e-3), 200e9, 0.03) < 1e-3);
    }
};

CIMBRA_TEST(CyclicMaterialsTest)

}  // namespace cimbra::test

#include "cyclic_materials_test.moc"
