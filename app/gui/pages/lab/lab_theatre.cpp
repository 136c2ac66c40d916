#include "app/gui/pages/lab/lab_theatre.h"

#include <QHBoxLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QScreen>
#include <QToolButton>

#include "app/gui/document.h"
#include "core/lab/lessons.h"
#include "core/project/parts/lab_part.h"
#include "widgets/controls.h"
#include "widgets/freshness.h"
#include "widgets/lab/lab_stage.h"
#include "widgets/lab/transport.h"

namespace cimbra {

void editLab(Document& document, const QString& label, const std::function<void(LabInputs&)>& change, Gesture gesture) {
    document.edit(
        label, [&](Project& project) { project.lab.edit(change); }, gesture);
}

LabTheatre::LabTheatre(const Workspace& workspace, QWidget* controls, QWidget* bar)
    : workspace_(workspace),
      task_(workspace.workers, msg("Laboratory")),
      hand_(workspace.workers, [this](const Error* error) { showHand(error); }),
      stage_(new LabStage(workspace.wording)),
      transport_(new Transport),
      controls_(controls),
      bar_(bar),
      sliders_(new QToolButton),
      leave_(new QToolButton),
      problem_(new NoticeLabel("labProblem")) {
    setObjectName("theatre");
    setWindowTitle(tr("Laboratory"));
    setAutoFillBackground(true);
    leave_->setObjectName("leavePresenter");
    leave_->setText(tr("Leave (Esc)"));
    leave_->setAutoRaise(true);
    connect(leave_, &QToolButton::clicked, this, [this] { setPresenting(false); });
    auto* clear = new QToolButton;
    clear->setObjectName("newPier");
    clear->setText(tr("New pier"));
    clear->setToolTip(tr("Start again with an undamaged pier, moved by hand (Delete)"));
    clear->setAutoRaise(true);
    connect(clear, &QToolButton::clicked, this, &LabTheatre::clearHand);
    sliders_->setObjectName("sliders");
    sliders_->setText(tr("Sliders"));
    sliders_->setAutoRaise(true);
    connect(sliders_, &QToolButton::clicked, this, [this] { controls_->setVisible(controls_->isHidden()); });
    for (QWidget* button : {clear, sliders_, leave_}) transport_->layout()->addWidget(button);

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(0);
    row->addWidget(controls_);
    auto* column = new QVBoxLayout;
    row->addLayout(column, 1);
    column->addWidget(bar_);
    column->addWidget(makeLessonCard());
    column->addWidget(problem_);
    column->addWidget(stage_, 1);
    column->addWidget(transport_);
    sliders_->hide();
    leave_->hide();

    connect(transport_, &Transport::frameChanged, this, [this] { stage_->setFrame(transport_->frame()); });
    connect(stage_, &LabStage::pulled, this, &LabTheatre::pull);
    connect(stage_, &LabStage::paused, this, &LabTheatre::keepHand);
    connect(stage_, &LabStage::letGo, this, &LabTheatre::letGo);
    connect(stage_, &LabStage::playToggled, transport_, &Transport::toggle);
    connect(stage_, &LabStage::stepped, transport_, &Transport::step);
}

QWidget* LabTheatre::makeLessonCard() {
    card_ = new QWidget;
    card_->setBackgroundRole(QPalette::AlternateBase);
    card_->setAutoFillBackground(true);
    lessonTitle_ = new QLabel;
    lessonTitle_->setStyleSheet("font-weight: bold");
    lessonText_ = new QLabel;
    lessonText_->setObjectName("lessonText");
    lessonText_->setWordWrap(true);
    auto* head = new QHBoxLayout;
    head->addWidget(lessonTitle_, 1);
    const auto addButton = [&](const char* name, const QString& text, auto action) {
        auto* button = new QToolButton;
        button->setObjectName(name);
        button->setText(text);
        connect(button, &QToolButton::clicked, this, action);
        head->addWidget(button);
        return button;
    };
    back_ = addButton("lessonBack", "‹ " + tr("Previous"), [this] { turnLesson(-1); });
    next_ = addButton("lessonNext", tr("Next") + " ›", [this] { turnLesson(1); });
    addButton("lessonClose", tr("Close the lesson"), [this] {
        editLab(workspace_.document, tr("close the lesson"), [](LabInputs& inputs) { inputs.lesson.clear(); });
    })->setAutoRaise(true);
    auto* column = new QVBoxLayout(card_);
    column->setContentsMargins(10, 4, 6, 6);
    column->setSpacing(1);
    column->addLayout(head);
    column->addWidget(lessonText_);
    return card_;
}

void LabTheatre::showLesson() {
    const LabInputs& inputs = *workspace_.document.project().lab;
    const Lesson* lesson = openLesson(inputs);
    card_->setVisible(lesson != nullptr);
    if (lesson == nullptr) return;
    const auto step = static_cast<std::size_t>(inputs.lessonStep);
    lessonTitle_->setText(workspace_.say(msg("%1 (%2 of %3)", lesson->title, step + 1, lesson->steps.size())));
    lessonText_->setText(workspace_.say(lesson->steps[step].text));
    back_->setEnabled(step > 0 || lesson != &lessons().front());
    next_->setEnabled(step + 1 < lesson->steps.size() || lesson != &lessons().back());
}

void LabTheatre::openLessonAt(const Lesson& lesson, std::size_t step) {
    playNext_ = true;
    key_.reset();
    editLab(workspace_.document, tr("open a lesson"), [&](LabInputs& inputs) { inputs = lesson.inputsAt(step); });
    refresh();
    emit stage_->trackChosen(0);
    stage_->resetView();
    stage_->setFocus();
}

void LabTheatre::turnLesson(int steps) {
    const LabInputs& inputs = *workspace_.document.project().lab;
    const Lesson* lesson = openLesson(inputs);
    if (lesson == nullptr) return;
    const int step = inputs.lessonStep + steps;
    if (step >= 0 && step < std::ssize(lesson->steps)) return openLessonAt(*lesson, static_cast<std::size_t>(step));
    if (lesson == (step < 0 ? &lessons().front() : &lessons().back())) return;
    const Lesson& neighbour = lesson[steps];
    openLessonAt(neighbour, step < 0 ? neighbour.steps.size() - 1 : 0);
}

void LabTheatre::refresh() {
    const Document& document = workspace_.document;
    stage_->setSideBySide(document.project().lab->layout == LabLayout::SideBySide);
    showLesson();
    if (const std::uint64_t key = labKey(document.project(), document.selection().column); key != key_) recompute(key);
}

void LabTheatre::recompute(std::uint64_t key) {
    key_ = key;
    handMoved_ = false;
    const auto* history = std::get_if<HandDrive>(&workspace_.document.project().lab->drive);
    byHand_ = history != nullptr;
    hand_.restart(byHand_ ? *history : HandDrive{});
    stage_->setHandAhead({});
    task_.start(
        [project = workspace_.document.snapshot(),
         column = workspace_.document.selection().column](const Progress& progress) {
            const auto run = std::make_shared<LabRun>(runProjectLab(*project, column, progress));
            return std::pair(run, run->source() == LabSource::Hand ? std::make_shared<LabRun>(*run) : nullptr);
        },
        [this](auto runs) { takeRun(std::move(runs.first), std::move(runs.second)); },
        [this](const Error& error) {
            failed_ = true;
            complain(&error);
        });
}

void LabTheatre::takeRun(std::shared_ptr<LabRun> run, std::shared_ptr<LabRun> twin) {
    failed_ = false;
    complain(nullptr);
    // A slider leaves the place in the history alone. Anything else shows the whole of the new one.
    const bool stays = run_ && run_->source() == run->source() && !transport_->atEnd() &&
                       (transport_->playing() || run->source() != LabSource::Hand);
    const double time = stays ? static_cast<double>(transport_->frame()) * run_->frameTime() : 0;
    run_ = std::move(run);
    hand_.lead(run_, std::move(twin));
    stage_->setRun(run_);
    showFrames(stays ? static_cast<std::size_t>(std::lround(time / run_->frameTime())) : run_->size() - 1);
    if (!std::exchange(playNext_, false)) return;
    const double seconds = static_cast<double>(run_->size()) * run_->frameTime();
    transport_->setSpeed(seconds > 60 ? 2 : 1);
    if (run_->size() == 1) return;
    showFrames(0);
    transport_->play();
}

void LabTheatre::showFrames(std::size_t frame) {
    transport_->setFrames(run_->size(), run_->frameTime());
    transport_->setFrame(frame);
    stage_->setFrame(transport_->frame());
}

void LabTheatre::complain(const Error* error) {
    problem_->tell(error != nullptr ? workspace_.say(error->cause()) : QString(), Tone::Fail);
    setFreshness(stage_, failed_ ? Freshness::Stale : Freshness::Current);
    if (failed_) transport_->pause();
}

void LabTheatre::pull(double displacement) {
    if (!run_ || failed_ || (task_.busy() && !byHand_)) return;
    transport_->pause();
    if (!std::exchange(byHand_, true)) {
        run_ = std::make_shared<LabRun>(run_->restarted(std::clamp(run_->extent().displacement, 0.002, 5.0)));
        hand_.restart(run_->hand());
        hand_.lead(run_, std::make_shared<LabRun>(*run_));
        stage_->setRun(run_);
        showFrames(0);
    }
    hand_.hold(displacement, transport_->frame());
    handMoved_ = true;
    stage_->setHandAhead(hand_.ahead());
}

void LabTheatre::letGo() {
    if (failed_ || !byHand_ || !hand_.letGo()) return;
    stage_->setHandAhead(hand_.ahead());
    handMoved_ = true;
    keepHand();
    workspace_.document.endGesture();
}

void LabTheatre::showHand(const Error* error) {
    stage_->setHandAhead(hand_.ahead());
    const auto released = run_->releaseFrame();
    showFrames(released.value_or(run_->size() - 1));
    if (released && !hand_.ahead()) transport_->play();
    if (error == nullptr) return;
    complain(error);
    handMoved_ = true;
    keepHand();
}

void LabTheatre::keepHand() {
    if (!std::exchange(handMoved_, false)) return;
    Document& document = workspace_.document;
    document.edit(
        tr("move the pier"),
        [&](Project& project) {
            project.lab.edit([&](LabInputs& inputs) { inputs.drive = hand_.history(); });
            key_ = labKey(project, document.selection().column);  // the run is on its way to these inputs already
        },
        Gesture::Continuing);
}

void LabTheatre::clearHand() {
    const auto* hand = std::get_if<HandDrive>(&workspace_.document.project().lab->drive);
    const HandDrive fresh{.reach = hand != nullptr ? hand->reach
                                   : run_          ? std::clamp(run_->extent().displacement, 0.002, 5.0)
                                                   : HandDrive{}.reach};
    editLab(workspace_.document, tr("start a new pier"), [&](LabInputs& inputs) { inputs.drive = fresh; });
    if (failed_) key_.reset();
    refresh();
    stage_->setFocus();
}

void LabTheatre::setPresenting(bool presenting) {
    if (presenting == isWindow()) return;
    const bool playing = transport_->playing();
    const QRect screenArea = screen()->geometry();
    const double scale = presenting ? std::clamp(screenArea.height() / 520.0, 1.4, 4.0) : 1;
    stage_->setScale(scale);
    for (QLabel* label : {lessonTitle_, lessonText_})
        label->setFont(presenting ? PlotStyle::onScreen(1.1 * scale).font : font());
    for (QWidget* button : {sliders_, leave_}) button->setVisible(presenting);
    for (QWidget* aside : {controls_, bar_}) aside->setHidden(presenting);
    setWindowFlag(Qt::Window, presenting);
    if (presenting) {
        setGeometry(screenArea);
        showFullScreen();
    } else {
        setWindowState(Qt::WindowNoState);
        show();
    }
    activateWindow();
    stage_->setFocus();
    if (playing) transport_->play();
}

void LabTheatre::keyPressEvent(QKeyEvent* event) {
    switch (event->key()) {
        case Qt::Key_Escape: setPresenting(false); break;
        case Qt::Key_F5: setPresenting(!isWindow()); break;
        case Qt::Key_PageDown: turnLesson(1); break;
        case Qt::Key_PageUp: turnLesson(-1); break;
        case Qt::Key_Delete: clearHand(); break;
        default:
            // The main window's menus do not reach a presenter's window.
            if (event->matches(QKeySequence::Undo)) return workspace_.document.history().undo();
            if (event->matches(QKeySequence::Redo)) return workspace_.document.history().redo();
            QWidget::keyPressEvent(event);
    }
}

void LabTheatre::closeEvent(QCloseEvent* event) {
    event->ignore();
    QMetaObject::invokeMethod(
        this, [this] { setPresenting(false); }, Qt::QueuedConnection);
}

}  // namespace cimbra
