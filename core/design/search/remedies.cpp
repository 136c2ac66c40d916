#include "core/design/search/remedies.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

#include "core/design/search/changes.h"
#include "core/pier/reinforcing.h"

namespace cimbra {
namespace {

/// The positions of the steps worth offering.
std::set<std::size_t> leastMendingSteps(const std::vector<std::optional<CheckRatios>>& ratings,
                                        const std::vector<RatedCheck>& failing) {
    const auto first = [&](const auto& test) {
        return static_cast<std::size_t>(
            std::ranges::find_if(ratings, [&](const auto& rating) { return rating && test(*rating); }) -
            ratings.begin());
    };
    std::set<std::size_t> chosen{first([](const CheckRatios& ratios) { return ratios.passes(); })};
    if (*chosen.begin() == ratings.size()) {
        for (const RatedCheck& check : failing)
            chosen.insert(first([&](const CheckRatios& ratios) { return ratios.of(check.key) <= 1; }));
    }
    chosen.erase(ratings.size());
    return chosen;
}

std::vector<CheckKind> commonKinds(const std::vector<RatedCheck>& checks) {
    std::vector<CheckKind> kinds;
    for (const RatedCheck& check : checks) {
        if (const auto kind = checkKindOf(check.key)) kinds.push_back(*kind);
    }
    return kinds;
}

/// How far all the failed checks are from passing.
double shortfallOf(const CheckRatios& ratios) {
    double sum = 0;
    for (const RatedCheck& check : ratios.all())
        sum += check.ratio > 1 ? 0.05 + std::log(std::min(check.ratio, 20.0)) : 0;
    return sum;
}

class RemedySearch {
public:
    RemedySearch(const DesignBasis& basis, Remedies& found) : basis_(basis), found_(found) {}

    void offerLeast(const ChangeSteps& steps, const Progress& progress) {
        const auto ratings = rate(steps, progress);
        for (const std::size_t i : leastMendingSteps(ratings, found_.failed))
            offer(steps[i], ratings[i].value_or(CheckRatios{}));
    }

    /// Heavy hoops find the section, and are then lightened.
    void offerJoint(const ChangeSteps& steps, const Progress& progress) {
        const auto ratings = rate(steps, progress.part(0, 0.7));
        for (const std::size_t i : leastMendingSteps(ratings, found_.failed)) {
            const CheckRatios rating = ratings[i].value_or(CheckRatios{});
            const auto mendsAnew = [&](const RatedCheck& check) { return rating.of(check.key) <= 1 && !mended(check); };
            if (rating.passes()) {
                offerLeast(withEachHoop(steps[i].pier), progress.part(0.7, 1));
            } else if (std::ranges::any_of(found_.failed, mendsAnew)) {
                offer(steps[i], rating);
            }
        }
    }

    /// From the change that came nearest, adds the one that helps most, for as long as any does.
    void offerChain(Range steelRatios, const Progress& progress) {
        constexpr std::size_t mostLinks = 4;
        for (std::size_t link = 0; nearest_ && link < mostLinks && !nearest_->ratios.passes(); ++link) {
            const Nearest before = *nearest_;
            for (ChangeSteps& family : singleChanges(before.change.pier, steelRatios)) {
                for (Change& step : family) step.text = msg("%1. %2", before.change.text, step.text);
                rate(thinned(std::move(family)), progress.item(link, mostLinks));
            }
            if (nearest_->shortfall >= before.shortfall) break;
        }
        if (!nearest_) return;
        const auto mendsAnew = [&](const RatedCheck& check) {
            return nearest_->ratios.of(check.key) <= 1 && !mended(check);
        };
        if (nearest_->ratios.passes() || std::ranges::any_of(found_.failed, mendsAnew))
            offer(nearest_->change, nearest_->ratios);
    }

    [[nodiscard]] bool anyPasses() const {
        return std::ranges::any_of(found_.remedies, [](const Remedy& each) { return each.ratios.passes(); });
    }

    [[nodiscard]] bool mended(const RatedCheck& check) const {
        return std::ranges::any_of(found_.remedies, [&](const Remedy& each) { return each.ratios.of(check.key) <= 1; });
    }

    [[nodiscard]] double nearest(const RatedCheck& check) const {
        return std::min(check.ratio, least_.contains(check.key) ? least_.at(check.key) : check.ratio);
    }

private:
    struct Nearest {
        Change change;
        CheckRatios ratios;
        double shortfall;
    };

