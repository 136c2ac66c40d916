#include "app/gui/report_dialog.h"

#include <QDialogButtonBox>
#include <QDir>
#include <QGridLayout>
#include <QImageReader>
#include <QPrintDialog>
#include <QPrinter>
#include <QPushButton>

#include "app/gui/analysis.h"
#include "app/gui/document.h"
#include "app/gui/project_files.h"
#include "core/project/part.h"
#include "core/project/project_report.h"
#include "widgets/controls.h"
#include "widgets/dialogs.h"
#include "widgets/form/field_form.h"
#include "widgets/plot/chart_export.h"
#include "widgets/report/report_preview.h"

namespace cimbra {

void describePrinting(Fields& fields, ReportOptions& options) {
    fields.choice<Language>(
        options.language,
        {.key = "language",
         .label = msg("Language"),
         .help = msg("The language of the report, whatever that of the window.")},
        {{Language::English, "en", verbatim("English")}, {Language::Spanish, "es", verbatim("Español")}});
    fields.choice<UnitSystem>(
        options.units,
        {.key = "units", .label = msg("Units"), .help = msg("The units of the report, whatever those of the window.")},
        {{UnitSystem::Si, "si", msg("SI (kN, mm, MPa)")},
         {UnitSystem::Mks, "mks", msg("Metric (tf, cm, kgf/cm²)")},
         {UnitSystem::Us, "us", msg("US (kip, in, ksi)")}});
    fields.choice<Paper>(options.paper, {.key = "paper", .label = msg("Paper"), .help = msg("The size of the sheets.")},
                         {{Paper::A4, "a4", verbatim("A4")}, {Paper::Letter, "letter", msg("Letter")}});
}

void describe(Fields& fields, ReportOptions& options) {
    describePrinting(fields, options);
    fields.group({.key = "chapters", .label = msg("Chapters")}, [&] {
        for (const ProjectPart& part : projectParts()) {
            bool included = options.omitted.erase(std::string(part.key)) == 0;
            fields.flag(included, {.key = part.key,
                                   .label = part.title,
                                   .help = msg("A chapter appears only if the project has something for it.")});
            if (!included) options.omitted.emplace(part.key);
        }
    });
}

ReportDialog::ReportDialog(const Workspace& workspace, ReportOptions& options, QWidget* parent)
    : QDialog(parent),
      workspace_(workspace),
      options_(options),
      form_(new FieldForm(workspace.wording)),
      preview_(new ReportPreview),
      note_(new NoticeLabel("reportNote")),
      report_(workspace.workers, msg("Report"), [this] { refresh(); }) {
    setObjectName("reportDialog");
    setWindowTitle(tr("Report"));
    setAttribute(Qt::WA_DeleteOnClose);
    resize(1100, 690);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    const auto addButton = [&](const QString& text, const char* name, QDialogButtonBox::ButtonRole role,
                               const std::function<void()>& action) {
        QPushButton* button = buttons->addButton(text, role);
        button->setObjectName(name);
        connect(button, &QPushButton::clicked, this, action);
        return button;
    };
    addButton(tr("Logo…"), "chooseLogo", QDialogButtonBox::ResetRole, [this] { askForLogo(); });
    removeLogo_ = addButton(tr("Remove the logo"), "removeLogo", QDialogButtonBox::ResetRole, [this] {
        apply({"cover.logo", std::string()});
    });
    print_ = addButton(tr("Print…"), "print", QDialogButtonBox::ActionRole, [this] { askToPrint(); });
    export_ = addButton(tr("Export PDF…"), "exportPdf", QDialogButtonBox::ActionRole, [this] { askToExport(); });
    for (QPushButton* button : buttons->findChildren<QPushButton*>())
        button->setAutoDefault(false);  // Enter belongs to the boxes

    auto* grid = new QGridLayout(this);
    grid->addWidget(form_, 0, 0, 2, 1);
    grid->addWidget(note_, 0, 1);
    grid->addWidget(preview_, 1, 1);
    grid->addWidget(buttons, 2, 0, 1, 2);
    grid->setColumnStretch(1, 1);
    grid->setRowStretch(1, 1);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(form_, &FieldForm::edited, this, &ReportDialog::apply);
    refresh();
}

void ReportDialog::describeForm(Fields& fields, ProjectInfo& info) {
    describe(fields, options_);
    fields.group(info, {.key = "cover", .label = msg("Cover page")});
}

void ReportDialog::apply(const FieldEdit& edit) {
    workspace_.document.edit(tr("edit the project data"), [&](Project& project) {
        assignField([&](Fields& fields) { describeForm(fields, project.info); }, edit);
    });
    refresh();
}

void ReportDialog::refresh() {
    const Document::Snapshot project = workspace_.document.snapshot();
    ProjectInfo info = project->info;
    form_->setEntries(entriesOf([&](Fields& fields) { describeForm(fields, info); }));
    removeLogo_->setEnabled(!info.logo.empty());
    report_.request(
        Digest().add(fingerprint(*project)).add(fingerprint(ReportOptions{.omitted = options_.omitted})).value(),
        [project, cache = workspace_.analysis.cache(), omitted = options_.omitted](const Progress& progress) {
            return reportOf(*project, *cache, progress, omitted);
        });

    const bool ready = report_.status() == LiveStatus::Current;
    if (const std::pair source{report_.value(), fingerprint(options_)}; ready && source != laidOut_) {
        laidOut_ = source;
        pages_ =
            std::make_shared<const ReportPages>(source.first->report, makeWording(options_.language, options_.units),
                                                programName(), ReportLayout{options_.paper, &source.first->front});
        preview_->setPages(pages_);
    }
    const Error* error = report_.error();
    note_->tell(error != nullptr ? workspace_.say(error->message())
                : ready          ? tr("Pages: %1").arg(pages_->count())
                                 : tr("Preparing the report…"),
                error != nullptr ? Tone::Fail : Tone::Neutral);
    setFreshness(preview_, report_.freshness());
    print_->setEnabled(ready);
    export_->setEnabled(ready);
}

void ReportDialog::askForLogo() {
    QString kinds = tr("Pictures (*.png *.jpg *.jpeg *.bmp *.svg)");
    if (!QImageReader::supportedImageFormats().contains("svg")) kinds.remove(" *.svg");
    askFileToOpen(this, tr("Choose a logo"), kinds, [this](const QString& path) {
        QImageReader reader(path);
        reader.setDecideFormatFromContent(true);
        const QSize largest(1000, 340);  // about 380 dpi where the cover puts it
        if (reader.size().width() > largest.width() || reader.size().height() > largest.height() ||
            reader.format() == "svg") {
            reader.setScaledSize(reader.size().scaled(largest, Qt::KeepAspectRatio));
        }
        const QImage logo = reader.read();
        if (logo.isNull())
            return showProblem(this, tr("Choose a logo"),
                               tr("%1 is not a picture that Cimbra can read. Use PNG or JPEG.").arg(path));
        apply({"cover.logo", pngBytes(logo).toBase64().toStdString()});
    });
}

void ReportDialog::askToExport() {
    const QString suggestion =
        QFileInfo(workspace_.document.path()).dir().filePath(baseName(workspace_.document) + ".pdf");
    askFileToSave(this, tr("Export the report"), "PDF (*.pdf)", suggestion, [this](const QString& path) {
        emit exportWanted(pages_, path);
        accept();
    });
}

void ReportDialog::askToPrint() {
    const auto printer = std::make_shared<QPrinter>(QPrinter::HighResolution);
    printer->setPageSize(pages_->pageSize());
    printer->setDocName(pages_->title());
    auto* dialog = new QPrintDialog(printer.get(), this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QDialog::finished, this, [this, printer](int answer) {
        if (answer == QDialog::Accepted && !printReport(*pages_, *printer))
            showProblem(this, tr("Report"), tr("The printer did not take the report."));
    });
    dialog->open();
}

}  // namespace cimbra
