#include "app/gui/pages/motions/motion_actions.h"

#include <QClipboard>
#include <QGridLayout>
#include <QGuiApplication>
#include <QMenu>
#include <QPushButton>
#include <QRegularExpression>
#include <numbers>

#include "app/gui/analysis.h"
#include "app/gui/document.h"
#include "app/gui/import_dialog.h"
#include "app/gui/pages/motions/suite_actions.h"
#include "core/dynamics/cracked_period.h"
#include "core/motion/intensity.h"
#include "core/motion/pulse.h"
#include "core/motion/recipe.h"
#include "core/motion/record_export.h"
#include "core/motion/synthetic.h"
#include "core/project/evaluation.h"
#include "core/project/parts/design_part.h"
#include "core/project/parts/motions_part.h"
#include "core/project/suites.h"
#include "widgets/controls.h"
#include "widgets/dialogs.h"
#include "widgets/form/form_dialog.h"

namespace cimbra {
namespace {

/// The other component of a pair, among the project's other records.
struct PairChoice {
    std::vector<std::string> keys = {};
    std::vector<Message> titles = {};
    std::size_t partner = 0;
    double angle = 0;
};

void describe(Fields& fields, PairChoice& pair) {
    std::vector<Option> options;
    for (std::size_t i = 0; i < pair.keys.size(); ++i) options.push_back({pair.keys[i], pair.titles[i]});
    fields.choice(pair.partner,
                  {.key = "partner",
                   .label = msg("Other component"),
                   .help = msg("The horizontal component at right angles to the chosen one. It turns too.")},
                  options);
    fields.number(pair.angle, {.key = "angle",
                               .label = msg("Angle"),
                               .help = msg("From the chosen component towards the other. Zero turns the pair back."),
                               .quantity = Quantity::Angle,
                               .range = {-2 * std::numbers::pi, 2 * std::numbers::pi}});
}

std::uint64_t motionsKey(const Project& project) {
    Digest digest;
    for (const Motion& motion : project.motions) digest.add(fingerprint(motion));
    return digest.value();
}

}  // namespace

MotionActions::MotionActions(const Workspace& workspace)
    : workspace_(workspace),
      scaling_(workspace.workers, msg("Scaling the records")),
      writing_(workspace.workers, msg("Export")) {
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setSpacing(4);
    const auto add = [&](const QString& text, const QString& tip, const char* name, void (MotionActions::*action)()) {
        QPushButton* button = makeButton(name, text, tip, this, [this, action] { (this->*action)(); });
        const int place = grid->count();
        grid->addWidget(button, place / 4, place % 4);
        return button;
    };
    add(tr("Import…"), tr("Import records"), "importRecords", &MotionActions::import);
    add(tr("Paste…"), tr("Import pasted cells"), "pasteRecord", &MotionActions::paste);
    add(tr("Synthetic…"), tr("Add a synthetic motion"), "addSynthetic", &MotionActions::addSynthetic);
    add(tr("Pulse…"), tr("Add a sine or a pulse"), "addPulse", &MotionActions::addPulse);
    needingOne_.push_back(add(tr("Scale…"), tr("Scale records"), "scaleMotions", &MotionActions::askToScale));
    rotate_ = add(tr("Rotate…"), tr("Rotate a pair"), "rotatePair", &MotionActions::rotate);
    export_ = add(tr("Export…"), tr("Export the record"), "exportMotion", &MotionActions::offerExports);
    needingOne_.push_back(export_);
    needingOne_.push_back(
        add(tr("Remove"), tr("Removes this record from the project."), "removeMotion", &MotionActions::remove));
    auto* suites = new SuiteActions(workspace, this);
    pair_ = makeButton("pairMotions", tr("Pair…"), tr("Pair two components"), this, [suites] { suites->pair(); });
    needingOne_.push_back(makeButton("matchMotion", tr("Match…"), tr("Match a record to a spectrum"), this,
                                     [suites] { suites->askToMatch(); }));
    grid->addWidget(pair_, 2, 0);
    grid->addWidget(needingOne_.back(), 2, 1);
    grid->addWidget(makeButton("chooseSuite", tr("Choose a suite…"), tr("Choose a suite of records"), this,
                               [suites] { suites->askForSuite(); }),
                    2, 2, 1, 2);
}

void MotionActions::refresh() {
    const std::size_t count = workspace_.document.project().motions.size();
    for (QPushButton* button : needingOne_) button->setEnabled(count > 0);
    rotate_->setEnabled(count > 1);
    pair_->setEnabled(count > 1);
}

Task::Failed MotionActions::complainer(const QString& title) {
    return [this, title](const Error& error) { showProblem(this, title, workspace_.say(error.message())); };
}

void MotionActions::import() {
    workspace_.importRecords({});
}

void MotionActions::paste() {
    const QString cells = QGuiApplication::clipboard()->text();
    if (cells.trimmed().isEmpty())
        return showProblem(this, tr("Import pasted cells"), tr("Copy the cells of a record first."));
    (new ImportDialog(workspace_, {.pasted = cells}, this))->open();
}

void MotionActions::addSynthetic() {
    askFor(this, tr("Add a synthetic motion"), workspace_.wording, SyntheticMotion::softSoil(),
           [this](const SyntheticMotion& made) {
               const Message name = msg("Soil of %1, seed %2", Measure{made.soilPeriod, Quantity::Time}, made.seed);
               addMotions(workspace_, tr("add a synthetic motion"), {{synthesize(made, workspace_.wording(name))}});
           })
        ->setObjectName("syntheticDialog");
}

void MotionActions::addPulse() {
    askFor(this, tr("Add a sine or a pulse"), workspace_.wording, PulseMotion{}, [this](const PulseMotion& pulse) {
        addMotions(workspace_, tr("add a synthetic motion"), {{synthesize(pulse, workspace_.wording(pulse.name()))}});
    })->setObjectName("pulseDialog");
}

void MotionActions::askToScale() {
    const Project& project = workspace_.document.project();
    const SpectrumView& view = project.motionSet->spectra;
    MotionScaling scaling{.goal = {.factor = workspace_.document.motion()->scale, .damping = view.damping},
                          .wholeSuite = view.suite};
    if (const DesignSpectrum* design = projectSpectrum(project)) scaling.target = *design;
    if (project.site->target) scaling.target = likelyTarget(project);
    if (view.target) scaling.target = *view.target;
    if (const auto evaluation = workspace_.analysis.evaluation().value(); evaluation && evaluation->model)
        scaling.goal.centreOn(crackedPeriod(evaluation->model->oscillator));
    QDialog* dialog = askFor(this, tr("Scale records"), workspace_.wording, scaling,
                             [this](const MotionScaling& chosen) { scale(chosen); });
    dialog->setObjectName("scaleDialog");
    dialog->resize(dialog->width(), 30 * fontMetrics().height());  // room for the fields of a target spectrum
}

void MotionActions::scale(const MotionScaling& scaling) {
    Document& document = workspace_.document;
    scaling_.start(
        [scaling, project = document.snapshot(), chosen = document.selection().motion](const Progress& progress) {
            return scalesFor(project->motions, chosen, scaling, progress);
        },
        [&document, scaling, key = motionsKey(document.project())](const std::vector<double>& scales) {
            if (key != motionsKey(document.project()))
                throw InputError(msg("The records changed meanwhile, so none was scaled."));
            document.edit(tr("scale records"), [&](Project& project) {
                for (std::size_t i = 0; i < scales.size(); ++i) project.motions[i].scale = scales[i];
                if (scaling.goal.aim == ScaleAim::Spectrum)
                    project.motionSet.edit([&](MotionInputs& inputs) { inputs.spectra.target = scaling.target; });
            });
        },
        complainer(tr("Scale records")));
}

void MotionActions::rotate() {
    const std::vector<Motion>& motions = workspace_.document.project().motions;
    const std::size_t own = workspace_.document.selection().motion;
    const std::optional<PairRotation>& present = motions[own].recipe->rotation;
    PairChoice pair{.partner = std::min(own, motions.size() - 2), .angle = present ? present->angle : 0};
    for (std::size_t i = 0; i < motions.size(); ++i) {
        if (i == own) continue;
        if (!present && partnerOf(motions, own) == i) pair.partner = pair.keys.size();
        if (present && present->partner.acceleration == motions[i].record.acceleration) pair.partner = pair.keys.size();
        pair.keys.push_back(std::to_string(i));
        pair.titles.push_back(motions[i].record.title());
    }
    askFor(this, tr("Rotate a pair"), workspace_.wording, pair, [this, own](const PairChoice& chosen) {
        try {
            workspace_.document.edit(tr("rotate a pair"), [&](Project& project) {
                const std::size_t other = chosen.partner < own ? chosen.partner : chosen.partner + 1;
                if (std::max(own, other) < project.motions.size())
                    rotateMotionPair(project.motions[own], project.motions[other], chosen.angle);
            });
        } catch (const Error& error) {
            complainer(tr("Rotate a pair"))(error);
        }
    })->setObjectName("rotateDialog");
}

void MotionActions::offerExports() {
    auto* menu = new QMenu(this);
    menu->setObjectName("exportMenu");
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->addAction(tr("Export CSV…"), this, [this] { exportAs("CSV (*.csv)", "csv"); });
    menu->addAction(tr("Export AT2…"), this, [this] { exportAs("PEER (*.AT2 *.at2)", "AT2"); });
    menu->popup(export_->mapToGlobal(export_->rect().bottomLeft()));
}

void MotionActions::exportAs(const QString& filter, const QString& ending) {
    const Motion motion = *workspace_.document.motion();
    const QString name =
        qt(motion.record.name)
            .replace(QRegularExpression("[^\\w-]+", QRegularExpression::UseUnicodePropertiesOption), "_");
    askFileToSave(this, tr("Export the record"), filter, name + "." + ending, [this, motion](const QString& path) {
        writing_.start(
            [motion, file = toPath(path)](const Progress&) {
                writeRecordFile(file, scaledRecord(motion.processed(), motion.scale));
                return true;
            },
            [](bool /*written*/) {}, complainer(tr("Export the record")));
    });
}

void MotionActions::remove() {
    workspace_.document.editAndSelect(tr("remove the record"), [](Project& project, const Selection& selection) {
        pairMotions(project.motions, selection.motion, std::nullopt);
        project.motions.erase(project.motions.begin() + static_cast<std::ptrdiff_t>(selection.motion));
    });
}

}  // namespace cimbra
