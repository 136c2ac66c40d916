#include "widgets/choice_list.h"

#include <QHeaderView>
#include <QPainter>
#include <QShortcut>
#include <QStyledItemDelegate>

#include "core/report/blocks/typeset.h"
#include "widgets/language.h"
#include "widgets/theme.h"

namespace cimbra {
namespace {

constexpr int ratioRole = Qt::UserRole;

class RatioBarDelegate : public QStyledItemDelegate {
public:
    explicit RatioBarDelegate(QTreeView* list) : QStyledItemDelegate(list), list_(list) {}

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        QStyledItemDelegate::paint(painter, option, index);
        if (!index.data(ratioRole).isValid()) return;
        const double ratio = index.data(ratioRole).toDouble();
        const Theme theme = Theme::current();
        const int text = option.fontMetrics.horizontalAdvance("000.00") + 6;
        const int margin = (option.rect.height() - option.fontMetrics.height() + 5) / 2;
        QRectF bar = QRectF(option.rect).adjusted(text, margin, -6, -margin);
        painter->fillRect(bar, theme.grid());
        bar.setWidth(bar.width() * std::clamp(ratio, 0.0, 1.0));
        painter->fillRect(bar, ratio <= 1 ? theme.ink(Ink::Sky) : theme.toneInk(Tone::Fail));
    }

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        QSize size = QStyledItemDelegate::sizeHint(option, index);
        size.setHeight(option.fontMetrics.height() + 5);
        if (index.data(ratioRole).isValid()) size.setWidth(option.fontMetrics.horizontalAdvance('0') * 15);
        if (!list_->wordWrap() || list_->header()->sectionResizeMode(index.column()) != QHeaderView::Stretch)
            return size;
        const int margin = list_->style()->pixelMetric(QStyle::PM_FocusFrameHMargin) + 2;
        const QRect room(0, 0, list_->columnWidth(index.column()) - 2 * margin, 0);
        const int text = option.fontMetrics.boundingRect(room, Qt::TextWordWrap, index.data().toString()).height();
        return size.expandedTo({0, text + 5});
    }

private:
    QTreeView* list_;
};

}  // namespace

ChoiceList::ChoiceList(Wording wording, const QString& name, const QString& title,
                       const std::function<void(std::size_t)>& chosen)
    : wording_(std::move(wording)) {
    setObjectName(name);
    setAccessibleName(title);
    setAccessibleDescription(tr("A click or Enter chooses a row."));
    setRootIsDecorated(false);
    setUniformRowHeights(true);
    setAlternatingRowColors(true);
    setItemDelegate(new RatioBarDelegate(this));
    viewport()->setCursor(Qt::PointingHandCursor);
    const auto choose = [this, chosen] {
        if (currentIndex().isValid()) chosen(static_cast<std::size_t>(currentIndex().row()));
    };
    connect(this, &QTreeWidget::clicked, this, choose);
    for (const Qt::Key key : {Qt::Key_Return, Qt::Key_Enter})
        connect(new QShortcut(key, this, nullptr, nullptr, Qt::WidgetShortcut), &QShortcut::activated, this, choose);
}

void ChoiceList::setTable(const Table& table) {
    const TypesetTable set = Typesetter(wording_, Markup::Plain).table(table);
    QStringList head;
    for (const std::string& title : set.head) head.append(qt(title));
    setColumnCount(static_cast<int>(head.size()));
    setHeaderLabels(head);
    while (topLevelItemCount() > std::ssize(set.rows)) delete topLevelItem(topLevelItemCount() - 1);
    while (topLevelItemCount() < std::ssize(set.rows)) addTopLevelItem(new QTreeWidgetItem);
    for (int row = 0; row < topLevelItemCount(); ++row) {
        const std::vector<std::string>& cells = set.rows[static_cast<std::size_t>(row)];
        for (int column = 0; column < columnCount(); ++column) {
            const QString text = column < std::ssize(cells) ? qt(cells[static_cast<std::size_t>(column)]) : QString();
            topLevelItem(row)->setText(column, text);
            topLevelItem(row)->setToolTip(column, "<p>" + text.toHtmlEscaped() + "</p>");
        }
    }
    for (int i = 0; i + 1 < columnCount(); ++i) {
        if (header()->sectionResizeMode(i) == QHeaderView::Interactive)
            setColumnWidth(i, std::max(sizeHintForColumn(i), header()->sectionSizeHint(i)) + fontMetrics().height());
    }
    if (wordWrap()) scheduleDelayedItemsLayout();
}

void ChoiceList::wrapTexts() {
    setUniformRowHeights(false);
    setWordWrap(true);
    connect(header(), &QHeaderView::sectionResized, this, [this] { scheduleDelayedItemsLayout(); });
}

void ChoiceList::setTone(int row, int column, Tone tone) {
    topLevelItem(row)->setForeground(column, Theme::current().toneInk(tone));
}

void ChoiceList::setRatio(int row, int column, double ratio) {
    topLevelItem(row)->setData(column, ratioRole, ratio);
    setColumnWidth(column, std::max(columnWidth(column), fontMetrics().horizontalAdvance('0') * 15));
}

int ChoiceList::heightOfRows(int rows) const {
    return rows * (fontMetrics().height() + 5) + 2 * frameWidth() +
           (isHeaderHidden() ? 0 : header()->sizeHint().height());
}

}  // namespace cimbra
