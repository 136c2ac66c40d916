#include "core/dynamics/inelastic_spectrum.h"

#include <algorithm>
#include <cmath>

#include "core/base/error.h"
#include "core/dynamics/batch.h"
#include "core/motion/spectrum.h"

namespace cimbra {
namespace {

constexpr std::size_t strengthsPerRound = 32;
constexpr double strengthSpacing = 1.02;
constexpr Range searchedStrengths{1e-6, 1e6};

/// The search for one period's strength.
class StrengthSearch {
public:
    StrengthSearch(double period, double elasticStrength, double ductility)
        : period_(period), ductility_(ductility), top_(1.1 * elasticStrength) {}

    [[nodiscard]] bool done() const { return phase_ == Phase::Done; }
    [[nodiscard]] double strength() const { return low_; }
    [[nodiscard]] const BatchOutcome& outcome() const { return atLow_; }

    /// Adds `strengthsPerRound` cases, the strongest first.
    void propose(std::vector<BatchCase>& cases) const {
        if (top_ > searchedStrengths.max || trial(strengthsPerRound - 1) < searchedStrengths.min) {
            throw NoSolution(msg("No strength gives a ductility of %1 at a period of %2.", ductility_,
                                 Measure{period_, Quantity::Time}));
        }
        for (std::size_t i = 0; i < strengthsPerRound; ++i)
            cases.push_back({.period = period_, .strengthRatio = trial(i)});
    }

    void learn(std::span<const BatchOutcome> outcomes) {
        const auto reaches = [&](const BatchOutcome& each) {
            return each.collapseTime || each.ductility() >= ductility_;
        };
        const auto first = static_cast<std::size_t>(std::ranges::find_if(outcomes, reaches) - outcomes.begin());
        const bool found = first < outcomes.size();
        if (phase_ == Phase::Opening && first == 0) {  // a rule that softens early can outdo the elastic oscillator
            top_ *= std::pow(strengthSpacing, strengthsPerRound - 1);
        } else if (!found && phase_ != Phase::Narrowing) {
            top_ = trial(strengthsPerRound);
            phase_ = Phase::Descending;
        } else {
            if (found) {
                low_ = trial(first);
                atLow_ = outcomes[first];
            }
            top_ = low_ * strengthSpacing;
            phase_ = phase_ == Phase::Narrowing ? Phase::Done : Phase::Narrowing;
        }
    }

private:
    enum class Phase { Opening, Descending, Narrowing, Done };

    [[nodiscard]] double trial(std::size_t index) const {
        const double steps = static_cast<double>(index) / (phase_ == Phase::Narrowing ? strengthsPerRound : 1);
        return top_ / std::pow(strengthSpacing, steps);
    }

    double period_, ductility_, top_;
    Phase phase_ = Phase::Opening;
    double low_ = 0;
    BatchOutcome atLow_;
};

void checkInelasticPeriods(std::span<const double> periods, double damping) {
    checkSpectrumInputs(periods, damping);
    if (periods.size() > mostInelasticPeriods)
        throw InputError(msg("A spectrum can have up to %1 periods.", mostInelasticPeriods), "periods");
}

void addOrdinate(InelasticSpectrum& spectrum, double period, double strength, const BatchOutcome& outcome) {
    spectrum.period.push_back(period);
    spectrum.strengthRatio.push_back(strength);
    spectrum.peakDisplacement.push_back(outcome.peakDisplacement);
    spectrum.ductility.push_back(outcome.ductility());
    spectrum.collapsed.push_back(outcome.collapseTime.has_value());
}

}  // namespace

InelasticSpectrum constantDuctilitySpectrum(const Record& record, std::span<const double> periods, double ductility,
                                            const Oscillator& common, const Progress& progress) {
    checkInelasticPeriods(periods, common.damping);
    checkRange(
        {.path = "ductility", .kind = FieldKind::Number, .field = {.range = spectralDuctilities}, .value = ductility});
    const ElasticSpectrum elastic = elasticSpectrum(record, periods, common.damping);
    std::vector<StrengthSearch> searches;
    for (std::size_t i = 0; i < periods.size(); ++i) {
        if (periods[i] > 0) searches.emplace_back(periods[i], elastic.psa[i] / gravity, ductility);
    }
    for (double left = 1; !std::ranges::all_of(searches, &StrengthSearch::done); left *= 0.7) {
        std::vector<BatchCase> cases;
        for (const StrengthSearch& search : searches) {
            if (!search.done()) search.propose(cases);
        }
        const BatchResult result = respondBatch(common, cases, record, {}, progress.part(1 - left, 1 - 0.7 * left));
        std::span<const BatchOutcome> outcomes = result.outcomes;
        for (StrengthSearch& search : searches) {
            if (search.done()) continue;
            search.learn(outcomes.first(strengthsPerRound));
            outcomes = outcomes.subspan(strengthsPerRound);
        }
    }
    InelasticSpectrum spectrum;
    auto search = searches.begin();
    for (std::size_t i = 0; i < periods.size(); ++i) {
        if (periods[i] > 0) {
            addOrdinate(spectrum, periods[i], search->strength(), search->outcome());
            ++search;
        } else {
            addOrdinate(spectrum, 0, elastic.psa[i] / gravity, {.yieldDisplacement = 1});
            spectrum.ductility.back() = ductility;
        }
    }
    return spectrum;
}

InelasticSpectrum constantStrengthSpectrum(const Record& record, std::span<const double> periods,
                                           const Oscillator& common, const Progress& progress) {
    checkInelasticPeriods(periods, common.damping);
    std::vector<BatchCase> cases;
    for (const double period : periods) {
        if (period == 0) throw InputError(msg("At a given strength, a period of zero has no ductility."), "periods");
        cases.push_back({.period = period, .strengthRatio = common.strengthRatio});
    }
    const BatchResult result = respondBatch(common, cases, record, {}, progress);
    InelasticSpectrum spectrum;
    for (std::size_t i = 0; i < periods.size(); ++i)
        addOrdinate(spectrum, periods[i], common.strengthRatio, result.outcomes[i]);
    return spectrum;
}

}  // namespace cimbra
