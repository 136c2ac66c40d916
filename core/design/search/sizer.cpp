#include "core/design/search/sizer.h"

#include <tbb/parallel_for.h>
#include <tbb/task_arena.h>
#include <algorithm>
#include <map>
#include <mutex>
#include <set>
#include <tuple>

#include "core/base/error.h"
#include "core/pier/cage_plan.h"

namespace cimbra {
namespace {

std::vector<double> distinctRising(const std::vector<double>& values) {
    const std::set<double> distinct(values.begin(), values.end());
    return {distinct.begin(), distinct.end()};
}

void addSizerCandidates(const Section& barred, Pier pier, const Code& code, const SizerOptions& options,
                        std::vector<SizedColumn>& candidates) {
    std::map<std::tuple<double, int, int>, SectionLayout> layouts;  // the spacing does not change them
    pier.section = barred;
    const BarRules rules = barRulesOf(code, pier);
    for (Section& section : hoopChoices(barred, options.hoopDiameters, options.spacings)) {
        const Hoops& hoops = section.hoops;
        const std::tuple key{hoops.diameter, hoops.legsParallelToDepth, hoops.legsParallelToWidth};
        if (!layouts.contains(key)) layouts.emplace(key, layOut(section));
        const SectionLayout& layout = layouts.at(key);
        pier.section.hoops = hoops;
        const ColumnQuantities quantities = scheduledQuantities(pier, layout, rules);
        const SizerPrices& prices = options.prices;
        candidates.push_back({.section = std::move(section),
                              .steelRatio = layout.steelRatio(),
                              .quantities = quantities,
                              .cost = prices.concrete * quantities.concrete + prices.bars * quantities.bars +
                                      prices.hoops * quantities.hoops});
    }
}

/// Takes a cell's candidates from the cheapest, and stops at the first that passes.
class CellSearch {
public:
    CellSearch(const Column& base, const DesignBasis& basis, SizerAim aim, std::vector<SizedColumn> candidates)
        : base_(base), basis_(basis), aim_(aim), candidates_(std::move(candidates)), trials_(candidates_.size()) {
        std::map<std::tuple<double, double, double>, std::size_t> known;
        for (std::size_t i = 0; i < candidates_.size(); ++i) {
            const SizedColumn& each = candidates_[i];
            const auto [found, added] = known.try_emplace(
                {each.quantities.concrete, each.steelRatio, each.section.bars.diameter}, cages_.size());
            if (added) cages_.push_back({i, i});
            cages_[found->second].heaviest = i;
            trials_[i].cage = found->second;
        }
    }

    void run(SizerCell& cell, const Progress& progress) {
        for (std::size_t i = 0; i < candidates_.size(); ++i) {
            if (!trials_[i].analysed) analyse(batchFrom(i, progress), progress);
            const std::optional<CheckRatios>& rating = trials_[i].rating;
            if (!rating || (cell.best && rating->worst() >= cell.best->ratios.worst())) continue;
            cell.best = candidates_[i];
            cell.best->ratios = *rating;
            if (rating->passes()) break;
        }
        cell.candidates = candidates_.size();
        cell.analysed = static_cast<std::size_t>(std::ranges::count(trials_, true, &Trial::analysed));
    }

private:
    struct Trial {
        std::size_t cage = 0;
        bool analysed = false;
        std::optional<CheckRatios> rating = {};
    };

    /// The candidates that differ only in their hoops.
    struct Cage {
        std::size_t lightest;
        std::size_t heaviest;
    };

    /// Whether the lightest and the heaviest hoops both fail one check by so much that none between can pass. The
    /// margin is wider under records, whose demand is jagged.
    [[nodiscard]] bool hopeless(const Cage& cage) const {
        const auto& light = trials_[cage.lightest].rating;
        const auto& heavy = trials_[cage.heaviest].rating;
        if (!light || !heavy) return false;
        return std::ranges::any_of(light->all(), [&](const RatedCheck& check) {
            const bool smooth = basis_.demand.smooth() && check.key != checkName(CheckKind::Records).key;
            return std::min(check.ratio, heavy->of(check.key)) > (smooth ? 1.1 : 1.3);
        });
    }

    /// What is worth analysing from this candidate on. Time histories go several at a time, to share vector lanes.
    std::vector<std::size_t> batchFrom(std::size_t first, const Progress& progress) {
        const Cage& own = cages_[trials_[first].cage];
        if (first == own.lightest) return {first};
        if (!trials_[own.heaviest].analysed) analyse({own.heaviest}, progress);
        std::vector<std::size_t> batch;
        if (hopeless(own)) return batch;
        const std::size_t most =
            basis_.demand.source == DemandSource::TimeHistory && !needsFibres(base_, basis_) ? 8 : 1;
        for (std::size_t i = first; i < trials_.size() && batch.size() < most; ++i) {
            if (!trials_[i].analysed && trials_[i].cage == trials_[first].cage) batch.push_back(i);
        }
        return batch;
    }

