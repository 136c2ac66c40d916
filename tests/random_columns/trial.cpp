#include "tests/random_columns/trial.h"

#include <fmt/format.h>

#include "core/base/error.h"
#include "core/base/wording.h"
#include "core/member/fibre/fibre_response.h"
#include "tests/random_columns/relief.h"

namespace cimbra::test {
namespace {

bool allFinite(std::initializer_list<double> values) {
    return std::ranges::all_of(values, [](double each) { return std::isfinite(each); });
}

bool isSound(const Message& message) {
    return std::isfinite(message.measure().value) && std::ranges::all_of(message.arguments(), isSound);
}

/// The worst ratio of each check, over its directions and places.
std::map<std::string, double> worstRatios(const Verdict& verdict) {
    std::map<std::string, double> worst;
    for (const Check& check : verdict.checks) {
        // NTC 2001 has three checks of one matter, and shows those that apply to the worst load.
        const bool biaxial =
            check.key.starts_with("axial_load_with_bending") || check.key.starts_with("biaxial_bending");
        double& ratio = worst[biaxial ? "biaxial_bending" : check.key];
        ratio = std::max(ratio, check.ratio());
    }
    return worst;
}

/// The only refusals that a buildable pier may meet: it is too slender for its load, too short to be a column or
/// lighter than its own frame, or its cap beam has no room for the bars.
bool cannotStand(const Error& error) {
    const std::string_view cause = error.what();
    return std::ranges::any_of(
        std::array{"too slender for this load", "it can hardly stand", "the weight alone overturns", "too short to act",
                   "do not fit in the third of the cap beam", "which is more than this load"},
        [&](const char* words) { return cause.find(words) != std::string_view::npos; });
}

bool fails(const std::optional<Judgement>& judged) {
    return !judged || judged->verdict.standing() == Standing::Fails;
}

/// NTC 2001 is for circles and rectangles with single bars and no tendons.
std::vector<Code> codesCovering(const RandomCase& made) {
    const Section& section = made.pier.section;
    const bool plain =
        std::holds_alternative<Circle>(section.shape) || std::holds_alternative<Rectangle>(section.shape);
    std::vector<Code> codes = made.codes;
    if (!plain || section.tendons || section.bars.bundle > 1)
        std::erase_if(codes, [](const Code& code) { return code->name().key == "ntc-2001"; });
    return codes;
}

enum class Change { StrongerEarthquake, FewerHoops };

class ColumnTrial {
public:
    ColumnTrial(unsigned seed, TrialTally& tally) : seed_(seed), tally_(tally), case_(randomCase(seed)) {}

    void run(CodesTried codes) {
        ++tally_.counts[fmt::format(
            "shape: {}", std::visit([](const auto& shape) { return shape.option().key; }, case_.pier.section.shape))];
        guarded("section", [&] { trySection(); });
        const std::vector<Code> covering = codesCovering(case_);
        for (std::size_t i = 0; i < covering.size(); ++i) {
            if (codes == CodesTried::All || i == seed_ / roundOfCases % covering.size())
                guarded(covering[i]->name().key, [&] { tryCode(covering[i]); });
        }
        guarded("fibre column", [&] { tryFibres(); });
    }

private:
    template <class Work>
    void guarded(std::string_view stage, const Work& work) {
        stage_ = stage;
        try {
            work();
        } catch (const Error& error) {
            cannotStand(error) ? count("refused") : fault(fmt::format("refused: {}", error.what()));
        } catch (const std::exception& error) {
            fault(fmt::format("no result: {}", error.what()));
        }
    }

    void fault(const std::string& what) { tally_.faults.push_back(fmt::format("{} {}: {}", seed_, stage_, what)); }
    void count(std::string_view what) { ++tally_.counts[fmt::format("{}: {}", stage_, what)]; }

    void inspect(const std::vector<Step>& steps) {
        for (const Step& step : steps) {
            const auto finite = [](const Term& term) { return std::isfinite(term.value.value); };
            if (!std::isfinite(step.result.value) || !std::ranges::all_of(step.terms, finite) || !isSound(step.label))
                fault("not a number in the step " + step.symbol);
        }
    }

    void inspect(const Judgement& judged) {
        for (const Check& check : judged.verdict.checks) {
            if (!allFinite({check.demand.value, check.capacity.value, check.ratio()}))
                fault("not a number in the check " + check.key);
            if (check.passes() && check.capacity.value < 0) fault("a negative capacity passes " + check.key);
            inspect(check.steps);
        }
        for (const Reservation& reservation : judged.verdict.reservations) {
            if (!isSound(reservation.text)) fault("not a number in “" + Wording{}(reservation.text) + "”");
        }
        for (const Topic& topic : judged.findings.topics) inspect(topic.steps);
        if (const auto& loss = judged.verdict.strengthLoss; loss && !(loss->chance >= 0 && loss->chance <= 1))
            fault("the chance of losing strength is no chance");
    }

