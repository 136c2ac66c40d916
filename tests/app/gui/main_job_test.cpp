#include <QLineEdit>
#include <QMenu>
#include <QMessageBox>
#include <QPushButton>
#include <QSignalSpy>
#include "core/base/files.h"
#include "core/project/evaluation.h"
#include "tests/support/cli.h"
#include "tests/support/open_window.h"
#include "tests/support/reference_window.h"
#include "tests/support/test.h"
#include "widgets/plot/plot_pane.h"
#include "widgets/section/section_drawer.h"

namespace cimbra::test {
namespace {

double diameterOf(const Document& document) {
    return std::get<Circle>(document.column().section.shape).diameter;
}

double ultimateMoment(QWidget& window) {
    return visible<PlotPane>(window, "momentCurvature")->chart().series.at(0).y.back();
}

}  // namespace

class MainJobTest : public QObject {
    Q_OBJECT

private slots:
    void fromTheExampleToAVerdictAndAPdf() {
        REQUIRE_REAL_DATA();
        ReferenceWindow app;
        MainWindow& window = app.window;
        EXPECT_CONTAINS(app.verdict(), "Passes");
        EXPECT_CLOSE(ultimateMoment(window), 10560e3, 0.005);  // round-spiral.expected.json

        auto* drawer = visible<SectionDrawer>(window);
        const QPoint handle = drawer->handlePosition("diameter");
        drag(*drawer, handle, handle + QPoint(25, 0));
        app.settle();
        const double diameter = diameterOf(app.document());
        QVERIFY(diameter > 1.55);
        QVERIFY(ultimateMoment(window) > 1.05 * 10560e3);
        QCOMPARE(app.document().history().count(), 1);

        press(window, Qt::CTRL | Qt::Key_I);
        answerFileDialog(window, realFile("records/mexico_city_text/sct190985.txt").c_str());
        choose(window, "unit", "g");
        app.settle();
        choose(window, "channel", "2, peak 0.1712 g");
        click(window, "import");
        EXPECT_CONTAINS(app.verdict(), "checks");
        QCOMPARE(app.analysis().evaluation().value()->motions.size(), 3);
        QCOMPARE(visible<PlotPane>(window, "accelerogram")->chart().series.at(0).x.size(), 8171);
        press(window, Qt::CTRL | Qt::Key_6);
        EXPECT_CONTAINS(window.workspace().say(visible<PlotPane>(window, "loops")->chart().title), "sct190985.txt · 2");

        press(window, Qt::CTRL | Qt::Key_Z);
        QCOMPARE(app.document().project().motions.size(), 2);
        press(window, Qt::CTRL | Qt::Key_Z);
        QCOMPARE(diameterOf(app.document()), 1.5);
        press(window, Qt::CTRL | Qt::Key_Y);
        press(window, Qt::CTRL | Qt::Key_Y);
        const QString verdict = app.verdict();

        press(window, Qt::CTRL | Qt::Key_S);
        answerFileDialog(window, app.folder.filePath("pier"));
        QTRY_VERIFY(!window.isWindowModified());
        press(window, Qt::CTRL | Qt::Key_N);
        EXPECT_CONTAINS(app.verdict(), "checks");
        press(window, Qt::CTRL | Qt::Key_O);
        answerFileDialog(window, app.folder.filePath("pier.cimbra"));
        QTRY_COMPARE(diameterOf(app.document()), diameter);
        QCOMPARE(app.verdict(), verdict);
        QCOMPARE(recentFiles(), QStringList{app.folder.filePath("pier.cimbra")});

        QSignalSpy written(&window.reportExport(), &ReportExport::written);
        click(window, "report");
        app.settle();
        click(window, "exportPdf");
        answerFileDialog(window, app.folder.filePath("pier.pdf"));
        QTRY_COMPARE_WITH_TIMEOUT(written.count(), 1, 120'000);
        const QString text = pdfText(app.folder.filePath("pier.pdf"));
        EXPECT_CONTAINS(text, "sct190985.txt");
        EXPECT_CONTAINS(text.simplified(), verdict.section(" · ", 0, 0).mid(2));
    }

    void theCursorOnOneCurveShowsTheSectionAndTheOtherCurve() {
        ReferenceWindow app;
        auto* curve = visible<PlotPane>(app.window, "momentCurvature");
        hover(*curve->canvas(), curve->pixelOf({0.044676, 10560e3}));
        EXPECT_CLOSE(visible<PlotPane>(app.window, "capacity")->cursorPoint().value_or(Point{}).x, 0.46086, 0.015);
        const StressField field = visible<SectionDrawer>(app.window)->stressField().value_or(StressField{});
        EXPECT_CLOSE(field.neutralAxis.value_or(0), 0.692 - 0.015566 / 0.044676, 0.01);
    }

    void aWrongValueIsExplainedBesideItsFieldAndTheLastResultStaysGreyed() {
        ReferenceWindow app;
        const auto complaint = [&](const QString& field) {
            return visible<QLabel>(app.window, field + ".complaint")->text();
        };
        auto* curve = visible<PlotPane>(app.window, "momentCurvature");
        type(app.window, "section.diameter", "35 MPa");
        EXPECT_CONTAINS(complaint("section.diameter"), "“MPa” is not a unit");
        QVERIFY(!app.document().modified());
        QCOMPARE(freshnessOf(curve), Freshness::Stale);
        QTest::keyClick(visible(app.window, "section.diameter"), Qt::Key_Escape);
        QCOMPARE(freshnessOf(curve), Freshness::Current);

        type(app.window, "section.bars.count", "300");
        EXPECT_CONTAINS(complaint("section.bars.count"), "do not fit");
        EXPECT_CONTAINS(app.verdict(), "No verdict");
        QCOMPARE(freshnessOf(curve), Freshness::Stale);
        EXPECT_CLOSE(ultimateMoment(app.window), 10560e3, 0.005);
        press(app.window, Qt::CTRL | Qt::Key_Z);
        EXPECT_CONTAINS(app.verdict(), "Passes");

        type(app.window, "axial_load", "200 MN");
        EXPECT_CONTAINS(complaint("axial_load"), "It can carry from");
    }

    void badFilesLeaveTheOpenWorkAlone() {
        ReferenceWindow app;
        const auto before = app.document().snapshot();
        writeFile(toPath(app.folder.filePath("cut.cimbra")),
                  readFile(dataFile("projects/format-1.cimbra")).substr(0, 900));
        dropFile(app.window, app.folder.filePath("cut.cimbra"));
        EXPECT_CONTAINS(dismissMessage(app.window), "cut short");

        writeFile(toPath(app.folder.filePath("bad.txt")), "0 1\n0.01 two\n0.02 3\n");
        dropFile(app.window, app.folder.filePath("bad.txt"));
        app.settle();
        EXPECT_CONTAINS(visible<QLabel>(app.window, "note")->text(), "line 2");
        QVERIFY(!visible(app.window, "import")->isEnabled());
        QVERIFY(app.document().snapshot() == before);
    }

    void unitsAndLanguageSwitchLiveAndChangeNoValue() {
        ReferenceWindow app;
        choose(app.window, "units", "US");
        QTRY_COMPARE(visible<QLineEdit>(app.window, "section.diameter")->text(), "59.0551");
        QTest::keyClick(visible(app.window, "section.diameter"), Qt::Key_Return);
        QVERIFY(!app.document().modified());
        type(app.window, "section.diameter", "60");
        EXPECT_CLOSE(diameterOf(app.document()), 1.524, 1e-12);

        app.window.setPreferences({Language::Spanish, UnitSystem::Mks, Shade::Dark});
        EXPECT_CONTAINS(app.verdict(), "Cumple");
        QCOMPARE(visible<QLineEdit>(app.window, "section.diameter")->text(), "152.4");
        QCOMPARE(visible<QPushButton>(app.window, "report")->text(), "Informe PDF");
    }

    void aRectangleAndASecondColumnAreEditsLikeAnyOther() {
        ReferenceWindow app;
        click(app.window, "duplicateColumn");
        choose(app.window, "section.shape", "Rectangle");
        type(app.window, "section.depth", "1,8 m");
        QCOMPARE(std::get<Rectangle>(app.document().project().columns.at(1).section.shape).depth, 1.8);
        EXPECT_CONTAINS(app.verdict(), "checks");
        choose(app.window, "columns", "P1");
        QCOMPARE(diameterOf(app.document()), 1.5);
    }

    void closingAsksAboutUnsavedWork() {
        ReferenceWindow app;
        type(app.window, "height", "10");
        QVERIFY(!app.window.close());
        EXPECT_CONTAINS(dismissMessage(app.window), "Save the changes");
        QVERIFY(app.window.isVisible());
        app.window.close();
        QTest::mouseClick(visible<QMessageBox>(app.window)->button(QMessageBox::Discard), Qt::LeftButton);
        QTRY_VERIFY(!app.window.isVisible());
    }
};

CIMBRA_TEST(MainJobTest)

}  // namespace cimbra::test

#include "main_job_test.moc"
