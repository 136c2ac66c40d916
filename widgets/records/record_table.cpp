#include "widgets/records/record_table.h"

#include <QHeaderView>
#include <QPainter>
#include <QScrollBar>
#include <QSortFilterProxyModel>
#include <QStyledItemDelegate>

#include "core/base/files.h"
#include "widgets/language.h"
#include "widgets/theme.h"

namespace cimbra {

struct MeasureColumn {
    Message title;
    Quantity quantity;
    double (*of)(const RecordMeasures& measures);
};

namespace {

enum ListingRole { SortKeyRole = Qt::UserRole, SearchedTextRole };
enum TextColumn { FileColumn, ChannelColumn, ThumbnailColumn, FirstMeasureColumn };

std::vector<MeasureColumn> measureColumns() {
    using Measures = const RecordMeasures&;
    return {{msg("PGA"), Quantity::Acceleration, [](Measures m) { return m.intensity.peakAcceleration; }},
            {msg("PGV"), Quantity::Velocity, [](Measures m) { return m.intensity.peakVelocity; }},
            {msg("PGD"), Quantity::Displacement, [](Measures m) { return m.intensity.peakDisplacement; }},
            {msg("Arias"), Quantity::Velocity, [](Measures m) { return m.intensity.arias; }},
            {msg("D5-95"), Quantity::Time, [](Measures m) { return m.intensity.significantDuration; }},
            {msg("CAV"), Quantity::Velocity, [](Measures m) { return m.intensity.cumulativeVelocity; }},
            {msg("Predominant period"), Quantity::Time, [](Measures m) { return m.predominantPeriod; }},
            {msg("Mean period"), Quantity::Time, [](Measures m) { return m.meanPeriod; }}};
}

constexpr int measureColumnCount = 8;
enum LaterColumn {
    SamplesColumn = FirstMeasureColumn + measureColumnCount,
    StepColumn,
    FormatColumn,
    DescriptionColumn,
    NotesColumn
};

bool isNumericColumn(int column) {
    return column >= FirstMeasureColumn && column <= StepColumn;
}

int alignmentOf(int column) {
    return (Qt::AlignVCenter | (isNumericColumn(column) ? Qt::AlignRight : Qt::AlignLeft)).toInt();
}

}  // namespace

class RecordListModel : public QAbstractTableModel {
public:
    RecordListModel(Wording wording, QObject* parent) : QAbstractTableModel(parent), wording_(std::move(wording)) {}

    void start(const std::filesystem::path& folder) {
        beginResetModel();
        folder_ = folder;
        rows_.clear();
        endResetModel();
    }

    void append(std::vector<RecordListing> listings) {
        if (listings.empty()) return;
        beginInsertRows({}, rowCount({}), rowCount({}) + static_cast<int>(listings.size()) - 1);
        for (RecordListing& listing : listings) {
            QStringList notes;
            for (const Message& note : listing.notes) notes.append(qt(wording_(note)));
            const QString file = qt(utf8(listing.path.lexically_relative(folder_)));
            rows_.push_back({std::move(listing), file, notes.join(' ')});
        }
        endInsertRows();
    }

    [[nodiscard]] const RecordListing& listing(int row) const { return rows_[static_cast<std::size_t>(row)].listing; }
    [[nodiscard]] int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(rows_.size());
    }
    [[nodiscard]] int columnCount(const QModelIndex& /*parent*/) const override { return NotesColumn + 1; }

    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override {
        if (role == Qt::TextAlignmentRole) return alignmentOf(section);
        if (orientation != Qt::Horizontal || role != Qt::DisplayRole) return {};
        switch (section) {
            case FileColumn: return tr("File");
            case ChannelColumn: return tr("Channel");
            case ThumbnailColumn: return tr("Acceleration");
            case SamplesColumn: return tr("Samples");
            case StepColumn: return qt(wording_.withUnit(msg("Step"), Quantity::Time));
            case FormatColumn: return tr("Format");
            case DescriptionColumn: return tr("Station and event");
            case NotesColumn: return tr("Notes");
            default: return qt(wording_.withUnit(measure(section).title, measure(section).quantity));
        }
    }

    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override {
        const Row& row = rows_[static_cast<std::size_t>(index.row())];
        const int column = index.column();
        const bool numeric = isNumericColumn(column);
        switch (role) {
            case Qt::DisplayRole: return numeric ? numberText(row.listing, column) : text(row, column);
            case SortKeyRole: return numeric ? QVariant(number(row.listing, column).value_or(-1)) : text(row, column);
            case SearchedTextRole:
                return QStringList{row.file, text(row, ChannelColumn), text(row, FormatColumn),
                                   text(row, DescriptionColumn), row.notes}
                    .join(' ');
            case Qt::TextAlignmentRole: return alignmentOf(column);
            case Qt::ToolTipRole:
                return "<p>" + row.file.toHtmlEscaped() + "<br>" + text(row, DescriptionColumn).toHtmlEscaped() +
                       "<br>" + row.notes.toHtmlEscaped() + "</p>";
            case Qt::ForegroundRole:
                if (row.listing.measures) return {};
                return Theme::current().ink(row.listing.format.empty() ? Ink::Danger : Ink::Muted);
            default: return {};
        }
    }

private:
    struct Row {
        RecordListing listing;
        QString file, notes;
    };

    [[nodiscard]] const MeasureColumn& measure(int column) const {
        return measures_[static_cast<std::size_t>(column - FirstMeasureColumn)];
    }

