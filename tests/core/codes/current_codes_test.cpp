#include "core/base/citation.h"
#include "core/base/wording.h"
#include "core/design/search/remedies.h"
#include "core/pier/reinforcing.h"
#include "core/project/evaluation.h"
#include "tests/support/code_cases.h"
#include "tests/support/example_named.h"

namespace cimbra::test {
namespace {

bool reserves(const Verdict& verdict, Doubt kind) {
    return std::ranges::find(verdict.reservations, kind, &Reservation::kind) != verdict.reservations.end();
}

}  // namespace

class CurrentCodesTest : public QObject {
    Q_OBJECT

private slots:
    void eachWorkedExampleIsACleanPass() {
        ResultCache cache;
        for (const char* key : {"caltrans", "aashto", "eurocode"}) {
            const Evaluation evaluation = evaluate(exampleNamed(key).make({}), 0, cache);
            QVERIFY2(evaluation.outcome.standing() == Standing::Passes, Wording{}(evaluation.verdict().text).c_str());
            QVERIFY(checkKeyed(evaluation.outcome, "load_flexure").ratio() > 0.2);
        }
    }

    void americanCodesAnalyseExpectedMaterials() {
        Pier pier = a706Pier();
        pier.materials.concrete.strength = 3.6 * ksi;
        EXPECT_CLOSE(codeNamed("caltrans-2.1")->analysed(pier).materials.concrete.strength, 5 * ksi, 1e-12);
        const Materials aashto = codeNamed("aashto-sgs-3")->analysed(pier).materials;
        EXPECT_CLOSE(aashto.concrete.strength, 4.68 * ksi, 1e-12);
        EXPECT_CLOSE(aashto.steel.yieldStress, 68 * ksi, 1e-12);
        EXPECT_CLOSE(aashto.steel.strength(), 95 * ksi, 1e-12);
    }

