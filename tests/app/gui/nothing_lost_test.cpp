#include <QFileDialog>
#include <QMessageBox>
#include <QProcess>
#include "app/gui/autosave.h"
#include "app/gui/pages/page.h"
#include "core/member/capacity.h"
#include "core/project/project_file.h"
#include "tests/support/open_window.h"
#include "tests/support/reference_window.h"
#include "tests/support/test.h"

namespace cimbra::test {
namespace {

qsizetype copies() {
    return QDir(Autosave::folder()).entryList({"*.cimbra"}).size();
}

}  // namespace

class NothingLostTest : public QObject {
    Q_OBJECT

private slots:
    /// The victim of the next test, in a process of its own.
    void editsAndWaitsToBeKilled() {
        const QString home = qEnvironmentVariable("CIMBRA_VICTIM_HOME");
        if (home.isEmpty()) return;
        qputenv("XDG_DATA_HOME", home.toLocal8Bit());
        OpenWindow app;
        type(app.window, "height", "12.5");
        QTest::qWait(120'000);
        QFAIL("It was never killed.");
    }

    void workIsRecoveredAfterAKill() {
        QDir(Autosave::folder()).removeRecursively();
        QProcess victim;
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("CIMBRA_VICTIM_HOME", qEnvironmentVariable("XDG_DATA_HOME"));
        victim.setProcessEnvironment(environment);
        victim.start(QCoreApplication::applicationFilePath(), {"nothing_lost_test", "editsAndWaitsToBeKilled"});
        QTRY_COMPARE_WITH_TIMEOUT(copies(), 1, 100'000);

        OpenWindow app;
        app.window.begin({});
        QVERIFY(app.window.findChild<QMessageBox*>() == nullptr);  // the work of a program still running is not offered
        victim.kill();
        victim.waitForFinished();
        app.window.begin({});
        click(app.window, "recover");
        QTRY_COMPARE(app.document().column().height, 12.5);
        QVERIFY(app.document().modified());
        QCOMPARE(copies(), 1);

        press(app.window, Qt::CTRL | Qt::Key_S);
        answerFileDialog(app.window, app.folder.filePath("kept"));
        QTRY_COMPARE(copies(), 0);
    }

    void fileDialogsStartBesideTheOpenProject() {
        OpenWindow app;
        const QDir bridge(app.folder.filePath("puente ñ"));
        QVERIFY(bridge.mkpath("."));
        saveProject(app.document().project(), toPath(bridge.filePath("pila.cimbra")));
        app.window.files().open(bridge.filePath("pila.cimbra"));
        QTRY_COMPARE(app.document().path(), bridge.filePath("pila.cimbra"));

        press(app.window, Qt::CTRL | Qt::Key_O);
        QCOMPARE(visible<QFileDialog>(app.window)->directory().canonicalPath(), bridge.canonicalPath());
    }

    void aChangeOnDiskIsNoticedButOurOwnSaveIsNot() {
        OpenWindow app;
        const QString path = app.folder.filePath("pier.cimbra");
        press(app.window, Qt::CTRL | Qt::Key_S);
        answerFileDialog(app.window, path);
        app.settle();
        type(app.window, "height", "10");
        press(app.window, Qt::CTRL | Qt::Key_S);
        app.settle();
        QTest::qWait(600);
        QVERIFY(app.window.findChild<QMessageBox*>() == nullptr);

        saveProject({.info = {.title = "theirs"}}, toPath(path));
        EXPECT_CONTAINS(visible<QMessageBox>(app.window)->text(), "Another program changed");
        QCOMPARE(app.document().column().height, 10.0);
        click(app.window, "reload");
        QTRY_COMPARE(app.document().project().info.title, "theirs");
        QVERIFY(!app.document().modified());
    }

    void aFailedSaveSaysSoAndTheWorkStaysUnsaved() {
        OpenWindow app;
        app.document().markSaved(app.document().snapshot(), app.folder.filePath("gone/pier.cimbra"));
        type(app.window, "height", "10");
        press(app.window, Qt::CTRL | Qt::Key_S);
        EXPECT_CONTAINS(dismissMessage(app.window), "cannot be written");
        QVERIFY(app.document().modified());
    }

    void rapidEditsCancelsAndClosingEndInTheRightResult() {
        Dice dice(13);
        for (int round = 0; round < 3; ++round) {
            ReferenceWindow app;
            const auto pages = pageKinds();
            for (int i = 0; i < 60; ++i) {
                app.document().editColumn("edit", {"section.diameter", dice.between(0.3, 2.5)});
                if (i % 7 == 0) app.window.workspace().workers.cancelAll();
                if (i % 5 == 0) app.document().history().undo();
                if (i % 6 == 0)
                    app.window.workspace().showPage(pages[static_cast<std::size_t>(i / 6) % pages.size()].key);
                if (dice.from(0, 1) == 0) QCoreApplication::processEvents();
            }
            app.document().editColumn("edit", {"section.diameter", 1.5});
            if (round < 2) continue;  // the window closes with its workers running
            app.settle();
            EXPECT_CLOSE(app.analysis().capacity().value()->ultimate.displacement, 0.46086, 0.015);
        }
    }
};

CIMBRA_TEST(NothingLostTest)

}  // namespace cimbra::test

#include "nothing_lost_test.moc"
