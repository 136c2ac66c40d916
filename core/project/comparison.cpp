#include "core/project/comparison.h"

#include "core/base/error.h"
#include "core/base/overloaded.h"
#include "core/member/fibre/fibre_response.h"
#include "core/pier/fibre_pier.h"
#include "core/project/basis.h"
#include "core/project/evaluation.h"
#include "core/project/parts/response_part.h"

namespace cimbra {
namespace {

constexpr std::size_t mostShownColumns = 6;

using SharedRun = std::shared_ptr<const ComparedRun>;

/// Analyses under one motion, each found again in the cache if its own inputs have not changed.
class Comparer {
public:
    Comparer(const Motion& motion, ResultCache& cache, Keep keep) : motion_(motion), cache_(cache), keep_(keep) {}

    SharedRun column(const Column& column, const Message& name, const ComparedModel& settings,
                     const Progress& progress) {
        return cache_.get(keyOf(fingerprint(column), settings, name), [&] {
            ComparedRun run = withModel(column, name);
            if (const auto* fibres = std::get_if<ColumnByFibres>(&settings.kind)) {
                FibreResponse shaken = shakeFibreColumn(column, fibres->options, record(), shaking(settings), progress);
                run.result = std::move(shaken.result);
                run.base = {std::move(shaken.trace.curvature), std::move(shaken.trace.moment)};
                run.fibres = true;
                run.events = std::move(shaken.trace.events);
                if (fibres->options.pDelta || column.analysis.pDelta) {
                    for (FibreEvent& event : run.events)
                        event.at.force += column.axialLoad * event.at.displacement / column.height;
                }
            } else {
                run.result = shakeColumn(run.model.oscillator, *run.capacity, record(), shaking(settings), progress);
                run.base = baseHistoryOf(run.result.response.history, run.capacity->hinge);
            }
            return run;
        });
    }

    SharedRun oscillator(const Oscillator& oscillator, const Message& name, const ComparedModel& settings,
                         const DamageScale& scale, const Progress& progress) {
        const std::uint64_t inputs = Digest().add(fingerprint(oscillator)).add(fingerprint(scale)).value();
        return cache_.get(keyOf(inputs, settings, name), [&] {
            ComparedRun run{
                name, {oscillator, {}}, {respond(oscillator, record(), shaking(settings), progress), {}, {}}};
            const Response& response = run.result.response;
            run.result.damage = damageIndices(oscillator, response.peakDisplacement, response.normalisedEnergy, scale,
                                              &run.result.explanation);
            return run;
        });
    }

    /// Empty for a column that cannot be analysed, which need not stop an oscillator from being.
    std::optional<double> massOf(const Column& column) {
        try {
            return withModel(column, {}).model.oscillator.mass;
        } catch (const Error&) {
            return std::nullopt;
        }
    }

private:
    ComparedRun withModel(const Column& column, const Message& name) {
        try {
            auto capacity = cachedCapacity(column, cache_);
            return {.name = name, .model = oscillatorOf(column, *capacity), .result = {}, .capacity = capacity};
        } catch (const Error& error) {
            throw InputError(msg("Column %1 cannot be analysed. %2", column.name, error.cause()));
        }
    }

    [[nodiscard]] std::uint64_t keyOf(std::uint64_t inputs, const ComparedModel& settings, const Message& name) const {
        Digest digest;
        digest.add(inputs).add(fingerprint(settings)).add(fingerprint(motion_)).add(Wording{}(name));
        return digest.add(static_cast<std::uint64_t>(keep_)).value();
    }

    [[nodiscard]] Shaking shaking(const ComparedModel& settings) const {
        return {.scale = motion_.scale * settings.scale, .keep = keep_, .tail = settings.tail};
    }

    const Record& record() {
        if (!record_) record_ = motion_.processed();
        return *record_;
    }

    const Motion& motion_;
    ResultCache& cache_;
    Keep keep_;
    std::optional<Record> record_;
};

Message comparedName(const ComparedModel& model, const Column& column, std::size_t place) {
    const Message name = std::visit(
        Overloaded{[&](const ColumnWithRule& own) { return msg("%1, %2", column.name, own.rule.name().label); },
                   [](const FreeOscillator& own) { return own.oscillator.rule.name().label; },
                   [&](const ColumnByFibres&) { return msg("%1, fibres", column.name); }},
        model.kind);
    return msg("%1. %2", place + 1, model.scale == 1 ? name : msg("%1 × %2", name, model.scale));
}

}  // namespace

std::uint64_t comparisonKey(const Project& project, std::size_t column) {
    Digest digest;
    digest.add(fingerprint(*project.response)).add(pierKey(project, column));
    for (const Motion& motion : project.motions) digest.add(fingerprint(motion));
    if (project.response->columns != ShownColumns::All) return digest.value();
    for (std::size_t i = 0; i < project.columns.size(); ++i) digest.add(pierKey(project, i));
    return digest.value();
}

Comparison compareResponses(const Project& project, std::size_t column, std::size_t motion, ResultCache& cache,
                            Keep keep, const Progress& progress) {
    const ResponseInputs& inputs = *project.response;
    const Column chosen = analysedPier(project, column);
    const Motion& ground = project.motions.at(motion);
    Comparison comparison{ground.scale == 1 ? ground.record.title()
                                            : msg("%1 × %2", ground.record.title(), ground.scale)};
    std::vector<Column> columns;
    if (inputs.columns != ShownColumns::None || inputs.models.empty()) columns.push_back(chosen);
    const bool addsFibres = !columns.empty() && judgedByFibres(chosen) && inputs.models.empty();
    for (std::size_t i = 0; inputs.columns == ShownColumns::All && i < project.columns.size(); ++i) {
        if (i != column) columns.push_back(analysedPier(project, i));
    }
    if (columns.size() > mostShownColumns) {
        comparison.notes.push_back(msg("Only %1 of the %2 columns are shown.", mostShownColumns, columns.size()));
        columns.resize(mostShownColumns);
    }

    Comparer comparer(ground, cache, keep);
    const auto share = [&] {
        return progress.item(comparison.runs.size(), columns.size() + inputs.models.size() + (addsFibres ? 1 : 0));
    };
    for (const Column& each : columns) comparison.runs.push_back(comparer.column(each, each.name, {}, share()));
    if (addsFibres)
        comparison.runs.push_back(comparer.column(chosen, msg("%1, fibres", chosen.name), {ColumnByFibres{}}, share()));
    for (std::size_t i = 0; i < inputs.models.size(); ++i) {
        const ComparedModel& model = inputs.models[i];
        const Message name = comparedName(model, chosen, i);
        if (const auto* free = std::get_if<FreeOscillator>(&model.kind)) {
            Oscillator oscillator = free->oscillator;
            oscillator.mass = comparer.massOf(chosen).value_or(oscillator.mass);
            comparison.runs.push_back(comparer.oscillator(oscillator, name, model, inputs.damage, share()));
            continue;
        }
        Column changed = chosen;
        if (const auto* other = std::get_if<ColumnWithRule>(&model.kind)) changed.dynamics.rule = other->rule;
        comparison.runs.push_back(comparer.column(changed, name, model, share()));
    }
    return comparison;
}

}  // namespace cimbra