    void theConcretesShearFadesWithDuctility() {
        const Verdict verdict = judgePier(a706Pier(), under("caltrans-2.1", AashtoSpectrum{}, 2.2)).verdict;
        const double ductility = checkKeyed(verdict, "ductility").demand.value;
        QVERIFY(ductility > 3.2 && ductility < 5.5);
        // In pounds and inches: f′c 5076 psi, Ag 2739.1 in², P 1348.9 kip, Vs = π/2·0.31165·60 000·54.488/3.5433.
        const double stress = (0.35 / 0.15 + 3.67 - ductility) * (1 + 1'348'854 / (2000 * 2739.1)) * std::sqrt(5076.3);
        EXPECT_CLOSE(checkKeyed(verdict, "shear").capacity.value, 0.9 * (stress * 0.8 * 2739.1 + 451'680) * 4.44822,
                     0.002);
        QVERIFY(checkKeyed(verdict, "shear_outside").ratio() < checkKeyed(verdict, "shear").ratio());
    }

    void hoopsThatAHingeHasToSpareAskForNoMoreOutsideIt() {
        const auto judged = [](double inHinge, double outside) {
            Pier pier = a706Pier();
            pier.section.hoops = {HoopKind::Spiral, 0.02, inHinge};
            detail(pier, {.outsideSpacing = outside, .footingDepth = 2});
            return judgePier(pier, under("aashto-sgs-3", AashtoSpectrum{}, 0.5)).verdict;
        };
        QCOMPARE(judged(0.11, 0.22).standing(), Standing::Passes);
        const Verdict spare = judged(0.08, 0.22);
        QCOMPARE(spare.standing(), Standing::Reservations);
        EXPECT_CONTAINS(QString::fromStdString(Wording{}(spare.reservations.front().text)),
                        "close the hoops there to 160 mm");
        // At 150 mm, a hoop of 16 mm would give the hinge ρs = 0.0039, and the least is 0.005.
        Pier thin = a706Pier();
        detail(thin, {.outsideSpacing = 0.3, .footingDepth = 2});
        const Verdict needed = judgePier(thin, under("aashto-sgs-3", AashtoSpectrum{}, 0.5)).verdict;
        EXPECT_CLOSE(needed.governing().value().ratio(), 0.3 / (2 * 0.09), 1e-9);
    }

    void aashtosRatioOfTiesIsTheSameAtAnySkew() {
        Pier pier = a706Pier();
        for (const double angle : {0.0, 0.1, 1.0}) {
            pier.section = {.shape = Rectangle{0.9, 1.4},
                            .bars = {.alongWidth = 5, .alongDepth = 7, .diameter = 0.025},
                            .hoops = {HoopKind::Ties, 0.02, 0.15, 2, 4}};
            pier.section.angle = angle;
            EXPECT_CLOSE(checkKeyed(judgePier(pier, under("aashto-sgs-3")).verdict, "confinement").capacity.value,
                         2 * 314.16e-6 / (0.9 * 0.15), 1e-4);
        }
    }

    void theHoopsAlongThePushCountHoweverTheNeutralAxisTurns() {
        Pier pier = a706Pier();
        pier.section = {.shape = Rectangle{0.9, 1.4},
                        .bars = {.alongWidth = 5, .alongDepth = 7, .diameter = 0.025},
                        .hoops = {HoopKind::Ties, 0.012, 0.15, 2, 6}};
        const auto strengths = [&] {
            std::vector<double> all;
            const Verdict verdict = judgePier(pier, under("en1998-2")).verdict;
            for (const Check& check : verdict.checks) {
                if (check.key == "shear") all.push_back(check.capacity.value);
            }
            return std::ranges::minmax(all);
        };
        pier.section.bars.singles = {{{0.3, 0.5}, 0.05}, {{0.3, 0.35}, 0.05}, {{0.3, 0.2}, 0.05}};
        pier.analysis.axis = NeutralAxis::Held;
        const auto square = strengths();
        QVERIFY(square.max > 1.5 * square.min);
        pier.analysis.axis = NeutralAxis::Free;
        QVERIFY(std::abs(capacityOf(pier).section.layout.angle) > 0.005);
        EXPECT_CLOSE(strengths().min, square.min, 1e-9);
        EXPECT_CLOSE(strengths().max, square.max, 1e-9);
    }

    void aashtoMagnifiesAShortPeriodByTheDuctilityThatResults() {
        Pier pier = a706Pier();
        pier.height = 4.5;
        const AashtoSpectrum spectrum{0.5, 1.2, 1.1};
        const CheckedDirection direction = judgePier(pier, under("aashto-sgs-3", spectrum)).findings.directions.at(0);
        const double elastic = DesignSpectrum{spectrum}.displacement(direction.period);
        const double ductility = direction.demand / direction.capacity.yield.displacement;
        QVERIFY(direction.demand > 1.1 * elastic);
        EXPECT_CLOSE(direction.demand / elastic,
                     (1 - 1 / ductility) * 1.25 * (1.1 / 1.2) / direction.period + 1 / ductility, 1e-6);
    }

    void eurocodeDesignsForTheReducedForceWithItsSecondOrderPart() {
        const Judgement judged = judgePier(a706Pier(), under("en1998-2", Ec8Spectrum{0.4, Ec8Ground::C}));
        const CheckedDirection& direction = judged.findings.directions.at(0);
        const double period = direction.period;
        QVERIFY(period > 0.75 && period < 2);
        const double ordinate = 2.5 * 0.4 * 1.15 * 0.6 / period;
        const double sway = ordinate * gravity * std::pow(period / (2 * std::numbers::pi), 2);
        EXPECT_CLOSE(direction.demand, sway, 1e-6);
        const double moment = 6e6 * ordinate / 3.5 * 9 + (1 + 3.5) / 2 * sway * 6e6;
        const Check flexure = checkKeyed(judged.verdict, "flexure");
        EXPECT_CLOSE(flexure.demand.value, std::hypot(1, 0.3) * moment, 1e-4);
        EXPECT_CLOSE(checkKeyed(judged.verdict, "shear").demand.value, 1.35 * flexure.capacity.value / 9, 1e-9);
        // de = 750 + 2·668/π, less 58 mm of cover; π/2 legs of 201.06 mm² at 90 mm and 413.7/1.15 MPa; γBd 1.25.
        EXPECT_CLOSE(checkKeyed(judged.verdict, "shear").capacity.value,
                     1.5708 * 201.06 / 90 * 0.9 * 1117.3 * 359.73 / 1.25, 0.001);
    }

    void aPushedBentIsInEquilibrium() {
        Pier pier = a706Pier();
        pier.parts.edit([](PierParts& parts) {
            parts.count = 2;
            parts.spacing = 6;
            parts.cap = {2, 2, 10};
        });
        const CodeFindings findings = judgePier(pier, under("caltrans-2.1")).findings;
        QCOMPARE(findings.overstrength.size(), 3U);
        const ProtectedForces& loaded = findings.overstrength[1];
        const ProtectedForces& unloaded = findings.overstrength[2];
        EXPECT_CLOSE(loaded.axialLoad + unloaded.axialLoad, 12e6, 1e-9);
        QVERIFY(loaded.moment > 1.1 * unloaded.moment);
        // About the ground: the lateral force at the cap's axis is held by both base moments and the axial couple.
        EXPECT_CLOSE((loaded.shear + unloaded.shear) * 9,
                     loaded.moment + unloaded.moment + (loaded.axialLoad - 6e6) * 6, 0.005);
        QVERIFY(findings.directions[1].ownReach < findings.directions[2].ownReach);
    }

    void aWeakCapBeamAShallowFootingAndALapInTheHingeFail() {
        Pier pier = exampleNamed("caltrans").make({}).columns.front();
        PierDetailing detailing = *pier.parts->detailing;
        detailing.cap = CapSteel{{6, 0.025}, {6, 0.025}, 0.012, 0.4, 2};
        detailing.footingDepth = 0.6;
        detail(pier, detailing);
        pier.baseLap = 1;
        for (const char* code : currentCodes) {
            const Verdict verdict = judgePier(pier, under(code)).verdict;
            for (const char* key : {"cap_flexure", "cap_shear", "anchorage", "joint_compression", "splice"})
                QVERIFY2(!checkKeyed(verdict, key).passes(), key);
        }
    }

    void anEditedLimitIsFlaggedAndALaxerOneIsAReservation() {
        for (const double limit : {3.0, 6.0}) {
            DesignBasis basis = under("caltrans-2.1");
            assign(basis.code, {"limits.ductility_demand", limit});
            const Judgement judged = judgePier(a706Pier(), basis);
            QCOMPARE(checkKeyed(judged.verdict, "ductility").capacity.value, limit);
            QCOMPARE(judged.findings.editedLimits.size(), 1U);
            QCOMPARE(reserves(judged.verdict, Doubt::EditedLimit), limit > 4);
        }
    }

    void whatACodeDoesNotCoverIsNeverGreen() {
        Pier pier = a706Pier();
        pier.section.shape = Ellipse{};
        for (const char* code : currentCodes) {
            const Verdict verdict = judgePier(pier, under(code, AashtoSpectrum{}, 0.3)).verdict;
            QVERIFY(verdict.standing() != Standing::Passes);
            QVERIFY(std::ranges::any_of(verdict.notChecked, [](const Message& each) {
                return Wording{}(each).find("confinement") != std::string::npos;
            }));
        }
    }

    void everyCheckOfARandomPierCitesItsClauseAndAStrongerEarthquakeNeverHelps() {
        Dice dice(16);
        for (int trial = 0; trial < 240; ++trial) {
            Pier pier = randomPier(dice);
            const char* code = currentCodes.at(static_cast<std::size_t>(trial % 3));
            const double scale = dice.between(0.3, 1.5);
            const Verdict verdict = judgePier(pier, under(code, AashtoSpectrum{}, scale)).verdict;
            for (const Check& check : verdict.checks) {
                QVERIFY2(std::isfinite(check.ratio()) && !check.steps.empty() && !check.key.empty(), check.key.c_str());
                QVERIFY2(check.key == "overturning" || !check.source.empty(), check.key.c_str());
                for (const Step& step : check.steps) QVERIFY2(std::isfinite(step.result.value), step.symbol.c_str());
            }
            if (verdict.standing() != Standing::Fails) continue;
            QCOMPARE(judgePier(pier, under(code, AashtoSpectrum{}, 1.3 * scale)).verdict.standing(), Standing::Fails);
        }
    }

    void everyFailedCheckHasARemedyThatMendsItOrAReason() {
        Dice dice(17);
        int failing = 0;
        int mended = 0;
        for (int trial = 0; trial < 9; ++trial) {
            const Pier pier = randomPier(dice);
            const DesignBasis basis =
                under(currentCodes.at(static_cast<std::size_t>(trial % 3)), AashtoSpectrum{}, dice.between(0.4, 1.3));
            const Remedies remedies = remediesFor(pier, basis);
            for (const RatedCheck& check : remedies.failed) {
                const auto remedy = std::ranges::find_if(
                    remedies.remedies, [&](const Remedy& each) { return each.ratios.of(check.key) <= 1; });
                const bool explained = std::ranges::any_of(
                    remedies.unmended, [&](const Unmended& each) { return each.check.key == check.key; });
                QVERIFY2((remedy != remedies.remedies.end()) != explained, check.key.c_str());
                ++failing;
                if (explained) continue;
                ++mended;
                QVERIFY(judgePier(remedy->pier.value_or(pier), basis).verdict.ratios().of(check.key) <= 1);
            }
        }
        QVERIFY(failing > 10 && mended > 0.9 * failing);
    }

    void barsCanBeChosenForInterlockingSpirals() {
        for (const double size : {0.9, 1.2, 1.65, 2.2}) {
            for (const double ratio : {0.0105, 0.018}) {
                const auto barred = withBars({.shape = Oblong{1.4 * size, size}}, ratio, size < 2 ? 0.032 : 0.04);
                QVERIFY2(barred, qPrintable(QString("%1 at %2").arg(size).arg(ratio)));
                EXPECT_WITHIN(layOut(barred.value_or(Section{})).steelRatio() / ratio, 1.3, 0.3);
            }
        }
    }

    void recentSpectraFollowTheirBranches() {
        const DesignSpectrum cfe{Cfe2015Spectrum{0.2, 0.8, 0.2, 1.4, 2, 0.5, 1}};
        EXPECT_CLOSE(cfe.ordinate(0.1), 0.5, 1e-12);
        EXPECT_CLOSE(cfe.ordinate(1.75), 0.64, 1e-12);
        EXPECT_CLOSE(cfe.ordinate(4), 0.8 * 0.7 * 0.625 * 0.25, 1e-12);
        const DesignSpectrum city{Ntc2017Spectrum{{{0.3, 1.2, 1, 2, 0.5}}}};
        EXPECT_CLOSE(city.ordinate(4), 1.2 * 0.625 * 0.25, 1e-12);
        const DesignSpectrum many{Aashto2023Spectrum{}};
        EXPECT_CLOSE(many.ordinate(1.25), (0.5 + 0.34) / 2, 1e-12);
        EXPECT_CLOSE(many.ordinate(20), 0.033 / 2, 1e-12);
        EXPECT_REFUSAL(checkUsable(DesignSpectrum{Aashto2023Spectrum{.ordinates = {1, 1}}}), "sa");
    }
};

CIMBRA_TEST(CurrentCodesTest)

}  // namespace cimbra::test

#include "current_codes_test.moc"
