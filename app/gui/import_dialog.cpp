#include "app/gui/import_dialog.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

#include "core/base/typed_value.h"
#include "core/motion/intensity.h"
#include "core/report/motion_chapter.h"
#include "widgets/plot/plot_pane.h"

namespace cimbra {

ImportDialog::ImportDialog(const Workspace& workspace, const QString& path, QWidget* parent)
    : QDialog(parent),
      workspace_(workspace),
      path_(path),
      form_(new QFormLayout(this)),
      unit_(new QComboBox),
      step_(new QLineEdit),
      channel_(new QComboBox),
      note_(new QLabel),
      preview_(new PlotPane(workspace.wording)),
      reading_(workspace.workers, msg("Reading"), [this] { refresh(); }) {
    setWindowTitle(tr("Import %1").arg(QFileInfo(path).fileName()));
    unit_->setObjectName("unit");
    unit_->addItems({"g", "m/s²", "cm/s²", "mm/s²", "in/s²", "ft/s²"});
    unit_->setPlaceholderText(tr("Choose the unit"));
    unit_->setCurrentIndex(-1);
    step_->setObjectName("step");
    step_->setPlaceholderText(tr("Seconds between samples"));
    channel_->setObjectName("channel");
    note_->setObjectName("note");
    note_->setTextFormat(Qt::PlainText);
    note_->setWordWrap(true);
    preview_->setMinimumSize(620, 230);
    preview_->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    accept_ = buttons->addButton(tr("Import"), QDialogButtonBox::AcceptRole);
    accept_->setObjectName("import");

    form_->addRow(tr("Unit"), unit_);
    form_->addRow(tr("Time step"), step_);
    form_->addRow(tr("Channel"), channel_);
    form_->addRow(note_);
    form_->addRow(preview_);
    form_->addRow(buttons);
    form_->setRowVisible(unit_, false);
    form_->setRowVisible(step_, false);

    connect(unit_, &QComboBox::currentIndexChanged, this, &ImportDialog::read);
    connect(step_, &QLineEdit::textEdited, this, &ImportDialog::read);
    connect(channel_, &QComboBox::activated, this, &ImportDialog::refresh);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    read();
}

void ImportDialog::read() {
    const std::string unit = unit_->currentText().toStdString();
    const std::string step = step_->text().toStdString();
    reading_.request(Digest().add(unit).add(step).value(),
                     [unit, step, file = toPath(path_)](const Progress&) -> Reading {
                         ReadOptions options{.unit = findUnit(unit, Quantity::Acceleration)};
                         if (!step.empty()) options.timeStep = parseQuantity(step, Quantity::Time);
                         try {
                             return {readRecordFile(file, options), {}};
                         } catch (const UnstatedError& error) {
                             return {std::nullopt, error.unstated()};
                         }
                     });
    refresh();
}

std::optional<Record> ImportDialog::record() const {
    const auto reading = reading_.value();
    if (reading_.status() != LiveStatus::Current || !reading->file) return std::nullopt;
    const auto& channels = reading->file->channels;
    Record chosen = channels.at(static_cast<std::size_t>(std::max(0, channel_->currentIndex())));
    const std::string file = QFileInfo(path_).fileName().toStdString();
    chosen.name = channels.size() == 1 ? file : file + " · " + chosen.name;
    return chosen;
}

void ImportDialog::tell(const QString& text, Tone tone) {
    note_->setText(text);
    note_->setStyleSheet(Theme::current().noticeStyle(tone));
}

void ImportDialog::refresh() {
    accept_->setEnabled(false);
    setFreshness(preview_, Freshness::Stale);
    if (const Error* error = reading_.error()) return tell(workspace_.say(error->message()), Tone::Fail);
    if (reading_.status() != LiveStatus::Current) return tell(tr("Reading…"), Tone::Neutral);
    const auto reading = reading_.value();
    if (!reading->file) {
        if (reading->unstated.unit) form_->setRowVisible(unit_, true);
        if (reading->unstated.timeStep) form_->setRowVisible(step_, true);
        return tell(workspace_.say(UnstatedError(reading->unstated).cause()), Tone::Warning);
    }
    const RecordFile& file = *reading->file;
    const int chosen = std::max(0, channel_->currentIndex());
    channel_->clear();
    for (const Record& each : file.channels) {
        channel_->addItem(workspace_.say(
            msg("%1, peak %2", each.name, Measure{peakOf(each.acceleration.values()), Quantity::Acceleration})));
    }
    channel_->setCurrentIndex(std::min(chosen, channel_->count() - 1));
    const Record shown = record().value_or(Record{});
    QStringList lines{workspace_.say(
        msg("%1 samples, %2 apart.", shown.acceleration.size(), Measure{shown.timeStep, Quantity::Time}))};
    for (const Message& warning : file.warnings) lines.append(workspace_.say(warning));
    tell(lines.mid(0, 8).join('\n'), file.warnings.empty() ? Tone::Neutral : Tone::Warning);
    preview_->setChart(accelerogramChart(shown));
    setFreshness(preview_, Freshness::Current);
    accept_->setEnabled(true);
}

}  // namespace cimbra
