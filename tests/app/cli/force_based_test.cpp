#include <QTemporaryDir>

#include "tests/support/cli.h"
#include "tests/support/test.h"

namespace cimbra::test {
namespace {

Ran designBentFile(const Json& input) {
    const QTemporaryDir folder;
    QFile file(folder.filePath("bent.json"));
    if (!file.open(QIODevice::WriteOnly)) throw std::runtime_error("The input cannot be written");
    file.write(QByteArray::fromStdString(input.dump()));
    file.close();
    return runCli({"design", file.fileName(), "--json"});
}

Json oneColumnBent(const char* patch = "{}") {
    Json input = readCases("design/one-column-bent.json");
    input.merge_patch(Json::parse(patch));
    return input;
}

}  // namespace

class ForceBasedTest : public QObject {
    Q_OBJECT

private slots:
    void theOneColumnBentMatchesThePrintedExample() {
        const Json result = designBentFile(oneColumnBent()).json();
        const Json expected = readCases("design/one-column-bent.expected.json").flatten();
        for (const auto& item : expected.items())
            EXPECT_CLOSE(result.at(Json::json_pointer(item.key())).get<double>(), item.value().get<double>(), 0.05);
        QVERIFY(result["passes"].get<bool>());
    }

    void everyCheckIsTheSameInAllThreeSystems() {
        const Json mks = designBentFile(oneColumnBent()).json()["checks"];
        for (const char* patch :
             {R"({"columns": {"width": "1200 mm", "depth": "1200 mm"}, "axial_load": "4751.2238585 kN",
                                      "concrete": {"strength": "34.323275 MPa"}, "steel": {"yield_stress": "411.8793 MPa"}})",
              R"({"columns": {"width": "47.2440944882 in", "depth": "47.2440944882 in", "height": "19.6850393701 ft"},
                                      "axial_load": "1068.11761406 kip", "concrete": {"strength": "4978.17015749 psi"},
                                      "steel": {"yield_stress": "59.7380418899 ksi"}})"}) {
            const Json other = designBentFile(oneColumnBent(patch)).json()["checks"];
            QCOMPARE(other.size(), mks.size());
            for (std::size_t i = 0; i < mks.size(); ++i) {
                EXPECT_WITHIN(other[i]["ratio"].get<double>(), mks[i]["ratio"].get<double>(), 1e-5);
                QVERIFY(other[i]["passes"] == mks[i]["passes"]);
            }
        }
    }

    void theProposedSteelCanBeGivenBack() {
        Json input = oneColumnBent();
        const Json proposed = designBentFile(input).json();
        input["reinforcement"] = proposed["reinforcement"];
        QVERIFY(designBentFile(input).json()["checks"] == proposed["checks"]);
        input["reinforcement"]["columns"]["hoops"]["spacing"] = "20 cm";
        const Ran failed = designBentFile(input);
        QCOMPARE(failed.status, 0);
        QVERIFY(!failed.json()["passes"].get<bool>());
    }

    void alternativesShareTheRestOfTheFile() {
        const Json all = designBentFile(oneColumnBent(R"({"alternatives": [{}, {"axial_load": "228.62 tf",
            "columns": {"count": 2, "width": "75 cm", "depth": "75 cm"}}]})"))
                             .json()["alternatives"];
        EXPECT_CLOSE(all[0]["longitudinal"]["displacement"].get<double>(), 0.00577, 0.05);
        EXPECT_CLOSE(all[1]["longitudinal"]["displacement"].get<double>(), 0.01791, 0.05);
    }

    void faultsGetTheirStatusAndTheirField() {
        const auto expectFault = [](const char* patch, int status, const char* part) {
            const Ran ran = designBentFile(oneColumnBent(patch));
            QCOMPARE(ran.status, status);
            EXPECT_CONTAINS(ran.err, part);
        };
        expectFault(R"({"columns": {"count": 7}})", 2, "columns.count");
        expectFault(R"({"axial_load": null})", 2, "deck");
        expectFault(R"({"alternatives": [{"colums": 2}]})", 2, "alternatives.0.colums");
        expectFault(R"({"columns": {"height": "40 m"}})", 3, "columns are unstable");
    }
};

CIMBRA_TEST(ForceBasedTest)

}  // namespace cimbra::test

#include "force_based_test.moc"
