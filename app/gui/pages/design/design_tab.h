// What the tabs of the Design page share: the form of one group of the design's inputs, beside its results.
#pragma once

#include <map>
#include <set>

#include "app/gui/pages/page.h"
#include "app/gui/workers.h"

class QPushButton;
class QStackedWidget;
class QTreeWidget;
class QVBoxLayout;

namespace cimbra {

class FieldForm;
struct Section;
struct Table;

class DesignTab : public Page {
public:
    /// `group` is the key of an optional group of DesignInputs.
    DesignTab(const Workspace& workspace, std::string group);

protected:
    /// The invitation stands in the place of the results while the group is off.
    void setResults(QWidget* results, const QString& invitation);
    /// Shows the document's inputs, and returns whether the group is on.
    bool showInputs();
    [[nodiscard]] FieldForm& form() const { return *form_; }
    /// Whether another column or another project has come since the last call.
    bool subjectChanged();
    /// Gives the selected column this section, as one step of undo.
    void applySection(const QString& label, const Section& section);

    /// A list of which a click, or Enter, chooses a row.
    QTreeWidget* makeChoiceList(const QString& name, const QString& title,
                                const std::function<void(std::size_t)>& chosen);
    void fillChoiceList(QTreeWidget& list, const Table& table) const;

private:
    [[nodiscard]] std::vector<Entry> groupEntries();
    void offerRecords(Entry& entry);
    void edit(const QString& label, const std::vector<FieldEdit>& changes);
    void showImportButtons(const std::vector<Entry>& entries);
    void importTable(const std::string& spectrum, const QString& file, const std::string& unit);
    void askTableUnit(const std::string& spectrum, const QString& file);

    std::string group_;
    FieldForm* form_;
    QStackedWidget* results_;
    QVBoxLayout* side_ = nullptr;
    std::map<std::string, QPushButton*> importButtons_;  ///< by the path of their spectrum
    std::set<std::string> recordNames_;                  ///< the keys of the form's options point into these
    std::optional<std::pair<int, std::size_t>> subject_;
    Task import_;
};

[[nodiscard]] Page* makeCheckTab(const Workspace& workspace);
[[nodiscard]] Page* makeTwoLevelTab(const Workspace& workspace);
[[nodiscard]] Page* makeSizerTab(const Workspace& workspace);

}  // namespace cimbra
