#include <QTemporaryDir>
#include <clocale>
#include "core/base/files.h"
#include "core/base/typed_value.h"
#include "core/motion/record_file.h"
#include "core/project/project_file.h"
#include "tests/support/cli.h"
#include "tests/support/test.h"

namespace cimbra::test {

class LocaleTest : public QObject {
    Q_OBJECT

private slots:
    void aDecimalCommaLocaleChangesNothing() {
        const Project project = loadProject(dataFile("projects/format-1.cimbra"));
        const std::string archive = encodeProject(project, ProjectEncoding::Archive);
        const std::string json = encodeProject(project, ProjectEncoding::Json);

#ifdef _WIN32
        const auto restore = qScopeGuard([] { std::setlocale(LC_ALL, "C"); });
        std::setlocale(LC_ALL, "German");
#else
        const QTemporaryDir folder;
        runProgram("localedef", {"-i", "de_DE", "-f", "ISO-8859-1", folder.filePath("de_DE")});
        qputenv("LOCPATH", folder.path().toLocal8Bit());
        const auto restore = qScopeGuard([] {
            qunsetenv("LOCPATH");
            std::locale::global(std::locale::classic());
        });
        std::locale::global(std::locale("de_DE"));
#endif
        QCOMPARE(std::localeconv()->decimal_point, ",");

        QCOMPARE(parseQuantity("9.8e-2", Quantity::Number), 0.098);
        QCOMPARE(parseRecordFile("PEER\nA\nIN UNITS OF G\nNPTS= 2, DT= .00500 SEC\n.1 .2\n").channels.at(0).timeStep,
                 0.005);
        QCOMPARE(formatNumber(1234.5, 6), "1234.5");
        QCOMPARE(encodeProject(decodeProject(json), ProjectEncoding::Archive), archive);
        QCOMPARE(encodeProject(decodeProject(archive), ProjectEncoding::Json), json);
    }

    void westernTextIsReadAndAnotherCodePageIsNamed() {
        QCOMPARE(decodeProject("{\"title\": \"\xD1"
                               "and\xFA\", \"columns\": [" +
                               readFile(dataFile("columns/lab-beam.json")) + "]}")
                     .info.title,
                 "Ñandú");
        EXPECT_REFUSAL(decodeProject("{\n\"name\": \"\xCC\xEE\xF1\xF2\"}"), "line 2: This text is in a code page");
    }
};

CIMBRA_TEST(LocaleTest)

}  // namespace cimbra::test

#include "locale_test.moc"
