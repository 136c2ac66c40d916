#include <QTemporaryDir>

#include "core/base/files.h"
#include "core/base/text.h"
#include "core/motion/synthetic.h"
#include "tests/support/cli.h"
#include "tests/support/paths.h"
#include "tests/support/scalar_baseline.h"
#include "tests/support/test.h"

namespace cimbra::test {

class StudyCommandTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;
    Record record_ = synthesize({.duration = 12}, "firm");

    Ran run(const QString& command, const QString& options, const QString& file = "a.txt",
            const QStringList& more = {}) {
        return runCli(QStringList{command, folder_.filePath(file), "--unit", "m/s2", "--dt",
                                  exactText(record_.timeStep).c_str()} +
                      options.split(' ') + more);
    }

    QList<QStringList> rowsOf(const QString& options, const QString& file = "a.txt") {
        static_cast<void>(run("study", options, file, {"--json", "--csv", folder_.filePath("out.csv")}).json());
        QList<QStringList> rows;
        for (const QString& line : QString::fromStdString(readFile(folder_.filePath("out.csv").toStdString()))
                                       .split('\n', Qt::SkipEmptyParts))
            rows << line.split(',');
        return rows;
    }

private slots:
    void initTestCase() {
        std::string text;
        for (const double value : record_.acceleration.values()) text += exactText(value) + "\n";
        for (const char* name : {"a.txt", "=b.txt"}) writeFile(folder_.filePath(name).toStdString(), text);
    }

    void rowsMatchAPlainLoopWhateverTheThreads() {
        const QString grid = "--model epp --periods 0.1:2:20 --cy 0.1,0.2 --scales 0.5:2:4 --tail 0";
        const QList<QStringList> rows = rowsOf(grid + " --threads 1");
        QCOMPARE(rows.front().join(','),
                 "record,period,cy,scale,peak_displacement,residual_displacement,normalised_energy");
        QCOMPARE(rows.size(), 161);
        QCOMPARE(rows[17].mid(0, 4).join(','), "a.txt,0.3,0.1,0.5");
        for (const QStringList& row : rows.mid(1)) {
            EXPECT_CLOSE(row[4].toDouble(),
                         scalarBaseline(record_.acceleration.values(), record_.timeStep, row[1].toDouble(),
                                        row[2].toDouble() * gravity, row[3].toDouble())
                             .peak,
                         0.02);
        }
        QCOMPARE(rowsOf(grid + " --threads 5"), rows);
    }

    void aRowIsTheAnalysisThatResponseGives() {
        const QString system = "--model blakeley-modified --set alpha=0.2 --cy 0.2 --p-delta 0.01";
        const QList<QStringList> rows = rowsOf(system + " --periods 0.7 --scales 1.5 --details");
        const Json single = run("response", system + " --period 0.7 --scale 1.5 --json").json();
        const auto cell = [&](const char* key) { return rows[1].at(rows[0].indexOf(key)); };
        for (const char* key : {"peak_displacement", "normalised_energy", "ductility", "lybas_sozen", "park_ang"})
            EXPECT_CLOSE(cell(key).toDouble(), single[key].get<double>(), 0.01);
        QCOMPARE(cell("state").toStdString(), single["state"].get<std::string>());
    }

    void zonesGiveTheStrengthsOfPrietosTable() {
        const QList<QStringList> rows = rowsOf("--model epp,clough --periods 0.5 --zones ntc-2004");
        QCOMPARE(rows.size(), 13);
        // Table 3.6 prints 0.353 and 0.248 for IIIb and IIId, as if Q' were 1.58 and not 1 + 0.5/0.85.
        const std::array printed{0.144, 0.288, 0.355, 0.31 * 1.8 / 1.588, 0.283, 0.2176 * 1.8 / 1.588};
        for (int i = 0; i < 12; ++i) EXPECT_WITHIN(rows[i + 1][2].toDouble(), printed.at(i % 6), 0.001);
        QCOMPARE(rows.back().at(rows[0].indexOf("model")), "clough");
    }

    void collapsesAreToldAndNamesStayText() {
        const QList<QStringList> rows =
            rowsOf("--model epp --periods 1 --cy 0.05 --scales 0.01,5 --p-delta 0.2", "=b.txt");
        QCOMPARE(rows[0].back(), "collapse_time");
        QVERIFY(rows[1].back().isEmpty() && rows[2].back().toDouble() > 0);
        QVERIFY(!rows[1][0].startsWith('='));
    }

    void aColumnsFragilityRisesWithItsLimitStates() {
        const Json system =
            run("study", "--ida 2 --json --column " + QString(dataFile("columns/round-spiral.json").c_str()))
                .json()["systems"][0];
        const Json& limits = system["fragility"];
        QCOMPARE(limits.front()["limit"].get<std::string>(), "Yield");
        QCOMPARE(limits.back()["limit"].get<std::string>(), "Ultimate");
        EXPECT_CLOSE(limits.front()["median"].get<double>(), system["cy"].get<double>() * gravity, 0.01);
        for (std::size_t i = 1; i < limits.size(); ++i) QVERIFY(limits[i]["median"] > limits[i - 1]["median"]);
        const Json& states = system["damage_fragility"];
        QCOMPARE(states.size(), 4);
        for (const Json& state : states)
            QVERIFY(state["dispersion"] > 0.1 && state["median"] > limits.front()["median"]);
    }

    void badInputIsRefusedByName_data() {
        QTest::addColumn<QString>("options");
        QTest::addColumn<QString>("said");
        QTest::newRow("size") << "--periods 0.1:7:100000 --cy 0.1 --scales 1:2:100000"
                              << "10000000000 analyses";
        QTest::newRow("steps") << "--periods 0.001:0.002:1000 --cy 0.1 --scales 1:2:10000"
                               << "time steps";
        QTest::newRow("period") << "--periods 1,0 --cy 0.1"
                                << "--periods";
        QTest::newRow("strength") << "--periods 1 --cy -1"
                                  << "--cy";
        QTest::newRow("scale") << "--periods 1 --cy 1 --scales x"
                               << "--scales";
        QTest::newRow("threads") << "--periods 1 --cy 1 --threads 0"
                                 << "--threads";
        QTest::newRow("tail") << "--periods 1 --cy 1 --tail -1"
                              << "--tail";
        QTest::newRow("both") << "--periods 1 --cy 1 --scales 1 --ida 4"
                              << "--ida";
        QTest::newRow("folder") << "--periods 1 --cy 1 --csv no/such/folder.csv"
                                << "--csv";
    }

    void badInputIsRefusedByName() {
        QFETCH(const QString, options);
        QFETCH(const QString, said);
        const Ran ran = run("study", "--model epp " + options);
        QCOMPARE(ran.status, 2);
        EXPECT_CONTAINS(ran.err, said);
    }

    void theResponsesHistoriesHoldItsPeak() {
        const Json result =
            run("response", "--model takeda --period 1 --cy 0.1 --json", "a.txt", {"--csv", folder_.filePath("h.csv")})
                .json();
        double peak = 0;
        for (const QString& line :
             QString::fromStdString(readFile(folder_.filePath("h.csv").toStdString())).split('\n'))
            peak = std::max(peak, std::abs(line.section(',', 1, 1).toDouble()));
        EXPECT_CLOSE(peak, result["peak_displacement"].get<double>(), 1e-8);
    }
};

CIMBRA_TEST(StudyCommandTest)

}  // namespace cimbra::test

#include "study_command_test.moc"
