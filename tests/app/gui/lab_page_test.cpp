#include <QAction>
#include <QDialogButtonBox>
#include <QDir>
#include <QPushButton>
#include <QSlider>
#include <numbers>

#include "core/base/files.h"
#include "core/project/parts/lab_part.h"
#include "core/project/project_file.h"
#include "tests/support/cli.h"
#include "tests/support/open_window.h"
#include "tests/support/test.h"
#include "widgets/lab/lab_stage.h"
#include "widgets/lab/transport.h"

namespace cimbra::test {
namespace {

struct OpenLab : OpenWindow {
    OpenLab() {
        showPage("lab");
        stage = visible<LabStage>(window);
        transport = visible<Transport>(window);
        rest();
    }

    void rest() const {
        settle();
        if (stage != nullptr) stage->repaint();
    }
    [[nodiscard]] const LabTrack& track(std::size_t model = 0) const { return stage->run()->tracks().at(model); }
    [[nodiscard]] const LabInputs& inputs() const { return *document().project().lab; }
    /// Whether the stage has, frame for frame, what the saved history gives when it is computed afresh.
    [[nodiscard]] bool showsItsHistory() const {
        const LabRun afresh = runProjectLab(document().project(), 0);
        const LabTrack& wanted = afresh.tracks().front();
        return std::ranges::equal(track().frames, wanted.frames, {}, &LabFrame::force, &LabFrame::force) &&
               track().fibres.size() == wanted.fibres.size() && track().events.size() == wanted.events.size();
    }
    void accept() {
        QTest::mouseClick(visible<QDialogButtonBox>(window)->button(QDialogButtonBox::Ok), Qt::LeftButton);
        QTest::qWait(1);
    }

    LabStage* stage = nullptr;
    Transport* transport = nullptr;
};

// The default pier: 500 t, 1.2 s, and a strength of 0.15 of its weight.
constexpr double labStrength = 0.15 * 5e5 * gravity;
constexpr double labYield = 0.15 * gravity * 1.2 * 1.2 / (4 * std::numbers::pi * std::numbers::pi);

}  // namespace

class LabPageTest : public QObject {
    Q_OBJECT

private slots:
    void draggingThePierDrawsTheLoopAndLettingGoLeavesALean() {
        OpenLab lab;
        choose(lab.window, "models.0.model", Wording{}(Epp::option().label).c_str());
        lab.rest();
        LabStage& stage = *lab.stage;
        QTest::mousePress(&stage, Qt::LeftButton, {}, stage.deckPixel(0));
        for (const double to : {0.2, -0.2, 0.21}) hover(stage, stage.deckPixel(to));
        lab.rest();
        EXPECT_CLOSE(lab.track().frames.back().force, labStrength, 1e-9);
        QCOMPARE(stage.accessibleDescription(), lab.window.workspace().say(branchSentence(Branch::Yielding)));
        EXPECT_CLOSE(lab.track().cycles.cycles().at(0).energy, 4 * labStrength * (0.2 - labYield), 0.03);
        const double held = lab.track().frames.back().displacement;

        QTest::mouseRelease(&stage, Qt::LeftButton, {}, stage.deckPixel(0.21));
        QTRY_VERIFY(lab.transport->playing());
        QTest::keyClick(visible(lab.window, "scrubber"), Qt::Key_End);
        EXPECT_CONTAINS(stage.accessibleDescription(), "residual lean");
        EXPECT_CLOSE(lab.track().frames.back().displacement, held - labYield, 1e-6);

        const std::size_t frames = stage.run()->size();
        press(lab.window, Qt::CTRL | Qt::Key_Z);
        lab.rest();
        QCOMPARE(stage.run()->size(), 1);
        press(lab.window, Qt::CTRL | Qt::Key_Y);
        lab.rest();
        QCOMPARE(stage.run()->size(), frames);
        const auto file = toPath(lab.folder.filePath("lab.cimbra"));
        saveProject(lab.document().project(), file);
        QCOMPARE(runProjectLab(loadProject(file), 0).size(), frames);
    }

