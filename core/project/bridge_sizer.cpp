#include "core/project/bridge_sizer.h"

#include <map>

#include <set>

#include "core/base/error.h"
#include "core/project/evaluation.h"
#include "core/project/parts/design_part.h"
#include "core/project/project_bridge.h"
#include "core/report/chapters/design/check_chapter.h"

namespace cimbra {
namespace {

constexpr double unrated = std::numeric_limits<double>::infinity();
/// Added to the excess of a bridge for each round of shaking that it fails before.
constexpr double unshaken = 1e3;

/// One size and its bars, with each choice of hoops from the cheapest.
using SizerCage = std::vector<SizedColumn>;

std::vector<SizedGroup> groupsOf(const Project& project, PierGrouping grouping) {
    const std::vector<BridgeSupport>& supports = project.bridge->plan.value().supports;
    std::vector<SizedGroup> groups;
    std::map<std::string, std::size_t> places;
    for (std::size_t i = 0; i < supports.size(); ++i) {
        const auto [place, added] =
            places.try_emplace(grouping == PierGrouping::Together ? "" : supports[i].group, groups.size());
        if (added) groups.emplace_back();
        groups[place->second].piers.push_back(pierOfSupport(project, i));
    }
    return groups;
}

/// Unless a site needs them.
Project withoutRecords(Project project) {
    const auto spectral = [](const Site& site) { return site.demand.source == DemandSource::Spectrum; };
    if (spectral(*project.site) && std::ranges::all_of(project.otherBases->items, spectral, &OtherBasis::site))
        project.motions.clear();
    return project;
}

class BridgeSearch {
public:
    BridgeSearch(Project project, PierGrouping grouping, const Progress& progress)
        : project_(std::move(project)),
          options_(project_.design->sizer.value_or(SizerOptions{})),
          progress_(progress),
          sizing_{groupsOf(project_, grouping)} {
        for (const SizedGroup& group : sizing_.groups) cages_.push_back(cagesOf(group));
        // The many trials would push the project's own analyses out.
        project_.bridge.edit([](BridgeInputs& inputs) { inputs.plan->analyses = std::make_shared<ResultCache>(); });
        static_cast<void>(ProjectBridge(project_).model());  // it throws for a bridge that cannot stand
    }

    BridgeSizing run() {
        constexpr std::size_t mostRounds = 8;
        const std::size_t count = sizing_.groups.size();
        std::size_t settled = 0;
        for (std::size_t turn = 0; turn < mostRounds * count && settled < count; ++turn) {
            done_ = 1 - std::pow(0.5, static_cast<double>(turn) / static_cast<double>(count));
            settled = improve(turn % count, turn < count) ? 1 : settled + 1;
        }
        for (SizedGroup& group : sizing_.groups) {
            group.column.ratios = {};
            for (const CheckRatios& ratios : ratiosOf(project_, group.piers)) {
                for (const RatedCheck& check : ratios.all()) group.column.ratios.raise(check);
                group.column.ratios.doubts.insert(group.column.ratios.doubts.end(), ratios.doubts.begin(),
                                                  ratios.doubts.end());
            }
        }
        return sizing_;
    }

private:
    [[nodiscard]] std::vector<SizerCage> cagesOf(const SizedGroup& group) const {
        const Code code = chosenBasis(project_, group.piers.front()).code;
        double length = 0;
        for (const std::size_t pier : group.piers) {
            if (!chosenBasis(project_, pier).code.chosen())
                throw InputError(msg("Choose a design code first: the sizer needs its checks."));
            length += project_.columns[pier].parts->count * project_.columns[pier].height;
        }
        const Pier first = placedPier(project_, group.piers.front());
        checkSizerInputs(first, options_);
        const Column base = sizerBase(first, options_);
        std::map<std::tuple<double, double, double>, SizerCage> found;
        for (const double size : options_.sizes) {
            for (const double ratio : options_.steelRatios) {
                progress_.update(0);
                std::map<std::tuple<double, double, double>, SizerCage> cell;
                for (SizedColumn& each : sizerCandidates(base, options_, size, ratio, code)) {
                    if (each.section.hoops.spacing > code->buildable(each.section).widestHoopSpacing + 1e-9) continue;
                    each.cost *= length / first.height;
                    cell[{each.quantities.concrete, each.steelRatio, each.section.bars.diameter}].push_back(each);
                }
                found.merge(cell);
            }
        }
        std::vector<SizerCage> cages;
        cages.reserve(found.size());
        for (auto& entry : found) cages.push_back(std::move(entry.second));
        std::ranges::stable_sort(cages, {}, [](const SizerCage& cage) { return cage.front().cost; });
        return cages;
    }

