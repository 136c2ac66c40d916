// The Start page: a new project, the recent files, the examples and the tutorials.
#include <QCommandLinkButton>
#include <QDir>
#include <QFileInfo>
#include <QGridLayout>
#include <QLabel>
#include <QScrollArea>

#include "app/gui/help/help.h"
#include "app/gui/pages/page.h"
#include "app/gui/preferences.h"
#include "app/gui/project_files.h"
#include "core/project/examples.h"

namespace cimbra {
namespace {

class StartPage : public Page {
public:
    explicit StartPage(const Workspace& workspace) : Page(workspace) {
        scroller_->setWidgetResizable(true);
        scroller_->setFrameShape(QFrame::NoFrame);
        scroller_->setFocusPolicy(Qt::NoFocus);
        scroller_->setBackgroundRole(QPalette::Base);
        setContent(scroller_);
    }

    void refresh() override {
        if (scroller_->widget() != nullptr && recent_ == recentFiles()) return;
        recent_ = recentFiles();
        auto* sheet = new QWidget;
        auto* grid = new QGridLayout(sheet);
        grid->setContentsMargins(32, 18, 32, 18);
        grid->setHorizontalSpacing(36);
        grid->addWidget(heading("Cimbra", 2.2), 0, 0, 1, 2);
        grid->addWidget(new QLabel(tr("Seismic design of concrete bridge columns")), 1, 0, 1, 2);
        grid->addLayout(ownWork(), 2, 0);
        grid->addLayout(exampleList(), 2, 1);
        grid->setColumnStretch(0, 2);
        grid->setColumnStretch(1, 3);
        if (QWidget* old = scroller_->takeWidget()) old->deleteLater();
        scroller_->setWidget(sheet);
    }

private:
    [[nodiscard]] QLabel* heading(const QString& text, double size = 1.2) const {
        auto* label = new QLabel(text);
        QFont large = font();
        large.setPointSizeF(size * large.pointSizeF());
        large.setBold(true);
        label->setFont(large);
        label->setContentsMargins(0, 12, 0, 0);
        return label;
    }

    void addLink(QVBoxLayout& layout, const QString& name, QString title, const QString& detail,
                 const std::function<void()>& action) {
        auto* link = new QCommandLinkButton(title.replace('&', "&&"), QString(detail).replace('&', "&&"));
        link->setObjectName(name);
        link->setIcon({});
        link->setIconSize({0, 0});
        link->setMinimumWidth(200);
        link->setCursor(Qt::PointingHandCursor);
        connect(link, &QCommandLinkButton::clicked, this, action);
        layout.addWidget(link);
    }

    QVBoxLayout* ownWork() {
        ProjectFiles& files = *workspace().files;
        auto* layout = new QVBoxLayout;
        layout->setSpacing(0);
        layout->addWidget(heading(tr("Begin")));
        addLink(*layout, "newProject", tr("New project"), tr("One pier under a design code, ready to edit."),
                [&files] { files.createNew(); });
        addLink(*layout, "openProject", tr("Open a project"), tr("A .cimbra file, or a column in JSON."),
                [&files] { files.askToOpen(); });
        addLink(*layout, "designerTutorial", tr("Tutorial for designers"),
                tr("From a section to a signed report, in ten minutes."),
                [this] { Help::of(*this).showPage("tutorial-designer"); });
        addLink(*layout, "instructorTutorial", tr("Tutorial for instructors"),
                tr("Hysteresis in front of a class, in ten minutes."),
                [this] { Help::of(*this).showPage("tutorial-instructor"); });
        if (!recent_.isEmpty()) layout->addWidget(heading(tr("Recent files")));
        for (const QString& path : recent_.mid(0, 5)) {
            const QFileInfo file(path);
            addLink(*layout, "recent:" + file.fileName(), file.fileName(), QDir::toNativeSeparators(file.path()),
                    [&files, path] { files.open(path); });
        }
        layout->addStretch();
        return layout;
    }

    QVBoxLayout* exampleList() {
        auto* layout = new QVBoxLayout;
        layout->setSpacing(0);
        layout->addWidget(heading(tr("Examples")));
        for (const Example& example : examples()) {
            addLink(*layout, "example:" + qt(example.key), say(example.title), say(example.summary),
                    [this, example] { workspace().files->openExample(example); });
        }
        layout->addStretch();
        return layout;
    }

    QScrollArea* scroller_ = new QScrollArea;
    QStringList recent_;
};

}  // namespace

Page* makeStartPage(const Workspace& workspace) {
    return new StartPage(workspace);
}

}  // namespace cimbra