    void fourRulesFollowTheArrowKeysAndASliderRedrawsTheirPast() {
        OpenLab lab;
        for (int i = 0; i < 3; ++i) click(lab.window, "addModel");
        QVERIFY(!visible(lab.window, "addModel")->isEnabled());
        lab.rest();
        QCOMPARE(lab.stage->view().focus, 3);
        choose(lab.window, "labLayout", "Side");
        lab.rest();
        QCOMPARE(lab.stage->scene().panels().size(), 4);
        for (int i = 0; i < 20; ++i) QTest::keyClick(lab.stage, Qt::Key_Right);
        lab.rest();
        for (std::size_t i = 0; i < 4; ++i) EXPECT_CLOSE(lab.track(i).frames.back().displacement, 0.2, 1e-9);
        QTest::keyClick(lab.stage, Qt::Key_Down);
        QTest::keyClick(lab.stage, Qt::Key_Down);

        const int edits = lab.document().history().count();
        auto* slider = visible<QSlider>(lab.window, "models.1.cy.slider");
        const QPoint knob(slider->width() * slider->value() / slider->maximum(), slider->height() / 2);
        drag(*slider, knob, knob - QPoint(30, 0));
        lab.rest();
        const double strength = std::get<LabRule>(lab.inputs().models[1].kind).strengthRatio;
        QVERIFY(strength < 0.12);
        EXPECT_CLOSE(lab.track(1).frames.back().force, strength * 5e5 * gravity, 1e-9);
        QCOMPARE(lab.document().history().count(), edits + 1);
    }