    /// Steps 1, 2, 4, 8 and so on, and the last.
    static ChangeSteps thinned(ChangeSteps steps) {
        ChangeSteps kept;
        for (std::size_t i = 1; i <= steps.size(); ++i) {
            if ((i & (i - 1)) == 0 || i == steps.size()) kept.push_back(std::move(steps[i - 1]));
        }
        return kept;
    }

    /// It stops after a step that passes. Time histories go several at a time, to share vector lanes.
    std::vector<std::optional<CheckRatios>> rate(const ChangeSteps& steps, const Progress& progress) {
        const bool shaken = basis_.demand.source == DemandSource::TimeHistory || !basis_.alsoUnder.empty();
        const std::size_t together = shaken && !steps.empty() && !needsFibres(steps.front().pier, basis_) ? 8 : 1;
        std::vector<std::optional<CheckRatios>> ratings;
        bool passed = false;
        while (ratings.size() < steps.size() && !passed) {
            std::vector<Column> columns;
            for (std::size_t i = ratings.size(); i < std::min(steps.size(), ratings.size() + together); ++i)
                columns.push_back(steps[i].pier);
            for (auto& rating :
                 rateColumns(columns, basis_, RatingDepth::Complete, progress.item(ratings.size(), steps.size()))) {
                if (rating) note(steps[ratings.size()], *rating);
                passed = passed || (rating && rating->passes());
                ratings.push_back(std::move(rating));
            }
        }
        return ratings;
    }

    void note(const Change& change, const CheckRatios& ratios) {
        for (const RatedCheck& check : found_.failed)
            least_[check.key] = std::min(nearest(check), ratios.of(check.key));
        const double shortfall = shortfallOf(ratios);
        if (!nearest_ || shortfall < nearest_->shortfall - 0.02) nearest_ = {change, ratios, shortfall};
    }

    void offer(const Change& change, const CheckRatios& ratios) {
        Remedy remedy{.change = change.text, .section = change.pier.section, .ratios = ratios, .pier = change.pier};
        std::ranges::copy_if(found_.failed, std::back_inserter(remedy.mended),
                             [&](const RatedCheck& check) { return ratios.of(check.key) <= 1; });
        remedy.mends = commonKinds(remedy.mended);
        found_.remedies.push_back(std::move(remedy));
    }

    const DesignBasis& basis_;
    Remedies& found_;
    std::map<std::string, double> least_;
    std::optional<Nearest> nearest_;
};

Message whyUnmended(const Section& section, double nearest) {
    const std::string ratio = Check{{}, {nearest}, {1}}.ratioText();
    if (!sectionSize(section) || hasPlacedBars(section))
        return msg(
            "A drawn outline and placed bars are not changed for you, and the other changes leave it at %1. Redraw the "
            "section.",
            ratio);
    return msg(
        "No hoops, bars or concrete, in sections from 0.6 to 3 times this one, bring it below %1. Change the pier's "
        "height, its ends, its load or the number of its columns.",
        ratio);
}

}  // namespace

Remedies remediesFor(const Column& column, const DesignBasis& basis, const Progress& progress) {
    checkUsable(basis);
    Remedies result;
    const auto present = rateColumns({&column, 1}, basis, RatingDepth::Complete, progress.part(0, 0)).front();
    if (!present) return result;
    std::ranges::copy_if(present->all(), std::back_inserter(result.failed),
                         [](const RatedCheck& check) { return check.ratio > 1; });
    result.failing = commonKinds(result.failed);
    if (result.failed.empty()) return result;

    const Range allowed =
        basis.code.chosen() ? basis.code->buildable(column.section).steelRatios : Buildable{}.steelRatios;
    RemedySearch search(basis, result);
    const std::vector<ChangeSteps> families = singleChanges(column, allowed);
    for (std::size_t f = 0; f < families.size(); ++f)
        search.offerLeast(families[f], progress.part(0, 0.5).item(f, families.size()));
    if (!search.anyPasses()) search.offerJoint(jointChanges(column, allowed), progress.part(0.5, 0.7));
    if (!search.anyPasses()) search.offerChain(allowed, progress.part(0.7, 1));
    for (const RatedCheck& check : result.failed) {
        if (!search.mended(check))
            result.unmended.push_back({check, whyUnmended(column.section, search.nearest(check))});
    }
    std::ranges::stable_sort(result.remedies, {},
                             [](const Remedy& each) { return std::max(each.ratios.worst(), 1.0); });
    return result;
}

}  // namespace cimbra
