// The section drawer with its tools above it, and a line below that says what is under the mouse.
#pragma once

#include "widgets/section/section_drawer.h"
#include "widgets/section/tool_icons.h"

class QComboBox;
class QLabel;
class QMenu;
class QToolBar;

namespace cimbra {

class SectionEditor : public QWidget {
    Q_OBJECT

public:
    explicit SectionEditor(const Wording& wording, QWidget* parent = nullptr);

    /// The materials are for keeping the confinement of a shape that is turned into a polygon.
    void setSection(const Section& section, const Materials& materials);
    [[nodiscard]] SectionDrawer& drawer() const { return *drawer_; }
    /// For the commands that read and write files, which belong to whoever can run them in the background.
    [[nodiscard]] QMenu& menu() const { return *menu_; }
    void showStatus(const QString& text, Tone tone);

private:
    QAction* addButton(ToolGlyph glyph, const QString& text, const char* name, const QKeySequence& key,
                       const std::function<void()>& command);
    void addTools();
    void addCommands();
    void addBarSizes(const Wording& wording);
    void makePolygon();
    void followDrawer();

    Materials materials_;
    SectionDrawer* drawer_;
    QToolBar* bar_;
    QMenu* menu_;
    QComboBox* sizes_;
    QLabel* status_;
    std::optional<Tone> tone_;
    std::vector<std::pair<DrawerTool, QAction*>> tools_;
    std::vector<QAction*> needPick_;
    QAction* trace_ = nullptr;
};

}  // namespace cimbra