    void aFrameOfALongHistoryGoesThroughNoMorePointsThanOneOfAShort() {
        OpenLab lab;
        const auto visitedInAFrame = [&](int cycles) {
            type(lab.window, "drive.cycles", QString::number(cycles));
            lab.rest();
            lab.transport->step(-20);
            lab.stage->repaint();
            const std::size_t before = lab.stage->scene().panels().at(0).loops.pointsVisited();
            click(lab.window, "stepForward");
            lab.stage->repaint();
            return lab.stage->scene().panels().at(0).loops.pointsVisited() - before;
        };
        choose(lab.window, "drive.kind", "Standard");
        const std::size_t few = visitedInAFrame(2);
        QTest::keyClick(visible(lab.window, "scrubber"), Qt::Key_End);
        QVERIFY(visitedInAFrame(20) < 3 * few);
        QVERIFY(lab.stage->run()->size() > 20'000);
    }

    void aLessonPlaysAndIsPresentedFullScreen() {
        OpenLab lab;
        choose(lab.window, "lesson", "5.");
        lab.rest();
        EXPECT_CONTAINS(visible<QLabel>(lab.window, "lessonText")->text(), "overturn");
        QTRY_VERIFY(lab.stage->view().frame > 0);
        click(lab.window, "present");
        QVERIFY(lab.stage->window()->isFullScreen());
        QVERIFY(lab.stage->scale() > 1.3);
        click(lab.window, "sliders");
        QCOMPARE(visible(lab.window, "models.0.cy.slider")->window(), lab.stage->window());
        for (int i = 0; i < 2; ++i) QTest::keyClick(lab.stage, Qt::Key_PageDown);
        lab.rest();
        QTest::keyClick(visible(lab.window, "scrubber"), Qt::Key_End);
        EXPECT_CONTAINS(lab.stage->accessibleDescription(), "Collapse");
        QTest::keyClick(lab.stage, Qt::Key_Escape);
        QCOMPARE(lab.stage->window(), &lab.window);
        QTRY_VERIFY(lab.stage->isVisible());
    }

    void aMeasuredLoopIsLoadedInItsUnitsAndFitted() {
        OpenLab lab;
        std::string text;  // elastoplastic: 20 kN/mm, 100 kN
        double force = 0, last = 0;
        for (const double x : finePath({20, -20, 30, -30, 0}, 1)) {
            force = std::clamp(force + 20 * (x - std::exchange(last, x)), -100.0, 100.0);
            text += std::to_string(std::lround(x)) + " " + std::to_string(std::lround(force)) + "\n";
        }
        writeFile(toPath(lab.folder.filePath("test.txt")), text);
        click(lab.window, "loadLoop");
        answerFileDialog(lab.window, lab.folder.filePath("test.txt"));
        choose(lab.window, "displacement_unit", "mm");
        choose(lab.window, "force_unit", "kN");
        lab.accept();
        choose(lab.window, "models.0.model", Wording{}(Bilinear::option().label).c_str());
        lab.rest();
        QVERIFY(lab.track().relativeError.value_or(0) > 0.05);
        click(lab.window, "fit");
        lab.rest();
        QVERIFY(lab.track().relativeError.value_or(1) < 1e-3);
        EXPECT_CLOSE(lab.track().stiffness, 20e6, 1e-3);
        EXPECT_CONTAINS(visible<QLabel>(lab.window, "labNote")->text(), "RMS error");
    }

    void theFibreColumnCracksAndYieldsUnderTheHand() {
        OpenLab lab;
        choose(lab.window, "models.0.kind", "Fibre");
        lab.rest();
        QVERIFY(!lab.track().fibresAt(0)->shows(FibreCondition::Cracked));
        drag(*lab.stage, lab.stage->deckPixel(0), lab.stage->deckPixel(0.28));
        lab.rest();
        const FibreStates* fibres = lab.track().fibresAt(lab.stage->run()->size() - 1);
        QVERIFY(fibres->shows(FibreCondition::Cracked) && fibres->shows(FibreCondition::Yielded));
        QCOMPARE(lab.track().events.at(0).second.kind, FibreEventKind::Spalling);
    }

    void stepsByHandWaitForNoModelAndNoneIsLost() {
        OpenLab lab;
        choose(lab.window, "models.0.kind", "Fibre");
        lab.rest();
        // No event is handled between these keys, so no result can come back: 25 steps of 10 mm out, 40 back, a
        // release that is caught at once, 5 out, and a release.
        const auto push = [&](Qt::Key key, int times) {
            QKeyEvent down(QEvent::KeyPress, key, {});
            for (int i = 0; i < times; ++i) QCoreApplication::sendEvent(lab.stage, &down);
        };
        for (const auto& [key, times] : {std::pair{Qt::Key_Right, 25},
                                         {Qt::Key_Left, 40},
                                         {Qt::Key_Space, 1},
                                         {Qt::Key_Right, 5},
                                         {Qt::Key_Space, 1}})
            push(key, times);
        QCOMPARE(lab.stage->run()->size(), 1);
        QVERIFY(!lab.window.workspace().workers.idle());
        const HandDrive kept = std::get<HandDrive>(lab.inputs().drive);
        QCOMPARE(kept.path.size(), 70);
        for (int i = 1; i <= 70; ++i) {
            const int steps = i <= 25 ? i : i <= 65 ? 50 - i : i - 80;
            EXPECT_WITHIN(kept.path[static_cast<std::size_t>(i - 1)], 0.01 * steps, 1e-12);
        }
        lab.rest();
        EXPECT_CLOSE(lab.track().frames.back().most, 0.25, 1e-6);
        QVERIFY(lab.showsItsHistory());

        // Caught in mid-swing, and pushed on while another model is being computed.
        lab.transport->pause();
        lab.transport->setFrame(lab.stage->run()->releaseFrame().value_or(0));
        lab.transport->step(30);
        push(Qt::Key_Left, 2);
        QTest::keyRelease(lab.stage, Qt::Key_Left);
        lab.rest();
        QCOMPARE(std::get<HandDrive>(lab.inputs().drive).swings[69], 30);
        QVERIFY(lab.showsItsHistory());
        lab.window.findChild<QAbstractButton*>("addModel")->click();
        push(Qt::Key_Left, 3);
        push(Qt::Key_Space, 1);
        lab.rest();
        QCOMPARE(std::get<HandDrive>(lab.inputs().drive).path.size(), 75);
        QCOMPARE(lab.stage->run()->tracks().size(), 2);
        QVERIFY(lab.showsItsHistory());
    }

    void theOpenLessonIsPrintedWithItsAnswersBesideItAndReplacesNothing() {
        OpenLab lab;
        writeFile(toPath(lab.folder.filePath("clase-respuestas.pdf")), "mine");
        choose(lab.window, "lesson", "5.");
        click(lab.window, "labExercise");
        choose(lab.window, "language", "Español");
        choose(lab.window, "paper", "Letter");
        lab.accept();
        answerFileDialog(lab.window, lab.folder.filePath("clase"));
        QTRY_VERIFY_WITH_TIMEOUT(QFile::exists(lab.folder.filePath("clase-respuestas-2.pdf")), 60'000);
        lab.rest();
        EXPECT_CONTAINS(pdfText(lab.folder.filePath("clase.pdf")), "Ejercicio 5");
        EXPECT_CONTAINS(runProgram("pdfinfo", {lab.folder.filePath("clase.pdf")}).out, "612 x 792");
        EXPECT_CONTAINS(pdfText(lab.folder.filePath("clase-respuestas-2.pdf")), "458.3");
        QCOMPARE(QFileInfo(lab.folder.filePath("clase-respuestas.pdf")).size(), 4);
    }

    void theAnimationIsWrittenAsNumberedFrames() {
        OpenLab lab;
        choose(lab.window, "drive.kind", "Typed");
        type(lab.window, "drive.path", "100; -100");  // 360 frames of 0.01 s
        lab.rest();
        lab.window.findChild<QAction*>("exportFrames")->trigger();
        type(lab.window, "rate", "1");  // Enter accepts the dialog
        answerFileDialog(lab.window, lab.folder.filePath("push"));
        lab.rest();
        const QStringList files = QDir(lab.folder.path()).entryList({"push-*.png"});
        QCOMPARE(files.size(), 5);
        QCOMPARE(files.back(), "push-0005.png");
        QCOMPARE(QImage(lab.folder.filePath(files[0])).size(), QSize(1280, 720));
        QVERIFY(QImage(lab.folder.filePath(files[0])) != QImage(lab.folder.filePath(files[1])));
    }
};

CIMBRA_TEST(LabPageTest)

}  // namespace cimbra::test

#include "lab_page_test.moc"
