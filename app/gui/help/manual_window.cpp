#include "app/gui/help/manual_window.h"

#include <QDesktopServices>
#include <QHBoxLayout>
#include <QKeyEvent>
#include <QLineEdit>
#include <QListWidget>
#include <QPainter>
#include <QPushButton>
#include <QScreen>
#include <QScrollBar>
#include <QShortcut>
#include <QSplitter>
#include <QStyledItemDelegate>
#include <QTreeWidget>

#include "app/gui/help/manual_browser.h"
#include "widgets/controls.h"
#include "widgets/theme.h"

namespace cimbra {
namespace {

constexpr int pathRole = Qt::UserRole, sectionRole = Qt::UserRole + 1, excerptRole = Qt::UserRole + 2;

/// A result's title, over two lines of its text.
class HitDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        const bool chosen = option.state.testFlag(QStyle::State_Selected);
        if (chosen) painter->fillRect(option.rect, option.palette.highlight());
        const QRect room = option.rect.adjusted(margin, margin, -margin, -margin);
        QFont bold = option.font;
        bold.setBold(true);
        painter->save();
        painter->setFont(bold);
        painter->setPen(option.palette.color(chosen ? QPalette::HighlightedText : QPalette::Text));
        painter->drawText(room, QFontMetrics(bold).elidedText(index.data().toString(), Qt::ElideMiddle, room.width()));
        painter->setFont(option.font);
        painter->setPen(option.palette.color(chosen ? QPalette::HighlightedText : QPalette::PlaceholderText));
        painter->drawText(room.adjusted(0, option.fontMetrics.height(), 0, 0), Qt::TextWordWrap,
                          index.data(excerptRole).toString());
        painter->restore();
    }

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& /*index*/) const override {
        return {0, 3 * option.fontMetrics.height() + 2 * margin};
    }

private:
    static constexpr int margin = 6;
};

QTreeWidgetItem* addContentsEntry(QTreeWidgetItem* parent, const QString& title, const ManualPlace& place) {
    auto* item = new QTreeWidgetItem(parent, {title});
    item->setData(0, pathRole, place.path);
    item->setData(0, sectionRole, place.section);
    item->setToolTip(0, title);
    return item;
}

ManualPlace placeOfEntry(const QTreeWidgetItem& item) {
    return {item.data(0, pathRole).toString(), item.data(0, sectionRole).toInt()};
}

}  // namespace

ManualWindow::ManualWindow(Language language)
    : language_(language),
      browser_(new ManualBrowser),
      about_(new NoticeLabel("manualAbout")),
      query_(introduce(new QLineEdit, "manualSearch", tr("Search the manual"))),
      contents_(introduce(new QTreeWidget, "manualContents", tr("Contents"))),
      results_(introduce(new QListWidget, "manualResults", tr("Results"))),
      found_(new NoticeLabel("manualFound")),
      backButton_(makeButton("manualBack", "← " + tr("Back"), "Alt+←", this, [this] { travel(behind_, ahead_); })),
      forwardButton_(
          makeButton("manualForward", tr("Forward") + " →", "Alt+→", this, [this] { travel(ahead_, behind_); })) {
    setObjectName("manualWindow");
    setWindowTitle(tr("Manual") + " – Cimbra");
    setAttribute(Qt::WA_QuitOnClose, false);
    resize(QSize(figuresWide(*this, 146), 700).boundedTo(screen()->availableSize() - QSize(40, 70)));

    auto* page = new QWidget;
    auto* pageLayout = new QVBoxLayout(page);
    pageLayout->setContentsMargins({});
    pageLayout->setSpacing(4);
    pageLayout->addWidget(about_);
    pageLayout->addWidget(browser_, 1);
    auto* panes = new QSplitter;
    panes->addWidget(makeSide());
    panes->addWidget(page);
    panes->setStretchFactor(1, 1);
    panes->setChildrenCollapsible(false);
    panes->setSizes({figuresWide(*this, 40), width() - figuresWide(*this, 40)});
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(6, 6, 6, 6);
    layout->addWidget(panes);

    fillContents();
    addShortcuts();
    browser_->viewport()->installEventFilter(this);
    connect(browser_, &QTextBrowser::anchorClicked, this, &ManualWindow::follow, Qt::QueuedConnection);
}

