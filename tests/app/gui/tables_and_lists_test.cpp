#include <QComboBox>
#include <QDialogButtonBox>
#include <QHeaderView>
#include <QInputDialog>
#include <QPushButton>

#include "core/lab/lab_inputs.h"
#include "core/motion/pulse.h"
#include "core/project/basis.h"
#include "core/project/parts/assess_part.h"
#include "core/project/suites.h"
#include "tests/support/example_named.h"
#include "tests/support/lists.h"
#include "tests/support/test.h"

namespace cimbra::test {
namespace {

void acceptDialog(OpenWindow& app) {
    QTest::mouseClick(visible<QDialogButtonBox>(app.window)->button(QDialogButtonBox::Ok), Qt::LeftButton);
    app.settle();
}

/// The workbook's sheets are Record, Spectrum, Loop and Inspección.
void importSheet(OpenWindow& app, const QString& button, int sheet) {
    click(app.window, button);
    answerFileDialog(app.window, dataFile("binary/tables.xlsx").c_str());
    auto* sheets = visible<QComboBox>(*visible<QInputDialog>(app.window, "sheetChoice"));
    for (int i = 0; i < sheet; ++i) QTest::keyClick(sheets, Qt::Key_Down);
    acceptDialog(app);
}

}  // namespace

class TablesAndListsTest : public QObject {
    Q_OBJECT

private slots:
    void aSpectrumALoopAndAnInspectionComeFromTheSheetThatIsChosen() {
        OpenWindow app;
        app.showPage("site");
        importSheet(app, "site.spectrum.import", 1);
        QCOMPARE(std::get<TableSpectrum>(app.document().project().site->demand.spectrum.code).ordinates,
                 (std::vector{0.2, 0.6, 0.3}));
        app.showPage("lab");
        importSheet(app, "loadLoop", 2);
        QCOMPARE(app.document().project().lab->measured.value_or(MeasuredLoop{}).force.values(),
                 (std::vector{0.0, 10e3, 20e3, 22e3, -1e3}));
        app.showPage("assess");
        QTest::keyClick(visible<QTabWidget>(app.window, "assessTabs")->tabBar(), Qt::Key_Right);
        importSheet(app, "importMembers", 3);
        QCOMPARE(app.document().project().assess->inspection.members.size(), 2U);
    }

    void theTwoComponentsOfAPairAreScaledByOneFactor() {
        OpenWindow app;
        Project project = app.document().project();
        project.motions.clear();
        for (const double peak : {0.1, 0.5, 0.4})
            project.motions.push_back({synthesize(PulseMotion{.peakAcceleration = peak * gravity, .cycles = 1}, "a")});
        pairMotions(project.motions, 0, 2);
        app.document().replace(project, {});
        app.showPage("motions");
        click(app.window, "scaleMotions");
        acceptDialog(app);  // to a peak of 0.4 g, and the pair's geometric mean is 0.2 g
        const std::vector<Motion>& motions = app.document().project().motions;
        for (const auto& [index, scale] : {std::pair{0U, 2.0}, {1U, 1.0}, {2U, 2.0}})
            EXPECT_CLOSE(motions[index].scale, scale, 1e-9);
    }

    void longNamesOfChecksTakeMoreLines() {
        OpenWindow app;
        app.window.setPreferences({Language::Spanish});
        app.window.resize(1366, 740);
        app.document().replace(exampleNamed("caltrans").make({}), {});
        app.showPage("checks");
        auto* table = visible<QTreeWidget>(app.window, "checkTable");
        int wrapped = 0;
        for (int row = 0; row < table->topLevelItemCount(); ++row) {
            const QTreeWidgetItem* item = table->topLevelItem(row);
            if (table->fontMetrics().horizontalAdvance(item->text(0)) <= table->columnWidth(0)) continue;
            QVERIFY(table->visualItemRect(item).height() >= 2 * table->fontMetrics().height());
            ++wrapped;
        }
        QVERIFY(wrapped > 0);
    }
};

CIMBRA_TEST(TablesAndListsTest)

}  // namespace cimbra::test

#include "tables_and_lists_test.moc"
