// The refining of a fibre column's steps until its peak settles.
#include "core/member/fibre/settling.h"

#include "core/base/error.h"
#include "core/base/wording.h"
#include "core/member/biaxial/biaxial_column.h"
#include "core/member/fibre/fibre_response.h"
#include "core/motion/synthetic.h"
#include "tests/support/bridges.h"
#include "tests/support/random_shaking.h"
#include "tests/support/test.h"

namespace cimbra::test {
namespace {

using Refinements = std::vector<double>;

struct Settled {
    Refinements whole, checks;
    std::optional<double> unsettledBy;
};

/// Of a top that swings to 1 and then stays near rest. `spoil` makes each run's error.
Settled settleMade(const std::function<void(double refinement, SwayTrack&)>& spoil) {
    Settled settled;
    const auto run = [&](double refinement, SwayTrack& track, const Progress&) {
        for (const double x : {0.0, 0.5, -0.9, 1.0, 0.1, -0.1}) {
            if (!track.full()) track.tops.front().push_back({x, 0});
        }
        spoil(refinement, track);
        (track.wanted ? settled.checks : settled.whole).push_back(refinement);
    };
    settled.unsettledBy = settle(1, 1, run, {});
    return settled;
}

}  // namespace

class SettlingTest : public QObject {
    Q_OBJECT

private slots:
    void aRunThatItsCheckConfirmsIsKept() {
        std::size_t checked = 0;
        const Settled settled = settleMade([&](double, SwayTrack& track) { checked = track.tops.front().size(); });
        QCOMPARE(settled.whole, Refinements{1});
        QCOMPARE(settled.checks, Refinements{0.5});
        QCOMPARE(checked, 4U);
        QVERIFY(!settled.unsettledBy);
    }

    /// An error of 1.2 %/r² changes by 0.23 % from r = 2 to 4, and by 0.06 % from 4 to 8.
    void stepsAreHalvedUntilThePeaksAgree() {
        const Settled settled = settleMade([](double r, SwayTrack& track) { track.tops[0][3].x += 0.012 / (r * r); });
        QCOMPARE(settled.whole, (Refinements{1, 4, 8}));
        QVERIFY(!settled.unsettledBy);
    }

    void peaksThatAgreeByChanceAreNotEnough() {
        const Settled settled =
            settleMade([](double r, SwayTrack& track) { track.tops[0][1].y = r < 2 ? 0.1 * r : 0; });
        QCOMPARE(settled.whole, (Refinements{1, 4}));
    }

    void aColumnThatLosesStrengthTakesFineSteps() {
        const auto after = [](FibreEventKind kind) {
            return settleMade([&](double, SwayTrack& track) { track.events = {kind}; });
        };
        QCOMPARE(after(FibreEventKind::Spalling).whole, Refinements{1});
        QCOMPARE(after(FibreEventKind::BarBuckling).whole, (Refinements{1, 8}));
        QCOMPARE(after(FibreEventKind::BarBuckling).checks, Refinements{4});
    }

    void aCollapseMustComeInTwoRuns() {
        QCOMPARE(settleMade([](double r, SwayTrack& track) { track.collapsed = r == 1; }).whole, (Refinements{1, 4}));
        QCOMPARE(settleMade([](double, SwayTrack& track) { track.collapsed = true; }).whole, Refinements{1});
        const Settled verge =
            settleMade([](double r, SwayTrack& track) { track.collapsed = r == 0.5 || r == 2 || r == 8 || r == 32; });
        EXPECT_CONTAINS(
            QString::fromStdString(Wording{}(unsettledReservation(verge.unsettledBy, verbatim("A")).value().text)),
            "verge of collapse");
    }

    void aPeakThatNeverSettlesSaysByHowMuch() {
        const Settled settled = settleMade([](double r, SwayTrack& track) { track.tops[0][3].x += 0.01 * r; });
        QCOMPARE(settled.whole.back(), 32.0);
        EXPECT_CLOSE(settled.unsettledBy.value(), 0.16 / 1.32, 1e-12);
    }

    void theLimitOfStepsLeavesTheLastRunAndSaysSo() {
        const Settled settled = settleMade([](double r, SwayTrack& track) {
            if (r > 4) throw InputError(verbatim("Too many steps."));
            track.tops[0][3].x += 0.01 * r;
        });
        QCOMPARE(settled.whole, (Refinements{1, 4}));
        EXPECT_CLOSE(settled.unsettledBy.value(), 0.02 / 1.04, 1e-12);
    }

    void aCheckTooCoarseToSolveOnlyAsksForFinerSteps() {
        const Settled settled = settleMade([](double r, SwayTrack&) {
            if (r < 1) throw NoSolution(verbatim("It does not converge."));
        });
        QCOMPARE(settled.whole, (Refinements{1, 4}));
        QVERIFY(!settled.unsettledBy);
    }

    /// These columns crack or break at the edge of a swing.
    void peaksThatOneRunMissesAreFound() {
        int missed = 0;
        for (const unsigned seed : {30U, 43U, 241U, 267U, 417U, 427U, 614U, 617U, 805U, 50'947U}) {
            const RandomShaking made = randomShaking(seed);
            const auto once = [&](double refinement) {
                FibreColumn column(made.column);
                const Oscillator oscillator = oscillatorOf(made.column, column.capacity()).oscillator;
                return shakeFibres(column, oscillator, made.along, {.refinement = refinement}, column.travel())
                    .peakDisplacement;
            };
            const double converged = once(24);
            missed += std::abs(once(1) / converged - 1) > 0.01 ? 1 : 0;
            EXPECT_CLOSE(shakeFibreColumn(made.column, {}, made.along).result.response.peakDisplacement, converged,
                         0.01);
        }
        QVERIFY(missed > 0);
    }

    void theHistoryAndTheDamageAreThoseOfTheRunThatIsKept() {
        const RandomShaking made = randomShaking(614);
        const FibreResponse shaken = shakeFibreColumn(made.column, {}, made.along, {.keep = Keep::History});
        const std::vector<double>& history = shaken.result.response.history.displacement;
        const auto [least, most] = std::ranges::minmax(history);
        EXPECT_CLOSE(std::max(most, -least), shaken.result.response.peakDisplacement, 1e-4);
        QCOMPARE(shaken.trace.displacement, history);
        QVERIFY(!shaken.trace.events.empty());
    }

    void twoDirectionsAndABridgeSettleToo() {
        for (const unsigned seed : {43U, 417U, 805U}) {
            const RandomShaking made = randomShaking(seed);
            const auto peak = [&](double refinement) {
                return shakeFibresBothWays(made.column, {}, {{&made.along}, {&made.across}},
                                           {.refinement = refinement, .tail = 1})
                    .response.peakDisplacement;
            };
            EXPECT_CLOSE(peak(1), peak(16), 0.01);
        }
        const Record along = synthesize({.soilPeriod = 1, .duration = 10, .seed = 1}, "along");
        const Record across = synthesize({.soilPeriod = 1, .duration = 10, .seed = 2}, "across");
        const auto usual = shakeAsFibres(viaductOf(3), {{&along}, {&across}}, 1);
        const auto fine = shakeAsFibres(viaductOf(3), {{&along}, {&across}}, 16);
        for (const std::size_t pier : {0U, 1U})
            EXPECT_CLOSE(usual.at(pier).peakResultant(), fine.at(pier).peakResultant(), 0.01);
    }
};

CIMBRA_TEST(SettlingTest)

}  // namespace cimbra::test

#include "settling_test.moc"
