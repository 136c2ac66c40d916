#include <QPushButton>
#include <QTabBar>
#include <QTextBrowser>
#include <QTreeWidget>

#include "core/base/files.h"
#include "core/project/parts/design_part.h"
#include "core/project/project_file.h"
#include "tests/support/open_window.h"
#include "tests/support/test.h"
#include "widgets/plot/plot_pane.h"

namespace cimbra::test {
namespace {

void openDesignTab(OpenWindow& app, int index) {
    auto* bar = visible<QTabBar>(*visible(app.window, "designTabs"));
    QTest::mouseClick(bar, Qt::LeftButton, {}, bar->tabRect(index).center());
    app.settle();
}

void tickGroup(OpenWindow& app, const QString& name) {
    QWidget* box = visible(app.window, name);
    QTest::mouseClick(box, Qt::LeftButton, {}, QPoint(8, box->height() / 2));
}

void clickFirstRow(OpenWindow& app, const QString& name) {
    auto* list = visible<QTreeWidget>(app.window, name);
    QTest::mouseClick(list->viewport(), Qt::LeftButton, {},
                      QPoint(10, list->visualItemRect(list->topLevelItem(0)).center().y()));
    app.settle();
}

}  // namespace

class DesignPageTest : public QObject {
    Q_OBJECT

private slots:
    void failingCheckIsTheVerdictAndARemedyMendsIt() {
        OpenWindow app;
        app.showPage("design");
        tickGroup(app, "check");
        type(app.window, "check.demand.spectrum.site_period", "1");
        EXPECT_CONTAINS(app.verdict(), "Fails");
        QCOMPARE(visible<PlotPane>(app.window, "demandSpectrum")->chart().guides.size(), 1);
        clickFirstRow(app, "remedies");
        EXPECT_CONTAINS(app.verdict(), "Passes");
        press(app.window, Qt::CTRL | Qt::Key_Z);
        EXPECT_CONTAINS(app.verdict(), "Fails");

        choose(app.window, "check.demand.source", "Time history");
        choose(app.window, "check.demand.record", "Firm ground");
        app.settle();
        EXPECT_CONTAINS(visible<QTextBrowser>(app.window, "checkSteps")->toPlainText(),
                        "By time history: Firm ground (synthetic)");
    }

    void tableIsImportedAndSaved() {
        OpenWindow app;
        app.showPage("design");
        tickGroup(app, "check");
        writeFile(app.folder.filePath("site.csv").toStdString(), "T (s);Sa (g)\n0;0,1\n5;0,1\n");
        click(app.window, "check.demand.spectrum.import");
        answerFileDialog(app.window, app.folder.filePath("site.csv"));
        app.settle();
        EXPECT_CLOSE(visible<PlotPane>(app.window, "demandSpectrum")->chart().series.at(0).y.at(9), 0.980665, 1e-9);
        const std::string file = app.folder.filePath("saved.cimbra").toStdString();
        saveProject(app.document().project(), file);
        EXPECT_CLOSE(projectSpectrum(loadProject(file))->ordinate(1), 0.1, 1e-9);
    }

    void twoLevelDesignIsAppliedAsOneEdit() {
        OpenWindow app;
        app.document().replace(twoLevelExample({}), {});
        app.showPage("design");
        EXPECT_CONTAINS(visible<QTextBrowser>(app.window, "twoLevelSteps")->toPlainText(),
                        "Iterations for the steel ratio");
        const std::uint64_t before = fingerprint(app.document().column());
        click(app.window, "applyTwoLevel");
        app.settle();
        QVERIFY(fingerprint(app.document().column()) != before);
        QVERIFY(!visible<QPushButton>(app.window, "applyTwoLevel")->isEnabled());
        press(app.window, Qt::CTRL | Qt::Key_Z);
        QCOMPARE(fingerprint(app.document().column()), before);

        type(app.window, "two_level.service.spectrum.scale", "3");
        app.settle();
        EXPECT_CONTAINS(visible<QTextBrowser>(app.window, "twoLevelSteps")->toPlainText(), "No steel ratio");
        QVERIFY(!visible<QPushButton>(app.window, "applyTwoLevel")->isEnabled());
    }

    void sizerCanBeCancelledAndAClickAppliesItsColumn() {
        OpenWindow app;
        app.showPage("design");
        openDesignTab(app, 2);
        tickGroup(app, "sizer");
        QTest::mouseClick(visible(app.window, "sizerButton"), Qt::LeftButton);
        app.settle();
        EXPECT_CONTAINS(visible<QLabel>(app.window, "sizerNotice")->text(), "Cancelled");
        type(app.window, "sizer.sizes", "1200; 2200");
        EXPECT_CONTAINS(app.verdict(), "Fails");
        EXPECT_CONTAINS(visible<QLabel>(app.window, "sizerNotice")->text(), "The cheapest of");
        clickFirstRow(app, "sizerRanking");
        EXPECT_CONTAINS(app.verdict(), "Passes");
        QCOMPARE(std::get<Circle>(app.document().column().section.shape).diameter, 2.2);

        auto* map = visible<PlotPane>(app.window, "sizerMap");
        QTest::mouseClick(map->canvas(), Qt::LeftButton, {}, map->pixelOf({2, 0.015}));
        app.settle();
        QVERIFY(layOut(app.document().column().section).steelRatio() >= 0.015);
    }
};

CIMBRA_TEST(DesignPageTest)

}  // namespace cimbra::test

#include "design_page_test.moc"
