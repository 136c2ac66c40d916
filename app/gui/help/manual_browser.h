// One page of the manual, set for reading, with some of its words marked.
#pragma once

#include <QTextBrowser>

#include "app/gui/help/manual.h"

namespace cimbra {

class ManualBrowser : public QTextBrowser {
public:
    ManualBrowser();

    /// Brings the section's heading to the top, with nothing marked.
    void showPlace(const ManualPlace& place);
    /// The section at the top of the view.
    [[nodiscard]] ManualPlace place() const;

    /// Marks these folded words throughout the page, and brings the first in the section into view.
    void markWords(const QStringList& words);
    /// Marks the label of a field where the section names it.
    void markLabel(const QString& label);
    /// Goes to the next mark, or with -1 to the previous one.
    void stepMark(int sense);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void load(const QString& path);
    void fitToWidth();
    void scrollTo(int position);
    [[nodiscard]] int topOf(int position) const;
    [[nodiscard]] QList<QTextCursor> occurrences(const QStringList& words) const;
    [[nodiscard]] bool inSection(const QTextCursor& mark) const;
    void showMarks(qsizetype current);

    QString path_;
    int section_ = 0;
    QSize fitted_;               ///< the view's width and the window's height that the page was set for
    std::vector<int> headings_;  ///< their positions in the document
    QList<QTextCursor> marks_;
    qsizetype currentMark_ = 0;
};

}  // namespace cimbra
