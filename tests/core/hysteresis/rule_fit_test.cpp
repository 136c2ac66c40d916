#include "core/hysteresis/rule_fit.h"

#include "core/base/files.h"
#include "core/hysteresis/cyclic.h"
#include "core/hysteresis/measured_loop.h"
#include "core/hysteresis/protocol.h"
#include "tests/support/cli.h"
#include "tests/support/test.h"

namespace cimbra::test {
namespace {

MeasuredLoop loopInText(std::string_view text, std::vector<Message>* told = nullptr) {
    const LoopFile file = readLoopFile(text, "loop");
    std::vector<Message> warnings;
    return loopOf(file, file.stated, told != nullptr ? *told : warnings);
}

}  // namespace

class RuleFitTest : public QObject {
    Q_OBJECT

private slots:
    void everyRuleIsFoundAgainFromItsOwnLoop() {
        const Spring spring{2e7, 3e5};
        const auto path = finePath(turningPoints({.peak = 0.15, .levels = 3}), 0.003);
        for (const Rule& start : allRules()) {
            Rule truth = start;
            Fields nudge([](Entry& entry) {
                if (auto* value = std::get_if<double>(&entry.value)) *value = *value == 0 ? 0.02 : 1.2 * *value;
            });
            describe(nudge, truth);
            const RuleFit fit = fitRule(start, path, followPath(truth, spring, path).force);
            QVERIFY2(fit.relativeError < 0.005,
                     qPrintable(QString("%1: %2").arg(start.name().key.data()).arg(fit.relativeError)));
            EXPECT_CLOSE(fit.spring.stiffness, spring.stiffness, 0.05);
        }
    }

    void anElasticFitIsTheRegressionThroughTheOrigin() {
        const std::vector<double> x{1, 2, 3, 4, 5}, force{2, 3, 7, 8, 9};
        const RuleFit fit = fitRule({Elastic{}}, x, force);
        EXPECT_CLOSE(fit.spring.stiffness, 106.0 / 55, 1e-4);                       // Σxy / Σx²
        EXPECT_CLOSE(fit.rmsError, std::sqrt((207 - 106.0 * 106 / 55) / 5), 1e-4);  // Σy² − (Σxy)² / Σx²
    }

    void aLoopReadsTheSameInAnySeparatorOrderOrUnit() {
        for (const char* text :
             {"displacement_mm,force_kN\n0,0\n2.5,10\n5,20\n10,22\n4,-1\n",
              "Fuerza (kN);Desplazamiento (cm)\r\n0;0\r\n10;0,25\r\n20;0,5\r\n22;1\r\n-1;0,4\r\n",
              "t[s]\tx[m]\tV[N]\n0\t0\t0\n1\t.0025\t1e4\n2\t.005\t2e4\n3\t.01\t22e3\n4\t.004\t-1e3\n"}) {
            const MeasuredLoop loop = loopInText(text);
            QCOMPARE(loop.force.size(), 5);
            EXPECT_CLOSE(loop.displacement[1], 0.0025, 1e-12);
            EXPECT_CLOSE(loop.force[3], 22e3, 1e-12);
        }
    }

    void nothingAboutALoopIsGuessedInSilence() {
        EXPECT_REFUSAL(loopInText("0 0\n1 1\n2 2\n3 3\n4 4\n"), "units");
        EXPECT_REFUSAL(loopInText("a_mm,b_mm,V_kN\n0,0,0\n1,1,1\n2,2,2\n3,3,3\n4,4,4\n"), "units");
        EXPECT_REFUSAL(loopInText("x_mm,V_kN\n0,0\n1,1\n2,two\n3,3\n4,4\n"), "line 4");
        EXPECT_REFUSAL(loopInText("x_mm,V_kN\n0,0\n1,1\n"), "at least 5");
        EXPECT_REFUSAL(loopInText("x_mm;V_kN\n0;0\n1;0\n2;0\n3;0\n4;0\n"), "all zero");
        for (const std::string caption : {"Force K N", "V (1000 kN)"})
            EXPECT_REFUSAL(loopInText("x_mm;" + caption + "\n0;0\n1;1\n2;2\n3;3\n4;4\n"), "units");
        std::vector<Message> warnings;
        QCOMPARE(loopInText("x_mm,V_kN\n0,0\n1,-1\n2,-2\n3,-3\n4,-4\n", &warnings).force[4], 4000.0);
        QCOMPARE(warnings.size(), 1);
        QCOMPARE(readLoopFile("Specimen 3\n5\n0 0\n1 1\n2 2\n3 3\n4 4\n", "peer").columns.at(1).size(), 5);
    }

    void theCommandFitsAMeasuredColumn() {
        REQUIRE_REAL_DATA();
        const QString file = realFile("column-tests/lehman-407.csv").c_str();
        const Json clough = runCli({"fit", file, "--model", "clough", "--json"}).json();
        const Json epp = runCli({"fit", file, "--model", "epp", "--json"}).json();
        const Json measured = Json::parse(readFile(realFile("column-tests/lehman-407.measured.json")));
        EXPECT_CLOSE(clough["strength"].get<double>(), measured["peak_force"].get<double>(), 0.2);
        QVERIFY(clough["relative_error"].get<double>() < 0.7 * epp["relative_error"].get<double>());
        QCOMPARE(runCli({"fit", file, "--force-column", "3", "--force-unit", "kN"}).status, 2);
    }
};

CIMBRA_TEST(RuleFitTest)

}  // namespace cimbra::test

#include "rule_fit_test.moc"
