#include "app/gui/pages/lab/lab_controls.h"

#include <QAbstractItemView>
#include <QComboBox>
#include <QHBoxLayout>
#include <QPainter>
#include <QPushButton>
#include <QTabBar>
#include <QToolButton>

#include "app/gui/document.h"
#include "app/gui/pages/lab/lab_theatre.h"
#include "core/base/files.h"
#include "core/base/workbook.h"
#include "core/project/parts/lab_part.h"
#include "widgets/controls.h"
#include "widgets/dialogs.h"
#include "widgets/elided_label.h"
#include "widgets/form/field_row.h"
#include "widgets/form/form_dialog.h"
#include "widgets/lab/slider_form.h"
#include "widgets/table_dialogs.h"
#include "widgets/theme.h"

namespace cimbra {
namespace {

QIcon modelDot(std::size_t model) {
    QPixmap picture(48, 48);
    picture.fill(Qt::transparent);
    QPainter painter(&picture);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(Theme::current().ink(seriesInk(model)));
    painter.drawEllipse(6, 6, 36, 36);
    return {picture};
}

QToolButton* labButton(const char* name, const QString& text, const QString& title) {
    auto* button = new QToolButton;
    button->setObjectName(name);
    button->setText(text);
    button->setToolTip(title);
    button->setAccessibleName(title);
    return button;
}

}  // namespace

LabControls::LabControls(const Workspace& workspace)
    : workspace_(workspace),
      reading_(workspace.workers, msg("Reading the loop")),
      fitting_(workspace.workers, msg("Fitting the rule")),
      driveForm_(makeForm()),
      modelForm_(makeForm()),
      massForm_(makeForm()),
      records_(new QComboBox),
      tabs_(new QTabBar),
      add_(labButton("addModel", "+", tr("Add a model"))),
      remove_(labButton("removeModel", "−", tr("Remove this model"))),
      unload_(labButton("removeLoop", "×", tr("Remove the measured loop"))),
      loopName_(new ElidedLabel),
      fit_(new QPushButton),
      note_(new NoticeLabel("labNote")) {
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setFixedWidth(figuresWide(*this, FieldRow::leastWidth + 5));
    introduce(records_, "labRecord", tr("Record"), tr("The record that shakes the pier."));
    records_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    connect(records_, &QComboBox::activated, this, [this](int row) { apply({"drive.motion", row}, Gesture::Single); });

    auto* sheet = new QWidget;
    auto* column = new QVBoxLayout(sheet);
    column->setContentsMargins(8, 6, 6, 6);
    column->setSpacing(4);
    column->addWidget(driveForm_);
    column->addWidget(records_);
    column->addSpacing(6);
    addModelTabs(*column);
    column->addWidget(modelForm_);
    column->addWidget(massForm_);
    column->addSpacing(6);
    addLoopRow(*column);
    column->addStretch();
    setWidget(sheet);
}

SliderForm* LabControls::makeForm() {
    auto* form = new SliderForm(workspace_.wording);
    connect(form, &SliderForm::edited, this, [this](const FieldEdit& edit) { apply(edit, Gesture::Single); });
    connect(form, &SliderForm::slid, this, [this](const FieldEdit& edit) { apply(edit, Gesture::Continuing); });
    connect(form, &SliderForm::slideBounded, this, [this] { workspace_.document.endGesture(); });
    return form;
}

void LabControls::addModelTabs(QVBoxLayout& column) {
    tabs_->setObjectName("labModels");
    tabs_->setAccessibleName(tr("Models"));
    tabs_->setExpanding(false);
    connect(tabs_, &QTabBar::currentChanged, this, [this] {
        refresh();
        emit modelChanged();
    });
    connect(add_, &QToolButton::clicked, this, [this] {
        editLab(workspace_.document, tr("add a model"), addLabModel);
        showModel(workspace_.document.project().lab->models.size() - 1);
    });
    connect(remove_, &QToolButton::clicked, this, [this] {
        editLab(workspace_.document, tr("remove a model"),
                [&](LabInputs& inputs) { inputs.models.erase(inputs.models.begin() + tabs_->currentIndex()); });
    });
    auto* row = new QHBoxLayout;
    row->addWidget(tabs_, 1);
    row->addWidget(add_);
    row->addWidget(remove_);
    column.addLayout(row);
}

void LabControls::addLoopRow(QVBoxLayout& column) {
    auto* load = new QPushButton(tr("Load a measured loop…"));
    load->setObjectName("loadLoop");
    connect(load, &QPushButton::clicked, this, [this] {
        askTableToOpen(this, tr("Load a measured loop"), [this](const QString& path) { readLoop(path); });
    });
    connect(unload_, &QToolButton::clicked, this, [this] {
        editLab(workspace_.document, tr("remove the measured loop"), [](LabInputs& inputs) {
            inputs.measured.reset();
            if (std::holds_alternative<MeasuredDrive>(inputs.drive)) inputs.drive = HandDrive{};
        });
    });
    fit_->setObjectName("fit");
    connect(fit_, &QPushButton::clicked, this, &LabControls::fit);
    auto* row = new QHBoxLayout;
    row->addWidget(loopName_, 1);
    row->addWidget(unload_);
    column.addWidget(fit_);
    column.addWidget(note_);
    column.addLayout(row);
    column.addWidget(load);
}

std::size_t LabControls::model() const {
    return static_cast<std::size_t>(std::max(0, tabs_->currentIndex()));
}

void LabControls::showModel(std::size_t model) {
    tabs_->setCurrentIndex(static_cast<int>(model));
}

void LabControls::refresh() {
    const Project& project = workspace_.document.project();
    const LabInputs& inputs = *project.lab;
    const QSignalBlocker quiet(tabs_);
    while (tabs_->count() > std::ssize(inputs.models)) tabs_->removeTab(tabs_->count() - 1);
    while (tabs_->count() < std::ssize(inputs.models))
        tabs_->addTab(modelDot(static_cast<std::size_t>(tabs_->count())), QString::number(tabs_->count() + 1));
    add_->setEnabled(inputs.models.size() < mostLabModels);
    remove_->setEnabled(inputs.models.size() > 1);

    const std::vector<Entry> all = entries(inputs);
    driveForm_->setEntries(all, "drive.");
    modelForm_->setEntries(all, "models." + std::to_string(model()) + ".");
    massForm_->setEntries(all, "mass");
    massForm_->setVisible(inputs.fibres() == nullptr);

    const auto* record = std::get_if<RecordDrive>(&inputs.drive);
    records_->setVisible(record != nullptr);
    if (record != nullptr && !records_->view()->isVisible()) {
        records_->clear();
        for (const Motion& motion : project.motions) records_->addItem(workspace_.say(motion.record.title()));
        records_->setCurrentIndex(record->motion);
    }
    loopName_->setText(inputs.measured ? qt(inputs.measured->name) : QString());
    loopName_->setVisible(inputs.measured.has_value());
    unload_->setVisible(inputs.measured.has_value());
    fit_->setText(inputs.measured ? tr("Fit this rule to the loop") : tr("Fit this rule to the fibres"));
    fit_->setVisible(std::holds_alternative<LabRule>(inputs.models[model()].kind) &&
                     (inputs.measured || inputs.fibres() != nullptr));
    note_->setVisible(!note_->text().isEmpty() && noteKey_ == labKey(project, workspace_.document.selection().column));
}

void LabControls::apply(const FieldEdit& edit, Gesture gesture) {
    const std::vector<Entry> all = entries(*workspace_.document.project().lab);
    const auto entry = std::ranges::find(all, edit.path, &Entry::path);
    if (entry == all.end()) return;
    const Message& label = entry->field.label;
    editLab(
        workspace_.document, label.empty() ? tr("edit") : tr("edit “%1”").arg(workspace_.say(label)),
        [&](LabInputs& inputs) { assign(inputs, edit); }, gesture);
}

void LabControls::readLoop(const QString& path) {
    reading_.start(
        [file = toPath(path)](const Progress&) {
            return inFile(utf8(file.filename()),
                          [&] { return readLoopFile(readFileOrSheet(file), utf8(file.filename())); });
        },
        [this](const LoopFile& file) {
            if (file.stated.complete()) return takeLoop(file, file.stated);
            askFor(this, tr("Columns and units of the loop"), workspace_.wording, file.stated,
                   [this, file](const LoopColumns& columns) { takeLoop(file, columns); })
                ->setObjectName("loopDialog");
        },
        [this](const Error& error) { showProblem(this, tr("Load a measured loop"), workspace_.say(error.message())); });
}

void LabControls::takeLoop(const LoopFile& file, const LoopColumns& columns) {
    Document& document = workspace_.document;
    std::vector<Message> warnings;
    try {
        const MeasuredLoop loop = loopOf(file, columns, warnings);
        editLab(document, tr("load a measured loop"),
                [&](LabInputs& inputs) { adoptLoop(inputs, loop, document.column()); });
    } catch (Error& error) {
        error.placeInFile(file.name);
        return showProblem(this, tr("Load a measured loop"), workspace_.say(error.message()));
    }
    note_->tell(workspace_.say(warnings, "\n"), Tone::Warning);
    noteKey_ = labKey(document.project(), document.selection().column);
    refresh();
}

void LabControls::fit() {
    Document& document = workspace_.document;
    const auto currentKey = [&document] { return labKey(document.project(), document.selection().column); };
    fitting_.start(
        [inputs = *document.project().lab, model = model(), column = document.column()](const Progress& progress) {
            return fitLabRule(inputs, std::get<LabRule>(inputs.models[model].kind), column, progress);
        },
        [this, currentKey, model = model(), key = currentKey()](const LabFit& found) {
            const bool current = key == currentKey();
            if (current) {
                editLab(workspace_.document, tr("fit the rule"),
                        [&](LabInputs& inputs) { inputs.models[model].kind = found.model; });
            }
            const RuleFit& fit = found.fit;
            note_->tell(
                workspace_.say(
                    current ? msg("k = %1, strength %2. RMS error %3, or %4 of the peak force. Work %5 against %6.",
                                  Measure{fit.spring.stiffness, Quantity::Stiffness},
                                  Measure{fit.spring.strength, Quantity::Force}, Measure{fit.rmsError, Quantity::Force},
                                  Measure{fit.relativeError, Quantity::Ratio}, Measure{fit.work, Quantity::Energy},
                                  Measure{fit.measuredWork, Quantity::Energy})
                            : msg("The settings changed during the fit, so it was not applied.")),
                current ? Tone::Pass : Tone::Warning);
            noteKey_ = currentKey();
            refresh();
            QMetaObject::invokeMethod(
                this, [this] { ensureWidgetVisible(note_); }, Qt::QueuedConnection);
        },
        [this](const Error& error) { showProblem(this, tr("Fitting the rule"), workspace_.say(error.message())); });
}

}  // namespace cimbra
