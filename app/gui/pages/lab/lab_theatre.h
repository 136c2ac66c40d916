// What a class sees of the laboratory: the lesson's words, the stage and the transport. It can fill the screen.
#pragma once

#include <QWidget>

#include "app/gui/pages/lab/lab_hand.h"
#include "app/gui/workspace.h"

class QLabel;
class QToolButton;

namespace cimbra {

class LabRun;
class LabStage;
class NoticeLabel;
class Transport;
struct Lesson;
enum class Gesture;

/// One undoable edit of the laboratory's inputs.
void editLab(Document& document, const QString& label, const std::function<void(LabInputs&)>& change,
             Gesture gesture = {});

class LabTheatre : public QWidget {
public:
    /// The controls stand at its left, and the bar above; a presenter sees neither at first.
    LabTheatre(const Workspace& workspace, QWidget* controls, QWidget* bar);

    void refresh();
    /// The measured loop, if there is one, is put away.
    void openLessonAt(const Lesson& lesson, std::size_t step);
    /// Starts a new pier, for the hand.
    void clearHand();
    void setPresenting(bool presenting);
    [[nodiscard]] LabStage& stage() const { return *stage_; }

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void closeEvent(QCloseEvent* event) override;

private:
    QWidget* makeLessonCard();
    void showLesson();
    void turnLesson(int steps);
    void recompute(std::uint64_t key);
    void takeRun(std::shared_ptr<LabRun> run, std::shared_ptr<LabRun> twin);
    void showFrames(std::size_t frame);
    void complain(const Error* error);
    void pull(double displacement);
    void letGo();
    void keepHand();
    void showHand(const Error* error);

    const Workspace& workspace_;
    Task task_;
    LabHand hand_;
    LabStage* stage_;
    Transport* transport_;
    QWidget* card_ = nullptr;
    QLabel* lessonTitle_ = nullptr;
    QLabel* lessonText_ = nullptr;
    QToolButton* back_ = nullptr;
    QToolButton* next_ = nullptr;
    QWidget* controls_;
    QWidget* bar_;
    QToolButton* sliders_;
    QToolButton* leave_;
    NoticeLabel* problem_;
    std::shared_ptr<LabRun> run_;
    std::optional<std::uint64_t> key_;  ///< of the inputs that the run stands for, or is being computed from
    bool failed_ = false;
    bool byHand_ = false;     ///< whether those inputs are a hand's history
    bool handMoved_ = false;  ///< since the document last took its history
    bool playNext_ = false;
};

}  // namespace cimbra