    void analyse(const std::vector<std::size_t>& batch, const Progress& progress) {
        std::vector<Column> columns(batch.size(), base_);
        for (std::size_t i = 0; i < batch.size(); ++i) columns[i].section = candidates_[batch[i]].section;
        auto ratings = rateColumns(columns, basis_, RatingDepth::UntilFailure, progress);
        for (std::optional<CheckRatios>& rating : ratings) {
            if (rating && aim_ == SizerAim::AvoidDamage) failOnDamage(*rating);
        }
        for (std::size_t i = 0; i < batch.size(); ++i) trials_[batch[i]] = {trials_[batch[i]].cage, true, ratings[i]};
    }

    const Column& base_;
    const DesignBasis& basis_;
    SizerAim aim_;
    std::vector<SizedColumn> candidates_;
    std::vector<Trial> trials_;  ///< one a candidate
    std::vector<Cage> cages_;
};

}  // namespace

void failOnDamage(CheckRatios& ratios) {
    for (const Doubt doubt :
         {Doubt::SafeDisplacement, Doubt::BarBuckling, Doubt::ShearBeforeFlexure, Doubt::WebCrushing, Doubt::Wear}) {
        if (std::ranges::find(ratios.doubts, doubt) != ratios.doubts.end())
            ratios.raise({std::string(doubtName(doubt).key), doubtName(doubt).label, 1.01});
    }
}

void checkSizerInputs(const Column& column, const SizerOptions& options) {
    double count = 1;
    for (const Entry& entry : entries(options)) {
        checkRange(entry);
        const auto* list = std::get_if<std::vector<double>>(&entry.value);
        if (list == nullptr) continue;
        if (list->empty() && entry.path != "widths") throw InputError(msg("A value is needed."), entry.path);
        count *= static_cast<double>(std::max<std::size_t>(list->size(), 1));
    }
    if (count > mostSizerCandidates || options.sizes.size() * options.steelRatios.size() > 10'000) {
        throw InputError(msg("These lists make %1 candidates. The limit is %2, on a map of up to 10000 cells.", count,
                             mostSizerCandidates),
                         "sizes");
    }
    checkHasMass(column);
    if (!sectionSize(column.section))
        throw InputError(msg("The sizer needs a shape with a diameter or a depth that it can vary."));
    if (hasPlacedBars(column.section) || column.section.confinement)
        throw InputError(msg("Bars placed one by one, and a confinement of your own, cannot be chosen automatically."));
}

bool SizerResult::complete() const {
    return std::ranges::all_of(cells, &SizerCell::done);
}

std::size_t SizerResult::candidates() const {
    std::size_t sum = 0;
    for (const SizerCell& cell : cells) sum += cell.candidates;
    return sum;
}

std::size_t SizerResult::analysed() const {
    std::size_t sum = 0;
    for (const SizerCell& cell : cells) sum += cell.analysed;
    return sum;
}

std::vector<SizedColumn> SizerResult::ranking() const {
    std::vector<SizedColumn> passing;
    std::set<std::pair<double, double>> seen;  // neighbouring ratios may round to the same bars
    for (const SizerCell& cell : cells) {
        if (cell.best && cell.best->ratios.passes() && seen.insert({cell.best->cost, cell.best->steelRatio}).second)
            passing.push_back(*cell.best);
    }
    std::ranges::stable_sort(passing, {}, &SizedColumn::cost);
    return passing;
}

std::optional<SizedColumn> SizerResult::nearest() const {
    std::optional<SizedColumn> found;
    for (const SizerCell& cell : cells) {
        if (cell.best && (!found || cell.best->ratios.worst() < found->ratios.worst())) found = cell.best;
    }
    return found;
}

Column sizerBase(Column column, const SizerOptions& options) {
    column.name.clear();
    Section& section = column.section;
    if (!sectionSize(section)) return column;
    const bool widthVaries = !options.widths.empty() && sectionWidth(section);
    section = resized(section, 1, widthVaries ? std::optional(1.0) : std::nullopt);
    const Section plain;
    section.bars.count = plain.bars.count;
    section.bars.alongWidth = plain.bars.alongWidth;
    section.bars.alongDepth = plain.bars.alongDepth;
    section.bars.diameter = plain.bars.diameter;
    section.bars.bundle = 1;
    section.hoops.diameter = plain.hoops.diameter;
    section.hoops.spacing = plain.hoops.spacing;
    section.hoops.legsParallelToDepth = section.hoops.legsParallelToWidth = 2;
    return column;
}

std::vector<SizedColumn> sizerCandidates(const Column& column, const SizerOptions& options, double size,
                                         double steelRatio, const Code& code) {
    std::vector<std::optional<double>> widths;
    if (sectionWidth(column.section)) widths.assign(options.widths.begin(), options.widths.end());
    if (widths.empty()) widths.emplace_back();
    std::vector<SizedColumn> candidates;
    for (const auto& width : widths) {
        Section section = resized(column.section, size, width);
        section.hoops.diameter = *std::ranges::max_element(options.hoopDiameters);  // it leaves the bars least room
        for (const double diameter : distinctRising(options.barDiameters)) {
            const auto barred = withBars(section, steelRatio, diameter);
            // Bars so coarse that they overshoot the ratio by a third belong to another cell of the map.
            if (barred && layOut(*barred).steelRatio() <= 4 * steelRatio / 3)
                addSizerCandidates(*barred, column, code, options, candidates);
        }
    }
    std::ranges::stable_sort(candidates, {}, &SizedColumn::cost);
    return candidates;
}

SizerResult sizeColumn(const Column& column, const DesignBasis& basis, const SizerOptions& options, const SizerRun& run,
                       const Progress& progress) {
    checkSizerInputs(column, options);
    if (!basis.code.chosen()) throw InputError(msg("Choose a design code first: the sizer needs its checks."));
    checkUsable(basis);
    const Column base = sizerBase(column, options);
    SizerResult result;
    for (const double size : distinctRising(options.sizes)) {
        for (const double ratio : distinctRising(options.steelRatios)) result.cells.push_back({size, ratio});
    }
    std::mutex mutex;
    std::atomic<std::size_t> next = 0;
    std::atomic<std::size_t> finished = 0;
    const auto fraction = [&] { return static_cast<double>(finished) / static_cast<double>(result.cells.size()); };
    tbb::task_arena arena(run.threads > 0 ? run.threads : tbb::task_arena::automatic);
    arena.execute([&] {
        // Cells are taken in order, so that the map fills from the small sizes, where the cheap columns are.
        tbb::parallel_for(std::size_t{0}, result.cells.size(), [&](std::size_t) {
            const std::size_t index = next++;
            SizerCell cell = result.cells[index];
            const double done = fraction();
            std::vector<SizedColumn> candidates =
                sizerCandidates(base, options, cell.size, cell.steelRatio, basis.code);
            std::erase_if(candidates, [&](const SizedColumn& each) {
                return each.section.hoops.spacing > basis.code->buildable(each.section).widestHoopSpacing + 1e-9;
            });
            CellSearch(base, basis, options.aim, std::move(candidates)).run(cell, progress.part(done, done));
            cell.done = true;
            const std::scoped_lock lock(mutex);
            result.cells[index] = std::move(cell);
            ++finished;
            if (run.partial) run.partial(result);
            progress.update(fraction());
        });
    });
    const std::vector<SizedColumn> ranking = result.ranking();
    if (const auto chosen = ranking.empty() ? result.nearest() : ranking.front()) {
        Column built = base;
        built.section = chosen->section;
        result.reservations = judgePier(built, basis, progress.part(1, 1)).verdict.reservations;
        for (const Reservation& each : result.reservations) result.warnings.push_back(each.text);
    }
    return result;
}

void describe(Fields& fields, SizerOptions& options) {
    fields.numbers(options.sizes, {.key = "sizes",
                                   .label = msg("Sizes"),
                                   .help = msg("The diameters or depths to try: a list, or from:to:count."),
                                   .quantity = Quantity::Size,
                                   .range = {0.1, 20}});
    fields.numbers(options.widths, {.key = "widths",
                                    .label = msg("Widths"),
                                    .help = msg("For a shape that has a width. Left empty, the column keeps its own."),
                                    .quantity = Quantity::Size,
                                    .range = {0.1, 20}});
    fields.numbers(options.steelRatios, {.key = "steel_ratios",
                                         .label = msg("Steel ratios"),
                                         .help = msg("The ratios to try. Each is rounded up to whole bars."),
                                         .quantity = Quantity::Ratio,
                                         .range = {0.001, 0.08}});
    fields.numbers(options.barDiameters, barDiametersField());
    fields.numbers(options.hoopDiameters, hoopDiametersField());
    fields.numbers(options.spacings,
                   {.key = "spacings",
                    .label = msg("Hoop spacings"),
                    .help = msg("Those beyond six bar diameters, a fifth of the section or 200 mm are passed over."),
                    .quantity = Quantity::Size,
                    .range = {0.02, 1}});
    fields.choice(options.aim,
                  {.key = "aim",
                   .label = msg("Accept"),
                   .help = msg("A pass may carry a reservation that foretells damage, such as bars that buckle."),
                   .since = 2},
                  {{SizerAim::Pass, "pass", msg("Any pass")},
                   {SizerAim::AvoidDamage, "avoid-damage", msg("No foretold damage")}});
    fields.group({.key = "prices", .label = msg("Prices")}, [&] {
        const Message help =
            msg("Placed, in any one currency. Only the proportions between prices affect the ranking.");
        const Range range{1e-6, 1e12};
        fields.number(options.prices.concrete, {"concrete", msg("Concrete, a m³"), help, Quantity::Number, range});
        fields.number(options.prices.bars, {"bars", msg("Bars, a kg"), help, Quantity::Number, range});
        fields.number(options.prices.hoops, {"hoops", msg("Hoops, a kg"), help, Quantity::Number, range});
    });
}

}  // namespace cimbra