QWidget* ManualWindow::makeSide() {
    query_->setPlaceholderText(tr("Search the manual") + " (Ctrl+F)");
    query_->setClearButtonEnabled(true);
    query_->installEventFilter(this);
    contents_->setHeaderHidden(true);
    contents_->setIndentation(14);
    results_->setItemDelegate(new HitDelegate(results_));
    results_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    results_->hide();
    connect(query_, &QLineEdit::textChanged, this, &ManualWindow::search);
    connect(results_, &QListWidget::currentRowChanged, this, &ManualWindow::openHit);
    connect(results_, &QListWidget::itemClicked, this, [this] { openHit(results_->currentRow()); });
    const auto openEntry = [this](const QTreeWidgetItem* item) {
        if (item != nullptr && item->parent() != nullptr) go(placeOfEntry(*item));
    };
    connect(contents_, &QTreeWidget::currentItemChanged, this, openEntry);
    connect(contents_, &QTreeWidget::itemClicked, this, openEntry);

    auto* buttons = new QHBoxLayout;
    buttons->addWidget(backButton_);
    buttons->addWidget(forwardButton_);
    buttons->addWidget(makeButton("manualHome", tr("Contents"), {}, this, [this] {
        query_->clear();
        go(inLanguage({"README.md"}, language_));
    }));
    auto* side = new QWidget;
    auto* layout = new QVBoxLayout(side);
    layout->setContentsMargins({});
    layout->addLayout(buttons);
    for (QWidget* widget : std::initializer_list<QWidget*>{query_, found_, contents_, results_})
        layout->addWidget(widget);
    return side;
}

void ManualWindow::addShortcuts() {
    const auto add = [this](const QKeySequence& keys, const std::function<void()>& action) {
        connect(new QShortcut(keys, this), &QShortcut::activated, this, action);
    };
    add(Qt::ALT | Qt::Key_Left, [this] { travel(behind_, ahead_); });
    add(Qt::ALT | Qt::Key_Right, [this] { travel(ahead_, behind_); });
    add(Qt::Key_F3, [this] { browser_->stepMark(1); });
    add(Qt::SHIFT | Qt::Key_F3, [this] { browser_->stepMark(-1); });
    add(Qt::Key_Escape, [this] { close(); });
    add(Qt::CTRL | Qt::Key_F, [this] {
        query_->setFocus();
        query_->selectAll();
    });
}

void ManualWindow::fillContents() {
    QFont bold = font();
    bold.setBold(true);
    for (const ManualPart& part : manualContents(language_)) {
        auto* heading = new QTreeWidgetItem(contents_, {part.title});
        heading->setFont(0, bold);
        for (const QString& path : part.paths) {
            const std::vector<ManualSection>& sections = manualSections(path);
            QTreeWidgetItem* page = addContentsEntry(heading, sections.front().title, {path});
            QTreeWidgetItem* last = page;
            for (std::size_t i = 1; i < sections.size(); ++i) {
                const bool major = sections[i].level == 2;
                auto* item = addContentsEntry(major ? page : last, sections[i].title, {path, static_cast<int>(i)});
                if (major) last = item;
            }
        }
        heading->setExpanded(true);
    }
}

bool ManualWindow::eventFilter(QObject* watched, QEvent* event) {
    if (watched == query_ && event->type() == QEvent::KeyPress) {
        const int key = static_cast<QKeyEvent*>(event)->key();
        if (hits_.empty() ||
            (key != Qt::Key_Up && key != Qt::Key_Down && key != Qt::Key_Return && key != Qt::Key_Enter))
            return false;
        const int row = results_->currentRow() + (key == Qt::Key_Up ? -1 : 1);
        results_->setCurrentRow(std::clamp(row, 0, results_->count() - 1));
        return true;
    }
    if (event->type() == QEvent::MouseButtonPress) {
        const Qt::MouseButton button = static_cast<QMouseEvent*>(event)->button();
        if (button == Qt::BackButton) travel(behind_, ahead_);
        if (button == Qt::ForwardButton) travel(ahead_, behind_);
    }
    return false;
}

