#include "app/gui/pages/section_files.h"

#include <QDialogButtonBox>
#include <QGridLayout>
#include <QInputDialog>
#include <QLabel>
#include <QListWidget>
#include <QMenu>

#include "app/gui/document.h"
#include "core/base/files.h"
#include "core/exchange/dxf/dxf_import.h"
#include "core/exchange/section_export.h"
#include "widgets/dialogs.h"
#include "widgets/report/drawing_view.h"
#include "widgets/section/section_editor.h"

namespace cimbra {

SectionFiles::SectionFiles(const Workspace& workspace, SectionEditor& editor)
    : QObject(&editor),
      workspace_(workspace),
      editor_(editor),
      reading_(workspace.workers, msg("Reading the drawing")),
      writing_(workspace.workers, msg("Writing the drawing")) {
    QMenu& menu = editor.menu();
    menu.addAction(tr("Import from DXF…"), this,
                   [this] {
                       askFileToOpen(&editor_, tr("Import a section"), "DXF (*.dxf *.DXF)",
                                     [this](const QString& path) { read(path); });
                   })
        ->setObjectName("importDxf");
    menu.addAction(tr("Export as DXF…"), this, [this] { exportAs("dxf"); })->setObjectName("exportDxf");
    menu.addAction(tr("Export as SVG…"), this, [this] { exportAs("svg"); })->setObjectName("exportSvg");
}

Task::Failed SectionFiles::complaint(const QString& title) const {
    return [this, title](const Error& error) { showProblem(&editor_, title, workspace_.say(error.message())); };
}

void SectionFiles::read(const QString& path) {
    reading_.start(
        [file = toPath(path)](const Progress&) {
            return inFile(utf8(file), [&] { return std::make_shared<const DxfDrawing>(readDxf(readFile(file))); });
        },
        [this](const Drawn& drawing) {
            if (drawing->unit) return convert(drawing, *drawing->unit);
            askForUnit(drawing, tr("The drawing does not state its unit."));
        },
        complaint(tr("Import a section")));
}

void SectionFiles::convert(const Drawn& drawing, double unit, std::optional<std::size_t> chosen) {
    const Document& document = workspace_.document;
    const std::pair subject{document.generation(), document.selection().column};
    reading_.start(
        [drawing, unit, chosen, base = document.column().section](const Progress&) {
            return chosen ? sectionFromDxf(*drawing, unit, base, *chosen) : sectionFromDxf(*drawing, unit, base);
        },
        [this, subject](const ImportedSection& imported) {
            if (subject != std::pair{workspace_.document.generation(), workspace_.document.selection().column}) return;
            editor_.drawer().change(tr("import a section"), [&](SectionEdit& edit) { edit = {imported.section}; });
            editor_.drawer().fitView();
            QStringList notes;
            for (const Message& note : imported.notes) notes.append(workspace_.say(note));
            if (notes.size() > 1) return showProblem(&editor_, tr("Import a section"), notes.join("\n\n"));
            if (editor_.drawer().draft().refusal() == nullptr) editor_.showStatus(notes.join(" "), Tone::Pass);
        },
        [this, drawing, unit](const Error& error) {
            if (dynamic_cast<const SeveralSections*>(&error) != nullptr) {
                return reading_.start([drawing, unit](const Progress&) { return sectionCandidates(*drawing, unit); },
                                      [this, drawing, unit](const std::vector<SectionCandidate>& all) {
                                          askForSection(drawing, unit, all);
                                      },
                                      complaint(tr("Import a section")));
            }
            // A unit that the file states wrongly is the usual cause of an impossible size.
            if (drawing->paths.empty() && drawing->circles.empty()) return complaint(tr("Import a section"))(error);
            askForUnit(drawing, workspace_.say(error.message()));
        });
}

void SectionFiles::askForSection(const Drawn& drawing, double unit, const std::vector<SectionCandidate>& candidates) {
    auto* dialog = new QDialog(&editor_);
    dialog->setObjectName("dxfChoice");
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(tr("Import a section"));
    auto* question = new QLabel(tr("The drawing holds several sections. Which one is the column's?"));
    auto* list = new QListWidget;
    list->setObjectName("dxfSections");
    list->setAccessibleName(question->text());
    list->setWordWrap(true);
    list->setSpacing(3);
    for (const SectionCandidate& candidate : candidates) list->addItem(workspace_.say(candidate.title));
    auto* preview = new DrawingView(workspace_.wording, tr("Section"));
    preview->setObjectName("dxfPreview");
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    auto* grid = new QGridLayout(dialog);
    grid->addWidget(question, 0, 0, 1, 2);
    grid->addWidget(list, 1, 0);
    grid->addWidget(preview, 1, 1);
    grid->addWidget(buttons, 2, 0, 1, 2);
    grid->setColumnStretch(0, 1);
    grid->setColumnStretch(1, 1);
    connect(list, &QListWidget::currentRowChanged, preview, [preview, candidates](int row) {
        if (row >= 0) preview->setDrawing(candidates[static_cast<std::size_t>(row)].preview);
    });
    list->setCurrentRow(0);
    connect(list, &QListWidget::itemDoubleClicked, dialog, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::accepted, dialog, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    connect(dialog, &QDialog::accepted, this, [this, drawing, unit, list] {
        convert(drawing, unit, static_cast<std::size_t>(std::max(0, list->currentRow())));
    });
    dialog->resize(52 * dialog->fontMetrics().height(), 26 * dialog->fontMetrics().height());
    dialog->open();
}

void SectionFiles::askForUnit(const Drawn& drawing, const QString& reason) {
    auto* dialog = new QInputDialog(&editor_);
    dialog->setObjectName("dxfUnit");
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(tr("Import a section"));
    dialog->setLabelText(reason + "\n\n" + tr("Unit of the drawing:"));
    dialog->setComboBoxItems({"mm", "cm", "m", "in", "ft"});
    for (QLabel* label : dialog->findChildren<QLabel*>()) {
        label->setTextFormat(Qt::PlainText);
        label->setWordWrap(true);
    }
    connect(dialog, &QInputDialog::textValueSelected, this, [this, drawing](const QString& unit) {
        convert(drawing, parseUnit(unit.toStdString(), Quantity::Length).factor);
    });
    dialog->open();
}

void SectionFiles::exportAs(const QString& ending) {
    const QString title = tr("Export the section");
    askFileToSave(&editor_, title, QString("%1 (*.%2)").arg(ending.toUpper(), ending), tr("section") + "." + ending,
                  [this, title, ending](const QString& path) {
                      writing_.start(
                          [file = toPath(path), dxf = ending == "dxf", section = workspace_.document.column().section,
                           wording = workspace_.wording](const Progress&) {
                              writeFile(file, dxf ? sectionDxf(section, wording.units) : sectionSvg(section, wording));
                              return true;
                          },
                          [this, path](bool) { editor_.showStatus(tr("Written to %1").arg(path), Tone::Pass); },
                          complaint(title));
                  });
}

}  // namespace cimbra
