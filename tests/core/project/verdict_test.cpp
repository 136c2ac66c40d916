#include "core/base/wording.h"
#include "core/project/project_report.h"
#include "core/report/blocks/sources.h"
#include "tests/support/example_named.h"
#include "tests/support/test.h"

namespace cimbra::test {
namespace {

bool hasHeadingWith(const Project& project, std::string_view words) {
    ResultCache cache;
    return std::ranges::any_of(reportOf(project, cache).report.body.items, [&](const Block& block) {
        const auto* heading = std::get_if<Heading>(&block);
        return heading != nullptr && Wording{}(heading->text).find(words) != std::string::npos;
    });
}

}  // namespace

class VerdictTest : public QObject {
    Q_OBJECT

private slots:
    void aLoadPointBeyondTheSectionsStrengthFailsTheColumn() {
        const auto passesWith = [](double moment) {
            Project project;
            project.columns.front().interaction.loads = {{6e6, 1e5, 0}, {6e6, moment, 0}};
            ResultCache cache;
            const std::optional<Check> governing = evaluate(project, 0, cache).governing();
            return governing && governing->passes();
        };
        QVERIFY(passesWith(1e6));   // a sixth of a metre off centre
        QVERIFY(!passesWith(1e8));  // seventeen metres
    }

    void checksThatDifferOnlyByRoundingKeepTheirOrderUnlessOneFails() {
        const auto firstOf = [](double ratio) {
            const Verdict verdict{.checks = {{.demand = {ratio}, .capacity = {1}, .key = "depth"},
                                             {.demand = {ratio + 1e-14}, .capacity = {1}, .key = "width"}}};
            return verdict.worstFirst().front().key + " " + verdict.governing().value_or(Check{}).key;
        };
        QCOMPARE(firstOf(0.38), "depth depth");
        QCOMPARE(firstOf(1), "width width");
    }

    void theStartingColumnIsReportedOnlyOnceItMatters() {
        QVERIFY(hasHeadingWith({}, "P1"));
        Project project = exampleNamed("lab").make({});
        QVERIFY(!hasHeadingWith(project, "P1"));
        project.columns.front().height += 1;
        QVERIFY(hasHeadingWith(project, "P1"));
    }

    void theGatheredWarningsNameTheirBents() {
        ResultCache cache;
        const Blocks body = reportOf(exampleNamed("three-bents").make({}), cache).report.body;
        QString said;
        for (const Message& warning : warningsIn(body)) said += QString::fromStdString(Wording{}(warning));
        EXPECT_CONTAINS(said, "MC2: The cap beam would yield");
        EXPECT_CONTAINS(said, "MC3: The cap beam would yield");
    }

    void manyCyclesWithinTheCapacityAreWarnedOf() {
        const Column column;
        ResultCache cache;
        const auto capacity = cachedCapacity(column, cache);
        const Oscillator oscillator = oscillatorOf(column, *capacity).oscillator;
        const auto warnsOfWear = [&](double energy) {
            Response response;
            response.yieldDisplacement = capacity->yield.displacement;
            response.peakDisplacement = capacity->ultimate.displacement / 2;
            response.normalisedEnergy = energy * capacity->ductility();
            return std::ranges::any_of(
                judgeResponse(response, oscillator, *capacity, {}, 1e9).warnings,
                [](const Message& warning) { return Wording{}(warning).find("Park-Ang") != std::string::npos; });
        };
        QVERIFY(!warnsOfWear(3.2));  // 0.5 + 0.15·3.2 = 0.98
        QVERIFY(warnsOfWear(3.5));
    }
};

CIMBRA_TEST(VerdictTest)

}  // namespace cimbra::test

#include "verdict_test.moc"
