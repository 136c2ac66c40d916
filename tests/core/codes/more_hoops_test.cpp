// A pier that passes only because its hinge has few hoops.
#include "core/base/wording.h"
#include "core/motion/synthetic.h"
#include "tests/support/code_cases.h"
#include "tests/support/random_case.h"

namespace cimbra::test {
namespace {

Pier squatPier(double spacing) {
    Pier pier = a706Pier();
    pier.height = 6;
    pier.section.hoops = {HoopKind::Spiral, 0.02, spacing};
    detail(pier, {.outsideSpacing = 0.2, .footingDepth = 2.5});
    return pier;
}

/// With a factor on shear that is stricter than the code's, and leaves the shaft this ratio.
DesignBasis leavingTheShaft(double ratio, const SeismicDemand& demand) {
    DesignBasis basis{codeNamed("aashto-sgs-3"), demand};
    const double own = checkKeyed(judgePier(squatPier(0.1), basis).verdict, "shear_outside").ratio();
    assign(basis.code, {"limits.shear_factor", 0.9 * own / ratio});
    return basis;
}

bool warnsOfMoreHoops(const std::vector<Doubt>& doubts) {
    return std::ranges::count(doubts, Doubt::MoreHoops) == 1;
}

}  // namespace

class MoreHoopsTest : public QObject {
    Q_OBJECT

private slots:
    void aPassThatCloserHoopsWouldUndoIsNotGreen() {
        const SeismicDemand demand{.spectrum = {AashtoSpectrum{}, 0.3}};
        const DesignBasis tight = leavingTheShaft(0.995, demand);
        const Verdict closer = judgePier(squatPier(0.06), tight).verdict;
        QVERIFY(!checkKeyed(closer, "shear_outside").passes());

        const Verdict drawn = judgePier(squatPier(0.1), tight).verdict;
        QCOMPARE(drawn.standing(), Standing::Reservations);
        QCOMPARE(drawn.reservations.size(), 1U);
        QCOMPARE(doubtName(drawn.reservations[0].kind).key, "more_hoops");
        EXPECT_CONTAINS(QString::fromStdString(Wording{}(drawn.reservations[0].text)), "Shear outside the hinge");
        QCOMPARE(judgePier(squatPier(0.1), leavingTheShaft(0.9, demand)).verdict.standing(), Standing::Passes);
    }

    void theSizerAndTimeHistoriesSayTheSame() {
        const Record faint = synthesize({.duration = 8, .peakAcceleration = 0.1 * gravity}, "faint");
        for (const SeismicDemand& demand : {SeismicDemand{.spectrum = {AashtoSpectrum{}, 0.3}},
                                            SeismicDemand{.source = DemandSource::TimeHistory, .records = {{faint}}}}) {
            for (const double ratio : {0.9, 0.995}) {
                const DesignBasis basis = leavingTheShaft(ratio, demand);
                const std::array<Column, 1> columns{squatPier(0.1)};
                QCOMPARE(warnsOfMoreHoops(judgePier(columns[0], basis).verdict.ratios().doubts), ratio > 0.99);
                QCOMPARE(warnsOfMoreHoops(rateColumns(columns, basis, RatingDepth::Complete)[0].value().doubts),
                         ratio > 0.99);
            }
        }
    }

    /// Each fails by less than 1 % with its own hoops, and passes its checks with fewer.
    void randomPiersOnTheEdgeAreNeverMendedInSilence() {
        int mended = 0;
        for (const unsigned seed : {42'430U, 57'322U, 71'354U, 72'022U, 79'400U, 95'006U}) {
            const RandomCase made = randomCase(seed);
            for (const Code& code : made.codes) {
                if (code->name().key == "ntc-2001") continue;
                const DesignBasis basis{code, {.spectrum = made.spectrum}};
                const Verdict fewer = judgePier(made.withFewerHoops, basis).verdict;
                if (fewer.standing() == Standing::Fails ||
                    judgePier(made.pier, basis).verdict.standing() != Standing::Fails)
                    continue;
                ++mended;
                QVERIFY(warnsOfMoreHoops(fewer.ratios().doubts));
            }
        }
        QVERIFY(mended >= 6);
    }
};

CIMBRA_TEST(MoreHoopsTest)

}  // namespace cimbra::test

#include "more_hoops_test.moc"
