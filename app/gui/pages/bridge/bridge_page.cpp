// The Bridge page: its form, its drawing with every pier's verdict, and its modes and demands.
#include <QComboBox>
#include <QGridLayout>
#include <QSplitter>
#include <QStackedWidget>
#include <QTabWidget>
#include <set>

#include "app/gui/all_piers.h"
#include "app/gui/document.h"
#include "app/gui/pages/bridge/bridge_sizer_tab.h"
#include "core/project/editing.h"
#include "core/project/project_bridge.h"
#include "core/report/chapters/bridge_chapter.h"
#include "core/report/chapters/design/verdict_chapter.h"
#include "widgets/bridge/bridge_view.h"
#include "widgets/controls.h"
#include "widgets/form/field_form.h"
#include "widgets/report/block_view.h"

namespace cimbra {
namespace {

struct ShownBridge {
    Message sentence;
    Blocks piers;
    Blocks modes;
    std::vector<std::pair<BentDirection, BridgeMode>> shapes = {};
};

ShownBridge shownBridge(const Project& project, const Progress& progress) {
    const ProjectBridge bridge(project);
    const auto response = bridge.response(project.site->demand, progress);
    ShownBridge shown{bridgeSentence(bridge.model(), *response), bridgePierBlocks(bridge.model(), *response),
                      bridgeModeBlocks(*response)};
    shown.modes.add(bridgeMethod());
    for (const BentDirection way : {BentDirection::Along, BentDirection::Across}) {
        for (const BridgeMode& mode : (*response)[way].modes) {
            if (!mode.shape.deck.empty()) shown.shapes.emplace_back(way, mode);
        }
    }
    return shown;
}

class BridgePage : public Page {
public:
    explicit BridgePage(const Workspace& workspace) : Page(workspace) {
        form_->setObjectName("bridgeForm");
        form_->setEntries(shownEntries());
        views_->addWidget(
            emptyNotice(tr("Tick “Join the piers in a bridge” to put the project's piers under one continuous deck, or "
                           "open the example “Viaduct on soft ground”.")));
        views_->addWidget(makeResults());
        setContent(splitPanes(Qt::Horizontal, {{form_, 0}, {views_, 1}}));
        connect(form_, &FieldForm::edited, this, &BridgePage::apply);
        connect(form_, &FieldForm::refusalChanged, this, &BridgePage::showResults);
        connect(tabs_, &QTabWidget::currentChanged, this, &BridgePage::showResults);
        connect(modeChoice_, &QComboBox::activated, this, &BridgePage::showMode);
        connect(view_, &BridgeView::dragged, this, &BridgePage::drag);
        connect(view_, &BridgeView::dragFinished, &document(), &Document::endGesture);
        connect(view_, &BridgeView::pierChosen, this, [this](std::size_t support) {
            if (const auto pier = pierAt(support)) document().select({*pier, document().selection().motion});
        });
    }

    void refresh() override {
        form_->setEntries(shownEntries());
        const bool on = document().project().bridge->plan.has_value();
        views_->setCurrentIndex(on ? 1 : 0);
        if (!on || std::exchange(generation_, document().generation()) != document().generation()) bridge_.clear();
        if (on) {
            bridge_.request(document().key(), [project = document().snapshot()](const Progress& progress) {
                return shownBridge(*project, progress);
            });
            piers_.follow();
        }
        sizer_->refresh();
        showResults();
    }

private:
    QWidget* makeResults() {
        tabs_->setObjectName("bridgeTabs");
        tabs_->setDocumentMode(true);
        tabs_->addTab(demands_, tr("Piers"));
        tabs_->addTab(modes_, tr("Modes"));
        tabs_->addTab(sizer_, tr("Sizer"));
        modeChoice_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
        auto* upper = new QWidget;
        auto* grid = new QGridLayout(upper);
        grid->setContentsMargins(0, 4, 4, 0);
        grid->addWidget(notice_, 0, 0);
        grid->addWidget(modeChoice_, 0, 1);
        grid->addWidget(view_, 1, 0, 1, 2);
        grid->setColumnStretch(0, 1);
        grid->setRowStretch(1, 1);
        return splitPanes(Qt::Vertical, {{upper, 1}, {tabs_, 1}});
    }

    /// A support's pier is saved by its name, and chosen from a list.
    std::vector<Entry> shownEntries() {
        std::vector<Entry> shown = entries(*document().project().bridge);
        for (Entry& entry : shown) {
            if (entry.field.key != "pier") continue;
            entry.kind = FieldKind::Choice;
            for (const Column& pier : document().project().columns)
                entry.options.push_back({*names_.insert(pier.name).first, pier.name});
            const std::string& chosen = *names_.insert(std::get<std::string>(entry.value)).first;
            if (std::ranges::count(entry.options, chosen, &Option::key) == 0)
                entry.options.push_back({chosen, msg("%1 (missing)", chosen)});
        }
        return shown;
    }

    [[nodiscard]] std::optional<std::size_t> pierAt(std::size_t support) const {
        const Project& project = document().project();
        const auto found =
            std::ranges::find(project.columns, project.bridge->plan.value().supports.at(support).pier, &Column::name);
        if (found == project.columns.end()) return std::nullopt;
        return static_cast<std::size_t>(found - project.columns.begin());
    }

    void apply(const FieldEdit& edit) {
        try {
            document().edit(editLabel(shownEntries(), edit), [&](Project& project) { editBridge(project, edit); });
        } catch (const InputError& error) {
            refresh();
            form_->setProblem(&error);
        }
    }

