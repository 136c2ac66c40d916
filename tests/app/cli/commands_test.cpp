#include <QTemporaryDir>
#include "core/base/files.h"
#include "core/base/text.h"
#include "tests/support/cli.h"
#include "tests/support/test.h"

namespace cimbra::test {

class CommandsTest : public QObject {
    Q_OBJECT

private slots:
    void aColumnGoesToAVerdictAndAPdf() {
        const QTemporaryDir folder;
        const QString project = folder.filePath("p.cimbra");
        QCOMPARE(runCli({"example", "round-pier", "-o", project}).status, 0);
        const Ran ran =
            runCli({"report", project, "-o", folder.filePath("p.pdf"), "--language", "es", "--units", "mks"});
        EXPECT_CONTAINS(ran.out, "Cumple");
        const QString text = pdfText(folder.filePath("p.pdf"));
        for (const char* part : {"Momento-curvatura", "kgf/cm²", "(sintético)", "Curvatura (rad/m)"})
            EXPECT_CONTAINS(text, part);
        QCOMPARE(runProgram("pdfimages", {"-list", folder.filePath("p.pdf")}).out.count('\n'),
                 2);  // the list's head alone
    }

    void convertGoesRoundWithoutLoss() {
        const QTemporaryDir folder;
        QCOMPARE(
            runCli({"convert", dataFile("columns/rectangular-ties.json").c_str(), folder.filePath("a.cimbra")}).status,
            0);
        QCOMPARE(runCli({"convert", folder.filePath("a.cimbra"), folder.filePath("b.json")}).status, 0);
        QCOMPARE(runCli({"convert", folder.filePath("b.json"), folder.filePath("c.cimbra")}).status, 0);
        QCOMPARE(readFile(folder.filePath("c.cimbra").toStdString()),
                 readFile(folder.filePath("a.cimbra").toStdString()));
        QCOMPARE(parseJson(readFile(folder.filePath("b.json").toStdString()))["columns"][0]["section"]["depth"]
                     .get<double>(),
                 1.8);
    }

    void aFailedCheckIsAResult() {
        const QTemporaryDir folder;
        writeFile(folder.filePath("pulse.txt").toStdString(), "0 0\n0.5 2\n1 0\n");
        const Json result = runCli({"response", folder.filePath("pulse.txt"), "--unit", "g", "--column",
                                    dataFile("columns/round-spiral.json").c_str(), "--json"})
                                .json();
        EXPECT_CLOSE(result["capacity"].get<double>(), 0.46086, 0.015);
        QVERIFY(result["ratio"].get<double>() > 1);
    }

    void badInputExitsWithTwoAndNamesTheCause() {
        const QTemporaryDir folder;
        const QString column = folder.filePath("heavy.json");
        writeFile(column.toStdString(), replaced(readFile(dataFile("columns/round-spiral.json")), "6000 kN", "600 MN"));
        const QString record = folder.filePath("bare.txt");
        writeFile(record.toStdString(), "0 1\n0.01 2\n");
        const std::vector<std::pair<QStringList, QString>> cases{
            {{"section", column}, "heavy.json: axial_load: The section cannot carry"},
            {{"record", record}, "bare.txt: The file does not state its unit. Give --unit."},
            {{"response", record, "--unit", "g", "--model", "epp", "--period", "0", "--cy", "1"},
             "--period: 0 s is outside"},
            {{"cyclic", "--model", "epp", "--stiffness", "1", "--strength", "1", "--path", "-1,2", "--set",
              "hardening=1"},
             "--set hardening"},
            {{"report", record, "-o", folder.filePath("x.pdf")}, "not a Cimbra project"},
            {{"section"}, "COLUMN"}};
        for (const auto& [arguments, cause] : cases) {
            const Ran ran = runCli(arguments);
            EXPECT_CONTAINS(ran.err, cause);
            QCOMPARE(ran.status, 2);
            QVERIFY(ran.out.isEmpty());
        }
    }
};

CIMBRA_TEST(CommandsTest)

}  // namespace cimbra::test

#include "commands_test.moc"
