// A sortable, filterable table of the channels in a folder, with a thumbnail of each.
#pragma once

#include <QTableView>

#include "core/base/wording.h"
#include "core/motion/record_folder.h"

class QSortFilterProxyModel;

namespace cimbra {

class RecordListModel;

class RecordTable : public QTableView {
    Q_OBJECT

public:
    explicit RecordTable(Wording wording, QWidget* parent = nullptr);

    /// Empties the table. Files are then named by their paths from this folder.
    void startFolder(const std::filesystem::path& folder);
    /// Keeps the selection and the place scrolled to.
    void append(std::vector<RecordListing> listings);
    /// Shows the rows whose texts hold every word.
    void setFilter(const QString& words);

    [[nodiscard]] std::optional<RecordListing> current() const;
    [[nodiscard]] std::vector<RecordListing> chosen() const;

signals:
    void choiceChanged();

private:
    RecordListModel* listings_;
    QSortFilterProxyModel* sorted_;
};

}  // namespace cimbra
