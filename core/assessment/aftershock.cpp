#include "core/assessment/aftershock.h"

#include <tbb/parallel_for.h>

#include "core/base/error.h"
#include "core/member/fibre/fibre_response.h"

namespace cimbra {
namespace {

/// Small, because a stronger record does not always give a larger peak, and the first collapse is the one wanted.
constexpr double scaleGrowth = 1.2;
constexpr double scaleBracket = 1.02;

/// The scale at which `collapses` turns true, searched from a guess. Zero if even the faintest motion is enough.
double collapseScale(const std::function<bool(double)>& collapses, double guess, const Record& record) {
    double low = guess, high = guess;
    if (collapses(guess)) {
        for (low /= scaleGrowth; collapses(low); low /= scaleGrowth) {
            high = low;
            if (low < 1e-3 * guess) return 0;
        }
    } else {
        do {
            low = high;
            high *= scaleGrowth;
            if (high > scaleField().range.max) {
                throw NoSolution(msg("No scale of %1 collapses the column.", record.title()));
            }
        } while (!collapses(high));
    }
    while (high > scaleBracket * low) {
        const double middle = std::sqrt(low * high);
        (collapses(middle) ? high : low) = middle;
    }
    return std::sqrt(low * high);
}

/// A little under the scale at which the simple oscillator fails, which costs far less to find.
double firstGuess(const Oscillator& oscillator, const Record& record, double limit) {
    const auto fails = [&](double scale) {
        const Response response = respond(oscillator, record, {.scale = scale});
        return response.collapseTime || response.peakDisplacement > limit;
    };
    return std::max(1e-6, 0.8 * collapseScale(fails, 1, record));
}

}  // namespace

std::vector<AftershockState> aftershockStates(const ResidualCurve& curve, std::optional<double> measuredCrack) {
    std::vector<AftershockState> states;
    for (const DamageLevel level : {DamageLevel::I, DamageLevel::II, DamageLevel::III}) {
        if (const auto point = curve.atCrack(widestCrackOf(level))) {
            states.push_back({msg("Level %1", damageLevelNumeral(level)), *point});
        }
    }
    if (const auto point = measuredCrack ? curve.atCrack(*measuredCrack) : std::nullopt) {
        states.push_back({msg("As measured"), *point});
    }
    return states;
}

AftershockCheck checkAftershocks(const Column& column, const FibreOptions& options, const ResidualCurve& curve,
                                 std::vector<AftershockState> states, const std::vector<Record>& records,
                                 const Progress& progress) {
    if (records.empty()) throw InputError(msg("The aftershock check needs at least one record."));
    const FibreColumn intact(column, options);
    const Oscillator oscillator = oscillatorOf(column, intact.capacity()).oscillator;
    const double limit = curve.points.back().peak;
    std::vector<FibreColumn> columns(states.size() + 1, intact);
    for (std::size_t i = 0; i < states.size(); ++i) damageTo(columns[i + 1], curve, states[i].point.peak);
    std::vector<double> guesses;
    for (const Record& record : records) guesses.push_back(firstGuess(oscillator, record, limit));

    std::vector<double> scales(records.size() * columns.size());
    std::atomic<int> done = 0;
    tbb::parallel_for(std::size_t{0}, scales.size(), [&](std::size_t job) {
        const Record& record = records[job / columns.size()];
        const auto falls = [&](double scale) {
            progress.update(done / static_cast<double>(scales.size()));
            FibreColumn shaken = columns[job % columns.size()];
            return shakeFibres(shaken, oscillator, record, {.scale = scale}, limit).collapseTime.has_value();
        };
        scales[job] = collapseScale([&](double scale) { return falls(scale) || falls(-scale); },
                                    guesses[job / columns.size()], record);
        ++done;
    });

    AftershockCheck check{.states = std::move(states)};
    for (std::size_t r = 0; r < records.size(); ++r) {
        const double whole = scales[r * columns.size()];
        if (whole == 0) throw NoSolution(msg("The intact column collapses under the faintest motion."));
        check.records.push_back(records[r].title());
        check.intactScales.push_back(whole);
        for (std::size_t i = 0; i < check.states.size(); ++i) {
            check.states[i].ratios.push_back(scales[r * columns.size() + i + 1] / whole);
        }
    }
    return check;
}

}  // namespace cimbra