    [[nodiscard]] Project withSection(const SizedGroup& group, const Section& section) const {
        Project tried = project_;
        for (const std::size_t pier : group.piers) tried.columns[pier].section = section;
        return tried;
    }

    [[nodiscard]] double excessOf(CheckRatios ratios) const {
        if (options_.aim == SizerAim::AvoidDamage) failOnDamage(ratios);
        return std::max(0.0, ratios.worst() - 1);
    }

    std::vector<CheckRatios> ratiosOf(const Project& tried, const std::vector<std::size_t>& piers) {
        const ProjectBridge bridge(tried);
        std::vector<CheckRatios> all;
        all.reserve(piers.size());
        for (const std::size_t pier : piers)
            all.push_back(evaluateVerdict(tried, bridge, pier, cache_, progress_.part(done_, done_)).outcome.ratios());
        return all;
    }

    /// By how much the piers' worst ratios pass one, summed. The slow records come last, and only if all else passes:
    /// first by the rules, and then by fibres.
    double excessOf(const Project& tried) {
        const auto sum = [&](const Project& each) {
            double excess = 0;
            for (const SizedGroup& group : sizing_.groups) {
                for (const CheckRatios& ratios : ratiosOf(each, group.piers)) excess += excessOf(ratios);
            }
            return excess;
        };
        const Project quick = byRules(tried);
        const Project still = withoutRecords(quick);
        if (const double first = sum(still); first > 0) return 2 * unshaken + first;
        if (const double second = still.motions.size() == tried.motions.size() ? 0 : sum(quick); second > 0)
            return unshaken + second;
        return shakesFibres(tried) ? sum(tried) : 0;
    }

    /// The lightest hoops that pass the group's own checks, or else the heaviest, and the excess of those checks. Hoops
    /// hardly change the stiffness, so one analysis of the bridge serves them all.
    std::pair<const SizedColumn*, double> hoopsFor(const SizedGroup& group, const SizerCage& cage) {
        const Project tried = byRules(withSection(group, cage.back().section));
        const ProjectBridge bridge(tried);
        std::vector<std::pair<Column, DesignBasis>> members;
        for (const std::size_t pier : group.piers) {
            const OtherBasis basis = chosenBasis(tried, pier);
            members.emplace_back(bridge.placed(pier),
                                 DesignBasis(basis.code, bridge.demandOn(supportOf(tried, pier).value(), basis,
                                                                         progress_.part(done_, done_))));
        }
        const auto excess = [&](const SizedColumn& candidate) {
            for (auto& [column, basis] : members) {
                column.section = candidate.section;
                const auto rating = rateColumns({&column, 1}, basis, RatingDepth::UntilFailure).front();
                if (const double own = rating ? excessOf(*rating) : unrated; own > 0) return own;
            }
            return 0.0;
        };
        const double heaviest = excess(cage.back());
        if (heaviest == 0 && excessOf(withoutRecords(tried)) > 0) return {&cage.back(), 0};  // no hoops mend the others
        for (std::size_t i = 0; heaviest < 0.1 && i + 1 < cage.size(); ++i) {
            if (excess(cage[i]) == 0) return {&cage[i], 0};
        }
        return {&cage.back(), heaviest};
    }