    [[nodiscard]] std::optional<double> number(const RecordListing& listing, int column) const {
        if (column == StepColumn) return listing.timeStep;
        if (column == SamplesColumn)
            return listing.samples > 0 ? std::optional(static_cast<double>(listing.samples)) : std::nullopt;
        return listing.measures ? std::optional(measure(column).of(*listing.measures)) : std::nullopt;
    }

    [[nodiscard]] QString numberText(const RecordListing& listing, int column) const {
        const auto value = number(listing, column);
        if (!value) return {};
        if (column == SamplesColumn) return QString::number(listing.samples);
        return qt(wording_.number({*value, column == StepColumn ? Quantity::Time : measure(column).quantity}, 3));
    }

    [[nodiscard]] static QString text(const Row& row, int column) {
        switch (column) {
            case FileColumn: return row.file;
            case ChannelColumn: return qt(row.listing.channelName);
            case ThumbnailColumn: return row.listing.format.empty() ? tr("Cannot be read") : QString();
            case FormatColumn: return qt(row.listing.format);
            case DescriptionColumn: return qt(row.listing.description);
            default: return row.notes;
        }
    }

    Wording wording_;
    std::vector<MeasureColumn> measures_ = measureColumns();
    std::filesystem::path folder_;
    std::vector<Row> rows_;
};

namespace {

class ThumbnailDelegate : public QStyledItemDelegate {
public:
    ThumbnailDelegate(const RecordListModel& listings, QSortFilterProxyModel* sorted)
        : QStyledItemDelegate(sorted), listings_(listings), sorted_(*sorted) {}

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        QStyledItemDelegate::paint(painter, option, index);
        const std::vector<float>& outline = listings_.listing(sorted_.mapToSource(index).row()).outline;
        const QRectF box = QRectF(option.rect).adjusted(3, 2, -3, -2);
        QPolygonF line;
        for (std::size_t i = 0; i < outline.size(); ++i) {
            line.append({box.left() + box.width() * static_cast<double>(i) / static_cast<double>(outline.size()),
                         box.center().y() - outline[i] * box.height() / 2});
        }
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        const bool selected = option.state.testFlag(QStyle::State_Selected);
        painter->setPen(
            QPen(selected ? option.palette.color(QPalette::HighlightedText) : Theme::current().ink(Ink::Blue), 0));
        painter->drawPolyline(line);
        painter->restore();
    }

private:
    const RecordListModel& listings_;
    const QSortFilterProxyModel& sorted_;
};

}  // namespace

RecordTable::RecordTable(Wording wording, QWidget* parent)
    : QTableView(parent),
      listings_(new RecordListModel(std::move(wording), this)),
      sorted_(new QSortFilterProxyModel(this)) {
    sorted_->setSourceModel(listings_);
    sorted_->setSortRole(SortKeyRole);
    sorted_->setSortCaseSensitivity(Qt::CaseInsensitive);
    sorted_->setFilterRole(SearchedTextRole);
    setModel(sorted_);
    setItemDelegateForColumn(ThumbnailColumn, new ThumbnailDelegate(*listings_, sorted_));
    setAccessibleName(tr("Records in the folder"));
    setAccessibleDescription(tr("Click a heading to sort. A double click adds the record to the project."));
    setSelectionBehavior(SelectRows);
    setHorizontalScrollMode(ScrollPerPixel);
    setTabKeyNavigation(false);
    setAlternatingRowColors(true);
    setShowGrid(false);
    setWordWrap(false);
    setTextElideMode(Qt::ElideMiddle);
    horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
    horizontalHeader()->setHighlightSections(false);
    setSortingEnabled(true);
    verticalHeader()->hide();
    const int line = fontMetrics().height();
    verticalHeader()->setDefaultSectionSize(2 * line);
    for (int column = FirstMeasureColumn; column <= FormatColumn; ++column)
        setColumnWidth(column, horizontalHeader()->sectionSizeHint(column));
    for (const auto& [column, lines] : {std::pair<int, int>{FileColumn, 14},
                                        {ChannelColumn, 5},
                                        {ThumbnailColumn, 8},
                                        {DescriptionColumn, 24},
                                        {NotesColumn, 40}})
        setColumnWidth(column, lines * line);
    connect(selectionModel(), &QItemSelectionModel::selectionChanged, this, &RecordTable::choiceChanged);
    connect(selectionModel(), &QItemSelectionModel::currentRowChanged, this, &RecordTable::choiceChanged);
}

void RecordTable::startFolder(const std::filesystem::path& folder) {
    listings_->start(folder);
    horizontalScrollBar()->setValue(0);
    emit choiceChanged();
}

void RecordTable::append(std::vector<RecordListing> listings) {
    listings_->append(std::move(listings));
}

void RecordTable::setFilter(const QString& words) {
    QString pattern = "^";
    for (const QString& word : words.split(' ', Qt::SkipEmptyParts))
        pattern += "(?=.*" + QRegularExpression::escape(word) + ")";
    sorted_->setFilterRegularExpression(QRegularExpression(pattern, QRegularExpression::CaseInsensitiveOption));
}

std::optional<RecordListing> RecordTable::current() const {
    if (!currentIndex().isValid() || !selectionModel()->hasSelection()) return std::nullopt;
    return listings_->listing(sorted_->mapToSource(currentIndex()).row());
}

std::vector<RecordListing> RecordTable::chosen() const {
    std::vector<RecordListing> chosen;
    for (const QModelIndex& index : selectionModel()->selectedRows())
        chosen.push_back(listings_->listing(sorted_->mapToSource(index).row()));
    return chosen;
}

}  // namespace cimbra
