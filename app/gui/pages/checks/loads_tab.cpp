// The selected pier's load cases: pasted or imported, how they combine, and the worst combinations.
#include <QClipboard>
#include <QGuiApplication>
#include <QPushButton>
#include <QSplitter>
#include <QVBoxLayout>

#include "app/gui/analysis.h"
#include "app/gui/document.h"
#include "app/gui/pages/checks/checks_tab.h"
#include "core/base/files.h"
#include "core/exchange/load_table.h"
#include "core/pier/pier.h"
#include "core/project/project_exports.h"
#include "widgets/controls.h"
#include "widgets/dialogs.h"
#include "widgets/form/field_form.h"
#include "widgets/form/form_dialog.h"
#include "widgets/report/block_view.h"

namespace cimbra {
namespace {

class LoadsTab : public ChecksTab {
public:
    explicit LoadsTab(const Workspace& workspace) : ChecksTab(workspace) {
        form_->setObjectName("loadsForm");
        form_->setEntries(settings());
        auto* side = new QWidget;
        auto* layout = new QVBoxLayout(side);
        layout->setContentsMargins(0, 4, 0, 0);
        auto* row = new QHBoxLayout;
        row->setContentsMargins(6, 0, 6, 0);
        row->addWidget(makeButton(
            "pasteLoads", tr("Paste"), tr("Take the table of load cases that is on the clipboard"), this, [this] {
                read([text = QGuiApplication::clipboard()->text().toStdString()](
                         const LoadTableOptions& options) { return readLoadTable(text, options); },
                     {});
            }));
        row->addWidget(makeButton("importLoads", tr("Import…"), tr("Take a table of load cases from a file"), this,
                                  [this] { import(); }));
        row->addWidget(clear_);
        layout->addLayout(row);
        layout->addWidget(form_, 1);
        setContent(splitPanes(Qt::Horizontal, {{side, 0}, {results_, 1}}));
        connect(form_, &FieldForm::edited, this, [this](const FieldEdit& change) {
            edit(editLabel(settings(), change), [&](PierLoads& loads) {
                assignField([&](Fields& fields) { describeLoadSettings(fields, loads); }, change);
            });
        });
    }

    void refresh() override {
        form_->setEntries(settings());
        clear_->setEnabled(!loads().empty());
        const Live<Evaluation>& live = analysis().evaluation();
        const auto findings = live.value() ? live.value()->findings : nullptr;
        const Error* error = live.status() == LiveStatus::Failed ? live.error() : nullptr;
        if (live.status() == LiveStatus::Pending && live.value()) return setFreshness(results_, live.freshness());
        setFreshness(results_, Freshness::Current);
        Blocks blocks;
        if (error != nullptr) blocks.add(Notice{error->message(), Tone::Fail});
        if (loads().empty()) {
            blocks.add(Paragraph{msg(
                "Paste or import the forces on the column from a frame program: one row a load case, with the captions "
                "Case, P, Mx, My, Vx and Vy and their units, or the program's own. Their worst combination joins the "
                "verdict.")});
        } else {
            if (loads().forces.digest() == noted_) blocks.warn(notes_);
            if (error == nullptr && findings && findings->loads) blocks.add(combinationsTable(*findings->loads, 20));
            blocks.add(casesTable());
        }
        results_->setBlocks(blocks);
    }

private:
    using Reader = std::function<LoadTable(const LoadTableOptions&)>;

    [[nodiscard]] const PierLoads& loads() const { return *document().column().parts->loads; }

    [[nodiscard]] Table casesTable() const {
        try {
            return loadCasesTable(loads(), 30);
        } catch (const Error&) {
            return {};  // the verdict gives the cause
        }
    }

    [[nodiscard]] std::vector<Entry> settings() const {
        PierLoads shown = loads();
        return entriesOf([&](Fields& fields) { describeLoadSettings(fields, shown); });
    }

    void edit(const QString& label, const std::function<void(PierLoads&)>& change) {
        document().edit(label, [&](Project& project) {
            project.columns[document().selection().column].parts.edit(
                [&](PierParts& parts) { parts.loads.edit(change); });
        });
    }

    void import() {
        askFileToOpen(this, tr("Import load cases"), tr("Tables (*.csv *.txt *.tsv *.xlsx);;All files (*)"),
                      [this](const QString& file) {
                          read(
                              [name = file.toStdString()](const LoadTableOptions& options) {
                                  return inFile(name,
                                                [&] { return readLoadTable(readFile(pathFromUtf8(name)), options); });
                              },
                              {});
                      });
    }

    /// Asks for whatever the table leaves unsaid, and reads it again.
    void read(const Reader& reader, const LoadTableOptions& options) {
        const std::pair subject{document().generation(), document().selection().column};
        const auto take = [this, subject](const LoadTable& table) {
            if (subject != std::pair{document().generation(), document().selection().column}) return;
            notes_ = table.notes;
            edit(tr("take the load cases"), [&](PierLoads& loads) {
                takeLoadTable(loads, table);
                noted_ = loads.forces.digest();
            });
        };
        reading_.start(
            [reader, options](const Progress&) { return reader(options); }, take,
            [this, reader, options](const Error& error) {
                const std::vector<Entry> askable = entries(options);
                if (std::ranges::find(askable, error.field(), &Entry::path) == askable.end())
                    return showProblem(this, tr("Import load cases"), say(error.message()));
                askFor(this, say(error.cause()), wording(), options, [this, reader](const LoadTableOptions& said) {
                    read(reader, said);
                })->setObjectName("loadTableDialog");
            });
    }

    FieldForm* form_ = new FieldForm(wording());
    BlockView* results_ = introduce(new BlockView(wording()), "loadResults", tr("Other loads"));
    QPushButton* clear_ =
        makeButton("clearLoads", tr("Remove"), tr("Remove the load cases from this pier"), this,
                   [this] { edit(tr("remove the load cases"), [](PierLoads& loads) { loads.setCases({}); }); });
    std::vector<Message> notes_;
    std::uint64_t noted_ = 0;  ///< the cases that the notes are of
    Task reading_{workspace().workers, msg("Reading load cases")};
};

}  // namespace

ChecksTab* makeLoadsTab(const Workspace& workspace) {
    return new LoadsTab(workspace);
}

}  // namespace cimbra