    /// Returns whether the group's section changed. At its first turn it must take one of the sizer's.
    bool improve(std::size_t index, bool firstTurn) {
        SizedGroup& group = sizing_.groups[index];
        std::pair best{firstTurn ? unrated : excess_, group.column.cost};
        const SizedColumn* chosen = nullptr;
        for (const SizerCage& cage : cages_[index]) {
            if (best.first == 0 && cage.front().cost >= best.second) break;
            progress_.update(done_);
            if (best.first == 0 && hopeless_.contains(&cage)) continue;
            try {
                const auto [candidate, own] = hoopsFor(group, cage);
                if (own > 0.15) hopeless_.insert(&cage);
                if ((own > 0 && 2 * unshaken + own >= best.first) ||
                    (best.first == 0 && candidate->cost >= best.second))
                    continue;
                const std::pair score{excessOf(withSection(group, candidate->section)), candidate->cost};
                if (score >= best) continue;
                best = score;
                chosen = candidate;
            } catch (const Error&) {
                continue;  // it cannot be built, or cannot carry its load
            }
        }
        if (chosen == nullptr && firstTurn)
            throw NoSolution(msg("None of the sizer's sections can be built and carry the load of %1.",
                                 project_.columns[group.piers.front()].name));
        if (chosen == nullptr) return false;
        excess_ = best.first;
        group.column = *chosen;
        project_ = withSection(group, chosen->section);
        return true;
    }

    Project project_;
    SizerOptions options_;
    Progress progress_;
    BridgeSizing sizing_;
    std::vector<std::vector<SizerCage>> cages_;  ///< of each group
    std::set<const SizerCage*> hopeless_;        ///< they failed by so much that later turns pass them over
    ResultCache cache_;
    double excess_ = unrated;
    double done_ = 0;
};

}  // namespace

bool BridgeSizing::passes() const {
    return std::ranges::all_of(groups, [](const SizedGroup& group) { return group.column.ratios.passes(); });
}

double BridgeSizing::cost() const {
    double sum = 0;
    for (const SizedGroup& group : groups) sum += group.column.cost;
    return sum;
}

void BridgeSizing::applyTo(Project& project) const {
    for (const SizedGroup& group : groups) {
        for (const std::size_t pier : group.piers) project.columns.at(pier).section = group.column.section;
    }
}

BridgeSizing sizeBridge(const Project& project, PierGrouping grouping, const Progress& progress) {
    if (!project.bridge->plan || project.bridge->plan->supports.empty())
        throw InputError(msg("There is no pier in a bridge to size."));
    Project start = project;
    const std::vector<SizedGroup> groups = groupsOf(project, grouping);
    const auto shapeOf = [&](const SizedGroup& group) {
        return project.columns[group.piers.front()].section.shape.index();
    };
    // From sections that are too large, the first group would take all the slack. One section for all starts fairer.
    if (groups.size() > 1 && std::ranges::all_of(groups, [&](const SizedGroup& group) {
            return shapeOf(group) == shapeOf(groups.front());
        })) {
        const BridgeSizing alike = BridgeSearch(project, PierGrouping::Together, progress.part(0, 0.2)).run();
        if (alike.passes()) alike.applyTo(start);
    }
    return BridgeSearch(start, grouping, progress.part(groups.size() > 1 ? 0.2 : 0, 1)).run();
}

Blocks sizingBlocks(const Project& project, const BridgeSizing& sizing) {
    Table table{msg("Sections that the sizer found"),
                {{msg("Piers")}, {msg("Section")}, {msg("Cost")}, {msg("Worst ratio then")}}};
    for (const SizedGroup& group : sizing.groups) {
        const Section& section = group.column.section;
        std::string names;
        for (const std::size_t pier : group.piers)
            names.append(names.empty() ? "" : ", ").append(project.columns.at(pier).name);
        table.rows.push_back({names,
                              msg("%1; bars %2; hoops %3", sizeText(section), barsText(section), hoopsText(section)),
                              formatNumber(std::round(group.column.cost), 12), governingText(group.column.ratios)});
    }
    Blocks blocks;
    blocks.add(sizing.passes()
                   ? Notice{msg("With these sections no pier fails, and the columns cost %1.",
                                formatNumber(std::round(sizing.cost()), 12)),
                            Tone::Neutral}
                   : Notice{msg("The search found no sections with which every pier passes. These come nearest."),
                            Tone::Fail});
    blocks.add(std::move(table));
    return blocks;
}

}  // namespace cimbra
