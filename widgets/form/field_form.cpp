#include "widgets/form/field_form.h"

#include <QApplication>
#include <QHBoxLayout>
#include <QLabel>
#include <QScrollBar>
#include <QToolButton>

#include "core/base/error.h"
#include "widgets/controls.h"
#include "widgets/form/field_row.h"
#include "widgets/language.h"
#include "widgets/theme.h"

namespace cimbra {
namespace {

constexpr QMargins sheetMargins(8, 6, 6, 6);

bool sameField(const Entry& a, const Entry& b) {
    return a.path == b.path && a.kind == b.kind && a.field.quantity == b.field.quantity &&
           a.field.showing == b.field.showing && std::string_view(a.field.label.source()) == b.field.label.source() &&
           (a.kind != FieldKind::List || a.value == b.value) &&
           std::ranges::equal(a.options, b.options, {}, &Option::key, &Option::key);
}

bool isUnshown(const Entry& entry) {
    return entry.field.showing == Showing::Hidden || entry.kind == FieldKind::Series;
}

bool isHeading(const Entry& entry) {
    return entry.hasChildren() && entry.kind != FieldKind::OptionalGroup;
}

QToolButton* flatButton(const QString& text, const QString& name) {
    auto* button = new QToolButton;
    button->setText(text);
    button->setObjectName(name);
    button->setAutoRaise(true);
    return button;
}

}  // namespace

FieldForm::FieldForm(Wording wording, QWidget* parent) : QScrollArea(parent), wording_(std::move(wording)) {
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    rebuild();
}

QSize FieldForm::sizeHint() const {
    const int width = minimumSizeHint().width();
    return {width, std::max(widget()->sizeHint().height(), widget()->heightForWidth(width))};
}

QSize FieldForm::minimumSizeHint() const {
    const int rows = figuresWide(*this, FieldRow::leastWidth) + sheetMargins.left() + sheetMargins.right();
    return {std::max(rows, widget()->minimumSizeHint().width()) + verticalScrollBar()->sizeHint().width(), 60};
}

void FieldForm::setEntries(std::vector<Entry> entries) {
    const bool same = std::ranges::equal(entries, entries_, sameField);
    entries_ = std::move(entries);
    if (!same) return rebuild();
    for (const Entry& entry : entries_) {
        if (const auto row = rows_.find(entry.path); row != rows_.end()) row->second->setEntry(entry);
    }
}

bool FieldForm::hasRefusal() const {
    return std::ranges::any_of(rows_, [](const auto& row) { return row.second->refused(); });
}

bool FieldForm::isFolded(const Entry& group) const {
    const auto chosen = folded_.find(group.path);
    return chosen != folded_.end() ? chosen->second : group.field.showing == Showing::Folded;
}

QWidget* FieldForm::makeRow(const Entry& entry) {
    auto* row = new FieldRow(entry, wording_);
    connect(row, &FieldRow::edited, this, &FieldForm::edited);
    connect(row, &FieldRow::refusalChanged, this, &FieldForm::refusalChanged);
    rows_[entry.path] = row;
    return row;
}

QWidget* FieldForm::makeHeading(const Entry& entry, const std::vector<const Entry*>& parents) {
    const Entry* parent = parents.empty() ? nullptr : parents.back();
    const auto level = static_cast<int>(
        std::ranges::count_if(parents, [](const Entry* each) { return each != nullptr && isHeading(*each); }));
    const bool item = entry.kind == FieldKind::Item && parent != nullptr;
    QString title = qt(wording_(item ? msg("No. %1", entry.field.label) : entry.field.label));
    if (entry.kind == FieldKind::List) title += QString(" (%1)").arg(std::get<int>(entry.value));
    QToolButton* fold = flatButton((isFolded(entry) ? "▸ " : "▾ ") + title, qt(entry.path));
    QFont font = fold->font();
    font.setBold(level == 0);
    fold->setFont(font);
    fold->setAccessibleName(item ? qt(wording_(msg("%1, no. %2", parent->field.label, entry.field.label))) : title);
    setHelp(fold, entry.field.help.empty() ? tr("Shows or hides these fields.") : qt(wording_(entry.field.help)));
    connect(fold, &QToolButton::clicked, this, [this, path = entry.path, folded = isFolded(entry)] {
        folded_[path] = !folded;
        rebuild();
    });

    auto* heading = new QWidget;
    auto* layout = new QHBoxLayout(heading);
    layout->setContentsMargins(0, level == 0 ? 3 : 0, 0, 0);
    layout->setSpacing(2);
    layout->addWidget(fold);
    auto* rule = new QWidget;
    rule->setFixedHeight(1);
    rule->setBackgroundRole(QPalette::Mid);
    rule->setAutoFillBackground(level == 0);  // only the outermost groups have one
    layout->addWidget(rule, 1);
    if (entry.kind == FieldKind::List || item) {
        const Entry& list = item ? *parent : entry;
        const int size = std::get<int>(list.value);
        QToolButton* change = flatButton(item ? tr("Remove") : tr("Add"), qt(entry.path) + (item ? ".remove" : ".add"));
        setHelp(change, item ? tr("Removes this item from its list.") : tr("Adds an item to this list."));
        change->setEnabled(item ? size > list.field.range.min : size < list.field.range.max);
        connect(change, &QToolButton::clicked, this, [this, item, size, path = entry.path] {
            if (!item) folded_[path] = false;
            emit edited({path, item ? FieldValue(false) : FieldValue(size + 1)});
        });
        layout->addWidget(change);
    }
    return heading;
}

void FieldForm::addRows(QVBoxLayout& layout) {
    std::vector<const Entry*> parents;
    std::optional<int> closedAt;  // the depth of the group whose children are being passed over
    bool afterGroup = false;
    for (const Entry& entry : entries_) {
        if (closedAt && entry.depth > *closedAt) continue;
        closedAt.reset();
        const auto depth = static_cast<std::size_t>(entry.depth);
        afterGroup = afterGroup || (depth < parents.size() && parents[depth] != nullptr &&
                                    parents[depth]->hasChildren() && !isUnshown(*parents[depth]));
        parents.resize(depth);
        if (isUnshown(entry) || (isHeading(entry) && isFolded(entry))) closedAt = entry.depth;
        if (!isUnshown(entry)) {
            // A gap, or a field that follows a group would seem to belong to it.
            if (std::exchange(afterGroup, false) && !entry.hasChildren()) layout.addSpacing(10);
            layout.addWidget(isHeading(entry) ? makeHeading(entry, parents) : makeRow(entry));
        }
        parents.push_back(&entry);
    }
}

void FieldForm::rebuild() {
    const bool hadRefusal = hasRefusal();
    const QWidget* focused = QApplication::focusWidget();
    const QString focusName = focused != nullptr && isAncestorOf(focused) ? focused->objectName() : QString();
    const int scrolled = verticalScrollBar()->value();
    for (const auto& row : rows_) row.second->disconnect(this);
    rows_.clear();
    if (QWidget* old = takeWidget()) old->deleteLater();  // one of its boxes may be the caller

    auto* sheet = new QWidget;
    auto* layout = new QVBoxLayout(sheet);
    layout->setContentsMargins(sheetMargins);
    layout->setSpacing(3);
    banner_ = new NoticeLabel("formProblem");
    layout->addWidget(banner_);

    addRows(*layout);
    layout->addStretch();
    setWidget(sheet);
    sheet->show();
    showProblem();
    verticalScrollBar()->setValue(scrolled);
    if (auto* again = focusName.isEmpty() ? nullptr : sheet->findChild<QWidget*>(focusName)) again->setFocus();
    updateGeometry();
    if (hadRefusal) QMetaObject::invokeMethod(this, &FieldForm::refusalChanged, Qt::QueuedConnection);
}

void FieldForm::setProblem(const Error* error) {
    const std::string field = error != nullptr ? error->field() : "";
    const QString text = error != nullptr ? qt(wording_(error->cause())) : QString();
    if (field == problemField_ && text == problemText_) return;
    problemField_ = field;
    problemText_ = text;
    bool unfolded = false;
    for (const Entry& entry : entries_) {
        if (!entry.hasChildren() || !isFolded(entry) || !field.starts_with(entry.path + ".")) continue;
        folded_[entry.path] = false;
        unfolded = true;
    }
    unfolded ? rebuild() : showProblem();
    if (const auto row = rows_.find(field); row != rows_.end()) {
        QMetaObject::invokeMethod(
            row->second, [this, shown = row->second] { ensureWidgetVisible(shown); }, Qt::QueuedConnection);
    }
}

void FieldForm::showProblem() {
    for (const auto& [path, row] : rows_) row->setProblem(path == problemField_ ? problemText_ : QString());
    banner_->tell(rows_.contains(problemField_) ? QString() : problemText_, Tone::Fail);
}

}  // namespace cimbra
