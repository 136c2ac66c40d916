// The report's options and its cover's data, beside a preview, with buttons to export it and to print it.
#pragma once

#include <QDialog>
#include <set>

#include "app/gui/live.h"
#include "app/gui/workspace.h"
#include "core/base/fields.h"
#include "core/report/blocks/front_matter.h"

namespace cimbra {

class FieldForm;
class ReportPages;
class NoticeLabel;
class ReportPreview;
struct ProjectInfo;
struct ProjectReport;

struct ReportOptions {
    Language language = Language::English;
    UnitSystem units = UnitSystem::Si;
    Paper paper = Paper::A4;
    std::set<std::string> omitted = {};  ///< the keys of the parts left out
};

/// The language, the units and the paper.
void describePrinting(Fields& fields, ReportOptions& options);
void describe(Fields& fields, ReportOptions& options);

class ReportDialog : public QDialog {
    Q_OBJECT

public:
    /// `options` must outlive the dialog, which edits them.
    ReportDialog(const Workspace& workspace, ReportOptions& options, QWidget* parent);

signals:
    void exportWanted(std::shared_ptr<const cimbra::ReportPages> pages, const QString& path);

private:
    void describeForm(Fields& fields, ProjectInfo& info);
    void apply(const FieldEdit& edit);
    void refresh();
    void askForLogo();
    void askToExport();
    void askToPrint();

    const Workspace& workspace_;
    ReportOptions& options_;
    FieldForm* form_;
    ReportPreview* preview_;
    NoticeLabel* note_;
    QPushButton* removeLogo_;
    QPushButton* print_;
    QPushButton* export_;
    Live<ProjectReport> report_;
    std::pair<std::shared_ptr<const ProjectReport>, std::uint64_t> laidOut_;  ///< what `pages_` were made from
    std::shared_ptr<const ReportPages> pages_;
};

}  // namespace cimbra
