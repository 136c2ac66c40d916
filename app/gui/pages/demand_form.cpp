#include "app/gui/pages/demand_form.h"

#include <QPushButton>
#include <QVBoxLayout>
#include <array>

#include "app/gui/document.h"
#include "core/base/files.h"
#include "core/base/text.h"
#include "core/base/workbook.h"
#include "core/demand/design_spectrum.h"
#include "widgets/dialogs.h"
#include "widgets/form/field_form.h"
#include "widgets/form/form_dialog.h"
#include "widgets/table_dialogs.h"

namespace cimbra {
namespace {

struct ImportedSpectrum {
    TableSpectrum table = {};
    std::vector<Message> warnings = {};
};

constexpr std::array<std::string_view, 7> spectrumTableUnits{"g", "m/s2", "cm/s2", "m", "cm", "mm", "in"};

QString importTitle(const std::string& path) {
    if (path.starts_with("other_bases."))
        return QObject::tr("Import a table for other site %1…").arg(qt(path).section('.', 1, 1).toInt() + 1);
    if (contains(path, "service")) return QObject::tr("Import a table for service…");
    if (contains(path, "survival")) return QObject::tr("Import a table for survival…");
    return QObject::tr("Import a spectrum's table…");
}

}  // namespace

DemandForm::DemandForm(const Workspace& workspace, const QString& name, Subject subject)
    : Page(workspace),
      subject_(std::move(subject)),
      form_(new FieldForm(workspace.wording)),
      layout_(new QVBoxLayout(this)),
      import_(workspace.workers, msg("Reading a spectrum")) {
    form_->setObjectName(name);
    form_->setEntries(shownEntries());
    layout_->setContentsMargins(0, 0, 0, 4);
    layout_->addWidget(form_, 1);
    connect(form_, &FieldForm::edited, this,
            [this](const FieldEdit& change) { edit(editLabel(shownEntries(), change), {change}); });
}

void DemandForm::refresh() {
    const std::vector<Entry> shown = shownEntries();
    form_->setEntries(shown);
    showImportButtons(shown);
}

std::vector<Entry> DemandForm::shownEntries() {
    std::vector<Entry> shown = subject_.entries(document().project());
    for (Entry& entry : shown) {
        if (entry.field.key == "record") offerRecords(entry);
    }
    return shown;
}

/// A record is saved by its name, and chosen from a list.
void DemandForm::offerRecords(Entry& entry) {
    entry.kind = FieldKind::Choice;
    entry.options = {{"", msg("All in the verdict")}};
    const auto offer = [&](const std::string& name, const Message& label) {
        if (std::ranges::find(entry.options, name, &Option::key) == entry.options.end())
            entry.options.push_back({*recordNames_.insert(name).first, label});
    };
    for (const Motion& motion : document().project().motions) offer(motion.record.name, motion.record.title());
    const auto& chosen = std::get<std::string>(entry.value);
    offer(chosen, msg("%1 (missing)", chosen));
}

void DemandForm::edit(const QString& label, const std::vector<FieldEdit>& changes) {
    try {
        document().edit(label, [&](Project& project) {
            for (const FieldEdit& change : changes) subject_.edit(project, change);
        });
    } catch (const InputError& error) {
        refresh();
        form_->setProblem(&error);
    }
}

void DemandForm::showImportButtons(const std::vector<Entry>& entries) {
    for (const auto& [path, button] : importButtons_)
        button->setVisible(std::ranges::find(entries, path + ".code", &Entry::path) != entries.end());
    for (const Entry& entry : entries) {
        if ((entry.field.key != "spectrum" && (entry.field.key != "target" || entry.value != FieldValue(true))) ||
            importButtons_.contains(entry.path))
            continue;
        auto* button = new QPushButton(importTitle(entry.path));
        button->setObjectName(qt(entry.path) + ".import");
        connect(button, &QPushButton::clicked, this, [this, path = entry.path] {
            askTableToOpen(this, tr("Import a spectrum"),
                           [this, path](const QString& file) { importTable(path, file, {}); });
        });
        layout_->addWidget(button);
        importButtons_[entry.path] = button;
    }
}

void DemandForm::importTable(const std::string& spectrum, const QString& file, const std::string& unit) {
    const auto read = [name = file.toStdString(), unit](const Progress&) {
        return inFile(name, [&] {
            ImportedSpectrum imported;
            imported.table = parseSpectrumTable(readFileOrSheet(pathFromUtf8(name)), unit, imported.warnings);
            return imported;
        });
    };
    const auto take = [this, spectrum, generation = document().generation()](const ImportedSpectrum& imported) {
        const std::vector<Entry> shown = shownEntries();
        if (generation != document().generation() || std::ranges::find(shown, spectrum, &Entry::path) == shown.end())
            return;
        edit(tr("import a spectrum"), {{spectrum + ".code", std::string("table")},
                                       {spectrum + ".period", imported.table.periods},
                                       {spectrum + ".sa", imported.table.ordinates},
                                       {spectrum + ".sd", imported.table.displacements}});
        if (!imported.warnings.empty())
            showProblem(this, tr("Import a spectrum"), workspace().say(imported.warnings, "\n"));
    };
    import_.start(read, take, [this, spectrum, file](const Error& error) {
        if (error.field() == "unit") return askTableUnit(spectrum, file);
        showProblem(this, tr("Import a spectrum"), say(error.message()));
    });
}

void DemandForm::askTableUnit(const std::string& spectrum, const QString& file) {
    const auto unit = std::make_shared<std::size_t>(0);
    const auto describeUnit = [unit](Fields& fields) {
        std::vector<Option> options;
        options.reserve(spectrumTableUnits.size());
        for (const std::string_view symbol : spectrumTableUnits) options.push_back({symbol, verbatim(symbol)});
        fields.choice(*unit,
                      {.key = "unit",
                       .label = msg("Unit of the ordinates"),
                       .help = msg("The file does not say whether they are accelerations or displacements.")},
                      std::move(options));
    };
    openFormDialog(this, tr("Import a spectrum"), wording(), describeUnit, [this, spectrum, file, unit] {
        importTable(spectrum, file, std::string(spectrumTableUnits.at(*unit)));
    })->setObjectName("spectrumUnit");
}

}  // namespace cimbra
