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
            if (!QStringList{"asa", "peer", "plain_text", "mexico_city_text"}.contains(
                    QString::fromStdString(name).section('/', 0, 0)))
                continue;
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
        QVERIFY(checked >= 27);
    }
};

CIMBRA_TEST(RecordCasesTest)

}  // namespace cimbra::test

#include "record_cases_test.moc"
