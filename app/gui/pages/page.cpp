#include "app/gui/pages/page.h"

#include <QLabel>
#include <QSplitter>
#include <QVBoxLayout>

namespace cimbra {

void Page::setContent(QWidget* content) {
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(content);
}

QString Page::editLabel(const std::vector<Entry>& entries, const FieldEdit& edit) const {
    const auto entry = std::ranges::find(entries, edit.path, &Entry::path);
    return entry == entries.end() || entry->kind == FieldKind::Item ? tr("edit")
                                                                    : tr("edit “%1”").arg(say(entry->field.label));
}

QSplitter* splitPanes(Qt::Orientation orientation, std::initializer_list<Pane> panes) {
    auto* splitter = new QSplitter(orientation);
    splitter->setChildrenCollapsible(false);
    splitter->setHandleWidth(4);
    QList<int> sizes;
    for (const auto& [widget, share] : panes) {
        splitter->addWidget(widget);
        splitter->setStretchFactor(splitter->count() - 1, share > 0 ? 1 : 0);
        const QSize hint = widget->sizeHint();
        sizes.append(share > 0 ? 1000 * share : orientation == Qt::Horizontal ? hint.width() : hint.height());
    }
    splitter->setSizes(sizes);
    return splitter;
}

QWidget* emptyNotice(const QString& text) {
    auto* label = new QLabel(text);
    label->setAlignment(Qt::AlignCenter);
    label->setWordWrap(true);
    label->setMargin(40);
    label->setForegroundRole(QPalette::PlaceholderText);
    return label;
}

}  // namespace cimbra
