#include "app/gui/pages/motions/suite_actions.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QGridLayout>
#include <QPushButton>

#include "app/gui/analysis.h"
#include "app/gui/document.h"
#include "app/gui/import_dialog.h"
#include "app/gui/view_state.h"
#include "core/base/files.h"
#include "core/base/typed_value.h"
#include "core/dynamics/cracked_period.h"
#include "core/motion/record_folder.h"
#include "core/project/evaluation.h"
#include "core/project/suites.h"
#include "core/report/chapters/motion/suite_chapter.h"
#include "widgets/dialogs.h"
#include "widgets/form/form_dialog.h"
#include "widgets/plot/plot_pane.h"
#include "widgets/report/block_view.h"

namespace cimbra {

struct MatchRequest {
    MatchGoal goal = {};
    DesignSpectrum target = {};
};

void describe(Fields& fields, MatchRequest& request) {
    describe(fields, request.goal);
    fields.group(request.target, {.key = "target", .label = msg("Target spectrum")});
}

namespace {

/// The first option is none.
struct PartnerChoice {
    std::vector<std::string> keys = {"none"};
    std::vector<Message> titles = {msg("None")};
    std::size_t partner = 0;
};

void describe(Fields& fields, PartnerChoice& choice) {
    std::vector<Option> options;
    for (std::size_t i = 0; i < choice.keys.size(); ++i) options.push_back({choice.keys[i], choice.titles[i]});
    fields.choice(
        choice.partner,
        {.key = "partner",
         .label = msg("Other component"),
         .help = msg("The horizontal component at right angles to the chosen one. The two shake a pier together.")},
        options);
}

/// A result to look over before it enters the project.
struct Proposal {
    std::vector<Chart> charts;  ///< the first stands over the text, and the others beside both
    Blocks text;
    std::function<void(Project&, Selection&)> adopt;
};

void review(const Workspace& workspace, QWidget* parent, const char* name, const QString& title, const QString& label,
            Proposal proposal) {
    auto* dialog = new QDialog(parent);
    dialog->setObjectName(name);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(title);
    auto* grid = new QGridLayout(dialog);
    auto* text = new BlockView(workspace.wording);
    text->setObjectName("proposalText");
    text->setAccessibleName(title);
    text->setBlocks(proposal.text);
    const auto count = static_cast<int>(proposal.charts.size());
    for (int i = 0; i < count; ++i) {
        auto* plot = new PlotPane(workspace.wording);
        plot->setMinimumHeight(6 * dialog->fontMetrics().height());
        plot->setChart(std::move(proposal.charts[static_cast<std::size_t>(i)]));
        i == 0 ? grid->addWidget(plot, 0, 0, count > 1 ? 2 : 4, 1)
               : grid->addWidget(plot, (i - 1) / 2 * 2, 1 + (i - 1) % 2, 2, 1);
    }
    count > 1 ? grid->addWidget(text, 2, 0, 2, 1) : grid->addWidget(text, 0, 1, 4, 1);
    for (int row = 0; row < 4; ++row) grid->setRowStretch(row, 1);
    grid->setColumnStretch(0, count > 1 ? 3 : 2);
    grid->setColumnStretch(1, 3);
    grid->setColumnStretch(2, count > 1 ? 3 : 0);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    buttons->addButton(QObject::tr("Add to the project"), QDialogButtonBox::AcceptRole)->setObjectName("adopt");
    grid->addWidget(buttons, 4, 0, 1, 3);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    QObject::connect(buttons, &QDialogButtonBox::accepted, dialog,
                     [&workspace, dialog, title, label, adopt = proposal.adopt] {
                         try {
                             workspace.document.editAndSelect(label, adopt);
                             dialog->accept();
                         } catch (const Error& error) {
                             showProblem(dialog, title, workspace.say(error.message()));
                         }
                     });
    dialog->resize(parent->window()->size() * 0.92);
    dialog->open();
}

void addWarnings(Blocks& blocks, const std::vector<Message>& warnings) {
    constexpr std::size_t mostShown = 10;
    for (std::size_t i = 0; i < std::min(mostShown, warnings.size()); ++i)
        blocks.add(Notice{warnings[i], Tone::Warning});
}

Proposal proposedSuite(const std::filesystem::path& place, const std::string& unit, const std::string& step,
                       const SuiteRequest& request, const Progress& progress) {
    inField("target", [&] { checkUsable(request.target); });
    ReadOptions options{.unit = findUnit(unit, Quantity::Acceleration)};
    if (!step.empty()) options.timeStep = parseQuantity(step, Quantity::Time);
    const RecordFile file = completeRecordFile(readRawFile(place, options, progress.part(0, 0.7)));
    const SuiteSelection selection = selectSuite(
        pairsOf(file), request.goal, [&](double period) { return request.target.acceleration(period); },
        progress.part(0.7, 1));
    Proposal proposal{{suiteChart(selection.spectra, request.goal.share)},
                      {},
                      [selection, request](Project& project, Selection& chosen) {
                          chosen.motion = project.motions.size();
                          adoptSuite(project, selection, request);
                      }};
    proposal.text.add(selectionTable(selection));
    proposal.text.add(suiteCheckBlocks(checkSuite(selection, request.target, request.rule, request.ruled)));
    proposal.text.add(Paragraph{msg("Once they are added, only these records count in the verdict.")});
    addWarnings(proposal.text, selection.warnings);
    for (const Message& warning : file.warnings) {  // those of the chosen files
        const auto concerns = [&](const ChosenPair& each) {
            const std::string& name = warning.arguments().front().text();
            return !name.empty() && (each.pair.first.name.starts_with(name) || each.pair.second.name.starts_with(name));
        };
        if (!warning.arguments().empty() && std::ranges::any_of(selection.chosen, concerns))
            addWarnings(proposal.text, {warning});
    }
    return proposal;
}

}  // namespace

SuiteActions::SuiteActions(const Workspace& workspace, QWidget* owner)
    : QObject(owner),
      workspace_(workspace),
      owner_(owner),
      selecting_(workspace.workers, msg("Choose a suite of records")),
      matching_(workspace.workers, msg("Match a record to a spectrum")) {}

Task::Failed SuiteActions::complainer(const QString& title) {
    return [this, title](const Error& error) { showProblem(owner_, title, workspace_.say(error.message())); };
}

void SuiteActions::pair() {
    const std::vector<Motion>& motions = workspace_.document.project().motions;
    const std::size_t own = workspace_.document.selection().motion;
    PartnerChoice choice;
    for (std::size_t i = 0; i < motions.size(); ++i) {
        if (i == own) continue;
        if (partnerOf(motions, own) == i) choice.partner = choice.keys.size();
        choice.keys.push_back(std::to_string(i));
        choice.titles.push_back(motions[i].record.title());
    }
    askFor(owner_, tr("Pair two components"), workspace_.wording, choice, [this, own](const PartnerChoice& chosen) {
        workspace_.document.edit(tr("pair two components"), [&](Project& project) {
            std::optional<std::size_t> partner;
            if (chosen.partner > 0) partner = chosen.partner <= own ? chosen.partner - 1 : chosen.partner;
            if (std::max(own, partner.value_or(0)) < project.motions.size()) pairMotions(project.motions, own, partner);
        });
    })->setObjectName("pairDialog");
}

void SuiteActions::askForSuite() {
    if (const QString& browsed = workspace_.view.folder.path; browsed.endsWith(".zip", Qt::CaseInsensitive))
        return askForGoal(browsed);
    askForFolder(owner_, tr("Choose a folder of records"), workspace_.view.folder.path,
                 [this](const QString& path) { askForGoal(path); });
}

void SuiteActions::askForGoal(const QString& place) {
    selecting_.start(
        [project = workspace_.document.snapshot()](const Progress& progress) {
            return suiteRequestFor(*project, progress);
        },
        [this, place](const SuiteRequest& request) {
            QDialog* dialog =
                askFor(owner_, tr("Choose a suite from %1").arg(qt(utf8(toPath(place).filename()))), workspace_.wording,
                       request, [this, place](const SuiteRequest& chosen) { select(place, chosen); });
            dialog->setObjectName("suiteDialog");
            dialog->resize(dialog->width(), 34 * owner_->fontMetrics().height());
        },
        complainer(tr("Choose a suite of records")));
}

void SuiteActions::select(const QString& place, const SuiteRequest& request) {
    const FolderView& folder = workspace_.view.folder;
    selecting_.start([path = toPath(place), request, unit = recordUnitSymbols().value(folder.unit - 1).toStdString(),
                      step = folder.timeStep.trimmed().toStdString()](
                         const Progress& progress) { return proposedSuite(path, unit, step, request, progress); },
                     [this, generation = workspace_.document.generation()](Proposal proposal) {
                         if (generation == workspace_.document.generation())
                             review(workspace_, owner_, "suiteProposal", tr("Choose a suite of records"),
                                    tr("add a suite of records"), std::move(proposal));
                     },
                     complainer(tr("Choose a suite of records")));
}

void SuiteActions::askToMatch() {
    MatchRequest request{.target = likelyTarget(workspace_.document.project())};
    if (const auto evaluation = workspace_.analysis.evaluation().value(); evaluation && evaluation->model) {
        const double period = crackedPeriod(evaluation->model->oscillator);
        const SuiteGoal around = suiteGoalFor({.periods = {0.2, 2}}, {period, period});
        request.goal = {around.fromPeriod, around.toPeriod};
    }
    QDialog* dialog = askFor(owner_, tr("Match a record to a spectrum"), workspace_.wording, request,
                             [this](const MatchRequest& chosen) { match(chosen); });
    dialog->setObjectName("matchDialog");
    dialog->resize(dialog->width(), 26 * owner_->fontMetrics().height());
}

void SuiteActions::match(const MatchRequest& request) {
    if (workspace_.document.motion() == nullptr) return;
    matching_.start(
        [request, motion = *workspace_.document.motion(),
         at = workspace_.document.selection().motion](const Progress& progress) {
            inField("target", [&] { checkUsable(request.target); });
            const auto target = [&](double period) {
                return request.target.acceleration(period, request.goal.damping);
            };
            const MatchedRecord matched = matchRecord(motion.processed(), request.goal, target, progress);
            Proposal proposal{matchCharts(matched),
                              {},
                              [matched, at, key = fingerprint(motion)](Project& project, Selection& chosen) {
                                  if (at >= project.motions.size() || fingerprint(project.motions[at]) != key)
                                      throw InputError(msg("The record changed meanwhile. Match it again."));
                                  adoptMatched(project.motions, at, matched);
                                  chosen.motion = at + 1;
                              }};
            addWarnings(proposal.text, matched.warnings);
            proposal.text.add(matchBlocks(matched));
            return proposal;
        },
        [this](Proposal proposal) {
            review(workspace_, owner_, "matchProposal", tr("Match a record to a spectrum"), tr("match a record"),
                   std::move(proposal));
        },
        complainer(tr("Match a record to a spectrum")));
}

}  // namespace cimbra
