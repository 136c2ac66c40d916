// A table of which a click, or Enter, chooses a row.
#pragma once

#include <QTreeWidget>
#include <functional>

#include "core/base/wording.h"

namespace cimbra {

struct Table;
enum class Tone;

class ChoiceList : public QTreeWidget {
public:
    ChoiceList(Wording wording, const QString& name, const QString& title,
               const std::function<void(std::size_t)>& chosen);

    /// Rows change in place, so the row in view and the current one stay.
    void setTable(const Table& table);
    /// Long texts then take more lines, and are never cut short.
    void wrapTexts();
    void setTone(int row, int column, Tone tone);
    /// Draws a bar under the cell's text, which is full at a ratio of one.
    void setRatio(int row, int column, double ratio);
    /// That of the head and so many rows.
    [[nodiscard]] int heightOfRows(int rows) const;

private:
    Wording wording_;
};

}  // namespace cimbra
