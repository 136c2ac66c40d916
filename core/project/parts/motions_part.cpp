#include "core/project/parts/motions_part.h"

#include <cmath>

#include "core/dynamics/cracked_period.h"
#include "core/motion/recipe.h"
#include "core/motion/record_folder.h"
#include "core/project/evaluation.h"
#include "core/project/part.h"
#include "core/project/suites.h"
#include "core/report/chapters/motion/motion_chapter.h"
#include "core/report/chapters/motion/suite_chapter.h"

namespace cimbra {
namespace {

/// A long suite is better seen by its spectra than page after page.
constexpr std::size_t mostPlottedRecords = 12;

Table provenanceTable(const std::vector<Motion>& motions) {
    Table table{msg("Records"),
                {{msg("Record")}, {msg("Source")}, {msg("Scale"), Quantity::Number}, {msg("Counts in the verdict")}}};
    for (const Motion& motion : motions) {
        table.rows.push_back({motion.record.title(), motion.source.empty() ? verbatim("–") : verbatim(motion.source),
                              Measure{motion.scale}, motion.inVerdict ? msg("Yes") : msg("No")});
    }
    if (std::ranges::all_of(motions, &std::string::empty, &Motion::pair)) return table;
    table.columns.push_back({msg("Pair")});
    std::size_t pairs = 0;
    for (std::size_t i = 0; i < motions.size(); ++i) {
        const auto partner = partnerOf(motions, i);
        table.rows[i].push_back(!partner ? verbatim("–")
                                         : (*partner < i ? table.rows[*partner].back() : toMessage(++pairs)));
    }
    return table;
}

void addProcessing(Blocks& blocks, const Motion& motion) {
    const std::vector<Message> steps = recipeSteps(*motion.recipe);
    if (steps.empty()) return;
    blocks.add(Heading{msg("Processing of %1", motion.record.title()), 2});
    for (const Message& step : steps) blocks.add(Paragraph{step});
    const Record before = scaledRecord(motion.record, motion.scale);
    const double start = motion.recipe->trim ? motion.recipe->trim->from : 0;
    blocks.add(groundCharts(scaledRecord(motion.processed(), motion.scale), &before, start).displacement);
}

void addSpectra(Blocks& blocks, const ChapterSources& sources, const Progress& progress) {
    const std::vector<Record> suite = suiteRecords(sources.project.motions);
    if (suite.empty()) return;
    const SpectrumView& view = sources.project.motionSet->spectra;
    Chart chart = inField("motion_set.spectra", [&] { return spectrumChart(suite, view, progress); });
    for (std::size_t i = 0; i < sources.evaluations.size(); ++i) {
        if (const auto& model = sources.evaluations[i].model)
            markSpectrumPeriod(chart, view, sources.project.columns[i].name, crackedPeriod(model->oscillator));
    }
    blocks.add(Heading{msg("Response spectra"), 2});
    blocks.add(std::move(chart));
}

/// Piers with the same periods under the same site share one check.
void addSuiteChecks(Blocks& blocks, const ChapterSources& sources) {
    std::vector<std::shared_ptr<const SuiteCheck>> shown;
    for (std::size_t i = 0; i < sources.evaluations.size(); ++i) {
        const auto check =
            cachedSuiteCheck(sources.project, chosenBasis(sources.project, i), basisKey(sources.project, i),
                             sources.evaluations[i].findings.get(), sources.cache);
        if (!check || std::ranges::find(shown, check) != shown.end()) continue;
        shown.push_back(check);
        blocks.add(Heading{msg("The suite of records for %1", sources.project.columns[i].name), 2});
        blocks.add(suiteCheckBlocks(*check));
        if (const auto& spectra = check->spectra) blocks.add(suiteChart(*spectra, check->rule.leastShare));
    }
}

Chapter motionsChapter(const ChapterSources& sources) {
    const std::vector<Motion>& motions = sources.project.motions;
    Blocks blocks;
    if (motions.empty()) return {blocks};
    blocks.add(Heading{msg("Ground motions")});
    blocks.add(provenanceTable(motions));
    std::vector<Record> records;
    std::vector<RecordMeasures> measures;
    for (const Motion& motion : motions) {
        records.push_back(scaledRecord(motion.processed(), motion.scale));
        measures.push_back(
            measuresOf(records.back(), sources.progress.part(0, 0.3).item(measures.size(), motions.size())));
    }
    if (std::ranges::any_of(records, isSynthetic, &Record::origin)) {
        blocks.add(
            Paragraph{msg("A record marked synthetic was made by the program. It is not an earthquake that happened, "
                          "and it stands for no particular site.")});
    }
    if (std::ranges::any_of(records, isMatched, &Record::origin)) {
        blocks.add(Paragraph{
            msg("A record marked matched was altered until its spectrum followed a target. It is not the "
                "motion that was recorded, and a suite of such records understates the scatter of the response.")});
    }
    blocks.add(Paragraph{msg("The measures and the spectra are those of the records after processing and scaling.")});
    blocks.add(intensityTable(records, measures));
    blocks.add(durationTable(records, measures));
    const bool anyCounts = std::ranges::any_of(motions, &Motion::inVerdict);
    std::size_t plotted = 0;
    for (const Motion& motion : motions) {
        if ((motion.inVerdict || !anyCounts) && plotted++ < mostPlottedRecords)
            blocks.add(accelerogramChart(motion.processed(), motion.scale));
    }
    if (plotted > mostPlottedRecords)
        blocks.add(Paragraph{msg("Only the first %1 records are plotted.", mostPlottedRecords)});
    for (const Motion& motion : motions) addProcessing(blocks, motion);
    addSpectra(blocks, sources, sources.progress.part(0.3, 1));
    addSuiteChecks(blocks, sources);
    return {.body = blocks, .columns = ColumnUse::None};
}

void describeMotionSet(Fields& fields, Project& project) {
    project.motionSet.edit(
        [&](MotionInputs& inputs) { fields.group(inputs, {.key = "motion_set", .label = msg("Ground motions")}); });
}

}  // namespace

void describe(Fields& fields, MotionInputs& inputs) {
    fields.group(inputs.spectra, {.key = "spectra", .label = msg("Response spectra")});
}

void describe(Fields& fields, MotionScaling& scaling) {
    fields.flag(scaling.wholeSuite,
                {.key = "whole_suite",
                 .label = msg("Whole suite"),
                 .help = msg("Scales all the records that count in the verdict, in place of the chosen one.")});
    describe(fields, scaling.goal);
    if (scaling.goal.aim == ScaleAim::Spectrum)
        fields.group(scaling.target, {.key = "target", .label = msg("Target spectrum")});
}

std::vector<double> scalesFor(const std::vector<Motion>& motions, std::size_t chosen, const MotionScaling& scaling,
                              const Progress& progress) {
    std::vector<double> scales;
    std::vector<std::vector<std::size_t>> scaled;  // the components of each earthquake
    const auto wanted = [&](std::size_t i) { return scaling.wholeSuite ? motions[i].inVerdict : i == chosen; };
    for (std::size_t i = 0; i < motions.size(); ++i) {
        scales.push_back(motions[i].scale);
        const auto partner = partnerOf(motions, i);
        if (!wanted(i) || (partner && *partner < i && wanted(*partner))) continue;
        scaled.push_back(partner ? std::vector{i, *partner} : std::vector{i});
    }
    if (scaled.empty()) throw InputError(msg("No record counts in the verdict."));
    std::vector<std::vector<Record>> records(scaled.size());
    for (std::size_t i = 0; i < scaled.size(); ++i) {
        for (const std::size_t component : scaled[i]) records[i].push_back(motions[component].processed());
    }
    if (scaling.goal.aim == ScaleAim::Spectrum) checkUsable(scaling.target);
    const auto target = [&](double period) { return scaling.target.acceleration(period, scaling.goal.damping); };
    const std::vector<double> factors =
        earthquakeFactors({records.begin(), records.end()}, scaling.goal, target, progress);
    for (std::size_t i = 0; i < scaled.size(); ++i) {
        if (std::abs(factors[i]) > scaleField().range.max)
            throw NoSolution(msg("%1 would need a factor of %2, which is beyond the limit.", records[i].front().title(),
                                 factors[i]));
        for (const std::size_t component : scaled[i]) {
            double& scale = scales[component];
            scale = scaling.goal.aim == ScaleAim::Factor ? factors[i] : std::copysign(factors[i], scale);
        }
    }
    return scales;
}

void rotateMotionPair(Motion& first, Motion& second, double angle) {
    checkPair(first.record, second.record);
    const auto turn = [](Motion& motion, const Record& partner, double by) {
        motion.recipe.edit([&](Recipe& recipe) {
            recipe.rotation = by == 0 ? std::nullopt : std::optional(PairRotation{by, partner});
        });
    };
    turn(first, second.record, angle);
    turn(second, first.record, -angle);
}

std::vector<Record> suiteRecords(const std::vector<Motion>& motions) {
    std::vector<Record> records;
    for (const Motion& motion : motions) {
        if (motion.inVerdict) records.push_back(scaledRecord(motion.processed(), motion.scale));
    }
    return records;
}

ProjectPart motionsPart() {
    return {.key = "motions", .title = msg("Ground motions"), .describe = describeMotionSet, .chapter = motionsChapter};
}

}  // namespace cimbra