    void trySection() {
        const ColumnCapacity capacity = capacityOf(case_.pier);
        const MomentCurvature& curve = capacity.curve;
        for (const SectionState& state : curve.states) {
            if (!allFinite({state.curvature(), state.moment})) return fault("not a number on the curve");
        }
        if (!std::ranges::is_sorted(curve.states, {}, &SectionState::curvature)) fault("the curve doubles back");
        if (!(curve.yield.moment > 0 && curve.yield.curvature > 0 && capacity.ultimate.displacement > 0))
            fault("no yield point, or no capacity");
        inspect(curve.explanation.steps);
        inspect(capacity.explanation.steps);
        count(fmt::format("ends by {}", failureName(capacity.failure).key));
    }

    /// Empty for a pier that the code refuses.
    std::optional<Judgement> judged(const Pier& pier, const Code& code, const DesignSpectrum& spectrum) {
        try {
            Judgement judgement = judgePier(pier, {code, {.spectrum = spectrum}});
            inspect(judgement);
            return judgement;
        } catch (const Error& error) {
            if (!cannotStand(error)) throw;
        }
        return std::nullopt;
    }

    void tryCode(const Code& code) {
        const auto first = judged(case_.pier, code, case_.spectrum);
        count(first ? standingName(first->verdict.standing().value_or(Standing::Passes)).key : "refused");
        if (first && std::ranges::count(first->verdict.reservations, Doubt::MoreHoops, &Reservation::kind) > 0)
            ++tally_.counts["verdicts with the reservation more_hoops"];
        if (!fails(first)) return;
        compare(first, judged(case_.pier, code, case_.stronger), Change::StrongerEarthquake);
        compare(first, judged(case_.withFewerHoops, code, case_.spectrum), Change::FewerHoops);
    }

    /// A failed check must not pass, nor ease under a stronger earthquake.
    void compare(const std::optional<Judgement>& before, const std::optional<Judgement>& after, Change change) {
        const std::string name = change == Change::FewerHoops ? "fewer hoops" : "a stronger earthquake";
        ++tally_.counts[name + ": failed piers tried"];
        if (!before && !fails(after)) fault(name + " turns a refusal into a pass");
        if (!before || !after) return;
        if (!fails(after)) inspectMended(before->verdict, after->verdict, change);
        auto now = worstRatios(after->verdict);
        for (const auto& [key, ratio] : worstRatios(before->verdict)) {
            if (ratio <= 1) continue;
            ++tally_.counts[name + ": failed checks tried"];
            const Relief relief{key, ratio, now[key]};
            const auto reason =
                change == Change::FewerHoops ? reasonFor(relief, case_, *before, *after) : std::string_view();
            if (relief.after > 1 && (change == Change::FewerHoops || relief.after >= 0.99 * ratio)) continue;
            if (reason.empty()) fault(fmt::format("{} takes {} from {:.4f} to {:.4f}", name, key, ratio, relief.after));
        }
    }

    /// A pier whose checks pass only because it has fewer hoops must say so, and is then not green.
    void inspectMended(const Verdict& before, const Verdict& after, Change change) {
        if (change == Change::StrongerEarthquake) return fault("a stronger earthquake turns a fail into a pass");
        if (hoopsAreTooClose(before)) {
            ++tally_.counts["fewer hoops: the first were too close to build"];
        } else if (std::ranges::count(after.reservations, Doubt::MoreHoops, &Reservation::kind) > 0) {
            ++tally_.counts["fewer hoops: the checks then pass, with the reservation more_hoops"];
        } else {
            fault("fewer hoops turn a fail into a pass, by " + before.governing().value().key);
        }
    }

    /// One pulse about as long as the column's period, and the swing that follows it.
    void tryFibres() {
        const Column& column = case_.pier;
        const Oscillator own = oscillatorOf(column, capacityOf(column)).oscillator;
        const Record pulse =
            synthesize({.shape = case_.pulse,
                        .period = std::clamp(own.period, 0.05, 10.0) * (case_.pulse == PulseShape::Sine ? 1 : 0.6),
                        .peakAcceleration = std::min(case_.pulseOverStrength * own.strengthRatio, 2.9) * gravity,
                        .cycles = 1,
                        .rest = 0},
                       "pulse");
        const FibreResponse shaken =
            shakeFibreColumn(column, {.pDelta = column.analysis.pDelta}, pulse, {.tail = std::min(own.period, 10.0)});
        const Response& response = shaken.result.response;
        if (!allFinite({response.peakDisplacement, response.residualDisplacement, response.peakForce,
                        response.normalisedEnergy, response.energies.error(), shaken.result.check.ratio()}) ||
            !std::ranges::all_of(shaken.result.warnings, isSound))
            fault("not a number in the response");
        if (response.collapseTime && shaken.result.check.passes()) fault("it collapses, and passes");
        count(stateName(response.state).key);
        if (response.unsettledBy) count("unsettled");
    }

    unsigned seed_;
    TrialTally& tally_;
    RandomCase case_;
    std::string_view stage_;
};

}  // namespace

void tryColumn(unsigned seed, CodesTried codes, TrialTally& tally) {
    ColumnTrial(seed, tally).run(codes);
    ++tally.counts["columns"];
}

}  // namespace cimbra::test
