// The verdict in two stages: the rule at once, and then the fibre column.
#include "app/gui/analysis.h"
#include "app/gui/document.h"
#include "core/project/evaluation.h"
#include "tests/support/open_window.h"
#include "tests/support/test.h"
#include "widgets/section/section_drawer.h"
#include "widgets/theme.h"

namespace cimbra::test {

class FibreVerdictWindowTest : public QObject {
    Q_OBJECT

private slots:
    void theRuleStandsInDuringADragAndSaysSo() {
        OpenWindow app;
        app.showPage("pier");
        const auto* model = visible<QLabel>(app.window, "verdictModel");
        const auto* verdict = visible<QLabel>(app.window, "verdict");
        QCOMPARE(model->text(), "By fibres");
        QStringList shown;
        bool colouredEarly = false;
        const QObject watcher;
        connect(&app.analysis(), &Analysis::changed, &watcher, [&] {
            if (!shown.endsWith(model->text())) shown << model->text();
            if (model->text() != "By fibres")
                colouredEarly = colouredEarly || verdict->styleSheet() == Theme::current().noticeStyle(Tone::Pass);
        });
        auto* drawer = visible<SectionDrawer>(app.window);
        const QPoint handle = drawer->handlePosition("diameter");
        drag(*drawer, handle, handle + QPoint(10, 0));
        app.settle();
        QCOMPARE(shown.mid(shown.size() - 2), (QStringList{"By the rule, for now", "By fibres"}));
        QVERIFY(!colouredEarly);
        ResultCache cache;
        const Evaluation whole = evaluate(app.document().project(), 0, cache);
        QCOMPARE(whole.outcome.shakenBy, ShakingModel::Fibres);
        QCOMPARE(app.analysis().evaluation().value()->outcome.ratios().of("records"),
                 whole.outcome.ratios().of("records"));
    }

    void cancellingTheFibresLeavesNoVerdictUntilResumed() {
        OpenWindow app;
        const QObject watcher;
        const auto cancel = connect(&app.analysis(), &Analysis::changed, &watcher, [&] {
            if (app.analysis().provisional() && app.analysis().evaluation().status() == LiveStatus::Current)
                app.window.workspace().workers.cancelAll();
        });
        app.document().editColumn("edit", {"section.diameter", 1.6});
        EXPECT_CONTAINS(app.verdict(), "No verdict");
        disconnect(cancel);
        click(app.window, "resume");
        EXPECT_CONTAINS(app.verdict(), "checks");
        QCOMPARE(visible<QLabel>(app.window, "verdictModel")->text(), "By fibres");
    }

    void theChoiceIsOneStepOfUndo() {
        OpenWindow app;
        app.showPage("pier");
        click(app.window, "dynamics");
        QTest::keyClick(visible(app.window, "dynamics.verdict_by"), Qt::Key_Up);
        app.settle();
        QCOMPARE(visible<QLabel>(app.window, "verdictModel")->text(), "By the rule");
        press(app.window, Qt::CTRL | Qt::Key_Z);
        app.settle();
        QCOMPARE(visible<QLabel>(app.window, "verdictModel")->text(), "By fibres");
    }
};

CIMBRA_TEST(FibreVerdictWindowTest)

}  // namespace cimbra::test

#include "fibre_verdict_window_test.moc"
