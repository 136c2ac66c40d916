// The window: it owns the document and the workers, and holds the menus, the verdict and the pages.
#pragma once

#include <QMainWindow>
#include <QTranslator>

#include "app/gui/analysis.h"
#include "app/gui/document.h"
#include "app/gui/preferences.h"
#include "app/gui/project_files.h"
#include "app/gui/record_import.h"
#include "app/gui/report_export.h"
#include "app/gui/view_state.h"

namespace cimbra {

class Autosave;
class PageStack;

class MainWindow : public QMainWindow {
public:
    /// Opens on the first example.
    MainWindow();
    MainWindow(const MainWindow&) = delete;
    MainWindow& operator=(const MainWindow&) = delete;
    ~MainWindow() override;

    [[nodiscard]] const Workspace& workspace() const { return workspace_; }
    [[nodiscard]] ProjectFiles& files() { return files_; }
    [[nodiscard]] RecordImport& recordImport() { return import_; }
    [[nodiscard]] ReportExport& reportExport() { return report_; }

    [[nodiscard]] const Preferences& preferences() const { return preferences_; }
    /// Builds the window's content anew. All that matters is in the document, so nothing is lost.
    void setPreferences(const Preferences& preferences);

    /// What a real start does: offers any work that was lost, and opens the file, or else the Start page for a user who
    /// has been here before.
    void begin(const QString& path);
    /// Opens the manual at the field that has the keyboard, or else at the page in view.
    void showHelp();

    /// Takes what is still being typed in a box.
    static void commitTyping();

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void applyPreferences();
    void build();
    void showTitle();

    Preferences preferences_;
    std::unique_ptr<Catalogue> catalogue_;
    QTranslator qtCatalogue_;
    Workers workers_;
    Document document_;
    Analysis analysis_;
    ViewState view_;
    Workspace workspace_;
    ProjectFiles files_;
    RecordImport import_;
    ReportExport report_;
    std::unique_ptr<Autosave> autosave_;
    PageStack* pages_ = nullptr;
    bool leaving_ = false;
};

}  // namespace cimbra
