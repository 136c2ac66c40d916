#include "tests/support/theses.h"

#include "tests/support/sct.h"
#include "tests/support/test.h"

namespace cimbra::test {

class ThesesTest : public QObject {
    Q_OBJECT

private slots:
    /// The thesis prints CCYY in every zone for a ratio of 5: one state in 32 differs.
    void prietosStatesReproduce() {
        REQUIRE_REAL_DATA();
        const Record sct = sctEastWest();
        QCOMPARE(prietoStates(sct, 3), (std::vector<std::string>{"CCCY", "CCCY", "CCYY", "CCYY"}));
        QCOMPARE(prietoStates(sct, 5), (std::vector<std::string>{"CCYY", "CCYY", "CCYY", "CYYY"}));
        EXPECT_CLOSE(prietoPeak(sct), 1.225, 0.005);
    }

    /// The thesis has a residual of 6.98 cm; OpenSees gives 6.5 cm on this copy of the record.
    void sanchezsExampleReproduces() {
        REQUIRE_REAL_DATA();
        const Response response =
            respond({.period = 2, .strengthRatio = 0.1, .rule = {Epp{}}}, sctEastWest(), {.tail = 50});
        EXPECT_CLOSE(response.peakDisplacement, 0.4350, 0.005);
        EXPECT_WITHIN(response.residualDisplacement, 0.0698, 0.02 * 0.435);
        EXPECT_WITHIN(response.residualDisplacement, 0.065, 0.001);
    }
};

CIMBRA_TEST(ThesesTest)

}  // namespace cimbra::test

#include "theses_test.moc"
