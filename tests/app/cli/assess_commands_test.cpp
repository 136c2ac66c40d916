#include <QTemporaryDir>

#include "core/base/files.h"
#include "tests/support/cli.h"
#include "tests/support/test.h"

namespace cimbra::test {

class AssessCommandsTest : public QObject {
    Q_OBJECT

private slots:
    void residualDriftGivesSanchezsRow() {
        const Json json = runCli({"assess", "residual-drift", "--period", "3", "--soil-period", "2", "--cy", "0.1",
                                  "--residual", "30 cm", "--json"})
                              .json();
        EXPECT_CLOSE(json["peak_displacement"], 0.6634, 0.003);
        EXPECT_WITHIN(json["park_ang"], 0.57, 0.01);
        QVERIFY(json["action"] == "evaluate");
        const Ran missing = runCli({"assess", "residual-drift", "--period", "3", "--cy", "0.1", "--residual", "0.3"});
        QCOMPARE(missing.status, 2);
        EXPECT_CONTAINS(missing.err, "--soil-period");
    }

    void inspectionGivesItsCase() {
        const Json json = runCli({"assess", "inspection", dataFile("inspection.csv").c_str(), "--json"}).json();
        EXPECT_CLOSE(json["residual_capacity"], 0.82, 1e-12);
        QVERIFY(json["damage_class"] == "light");
    }

    void aColumnInUsUnitsGivesTheSameLoops() {
        const auto forces = [&](const std::string& column) {
            const QString file = folder_.filePath("column.json");
            writeFile(file.toStdString(), column);
            return runCli({"cyclic", "--column", file, "--path", "0.05,-0.1,0.02", "--json"}).json()["force"];
        };
        const Json us = forces(R"({"height": "120 in", "axial_load": "200 kip", "section": {"shape": "circle",
            "diameter": "24 in", "cover": "1 in", "bars": {"count": 12, "diameter": "1 in"},
            "hoops": {"kind": "spiral", "diameter": "0.5 in", "spacing": "3 in"}},
            "concrete": {"strength": "5 ksi"}, "steel": {"yield_stress": "60 ksi"}})");
        const Json si = forces(R"({"height": 3.048, "axial_load": "889.644323 kN", "section": {"shape": "circle",
            "diameter": "609.6 mm", "cover": "25.4 mm", "bars": {"count": 12, "diameter": "25.4 mm"},
            "hoops": {"kind": "spiral", "diameter": "12.7 mm", "spacing": "76.2 mm"}},
            "concrete": {"strength": "34.4737865 MPa"}, "steel": {"yield_stress": "413.685438 MPa"}})");
        QCOMPARE(si.size(), 3);
        for (std::size_t i = 0; i < 3; ++i) EXPECT_CLOSE(us[i], si[i], 1e-3);
    }

    void aPathThatCannotBeFinishedGivesWhatWasReached() {
        const Json json = runCli({"cyclic", "--column", beam_, "--path", "0.01,5,0", "--json"}).json();
        QCOMPARE(json["force"].size(), 1);
        QVERIFY(json["completed"] == false && !json["stop_reason"].get<std::string>().empty());
    }

    void theSectionCyclesAlone() {
        const Json json = runCli({"cyclic", "--column", beam_, "--section", "--path", "0.1,-0.1", "--json"}).json();
        EXPECT_CLOSE(json["moment"][0], 43.65e3 / 2, 0.1);  // the measured load on its arm of 1 m
        QVERIFY(json["moment"][1] < 0);
    }

    void aColumnsOwnCurveMeetsScottasTable() {
        const Json json = runCli({"assess", "column", beam_, "--failure", "60 mm", "--crack", "1 mm", "--json"}).json();
        EXPECT_WITHIN(json["measured_eta"], 0.79, 0.05);
        EXPECT_WITHIN(json["eta_by_level"]["I"], 0.95, 0.05);
    }

    void theReportAndTheFormsArePrinted() {
        const QString project = folder_.filePath("bridge.cimbra"), pdf = folder_.filePath("out.pdf");
        QCOMPARE(runCli({"example", "damaged-bridge", "-o", project}).status, 0);
        QCOMPARE(runCli({"assess", "report", project, "-o", pdf}).status, 0);
        EXPECT_CONTAINS(pdfText(pdf), "Moderate damage");
        QCOMPARE(runCli({"assess", "forms", "-o", pdf}).status, 0);
        EXPECT_CONTAINS(pdfText(pdf), "Detailed inspection");
        EXPECT_CONTAINS(runCli({"assess", "report", beam_, "-o", pdf}).err, "nothing to assess");
    }

private:
    QTemporaryDir folder_;
    QString beam_ = QString::fromStdString(dataFile("columns/lab-beam.json"));
};

CIMBRA_TEST(AssessCommandsTest)

}  // namespace cimbra::test

#include "assess_commands_test.moc"