    void drag(BridgeView::Dimension dimension, std::size_t index, double length) {
        if (!document().project().bridge->plan) return;
        if (dimension == BridgeView::Dimension::Height) {
            if (const auto pier = pierAt(index))
                document().edit(
                    tr("drag a pier's height"), [&](Project& project) { project.columns[*pier].height = length; },
                    Gesture::Continuing);
            return;
        }
        std::vector<double> spans = document().project().bridge->plan.value().layout.spans;
        if (index >= spans.size()) return;
        spans[index] = length;
        document().edit(
            tr("drag a span"),
            [&](Project& project) {
                editBridge(project, {"bridge.spans", spans});
            },
            Gesture::Continuing);
    }

    /// A verdict that is out of date lends no colour, nor does a pass that the fibres may still overturn.
    void showDrawing(const BridgePlan& plan) {
        const auto outcomes =
            piers_.live().freshness() == Freshness::Current && !form_->hasRefusal() ? piers_.live().value() : nullptr;
        std::vector<SketchedPier> sketches;
        for (std::size_t i = 0; i < plan.supports.size(); ++i) {
            const auto pier = pierAt(i);
            SketchedPier& sketch = sketches.emplace_back(sketchOf(
                pier ? document().project().columns[*pier] : Column{.name = "?"}, plan.supports[i].bearing.top));
            if (!pier || !outcomes || *pier >= outcomes->size()) continue;
            const Verdict& verdict = (*outcomes)[*pier].verdict;
            if (!piers_.provisional() || toneOf(verdict) == Tone::Fail) sketch.tone = toneOf(verdict);
            if (const auto worst = verdict.governing()) sketch.note = worst->ratioText();
        }
        view_->setBridge(plan.layout, std::move(sketches));
    }

    void showMode() {
        const int chosen = modeChoice_->currentIndex() - 1;
        if (!shown_ || chosen < 0) return view_->setMode(std::nullopt, {});
        const auto& [way, mode] = shown_->shapes.at(static_cast<std::size_t>(chosen));
        view_->setMode(mode.shape, way);
    }

    void listModes() {
        const int chosen = modeChoice_->currentIndex();
        modeChoice_->clear();
        modeChoice_->addItem(tr("Animate a mode…"));
        for (std::size_t i = 0; shown_ && i < shown_->shapes.size(); ++i) {
            const auto& [way, mode] = shown_->shapes[i];
            modeChoice_->addItem(say(msg("%1, %2: %3 of the mass", Measure{mode.period, Quantity::Time},
                                         directionName(way), Measure{mode.massShare, Quantity::Ratio})));
        }
        modeChoice_->setCurrentIndex(chosen < modeChoice_->count() ? std::max(chosen, 0) : 0);
        showMode();
    }

    void showResults() {
        const Error* error = bridge_.error();
        form_->setProblem(error);
        const std::optional<BridgePlan>& plan = document().project().bridge->plan;
        if (!plan) return;
        showDrawing(*plan);
        if (std::exchange(shown_, bridge_.value()) != bridge_.value() || modeChoice_->count() == 0) {
            listModes();
            filled_ = nullptr;
        }
        if (QWidget* tab = tabs_->currentWidget(); tab != sizer_ && std::exchange(filled_, tab) != tab)
            (tab == demands_ ? demands_ : modes_)
                ->setBlocks(!shown_           ? Blocks()
                            : tab == demands_ ? shown_->piers
                                              : shown_->modes);
        notice_->tell(say(error != nullptr ? error->cause()
                          : shown_         ? shown_->sentence
                                           : Message()),
                      error != nullptr ? Tone::Fail : Tone::Neutral);
        const Freshness freshness = form_->hasRefusal() ? Freshness::Stale : bridge_.freshness();
        for (QWidget* view : {demands_, modes_}) setFreshness(view, freshness);
        setFreshness(notice_, error != nullptr ? Freshness::Current : freshness);
    }

    FieldForm* form_ = new FieldForm(wording());
    QStackedWidget* views_ = new QStackedWidget;
    NoticeLabel* notice_ = new NoticeLabel("bridgeNotice");
    QComboBox* modeChoice_ =
        introduce(new QComboBox, "bridgeMode", tr("Modes"), tr("The mode that swings in the drawing."));
    BridgeView* view_ =
        introduce(new BridgeView(wording()), "bridgeView", tr("Elevation and plan"),
                  tr("Drag a square at a pier's foot to change its height, or on the deck to change a span."));
    QTabWidget* tabs_ = new QTabWidget;
    BlockView* demands_ = introduce(new BlockView(wording()), "bridgeDemands", tr("Piers"));
    BlockView* modes_ = introduce(new BlockView(wording()), "bridgeModes", tr("Modes"));
    Page* sizer_ = makeBridgeSizerTab(workspace());
    std::set<std::string> names_;  ///< the keys of the form's options point into these
    int generation_ = -1;
    std::shared_ptr<const ShownBridge> shown_;
    const QWidget* filled_ = nullptr;  ///< the tab that holds `shown_`
    Live<ShownBridge> bridge_{workspace().workers, msg("Bridge"), [this] { showResults(); }};
    AllPiers piers_{workspace(), [this] { showResults(); }};
};

}  // namespace

Page* makeBridgePage(const Workspace& workspace) {
    return new BridgePage(workspace);
}

}  // namespace cimbra
