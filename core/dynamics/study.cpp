#include "core/dynamics/study.h"

#include <tbb/parallel_pipeline.h>
#include <tbb/task_arena.h>

#include <algorithm>
#include <chrono>

#include "core/base/error.h"

namespace cimbra {
namespace {

constexpr std::array studyAxes{StudyAxis::Record, StudyAxis::Rule, StudyAxis::Period, StudyAxis::Strength,
                               StudyAxis::Scale};

void checkStudyList(const std::vector<double>& values, const Field& field, const char* path, double factor = 1) {
    if (values.empty()) throw InputError(msg("A value is needed."), path);
    for (const double value : values) {
        if (value * factor >= field.range.min && value * factor <= field.range.max) continue;
        checkRange({.path = path, .kind = FieldKind::Number, .field = field, .value = value * factor});
    }
}

void checkStudyPlan(const StudyPlan& plan) {
    if (plan.records.empty()) throw InputError(msg("A study needs at least one record."), "records");
    if (plan.rules.empty()) throw InputError(msg("A value is needed."), "models");
    double places = 1;
    for (const StudyAxis axis : studyAxes) places *= static_cast<double>(plan.size(axis));
    checkStudySize(places);
    checkStudyList(plan.periods, periodField(), "periods");
    if (plan.zones.empty()) checkStudyList(plan.strengthRatios, strengthRatioField(), "cy");
    for (const StudyZone& zone : plan.zones) checkStudyList(zone.strengthRatios, strengthRatioField(), "zones");
    double steps = 0;
    for (const StudyRecord& each : plan.records) {
        checkUsable(each.record);
        if (!plan.climb) checkStudyList(plan.scales, scaleField(), "scales", each.scale);
        if (plan.climb && each.scale == 0)
            throw InputError(msg("%1 has a scale of zero, so it cannot be scaled up.", each.record.title()), "records");
        for (const Rule& rule : plan.rules) {
            const Oscillator common{.damping = plan.damping, .rule = rule, .stability = plan.stability};
            validate(common);
            const double tail = plan.options.tail.value_or(0) / each.record.duration();
            steps += batchSteps(common, plan.periods, each.record) * (1 + tail);
        }
    }
    steps *= static_cast<double>(plan.size(StudyAxis::Strength) * plan.size(StudyAxis::Scale));
    if (steps > mostStudySteps) {
        throw InputError(
            msg("This study of %1 analyses needs %2 time steps, and the limit is %3. Short periods and "
                "long records need the most.",
                static_cast<std::uint64_t>(places), steps, mostStudySteps));
    }
}

}  // namespace

void checkStudySize(double analyses) {
    if (analyses <= mostStudyAnalyses) return;
    throw InputError(msg("This study has %1 analyses, and the limit is %2. Use fewer values, or divide it.",
                         analyses < 1e18 ? toMessage(static_cast<std::uint64_t>(analyses)) : toMessage(analyses),
                         static_cast<std::uint64_t>(mostStudyAnalyses)));
}

std::size_t StudyPlan::size(StudyAxis axis) const {
    switch (axis) {
        case StudyAxis::Record: return records.size();
        case StudyAxis::Rule: return rules.size();
        case StudyAxis::Period: return periods.size();
        case StudyAxis::Strength: return zones.empty() ? strengthRatios.size() : zones.size();
        case StudyAxis::Scale: break;
    }
    return climb ? static_cast<std::size_t>(climb->steps) : scales.size();
}

std::size_t StudyPlan::indexOf(const StudyPlace& place) const {
    std::size_t index = 0;
    for (const StudyAxis axis : studyAxes) index = index * size(axis) + place[axis];
    return index;
}

StudyPlace StudyPlan::placeOf(std::size_t index) const {
    StudyPlace place;
    for (auto axis = studyAxes.rbegin(); axis != studyAxes.rend(); ++axis) {
        place[*axis] = index % size(*axis);
        index /= size(*axis);
    }
    return place;
}

double StudyPlan::strengthAt(const StudyPlace& place) const {
    const std::size_t row = place[StudyAxis::Strength];
    return zones.empty() ? strengthRatios[row] : zones[row].strengthRatios[place[StudyAxis::Period]];
}

Oscillator StudyPlan::oscillatorAt(const StudyPlace& place) const {
    return {periods[place[StudyAxis::Period]], strengthAt(place), damping, mass,
            rules[place[StudyAxis::Rule]],     stability};
}

Study::Study(StudyPlan plan) : plan_(std::move(plan)) {
    checkStudyPlan(plan_);
    for (const StudyAxis axis : studyAxes) places_ *= plan_.size(axis);
    if (plan_.climb) {
        curves_.resize(places_ / plan_.size(StudyAxis::Scale));
    } else {
        outcomes_.resize(places_);
    }
}

void Study::compute(Slice slice, const Progress& progress) {
    const StudyPlace first = plan_.placeOf(slice.from);
    const StudyRecord& shaking = plan_.records[first[StudyAxis::Record]];
    BatchOptions options = plan_.options;
    options.threads = 1;
    if (plan_.climb) {
        IdaCurve& curve = curves_[slice.from / plan_.size(StudyAxis::Scale)];
        curve =
            incrementalAnalysis({plan_.oscillatorAt(first), plan_.climb->targetDuctility, plan_.climb->steps, options},
                                shaking.record, progress);
        analyses_ += curve.outcomes.size();
        steps_ += curve.steps;
        return;
    }
    std::vector<BatchCase> cases;
    cases.reserve(slice.to - slice.from);
    for (std::size_t i = slice.from; i < slice.to;) {
        const StudyPlace place = plan_.placeOf(i);
        for (std::size_t s = place[StudyAxis::Scale]; s < plan_.scales.size() && i < slice.to; ++s, ++i)
            cases.push_back(
                {plan_.periods[place[StudyAxis::Period]], plan_.strengthAt(place), plan_.scales[s] * shaking.scale});
    }
    const BatchResult result = respondBatch(plan_.oscillatorAt(first), cases, shaking.record, options, progress);
    std::ranges::copy(result.outcomes, outcomes_.begin() + static_cast<std::ptrdiff_t>(slice.from));
    analyses_ += cases.size();
    steps_ += result.steps;
}

/// Each thread takes a slice of one record and one rule; the slices are announced in order.
void Study::run(const Progress& progress) {
    const auto start = std::chrono::steady_clock::now();
    const std::size_t perRule = places_ / plan_.records.size() / plan_.rules.size();
    const std::size_t length =
        plan_.climb ? plan_.size(StudyAxis::Scale) : 32 * std::clamp<std::size_t>(places_ / 2048, 1, 32);
    const auto shareAt = [&](std::size_t index) { return static_cast<double>(index) / static_cast<double>(places_); };
    const int threads = threadCount(plan_.options);
    std::size_t next = finished_;
    const auto cut = [&](tbb::flow_control& flow) {
        if (next == places_) flow.stop();
        const std::size_t from = next;
        next = std::min({from + length, (from / perRule + 1) * perRule, places_});
        return Slice{from, next};
    };
    const auto work = [&](Slice slice) {
        const double share = shareAt(finished_);
        compute(slice, progress.part(share, share));
        return slice;
    };
    const auto announce = [&](Slice slice) {
        seconds_ = std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
        finished_ = slice.to;
        progress.update(shareAt(slice.to));
    };
    tbb::task_arena(threads).execute([&] {
        tbb::parallel_pipeline(16 * static_cast<std::size_t>(threads),
                               tbb::make_filter<void, Slice>(tbb::filter_mode::serial_in_order, cut) &
                                   tbb::make_filter<Slice, Slice>(tbb::filter_mode::parallel, work) &
                                   tbb::make_filter<Slice, void>(tbb::filter_mode::serial_in_order, announce));
    });
}

const BatchOutcome* Study::outcome(std::size_t index) const {
    if (index >= finished_) return nullptr;
    if (!plan_.climb) return &outcomes_[index];
    const std::size_t steps = plan_.size(StudyAxis::Scale);
    const std::vector<BatchOutcome>& outcomes = curves_[index / steps].outcomes;
    return index % steps < outcomes.size() ? &outcomes[index % steps] : nullptr;
}

double Study::scale(std::size_t index) const {
    const std::size_t count = plan_.size(StudyAxis::Scale);
    if (!plan_.climb) return plan_.scales[index % count];
    return curves_[index / count].scales[index % count] / plan_.records[plan_.placeOf(index)[StudyAxis::Record]].scale;
}

const IdaCurve* Study::curve(StudyPlace place) const {
    place[StudyAxis::Scale] = 0;
    const std::size_t index = plan_.indexOf(place);
    return plan_.climb && index < finished_ ? &curves_[index / plan_.size(StudyAxis::Scale)] : nullptr;
}

}  // namespace cimbra
