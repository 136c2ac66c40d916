#include <QTemporaryDir>

#include "core/base/files.h"
#include "tests/support/cli.h"
#include "tests/support/test.h"

namespace cimbra::test {
namespace {

Json twoLevelInput() {
    return {{"method", "two-level"},
            {"height", "10.8 m"},
            {"mass", 825270},
            {"axial_load_ratio", 0.15},
            {"section", {{"shape", "rectangle"}, {"width", 1}, {"depth", 1.8}}},
            {"concrete", {{"strength", "30 MPa"}}},
            {"steel", {{"yield_stress", "412 MPa"}}},
            {"service", {{"code", "ntc-2004-site"}, {"site_period", 1}, {"scale", 0.2}}},
            {"survival", {{"code", "ntc-2004-site"}, {"site_period", 1}}}};
}

Ran runDesignOn(const QTemporaryDir& folder, const Json& input) {
    writeFile(folder.filePath("input.json").toStdString(), jsonText(input));
    return runCli({"design", folder.filePath("input.json"), "--json"});
}

}  // namespace

class DesignCommandTest : public QObject {
    Q_OBJECT

private slots:
    void twoLevelCaseMatches() {
        REQUIRE_REAL_DATA();
        const Json result = runCli({"design", realFile("cases/design/two-level.json").c_str(), "--json"}).json();
        const Json expected = readCases("design/two-level.expected.json");
        for (const auto& level : expected.items()) {
            for (const auto& figure : level.value().items())
                EXPECT_CLOSE(result.at(level.key()).at(figure.key()).get<double>(), figure.value().get<double>(), 0.02);
        }
        QVERIFY(result["built"]["passes"].get<bool>());
    }

    void rangeIsWarnedOfAndNoSolutionHasItsOwnStatus() {
        const QTemporaryDir folder;
        Json input = twoLevelInput();
        input["axial_load_ratio"] = 0.33;
        EXPECT_CONTAINS(QString::fromStdString(runDesignOn(folder, input).json()["warnings"].dump()), "up to 30 %");
        input["service"]["scale"] = 1;
        const Ran ran = runDesignOn(folder, input);
        QCOMPARE(ran.status, 3);
        QVERIFY(ran.out.isEmpty());
        EXPECT_CONTAINS(ran.err, "must grow");
    }

    void badInputNamesItsField() {
        const QTemporaryDir folder;
        const auto refusal = [&](const char* patch) {
            Json input = twoLevelInput();
            input.merge_patch(parseJson(patch));
            const Ran ran = runDesignOn(folder, input);
            return ran.status == 2 ? ran.err : QString();
        };
        EXPECT_CONTAINS(refusal(R"({"method": "guess"})"), "two-level");
        EXPECT_CONTAINS(refusal(R"({"heigth": 3})"), "heigth");
        EXPECT_CONTAINS(refusal(R"({"service": {"site_period": 0.1}})"), "service.site_period");
        EXPECT_CONTAINS(refusal(R"({"survival": 3})"), "survival");
        EXPECT_CONTAINS(refusal(R"({"axial_load": 1})"), "either");
        EXPECT_CONTAINS(refusal(R"({"demand_method": "ordaz-perez"})"), "ground_displacement");
    }

    void failedCheckIsAResultWithRemedies() {
        const QTemporaryDir folder;
        writeFile(folder.filePath("site.csv").toStdString(), "T (s),Sd (mm)\n0,0\n2,500\n");
        const Ran ran = runDesignOn(folder, {{"method", "capacity-check"},
                                             {"column", dataFile("columns/round-spiral.json")},
                                             {"demand", {{"table", "site.csv"}}}});
        QCOMPARE(ran.status, 0);
        const Json result = ran.json();
        EXPECT_CLOSE(result["directions"][0]["demand"].get<double>(),
                     0.25 * result["directions"][0]["period"].get<double>(), 1e-9);
        QVERIFY(!result["passes"].get<bool>());
        QVERIFY(result["remedies"].at(0)["passes"].get<bool>());
    }

    void sizerRanksByCost() {
        const QTemporaryDir folder;
        Json input{{"method", "sizer"},
                   {"sizes", "1.6:1.8:2"},
                   {"steel_ratios", {0.01, 0.02}},
                   {"bar_diameters", "#10"},
                   {"demand", {{"code", "aashto"}, {"as", 0.4}, {"sds", 1}, {"sd1", 0.6}}}};
        input["column"] = readCases("columns/round-spiral.json");
        const Json ranking = runDesignOn(folder, input).json()["ranking"];
        QVERIFY(ranking.at(0)["cost"].get<double>() < ranking.at(1)["cost"].get<double>());
        input["limits"] = {{"p_delta", 0.01}};
        QCOMPARE(runDesignOn(folder, input).status, 3);
    }

    void codeSpectrumIsInSiAndNeedsItsParameters() {
        const Json result =
            runCli({"spectrum", "--code", "ntc-2004", "--set", "zone=IIIb", "--periods", "0,1", "--json"}).json();
        EXPECT_CLOSE(result["psa"][0].get<double>(), 0.11 * 9.80665, 1e-9);
        EXPECT_CLOSE(result["sd"][1].get<double>(), 0.11178, 1e-4);
        const Ran ran = runCli({"spectrum", "--code", "ntc-2004", "--periods", "1"});
        QCOMPARE(ran.status, 2);
        EXPECT_CONTAINS(ran.err, "zone");
    }
};

CIMBRA_TEST(DesignCommandTest)

}  // namespace cimbra::test

#include "design_command_test.moc"
