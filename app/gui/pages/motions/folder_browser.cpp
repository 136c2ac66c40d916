#include "app/gui/pages/motions/folder_browser.h"

#include <QComboBox>
#include <QElapsedTimer>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSplitter>
#include <QStackedWidget>
#include <QTabWidget>
#include <QVBoxLayout>

#include "app/gui/document.h"
#include "app/gui/import_dialog.h"
#include "app/gui/pages/page.h"
#include "app/gui/view_state.h"
#include "core/base/files.h"
#include "core/base/typed_value.h"
#include "core/project/suites.h"
#include "widgets/controls.h"
#include "widgets/dialogs.h"
#include "widgets/elided_label.h"
#include "widgets/records/record_plots.h"
#include "widgets/records/record_table.h"

namespace cimbra {
namespace {

/// Rows arrive this often, which is soon enough to watch and seldom enough to sort.
constexpr int listingBatchMilliseconds = 120;

Motion listedMotion(const RecordListing& listing, const ReadOptions& options) {
    return inFile(utf8(listing.path), [&] {
        RawFile raw = readRawFile(listing.path, options);
        const ReadOptions needed = neededOptions(raw, options);
        const RecordFile file = completeRecordFile(std::move(raw), needed);
        static_cast<void>(file.channel(std::to_string(listing.channel + 1)));  // the file may have changed since
        return motionsOf(file, utf8(listing.path.filename()), {listing.channel}).front();
    });
}

}  // namespace

FolderBrowser::FolderBrowser(const Workspace& workspace)
    : workspace_(workspace),
      unit_(new QComboBox),
      step_(new QLineEdit),
      table_(new RecordTable(workspace.wording)),
      plots_(new RecordPlots(workspace.wording, this)),
      views_(new QStackedWidget),
      note_(new NoticeLabel("folderNote")),
      status_(new ElidedLabel),
      add_(new QPushButton(tr("Add to the project"))),
      listing_(workspace.workers, msg("Reading the folder")),
      adding_(workspace.workers, msg("Reading")),
      portrait_(workspace.workers, msg("Record"), [this] { preview(); }) {
    setObjectName("folderBrowser");
    table_->setObjectName("folderTable");
    status_->setObjectName("folderStatus");
    add_->setObjectName("addChosen");
    auto* tabs = new QTabWidget;
    tabs->setObjectName("folderPreviews");
    tabs->setDocumentMode(true);
    tabs->addTab(plots_->histories(), tr("Histories"));
    tabs->addTab(plots_->content(), tr("Measures"));
    previews_ = tabs;
    auto* side = new QWidget;
    auto* sideLayout = new QVBoxLayout(side);
    sideLayout->setContentsMargins({});
    sideLayout->addWidget(table_, 1);
    sideLayout->addWidget(note_);
    views_->addWidget(emptyNotice(
        tr("Choose a folder or a ZIP archive, or drop one here, to list every record in it and under it.")));
    views_->addWidget(splitPanes(Qt::Horizontal, {{side, 2}, {tabs, 1}}));

    auto* foot = new QHBoxLayout;
    foot->addWidget(status_, 1);
    foot->addWidget(add_);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(8, 6, 8, 4);
    layout->addLayout(makeBar());
    layout->addWidget(views_, 1);
    layout->addLayout(foot);
    connect(table_, &RecordTable::choiceChanged, this, &FolderBrowser::preview);
    connect(table_, &RecordTable::activated, this, &FolderBrowser::addChosen);
    connect(add_, &QPushButton::clicked, this, &FolderBrowser::addChosen);
    preview();
    if (!folder().path.isEmpty()) open(folder().path);
}

FolderView& FolderBrowser::folder() const {
    return workspace_.view.folder;
}

QLayout* FolderBrowser::makeBar() {
    auto* choose = new QPushButton(tr("Choose a folder…"));
    choose->setObjectName("chooseFolder");
    auto* filter = new QLineEdit(folder().filter);
    filter->setPlaceholderText(tr("Filter by file, channel, station or format"));
    introduce(filter, "folderFilter", filter->placeholderText(), tr("Only the rows that hold this text are listed."));
    table_->setFilter(folder().filter);
    filter->setClearButtonEnabled(true);
    introduce(unit_, "folderUnit", tr("Unit"), tr("The unit of the accelerations, where a file does not state it."));
    unit_->addItem(tr("Ask for the unit"));
    unit_->addItems(recordUnitSymbols());
    unit_->setCurrentIndex(folder().unit);
    step_->setText(folder().timeStep);
    step_->setPlaceholderText(tr("Time step"));
    introduce(step_, "folderStep", tr("Time step"), tr("The time between samples, where a file does not state it."));
    step_->setFixedWidth(10 * fontMetrics().height());
    auto* bar = new QHBoxLayout;
    bar->addWidget(choose);
    bar->addWidget(makeButton(
        "chooseArchive", tr("Open a ZIP…"), tr("Lists the records of an archive, without unpacking it."), this, [this] {
            askFileToOpen(this, tr("Import records"), "ZIP (*.zip *.ZIP)", [this](const QString& path) { open(path); });
        }));
    bar->addWidget(filter, 1);
    bar->addWidget(new QLabel(tr("For files that do not say:")));
    bar->addWidget(unit_);
    bar->addWidget(step_);
    connect(choose, &QPushButton::clicked, this, [this] {
        askForFolder(this, tr("Choose a folder of records"), folder().path,
                     [this](const QString& path) { open(path); });
    });
    connect(filter, &QLineEdit::textChanged, this,
            [this](const QString& text) { table_->setFilter(folder().filter = text); });
    connect(unit_, &QComboBox::currentIndexChanged, this, &FolderBrowser::reload);
    connect(step_, &QLineEdit::editingFinished, this, [this] {
        if (step_->isModified()) reload();
        step_->setModified(false);
    });
    return bar;
}

void FolderBrowser::open(const QString& path) {
    folder().path = path;
    views_->setCurrentIndex(1);
    reload();
    emit opened();
}

void FolderBrowser::reload() {
    folder().unit = unit_->currentIndex();
    folder().timeStep = step_->text();
    if (folder().path.isEmpty()) return;
    listing_.abandon();
    unreadable_ = 0;
    listed_.clear();
    pairs_.clear();
    table_->startFolder(toPath(folder().path));
    options_ = {.unit = findUnit(unit_->currentText().toStdString(), Quantity::Acceleration)};
    try {
        if (!step_->text().trimmed().isEmpty())
            options_.timeStep = parseQuantity(step_->text().toStdString(), Quantity::Time);
    } catch (const Error& error) {
        return stopWith(error);
    }
    status_->setText(tr("Reading…"));
    listing_.start(
        [path = toPath(folder().path)](const Progress& progress) {
            return std::make_shared<const std::vector<std::filesystem::path>>(recordFilesIn(path, progress));
        },
        [this](const Paths& files) { readFrom(files, 0); }, [this](const Error& error) { stopWith(error); });
}

void FolderBrowser::readFrom(const Paths& files, std::size_t first) {
    status_->setText(workspace_.say(msg("%1: %2 of %3 files read; %4 could not be used.", folder().path.toStdString(),
                                        first, files->size(), unreadable_)));
    if (first == files->size()) {
        pairs_ = pairsAmong(listed_);
        if (!pairs_.empty())
            status_->setText(status_->text() + " " + tr("Pairs of horizontal components: %1.").arg(pairs_.size()));
        return preview();
    }
    struct Batch {
        std::vector<RecordListing> listings;
        std::size_t next;
    };
    listing_.start(
        [files, first, options = options_](const Progress& progress) {
            Batch batch{{}, first};
            QElapsedTimer clock;
            for (clock.start(); batch.next < files->size() && clock.elapsed() < listingBatchMilliseconds;
                 ++batch.next) {
                const Progress own = progress.item(batch.next, files->size());
                own.update(0);
                std::ranges::move(listRecordFile((*files)[batch.next], options, own),
                                  std::back_inserter(batch.listings));
            }
            return batch;
        },
        [this, files](Batch batch) {
            for (const RecordListing& listing : batch.listings) unreadable_ += listing.format.empty() ? 1 : 0;
            listed_.insert(listed_.end(), batch.listings.begin(), batch.listings.end());
            table_->append(std::move(batch.listings));
            readFrom(files, batch.next);
        },
        [this](const Error& error) { stopWith(error); });
}

void FolderBrowser::stopWith(const Error& error) {
    status_->setText(workspace_.say(error.message()));
}

const RecordListing* FolderBrowser::partnerOf(const RecordListing& listing) const {
    const auto is = [&](std::size_t i) {
        return listed_[i].channel == listing.channel && listed_[i].path == listing.path;
    };
    for (const ChannelPair& pair : pairs_) {
        if (is(pair.first) || is(pair.second)) return &listed_[is(pair.first) ? pair.second : pair.first];
    }
    return nullptr;
}

void FolderBrowser::preview() {
    const std::optional<RecordListing> listing = table_->current();
    const bool complete = listing && listing->measures;
    add_->setEnabled(listing.has_value());
    if (complete) {
        const Digest key = Digest()
                               .add(utf8(listing->path))
                               .add(std::uint64_t{listing->channel})
                               .add(listing->measures->intensity.arias);
        portrait_.request(key.value(), [chosen = *listing, options = options_](const Progress&) {
            return portraitOf(listedMotion(chosen, options).record);
        });
    } else {
        portrait_.clear();
    }
    QStringList notes;
    for (const Message& note : listing ? listing->notes : std::vector{msg("Choose a row to see its record.")})
        notes.append(workspace_.say(note));
    if (const Error* error = portrait_.error()) notes = QStringList{workspace_.say(error->message())};
    const bool calm = !listing || notes.isEmpty();
    if (const RecordListing* partner = listing ? partnerOf(*listing) : nullptr) {
        notes.prepend(
            tr("Its other horizontal component is %1.")
                .arg(qt(partner->path == listing->path ? partner->channelName : utf8(partner->path.filename()))));
    }
    note_->tell(notes.mid(0, 3).join(' '),
                calm || !listing ? Tone::Neutral : (listing->format.empty() ? Tone::Fail : Tone::Warning));
    previews_->setEnabled(complete);
    plots_->show(portrait_.value());
    setFreshness(previews_, portrait_.freshness());
}

void FolderBrowser::addChosen() {
    if (adding_.busy()) return;
    std::vector<RecordListing> complete;
    QStringList toAskAbout;
    for (const RecordListing& listing : table_->chosen()) {
        if (listing.measures) complete.push_back(listing);
        if (!listing.measures && !listing.format.empty()) toAskAbout.append(qt(utf8(listing.path)));
    }
    toAskAbout.removeDuplicates();
    if (!toAskAbout.isEmpty()) workspace_.importRecords(toAskAbout);
    if (complete.empty()) return;
    std::vector<ChannelPair> pairs;
    for (std::size_t i = 0; i < complete.size(); ++i) {
        const RecordListing* partner = partnerOf(complete[i]);
        for (std::size_t j = i + 1; partner != nullptr && j < complete.size(); ++j) {
            if (complete[j].channel == partner->channel && complete[j].path == partner->path) pairs.push_back({i, j});
        }
    }
    adding_.start(
        [complete, pairs, options = options_](const Progress& progress) {
            std::vector<Motion> motions;
            for (const RecordListing& listing : complete) {
                progress.item(motions.size(), complete.size()).update(0);
                motions.push_back(listedMotion(listing, options));
            }
            for (const ChannelPair& pair : pairs) pairMotions(motions, pair.first, pair.second);
            return motions;
        },
        [this, generation = workspace_.document.generation()](const std::vector<Motion>& motions) {
            if (generation != workspace_.document.generation()) return;
            addMotions(workspace_, tr("import a record"), motions);
            status_->setText(workspace_.say(msg("Records added to the project: %1.", motions.size())));
        },
        [this](const Error& error) { showProblem(this, tr("Import records"), workspace_.say(error.message())); });
}

}  // namespace cimbra
