#include <QTemporaryDir>

#include "core/lab/lessons.h"
#include "core/report/chapters/exercises/exercise.h"
#include "tests/support/cli.h"
#include "tests/support/test.h"

namespace cimbra::test {
namespace {

/// A number of the table of a question. All count from 0.
double readingOf(const Exercise& exercise, std::size_t question, std::size_t row, std::size_t column) {
    return exercise.questions.at(question).table.value_or(Table{}).rows.at(row).at(column).measure().value;
}

double quotedIn(const Exercise& exercise, std::size_t question, std::size_t argument) {
    return exercise.questions.at(question).answer.arguments().at(argument).measure().value;
}

std::string endOf(const Exercise& exercise, std::size_t row) {
    return Wording{}(exercise.questions.back().table.value_or(Table{}).rows.at(row).back());
}

}  // namespace

class ExerciseCommandTest : public QObject {
    Q_OBJECT

private slots:
    // W = 5000 kN, Fy = 1000 kN (500 with P-delta), Δy = 50 mm, and peaks of 200 mm.
    void theAnswersAreThoseWorkedByHand() {
        const Json all = runCli({"exercise", "1", "2", "3", "4", "5", "6", "--json"}).json()["exercises"];
        const std::vector<std::map<std::string, double>> byHand{
            // T = 2π·√(509.86 t/20 000); E = 4·1000·0.15; ξ = 600/(2π·200)
            {{"k", 20e6}, {"T", 1.0032}, {"μ", 4}, {"Δ_r", 0.15}, {"E", 600e3}, {"ξ_eq", 0.47746}},
            // ku = k/√4, so unloading takes 100 mm; E = 2·1000·0.1
            {{"k_u", 10e6}, {"Δ_r", 0.1}, {"E", 200e3}, {"ξ_eq", 0.15915}, {"k_sec", 5e6}, {"T_sec", 2.0064}},
            // Two flags, each 400 kN by 150 mm
            {{"F_b", 600e3}, {"E", 120e3}, {"ξ_eq", 0.095493}},
            // 0.4903/π² = 49.68 mm, times 10, times 1 − exp(−0.9425)
            {{"Δ_n", 0.30322}, {"μ", 6.25}},
            // θ = 5000/(10 000·6); at 300 mm the weight takes 250 kN
            {{"θ", 0.083333}, {"F_max", 458.33e3}, {"Δ_c", 0.6}, {"μ", 12}, {"F_1", 250e3}, {"F_2", 750e3}},
            // The envelope loses 2 kN a millimetre from 200 mm on; 75 of 1500 kJ are spent
            {{"Δ_80", 0.3}, {"Δ_c", 0.7}, {"E", 75e3}, {"F_1", 950e3}}};
        QCOMPARE(byHand.size(), lessons().size());
        for (std::size_t i = 0; i < byHand.size(); ++i) {
            for (const auto& [symbol, value] : byHand[i])
                EXPECT_CLOSE(all.at(i).at("answers").at(symbol).get<double>(), value, 1e-4);
        }
    }

    void theDataAreRoundInEachSystemOfUnits() {
        const auto energyIn = [](const char* units) {
            return runCli({"exercise", "ductility", "--units", units, "--json"}).json()["exercises"][0]["answers"]["E"];
        };
        EXPECT_CLOSE(energyIn("mks").get<double>(), 4 * 100 * 0.15 * 9806.65, 1e-6);        // 60 tf·m
        EXPECT_CLOSE(energyIn("us").get<double>(), 4 * 200 * 6 * 4448.222 * 0.0254, 1e-6);  // 4800 kip·in
    }

    void whatTheAnswersSayInWordsIsSo() {
        const auto lesson = [](const char* number) { return exerciseFor(number, UnitSystem::Si); };
        const Exercise ductile = lesson("1");
        for (const std::size_t row : {1U, 2U})
            EXPECT_WITHIN(readingOf(ductile, 4, row, 1) / readingOf(ductile, 4, 0, 1), 1, 0.5);
        QVERIFY(readingOf(ductile, 4, 2, 2) > 1.5 * readingOf(ductile, 4, 1, 2));

        const Exercise degraded = lesson("2");
        EXPECT_CLOSE(quotedIn(degraded, 2, 0), 600e3, 1e-6);
        QVERIFY(readingOf(degraded, 4, 0, 1) < readingOf(degraded, 4, 1, 1));
        EXPECT_CLOSE(readingOf(degraded, 4, 0, 2), readingOf(degraded, 4, 1, 2), 1e-6);

        const Exercise centred = lesson("3");
        EXPECT_CLOSE(quotedIn(centred, 3, 0), 0.47746 / 2, 1e-4);
        QVERIFY(readingOf(centred, 4, 1, 1) >= readingOf(centred, 4, 0, 1));
        QVERIFY(endOf(centred, 0).starts_with("Leans") && endOf(centred, 1) == "Upright");

        const Exercise resonant = lesson("4");
        EXPECT_CLOSE(readingOf(resonant, 0, 1, 2), 2.2528, 1e-4);  // 1/√(0.4375² + 0.075²)
        const Series shaken = resonant.questions[1].plot.value_or(Chart{}).series.at(1);
        for (std::size_t i = 0; i < shaken.y.size(); ++i) EXPECT_CLOSE(shaken.y[i], readingOf(resonant, 0, i, 2), 0.01);
        EXPECT_CLOSE(quotedIn(resonant, 2, 0), 0.30322, 0.01);
        QVERIFY(readingOf(resonant, 4, 0, 1) > 2 * readingOf(resonant, 4, 1, 1));

        for (const Exercise& each : {lesson("5"), lesson("6")})
            QVERIFY(endOf(each, 0) == "Collapsed" && endOf(each, 1) != "Collapsed");
    }

    void eachExerciseFillsOneSheetAndGivesNoAnswerAway() {
        const QTemporaryDir folder;
        const QString questions = folder.filePath("q.pdf");
        const QString answers = folder.filePath("a.pdf");
        for (const auto& [language, units, paper, energy] :
             {std::array{"en", "si", "a4", "600 kJ"}, {"es", "us", "letter", "400 kip·ft"}}) {
            const Ran ran = runCli({"exercise", "-o", questions, "--answers", answers, "--language", language,
                                    "--units", units, "--paper", paper});
            QCOMPARE(ran.status, 0);
            for (const QString& file : {questions, answers}) QCOMPARE(pdfText(file).count('\f'), 12);
            EXPECT_CONTAINS(pdfText(answers).simplified(), energy);
            QVERIFY(!pdfText(questions).simplified().contains(energy));
        }
        EXPECT_CONTAINS(pdfText(questions), "Ejercicio 6");
        EXPECT_CONTAINS(runCli({"exercise", "7"}).err, "LESSON: “7” is not one of: ductility");
        QCOMPARE(runCli({"exercise", "-o", folder.filePath("x.pdf"), "--answers", folder.filePath("./x.pdf")}).status,
                 2);
    }
};

CIMBRA_TEST(ExerciseCommandTest)

}  // namespace cimbra::test

#include "exercise_command_test.moc"
