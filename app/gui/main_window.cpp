#include "app/gui/main_window.h"

#include <QApplication>
#include <QCloseEvent>
#include <QLibraryInfo>
#include <QLineEdit>
#include <QMenuBar>
#include <QMimeData>
#include <QVBoxLayout>

#include "app/gui/autosave.h"
#include "app/gui/help/help.h"
#include "app/gui/menus.h"
#include "app/gui/page_stack.h"
#include "app/gui/status_bar.h"
#include "app/gui/verdict_bar.h"
#include "core/project/examples.h"
#include "widgets/plain_style.h"

namespace cimbra {

MainWindow::MainWindow()
    : preferences_(Preferences::load()),
      analysis_(document_, workers_),
      workspace_{document_, workers_, analysis_, view_},
      files_(workspace_, this),
      import_(workspace_, this),
      report_(workspace_, this),
      autosave_(std::make_unique<Autosave>(workspace_, this)) {
    workspace_.files = &files_;
    QApplication::setStyle(makePlainStyle());
    setAcceptDrops(true);
    resize(1366, 740);
    workspace_.showPage = [this](std::string_view key) { pages_->showPage(key); };
    workspace_.importRecords = [this](const QStringList& paths) {
        paths.isEmpty() ? import_.ask() : import_.import(paths);
    };
    connect(&document_, &Document::changed, this, &MainWindow::showTitle);
    connect(&report_, &ReportExport::written, this,
            [this](const QString& path) { statusBar()->showMessage(tr("Report written to %1").arg(path), 10'000); });
    applyPreferences();
    files_.openExample(examples().front());
    build();
    files_.opened = [this](std::string_view page) {
        if (!page.empty() || pages_->current().key == "start") pages_->showPage(page.empty() ? "pier" : page);
    };
}

void MainWindow::begin(const QString& path) {
    if (!path.isEmpty()) {
        files_.open(path);
    } else if (!recentFiles().isEmpty()) {
        pages_->showPage("start");
    }
    autosave_->offerRecovery();
}

void MainWindow::showHelp() {
    Help::of(*this).explainFocus(qt(pages_->current().manualPage));
}

MainWindow::~MainWindow() {
    // Before the members go: the pages and the dialogs hold tasks, and refer to the workspace.
    disconnect(&document_, nullptr, nullptr, nullptr);
    while (auto* child = findChild<QWidget*>(QString(), Qt::FindDirectChildrenOnly)) delete child;
}

void MainWindow::setPreferences(const Preferences& preferences) {
    if (preferences == preferences_) return;
    commitTyping();
    preferences_ = preferences;
    preferences_.save();
    // Later, because the widget that asked for the change is among those replaced.
    QMetaObject::invokeMethod(
        this,
        [this] {
            applyPreferences();
            build();
        },
        Qt::QueuedConnection);
}

void MainWindow::commitTyping() {
    if (auto* line = qobject_cast<QLineEdit*>(QApplication::focusWidget())) emit line->editingFinished();
}

void MainWindow::applyPreferences() {
    QApplication::setPalette(Theme{preferences_.shade}.palette());
    QApplication::removeTranslator(&qtCatalogue_);
    catalogue_ = std::make_unique<Catalogue>(preferences_.language);
    if (preferences_.language == Language::Spanish) {
        QApplication::installTranslator(catalogue_.get());
        if (qtCatalogue_.load("qtbase_es", QLibraryInfo::path(QLibraryInfo::TranslationsPath)))
            QApplication::installTranslator(&qtCatalogue_);
    }
    workspace_.wording = makeWording(preferences_.language, preferences_.units);
    Help::of(*this).adapt(preferences_.language);
}

void MainWindow::build() {
    const std::string page = pages_ != nullptr ? std::string(pages_->current().key) : "pier";
    if (pages_ != nullptr) pages_->rememberTabs();
    delete takeCentralWidget();
    delete statusBar();
    delete menuWidget();
    const Menus menus = buildMenus(*this);

    auto* content = new QWidget;
    auto* layout = new QVBoxLayout(content);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    pages_ = new PageStack(workspace_);
    layout->addWidget(new VerdictBar(workspace_, menus.exportReport));
    layout->addWidget(pages_, 1);
    setCentralWidget(content);
    setStatusBar(new StatusBar(workspace_, [this](UnitSystem units) {
        setPreferences({preferences_.language, units, preferences_.shade});
    }));
    pages_->showPage(page);
    showTitle();
}

void MainWindow::showTitle() {
    const std::string& title = document_.project().info.title;
    setWindowTitle((document_.path().isEmpty() && !title.empty() ? qt(title) : baseName(document_)) + "[*] – Cimbra");
    setWindowModified(document_.modified());
}

void MainWindow::closeEvent(QCloseEvent* event) {
    commitTyping();
    event->setAccepted(leaving_ || !document_.modified());
    if (event->isAccepted()) return autosave_->finish();
    files_.whenSafeToLeave([this] {
        leaving_ = true;
        close();
    });
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (std::ranges::any_of(event->mimeData()->urls(), &QUrl::isLocalFile)) event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent* event) {
    QStringList records;
    for (const QUrl& url : event->mimeData()->urls()) {
        const QString path = url.toLocalFile();
        if (path.endsWith(".cimbra", Qt::CaseInsensitive) || path.endsWith(".json", Qt::CaseInsensitive))
            return files_.open(path);
        if (!path.isEmpty()) records.append(path);
    }
    import_.import(records);
}

}  // namespace cimbra
