#include "core/motion/record_file.h"
#include "core/base/wording.h"
#include "tests/support/test.h"

namespace cimbra::test {

class RecordFileTest : public QObject {
    Q_OBJECT

private slots:
    void textGivesOneResultHoweverItWasSaved() {
        const std::string plain = "0 0.5\n0.02 -1.25\n0.04 0.098\n";
        std::string utf16 = "\xFF\xFE";
        for (const char c : plain) utf16.append({c, '\0'});
        for (const std::string& text : std::vector<std::string>{
                 plain, utf16, "\xEF\xBB\xBF" + plain, "0,0.5\r\n0.02,-1.25\r\n0.04,9.8e-2\r\n,\r\n",
                 "0;0,5\r0,02;-1,25\r0,04;0,098", "Estaci\xF3n 3, 1985\n\nt\ta\n0\t0,5\n0,02\t-1,25\n0,04\t0,098\n",
                 "\"0\",\"0,5\"\n\"0,02\",\"-1,25\"\n\"0,04\",\"0,098\"\n",
                 "0.0D0 .5D+00\n2.0D-2 -1.25\n4.0D-2 +9.8D-02\n"}) {
            const Record record = parseRecordFile(text, {.unit = Unit{"m/s²", 1}}).channels.at(0);
            QCOMPARE(record.acceleration.values(), (std::vector{0.5, -1.25, 0.098}));
            QCOMPARE(record.timeStep, 0.02);
        }
    }

    void aCaptionStatesTheUnit() {
        const RecordFile file = parseRecordFile("time,N-S (gal),vel (cm/s),E-W (g)\n0,100,5,1\n0.01,50,6,2\n");
        QCOMPARE(file.channels.size(), 2);
        QCOMPARE(file.channel("1").acceleration[0], 1.0);
        QCOMPARE(file.channel("e-w (G)").acceleration[0], 9.80665);
        EXPECT_REFUSAL(file.channel("3"), "no channel “3”");
    }

    void whatAFileLeavesUnsaidIsNeverGuessed() {
        EXPECT_REFUSAL(parseRecordFile("1\n-2\n3\n"), "neither its time step nor its unit");
        EXPECT_REFUSAL(parseRecordFile("0 1\n0.01 2\n"), "does not state its unit");
        EXPECT_REFUSAL(parseRecordFile("0,5\n1,7\n2,3\n3,1\n"), "could be a decimal mark");
    }

    void peerIsReadUnderBothHeadersAndTheDataWin() {
        for (const char* counts : {"NPTS= 5, DT= .00500 SEC", "5 0.0050 NPTS, DT"}) {
            const RecordFile file =
                parseRecordFile(std::string("PEER STRONG MOTION\nSomewhere, 090\nACCELERATION IN UNITS OF G\n") +
                                counts + "\n .1 -.2E+00-.3\n .4\n");
            QCOMPARE(file.format, "peer");
            QCOMPARE(file.channels.at(0).timeStep, 0.005);
            QCOMPARE(file.channels.at(0).acceleration.size(), 4);
            QCOMPARE(file.channels.at(0).acceleration[2], -0.3 * 9.80665);
            EXPECT_CONTAINS(Wording{}(file.warnings.at(0)).c_str(), "counts 5 samples and the file holds 4");
        }
    }

    void asaIsCutByPosition() {
        const RecordFile file = parseRecordFile(
            "ARCHIVO ESTANDAR DE ACELERACION:\nORIENTACION C1-C6 (rumbo;orientacion) : /V/N90E;\nINTERVALO DE "
            "MUESTREO, C1-C6 (s) : 0.01/0.005\n"
            "UNIDADES DE LOS DATOS : Gal (cm/s/s)\nFORMATO DATOS (FORTRAN,10 campos/dato) : 2F10.4\nDATOS DE "
            "ACELERACION:\n-----+\n V N90E\n-----+\n"
            "  100.000010000.0000\n    -.5000  200.0000\n            300.0000\n");
        QCOMPARE(file.channel("V").acceleration.values(), (std::vector{1.0, -0.005}));
        QCOMPARE(file.channel("N90E").acceleration.values(), (std::vector{100.0, 2.0, 3.0}));
        QCOMPARE(file.channel("N90E").timeStep, 0.005);
    }

    void anUnreadableRecordNamesThePlaceAndTheCause() {
        const ReadOptions all{.timeStep = 0.01, .unit = Unit{"g", gravity}};
        EXPECT_REFUSAL(parseRecordFile("", all), "empty");
        EXPECT_REFUSAL(parseRecordFile(std::string("\x89PNG\0\0\0\rIHDR", 12), all), "binary");
        EXPECT_REFUSAL(parseRecordFile("Dear colleague,\nhere it is.\n", all), "no rows of numbers");
        EXPECT_REFUSAL(parseRecordFile("0.1\n0.2\nNaN\n0.3\n", all), "line 3: “NaN”");
        EXPECT_REFUSAL(parseRecordFile("t,a\nn/a,0\n0.01,2\n0.02,3\n", all), "line 2: “n/a,0”");
        EXPECT_REFUSAL(parseRecordFile("0 1\n0.01 2\n0.02\n0.03 1\n", all), "line 3: This row has 1 values");
        EXPECT_REFUSAL(parseRecordFile("T\nS\nVELOCITY IN UNITS OF CM/S\nNPTS= 2, DT= .01\n1 2\n", all),
                       "line 3: This file holds velocity");
        EXPECT_REFUSAL(readRecordFile("no-such-file.txt", all), "no-such-file.txt: The file cannot be read");
    }
};

CIMBRA_TEST(RecordFileTest)

}  // namespace cimbra::test

#include "record_file_test.moc"
