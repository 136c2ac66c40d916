#include <QTemporaryDir>
#include "tests/support/cli.h"
#include "tests/support/test.h"

namespace cimbra::test {

class RecordCasesTest : public QObject {
    Q_OBJECT

private slots:
    void realRecordsReadAsTheIndependentReaderSays() {
        REQUIRE_REAL_DATA();
        int checked = 0;
        for (const Json& row : readCases("records.json")) {
            const auto name = row["record"].get<std::string>();
            const Json channels =
                runCli(QStringList{"record", realFile("records/" + name).c_str(), "--json"} + argumentsOf(row))
                    .json()["channels"];
            QVERIFY2(channels.size() == row["pga"].size() && channels[0]["samples"] == row["samples"] &&
                         channels[0]["dt"] == row["dt"],
                     name.c_str());
            for (std::size_t i = 0; i < channels.size(); ++i)
                EXPECT_CLOSE(channels[i]["pga"].get<double>(), row["pga"][i].get<double>(), 0.002);
            ++checked;
        }
        QVERIFY(checked >= 45);
    }

    void spectraMatchTheFinerSolution() {
        REQUIRE_REAL_DATA();
        for (const Json& row : readCases("spectra.json")) {
            QStringList periods;
            for (const double period : row["period"]) periods.append(QString::number(period));
            const QString file = realFile("records/" + row["record"].get<std::string>()).c_str();
            const Json sd =
                runCli(QStringList{"spectrum", file, "--periods", periods.join(','), "--json"} + argumentsOf(row))
                    .json()["sd"];
            QCOMPARE(sd.size(), row["sd"].size());
            for (std::size_t i = 0; i < sd.size(); ++i)
                EXPECT_CLOSE(sd[i].get<double>(), row["sd"][i].get<double>(), 0.005);
        }
    }

    void aMadeRecordIsProcessedScaledExportedAndReadBack() {
        const QTemporaryDir folder;
        for (const char* name : {"out.csv", "out.AT2"}) {
            const QString file = folder.filePath(name);
            QCOMPARE(runCli({"record", "--make", "pulse", "--set", "period=2", "--trim", "1,9", "--resample", "0.02",
                             "--to-pga", "0.5g", "-o", file})
                         .status,
                     0);
            const Json channel = runCli({"record", file, "--json"}).json()["channels"][0];
            QVERIFY(channel["samples"] == 401 && channel["dt"] == 0.02 && channel["synthetic"] == true);
            EXPECT_CLOSE(channel["pga"].get<double>(), 0.5 * gravity, 1e-6);
            EXPECT_CONTAINS(runCli({"record", file, "-o", file}).err, "overwrite the original");
        }
    }

    void aSuiteIsScaledAboveItsTarget() {
        const QStringList code{"--code", "ntc-2004-site", "--set", "site_period=1", "--periods", "0.2,0.4,1", "--json"};
        const Json target = runCli(QStringList{"spectrum"} + code).json()["psa"];
        const Json suite =
            runCli(QStringList{"spectrum", dataFile("records/peer.at2").c_str(), dataFile("records/smc.smc").c_str(),
                               "--to-spectrum", "0.2,1", "--fit", "not-below", "--suite", "one-factor"} +
                   code)
                .json();
        for (std::size_t i = 0; i < 3; ++i) QVERIFY(suite["psa"][i].get<double>() >= 0.999 * target[i].get<double>());
        EXPECT_CLOSE(suite["psa"][2].get<double>(), target[2].get<double>(), 1e-6);
        QCOMPARE(suite["records"].size(), 2);
    }

    void wrongOptionsAreNamed() {
        const QString file = dataFile("records/peer.at2").c_str();
        for (const auto& [options, said] :
             std::vector<std::pair<QStringList, QString>>{{{"--periods", "-1"}, "A period must be"},
                                                          {{"--damping", "5"}, "from 0 to 100 %"},
                                                          {{"--ductility", "0.5"}, "ductility"},
                                                          {{"--high-cut", "60"}, "below 50 Hz"},
                                                          {{"--model", "clough"}, "--ductility"}}) {
            const Ran ran = runCli(QStringList{"spectrum", file} + options);
            QCOMPARE(ran.status, 2);
            EXPECT_CONTAINS(ran.err, said);
        }
    }
};

CIMBRA_TEST(RecordCasesTest)

}  // namespace cimbra::test

#include "record_cases_test.moc"
