#include "app/gui/import_dialog.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QFormLayout>
#include <QHeaderView>
#include <QLineEdit>
#include <QPushButton>
#include <QTableWidget>

#include "app/gui/document.h"
#include "core/base/files.h"
#include "core/base/typed_value.h"
#include "core/motion/intensity.h"
#include "core/project/suites.h"
#include "core/report/chapters/motion/motion_chapter.h"
#include "widgets/controls.h"
#include "widgets/plot/plot_pane.h"
#include "widgets/table_dialogs.h"

namespace cimbra {

QStringList recordUnitSymbols() {
    return {"g", "m/s²", "cm/s²", "mm/s²", "in/s²", "ft/s²", "%g"};
}

void addMotions(const Workspace& workspace, const QString& label, const std::vector<Motion>& motions) {
    workspace.document.editAndSelect(label, [&](Project& project, Selection& selection) {
        selection.motion = project.motions.size();
        appendMotions(project.motions, motions);
        pairByNames(project.motions, selection.motion);
    });
}

ImportDialog::ImportDialog(const Workspace& workspace, RecordSource source, QWidget* parent)
    : QDialog(parent),
      workspace_(workspace),
      source_(std::move(source)),
      form_(new QFormLayout),
      sheet_(new QComboBox),
      layout_(new QComboBox),
      unit_(new QComboBox),
      step_(new QLineEdit),
      gain_(new QLineEdit),
      channel_(new QComboBox),
      all_(new QCheckBox(tr("Import every channel"))),
      columns_(new QTableWidget),
      note_(new NoticeLabel("note")),
      preview_(new PlotPane(workspace.wording)),
      buttons_(new QDialogButtonBox(QDialogButtonBox::Cancel)),
      accept_(buttons_->addButton(tr("Import"), QDialogButtonBox::AcceptRole)),
      scan_(workspace.workers, msg("Reading"), [this] { refresh(); }),
      reading_(workspace.workers, msg("Reading"), [this] { refresh(); }) {
    setObjectName("importDialog");
    setWindowTitle(source_.path.isEmpty() ? tr("Import pasted cells")
                                          : tr("Import %1").arg(QFileInfo(source_.path).fileName()));
    layOut();
    connect(layout_, &QComboBox::currentIndexChanged, this, &ImportDialog::scan);
    connect(sheet_, &QComboBox::currentIndexChanged, this, &ImportDialog::scan);
    connect(gain_, &QLineEdit::textEdited, this, &ImportDialog::refresh);
    connect(unit_, &QComboBox::currentIndexChanged, this, &ImportDialog::refresh);
    connect(step_, &QLineEdit::textEdited, this, &ImportDialog::refresh);
    connect(channel_, &QComboBox::activated, this, &ImportDialog::refresh);
    connect(buttons_, &QDialogButtonBox::accepted, this, &ImportDialog::import);
    connect(buttons_, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(this, &QDialog::finished, this, &QObject::deleteLater);
    scan();
}

void ImportDialog::offerSkip() {
    QPushButton* skip = buttons_->addButton(tr("Skip this file"), QDialogButtonBox::ActionRole);
    skip->setObjectName("skip");
    skip->setAutoDefault(false);
    connect(skip, &QPushButton::clicked, this, [this] { done(skipped); });
}

void ImportDialog::layOut() {
    introduce(sheet_, "sheet", tr("Sheet"), tr("The sheet of the workbook that holds the record."));
    sheet_->setPlaceholderText(tr("Choose the sheet"));
    sheet_->addItems(sheetsOf(source_.path));
    introduce(gain_, "gain", tr("Gain"),
              tr("How many counts make 1 m/s²: the sensitivity of the sensor and the digitiser together."));
    gain_->setPlaceholderText(tr("Counts for 1 m/s²"));
    introduce(layout_, "layout", tr("Read as"), tr("Whether the numbers run down the columns or along the rows."));
    layout_->addItems({tr("As detected"), tr("Each column is a channel"), tr("One series, read across")});
    introduce(unit_, "unit", tr("Unit"), tr("The unit of the accelerations, where a file does not state it."));
    unit_->addItems(recordUnitSymbols());
    unit_->setPlaceholderText(tr("Choose the unit"));
    unit_->setCurrentIndex(-1);
    introduce(step_, "step", tr("Time step"), tr("The time between samples, where a file does not state it."));
    step_->setPlaceholderText(tr("Seconds between samples"));
    introduce(channel_, "channel", tr("Channel"), tr("The channel that is previewed and imported."));
    channel_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    channel_->setMinimumContentsLength(24);
    introduce(all_, "allChannels", all_->text(), tr("Each channel becomes a record of the project."));
    columns_->setObjectName("columns");
    columns_->setAccessibleName(tr("The values as the file has them"));
    columns_->setEditTriggers(QAbstractItemView::NoEditTriggers);
    columns_->setTabKeyNavigation(false);
    columns_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 4);
    columns_->setFixedHeight(8 * (fontMetrics().height() + 6));
    preview_->setMinimumSize(760, 220);
    accept_->setObjectName("import");
    buttons_->button(QDialogButtonBox::Cancel)->setAutoDefault(false);

    form_->addRow(tr("Sheet"), sheet_);
    form_->addRow(tr("Read as"), layout_);
    form_->addRow(tr("Unit"), unit_);
    form_->addRow(tr("Time step"), step_);
    form_->addRow(tr("Gain"), gain_);
    form_->addRow(tr("Channel"), channel_);
    form_->addRow(QString(), all_);
    auto* top = new QHBoxLayout;
    top->addLayout(form_, 1);
    top->addWidget(columns_, 1);
    auto* whole = new QVBoxLayout(this);
    whole->addLayout(top);
    whole->addWidget(note_);
    whole->addWidget(preview_, 1);
    whole->addWidget(buttons_);
    for (QWidget* asked : std::initializer_list<QWidget*>{layout_, unit_, step_, gain_, all_})
        form_->setRowVisible(asked, false);
    form_->setRowVisible(sheet_, sheet_->count() > 1);
}

void ImportDialog::scan() {
    const auto layout = static_cast<TextLayout>(layout_->currentIndex());
    const std::string sheet = sheet_->currentText().toStdString();
    reading_.clear();
    scan_.request(Digest().add(static_cast<std::uint64_t>(layout)).add(sheet).value(),
                  [layout, sheet, source = source_](const Progress&) {
                      const ReadOptions options{.layout = layout, .sheet = sheet};
                      Scan scan{source.path.isEmpty() ? parseRawFile(source.pasted.toStdString(), options.layout)
                                                      : readRawFile(toPath(source.path), options),
                                {}};
                      for (const RawChannel& channel : scan.file.channels) scan.peaks.push_back(peakOf(channel.values));
                      return scan;
                  });
    refresh();
}

void ImportDialog::showColumns(const Scan& scan) {
    const Unstated unstated = unstatedIn(scan.file);
    if (scan.file.layoutInDoubt) form_->setRowVisible(layout_, true);
    form_->setRowVisible(unit_, unstated.unit);
    form_->setRowVisible(step_, unstated.timeStep);
    form_->setRowVisible(gain_, unstated.gain);
    if (unstated.gain) gain_->setFocus();
    form_->setRowVisible(all_, scan.file.channels.size() > 1);
    if (unstated.unit || unstated.timeStep) (unstated.unit ? static_cast<QWidget*>(unit_) : step_)->setFocus();
    const QStringList rows{tr("Peak"), tr("Unit"), "1", "2", "3", "4", "5"};
    columns_->clear();
    columns_->setRowCount(static_cast<int>(rows.size()));
    columns_->setColumnCount(static_cast<int>(scan.file.channels.size()));
    columns_->setVerticalHeaderLabels(rows);
    for (int c = 0; c < columns_->columnCount(); ++c) {
        const RawChannel& channel = scan.file.channels[static_cast<std::size_t>(c)];
        columns_->setHorizontalHeaderItem(c, new QTableWidgetItem(qt(channel.name)));
        QStringList cells{qt(formatNumber(scan.peaks[static_cast<std::size_t>(c)], 5)),
                          channel.unit ? qt(channel.unit->symbol) : "?"};
        for (std::size_t i = 0; i < std::min<std::size_t>(channel.values.size(), 5); ++i)
            cells.append(qt(formatNumber(channel.values[i], 5)));
        for (int r = 0; r < cells.size(); ++r) {
            columns_->setItem(r, c, new QTableWidgetItem(cells[r]));
            columns_->item(r, c)->setTextAlignment(Qt::AlignRight | Qt::AlignVCenter);
        }
    }
    columns_->horizontalHeader()->setTextElideMode(Qt::ElideMiddle);
    columns_->horizontalHeader()->setSectionResizeMode(columns_->columnCount() <= 3 ? QHeaderView::Stretch
                                                                                    : QHeaderView::ResizeToContents);
}

void ImportDialog::refresh() {
    accept_->setEnabled(false);
    setFreshness(preview_, Freshness::Stale);
    if (const Error* error = scan_.error())
        return note_->tell(workspace_.say(error->field() == "sheet" ? error->cause() : error->message()),
                           error->field() == "sheet" ? Tone::Warning : Tone::Fail);
    if (scan_.status() != LiveStatus::Current) return note_->tell(tr("Reading…"), Tone::Neutral);
    if (shown_ != scan_.value()) showColumns(*(shown_ = scan_.value()));

    const Unstated unstated = unstatedIn(shown_->file);
    const std::string unit = unstated.unit ? unit_->currentText().toStdString() : "";
    const std::string step = unstated.timeStep ? step_->text().trimmed().toStdString() : "";
    const std::string gain = unstated.gain ? gain_->text().trimmed().toStdString() : "";
    const Unstated open{unstated.timeStep && step.empty(), unstated.unit && unit.empty(),
                        unstated.gain && gain.empty()};
    if (open.timeStep || open.unit || open.gain) {
        std::vector<Message> notes{UnstatedError(open).cause()};
        if (shown_->file.format == "sac") addNewWarnings(notes, shown_->file.warnings);
        return note_->tell(workspace_.say(notes, "\n"), Tone::Warning);
    }
    reading_.request(Digest().add(unit).add(step).add(gain).value(),
                     [unit, step, gain, scan = shown_](const Progress&) {
                         ReadOptions options{.unit = findUnit(unit, Quantity::Acceleration)};
                         if (!gain.empty()) options.gain = parseQuantity(gain, Quantity::Number);
                         if (!step.empty()) options.timeStep = parseQuantity(step, Quantity::Time);
                         Reading reading{completeRecordFile(scan->file, options), {}};
                         for (const Record& record : reading.file.channels)
                             reading.peaks.push_back(peakOf(record.acceleration.values()));
                         return reading;
                     });
    if (const Error* error = reading_.error()) return note_->tell(workspace_.say(error->cause()), Tone::Fail);
    if (reading_.status() != LiveStatus::Current) return note_->tell(tr("Reading…"), Tone::Neutral);
    showReading(*reading_.value());
}

void ImportDialog::showReading(const Reading& reading) {
    const RecordFile& file = reading.file;
    const int chosen = std::max(0, channel_->currentIndex());
    channel_->clear();
    for (std::size_t i = 0; i < file.channels.size(); ++i)
        channel_->addItem(workspace_.say(
            msg("%1, peak %2", file.channels[i].name, Measure{reading.peaks[i], Quantity::Acceleration})));
    channel_->setCurrentIndex(std::min(chosen, channel_->count() - 1));
    const Record shown =
        motionsOf(file, fileName(), {static_cast<std::size_t>(channel_->currentIndex())}).front().record;
    QStringList lines{workspace_.say(msg("%1 samples, %2 apart.", shown.acceleration.size(),
                                         Measure{shown.timeStep, Quantity::Time})) +
                      " " + workspace_.say(msg("Format: %1", file.format))};
    if (!file.description.empty()) lines.append(qt(file.description));
    for (const Message& warning : file.warnings) lines.append(workspace_.say(warning));
    note_->tell(lines.mid(0, 8).join('\n'), file.warnings.empty() ? Tone::Neutral : Tone::Warning);
    preview_->setChart(accelerogramChart(shown));
    setFreshness(preview_, Freshness::Current);
    accept_->setEnabled(true);
    accept_->setDefault(true);
}

std::string ImportDialog::fileName() const {
    return (source_.path.isEmpty() ? tr("Pasted cells") : QFileInfo(source_.path).fileName()).toStdString();
}

void ImportDialog::import() {
    if (!accept_->isEnabled()) return;
    const auto reading = reading_.value();
    std::vector<std::size_t> channels;
    for (int i = 0; i < channel_->count(); ++i) {
        if (all_->isChecked() || i == channel_->currentIndex()) channels.push_back(static_cast<std::size_t>(i));
    }
    addMotions(workspace_, tr("import a record"), motionsOf(reading->file, fileName(), channels));
    workspace_.showPage("motions");
    accept();
}

}  // namespace cimbra
