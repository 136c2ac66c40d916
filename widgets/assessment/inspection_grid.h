// The members of an inspection as a table to type in. It shows rows and asks for edits; it never holds them itself.
#pragma once

#include <QTableWidget>

#include "core/assessment/inspection.h"
#include "core/base/wording.h"

namespace cimbra {

class InspectionGrid : public QTableWidget {
    Q_OBJECT

public:
    explicit InspectionGrid(Wording wording, QWidget* parent = nullptr);

    /// Shows the columns that the inspection's route uses.
    void setInspection(const Inspection& inspection);
    /// From the top down.
    [[nodiscard]] std::vector<std::size_t> chosenRows() const;

signals:
    /// The path is relative to the row's member, and the value is within its range.
    void edited(std::size_t row, const cimbra::FieldEdit& edit);
    /// What was typed could not be taken.
    void refused(const QString& cause);
    void pasteAsked();
    void removeAsked();

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    class Editors;

    void offer(int row, int column, const QString& text);
    void showCell(int row, int column, const QString& text, const QString& typed);

    Wording wording_;
    std::vector<Entry> fields_;  ///< one a column, before the two of results
    std::optional<std::uint64_t> shown_;
};

}  // namespace cimbra