ManualPlace ManualWindow::place() const {
    return browser_->place();
}

void ManualWindow::showTopic(const HelpTopic& topic) {
    query_->clear();
    setWindowState(windowState() & ~Qt::WindowMinimized);
    show();  // first, so that the page is set to its real width
    go(inLanguage(topic.place.value_or(ManualPlace{"README.md"}), language_));
    const bool explained = !topic.name.isEmpty() && !topic.help.isEmpty();
    const char* joint = topic.name.endsWith('.') ? " " : ": ";
    about_->tell(explained ? topic.name + joint + topic.help : QString(), Tone::Warning);
    about_->parentWidget()->layout()->activate();
    browser_->markLabel(topic.name);
    browser_->setFocus();
    raise();
    activateWindow();
}

void ManualWindow::go(const ManualPlace& place) {
    if (const ManualPlace here = browser_->place(); !here.path.isEmpty() && here != place) {
        behind_.push_back({here, browser_->verticalScrollBar()->value()});
        ahead_.clear();
    }
    arrive(place);
}

void ManualWindow::travel(std::vector<Visit>& from, std::vector<Visit>& to) {
    if (from.empty()) return;
    const Visit visit = from.back();
    from.pop_back();
    to.push_back({browser_->place(), browser_->verticalScrollBar()->value()});
    arrive(visit.place);
    browser_->verticalScrollBar()->setValue(visit.scrolled);
    if (browser_->place() != visit.place) browser_->showPlace(visit.place);  // the window's width has changed
}

void ManualWindow::arrive(const ManualPlace& place) {
    about_->tell({}, Tone::Neutral);
    about_->parentWidget()->layout()->activate();
    browser_->showPlace(place);
    backButton_->setEnabled(!behind_.empty());
    forwardButton_->setEnabled(!ahead_.empty());

    const QSignalBlocker quiet(contents_);
    QTreeWidgetItem* current = nullptr;
    for (QTreeWidgetItemIterator each(contents_); *each != nullptr; ++each) {
        const ManualPlace entry = placeOfEntry(**each);
        if (entry == place) current = *each;
        // Pages are left as they are while the user works in the list, or it would move under the mouse.
        if (!entry.path.isEmpty() && !contents_->hasFocus()) (*each)->setExpanded(entry.path == place.path);
    }
    contents_->setCurrentItem(current);
    if (current != nullptr) contents_->scrollToItem(current);
}

void ManualWindow::follow(const QUrl& link) {
    if (link.scheme().startsWith("http")) {
        QDesktopServices::openUrl(link);
    } else if (const auto target = followLink(link.toString(), browser_->place().path)) {
        go(*target);
    }
}

void ManualWindow::search(const QString& query) {
    const bool searching = !wordsOf(query).isEmpty();
    hits_.clear();
    results_->clear();
    hits_ = searchManual(query, language_);
    for (const ManualHit& hit : hits_) {
        auto* item = new QListWidgetItem(hit.title, results_);
        item->setData(excerptRole, hit.excerpt);
        item->setToolTip(hit.title);
    }
    const QString count = hits_.empty() ? tr("No section holds all these words.")
                                        : tr("Sections found: %1").arg(static_cast<qulonglong>(hits_.size()));
    found_->tell(searching ? count : QString(), Tone::Neutral);
    contents_->setVisible(!searching);
    results_->setVisible(searching);
    if (!searching) browser_->markWords({});
}

void ManualWindow::openHit(int row) {
    if (row < 0 || std::cmp_greater_equal(row, hits_.size())) return;
    go(hits_[static_cast<std::size_t>(row)].place);
    browser_->markWords(wordsOf(query_->text()));
}

}  // namespace cimbra
