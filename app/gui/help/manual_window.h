// The manual's window: its contents or the results of a search, beside the page.
#pragma once

#include <QWidget>

#include "app/gui/help/help_places.h"

class QLineEdit;
class QListWidget;
class QPushButton;
class QTreeWidget;

namespace cimbra {

class ManualBrowser;
class NoticeLabel;

class ManualWindow : public QWidget {
public:
    explicit ManualWindow(Language language);

    /// Shows the topic's place in the window's language, with its name marked and its help above.
    void showTopic(const HelpTopic& topic);
    [[nodiscard]] ManualPlace place() const;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    struct Visit {
        ManualPlace place;
        int scrolled = 0;
    };

    QWidget* makeSide();
    void addShortcuts();
    void fillContents();
    void go(const ManualPlace& place);
    void travel(std::vector<Visit>& from, std::vector<Visit>& to);
    void arrive(const ManualPlace& place);
    void follow(const QUrl& link);
    void search(const QString& query);
    void openHit(int row);

    Language language_;
    ManualBrowser* browser_;
    NoticeLabel* about_;
    QLineEdit* query_;
    QTreeWidget* contents_;
    QListWidget* results_;
    NoticeLabel* found_;
    QPushButton* backButton_;
    QPushButton* forwardButton_;
    std::vector<ManualHit> hits_;
    std::vector<Visit> behind_, ahead_;
};

}  // namespace cimbra
