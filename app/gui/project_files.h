// New, open and save. Files are read and written on a worker, and the open project changes only on success.
#pragma once

#include "app/gui/file_watch.h"
#include "app/gui/workers.h"
#include "app/gui/workspace.h"

namespace cimbra {

struct Example;
struct Project;

class ProjectFiles : public QObject {
public:
    using Then = std::function<void()>;

    ProjectFiles(const Workspace& workspace, QWidget* window);

    // Each of these first asks about unsaved work.
    void createNew();
    void openExample(const Example& example);
    void open(const QString& path);
    void askToOpen();

    /// `then` runs only if the project was saved.
    void save(const Then& then = {});
    void saveAs(const Then& then = {});
    /// Runs `then` once the work is saved or given up.
    void whenSafeToLeave(const Then& then);

    /// Called once another project is open, with the page that suits it if there is one.
    std::function<void(std::string_view page)> opened;

private:
    void adopt(Project project, const QString& path, std::string_view page);
    void load(const QString& path);
    void noticeChangeOnDisk();
    void write(const QString& path, const Then& then);

    const Workspace& workspace_;
    QWidget* window_;
    Task reading_;
    Task writing_;
    FileWatch watch_;
};

/// The project's file name without its ending, or a name for one that has no file.
[[nodiscard]] QString baseName(const Document& document);

}  // namespace cimbra
