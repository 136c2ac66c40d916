#include "app/gui/verdict_bar.h"

#include <QAction>
#include <QComboBox>
#include <QHBoxLayout>
#include <QPushButton>

#include "app/gui/analysis.h"
#include "app/gui/document.h"
#include "core/project/editing.h"
#include "core/project/evaluation.h"
#include "core/report/chapters/design/verdict_chapter.h"
#include "widgets/controls.h"
#include "widgets/elided_label.h"
#include "widgets/theme.h"

namespace cimbra {

VerdictBar::VerdictBar(const Workspace& workspace, QAction* exportReport)
    : workspace_(workspace),
      columns_(new QComboBox),
      remove_(new QPushButton(tr("Remove"))),
      resume_(new QPushButton(tr("Resume"))),
      verdict_(new ElidedLabel),
      model_(new QLabel) {
    introduce(columns_, "columns", tr("Pier"), tr("The pier that the pages show and edit."));
    columns_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    columns_->setMinimumContentsLength(14);
    auto* duplicate = new QPushButton(tr("Duplicate"));
    duplicate->setObjectName("duplicateColumn");
    setObjectName("verdictBar");
    duplicate->setToolTip(tr("Add a copy of this pier, to try an alternative"));
    remove_->setObjectName("removeColumn");
    remove_->setToolTip(tr("Remove this pier from the project"));
    resume_->setObjectName("resume");
    verdict_->setObjectName("verdict");
    verdict_->setAccessibleName(tr("Verdict"));
    model_->setObjectName("verdictModel");
    model_->setAccessibleName(tr("Verdict by"));
    model_->setAlignment(Qt::AlignCenter);
    QFont bold = font();
    bold.setBold(true);
    verdict_->setFont(bold);
    auto* report = new QPushButton(tr("PDF report"));
    report->setObjectName("report");

    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(8, 5, 8, 5);
    for (QWidget* widget :
         std::initializer_list<QWidget*>{columns_, duplicate, remove_, verdict_, model_, resume_, report}) {
        layout->addWidget(widget, widget == verdict_ ? 1 : 0);
    }
    connect(columns_, &QComboBox::activated, this, [this](int index) {
        workspace_.document.select({static_cast<std::size_t>(index), workspace_.document.selection().motion});
    });
    connect(duplicate, &QPushButton::clicked, this, &VerdictBar::duplicateColumn);
    connect(remove_, &QPushButton::clicked, this, &VerdictBar::removeColumn);
    connect(resume_, &QPushButton::clicked, &workspace.analysis, &Analysis::resume);
    connect(report, &QPushButton::clicked, exportReport, &QAction::trigger);
    connect(&workspace.analysis, &Analysis::changed, this, &VerdictBar::refresh);
    refresh();
}

Notice VerdictBar::notice() const {
    const Live<Evaluation>& live = workspace_.analysis.evaluation();
    if (const Error* error = live.error()) {
        return {msg("No verdict. %1", error->cause()),
                live.status() == LiveStatus::Cancelled ? Tone::Neutral : Tone::Warning};
    }
    if (live.freshness() == Freshness::Stale) return {msg("Working out the verdict…"), Tone::Neutral};
    Notice notice = live.value()->verdict();
    // A pass that the fibres may still overturn is not shown in its colour.
    if (workspace_.analysis.provisional() && notice.tone != Tone::Fail) notice.tone = Tone::Neutral;
    return notice;
}

void VerdictBar::showModel() {
    const Analysis& analysis = workspace_.analysis;
    const Live<Evaluation>& live = analysis.evaluation();
    const std::optional<ShakingModel> model =
        live.value() && live.error() == nullptr ? live.value()->outcome.shakenBy : std::nullopt;
    model_->setVisible(model.has_value());
    if (!model) return;
    const QStringList texts{tr("By the rule"), tr("By fibres"), tr("By the rule, for now")};
    model_->setText(texts[analysis.provisional() ? 2 : model == ShakingModel::Fibres ? 1 : 0]);
    model_->setToolTip(analysis.provisional()
                           ? tr("The fibre column is being shaken, and its result will replace this one.")
                           : workspace_.say(shakingSentence(*model)));
    int widest = 0;  // so that the strip keeps still
    for (const QString& text : texts) widest = std::max(widest, model_->fontMetrics().horizontalAdvance(text));
    model_->setFixedWidth(widest + 8);
}

void VerdictBar::refresh() {
    const Document& document = workspace_.document;
    const auto& columns = document.project().columns;
    while (columns_->count() > std::ssize(columns)) columns_->removeItem(0);
    for (int i = 0; i < std::ssize(columns); ++i) {
        const QString name = qt(columns[static_cast<std::size_t>(i)].name);
        i < columns_->count() ? columns_->setItemText(i, name) : columns_->addItem(name);
    }
    columns_->setCurrentIndex(static_cast<int>(document.selection().column));
    remove_->setEnabled(columns.size() > 1);
    resume_->setVisible(workspace_.analysis.evaluation().status() == LiveStatus::Cancelled);

    showModel();
    const Notice shown = notice();
    verdict_->setText(workspace_.say(shown.text));
    if (std::exchange(tone_, shown.tone) != shown.tone)
        verdict_->setStyleSheet(Theme::current().noticeStyle(shown.tone));
}

void VerdictBar::duplicateColumn() {
    workspace_.document.editAndSelect(tr("duplicate the pier"), [](Project& project, Selection& selection) {
        const QString name = tr("%1 (copy)").arg(qt(project.columns[selection.column].name));
        selection.column = duplicatePier(project, selection.column, name.toStdString());
    });
}

void VerdictBar::removeColumn() {
    workspace_.document.editAndSelect(tr("remove the pier"), [](Project& project, const Selection& selection) {
        removePier(project, selection.column);
    });
}

}  // namespace cimbra
