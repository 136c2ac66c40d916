// cimbra-cli study: a grid of analyses, or incremental ones, over any number of records.
#include "app/cli/inputs.h"
#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/text.h"
#include "core/project/parts/study_part.h"
#include "core/project/project_file.h"
#include "core/report/chapters/study/study_views.h"

namespace cimbra {
namespace {

void refuseBeside(const Arguments& arguments, const char* given, std::initializer_list<const char*> others) {
    for (const char* name : others) {
        if (arguments.has(given) && arguments.has(name))
            throw InputError(msg("This cannot be given with %1.", given), name);
    }
}

StudiedOscillators oscillatorsFrom(const Arguments& arguments) {
    StudiedOscillators subject{.rules = {}, .periods = arguments.text("--periods")};
    for (const std::string_view model : split(arguments.text("--model"), ',')) {
        Arguments one = arguments;
        one.given["--model"] = {std::string(trimmed(model))};
        applyRuleOptions(one, subject.rules.emplace_back());
    }
    if (arguments.has("--zones")) {
        subject.strengths = CodeStrengths{};
        arguments.setField("--zones", described(subject), "zones");
        if (std::get<CodeStrengths>(subject.strengths).zones == StudiedZones::Own)
            throw InputError(msg("Other spectra are set in a project, and run with --project."), "--zones");
        arguments.setField("--q", described(subject), "q");
    } else {
        const bool elastic = subject.rules.size() == 1 && std::holds_alternative<Elastic>(subject.rules[0].model);
        subject.strengths = TypedStrengths{elastic && !arguments.has("--cy") ? "1" : arguments.text("--cy")};
    }
    arguments.setField("--damping", described(subject), "damping");
    arguments.setField("--p-delta", described(subject), "p_delta");
    return subject;
}

Project studiedProject(const Arguments& arguments, std::vector<Message>& warnings) {
    const auto grid = {"--model", "--set", "--periods", "--cy", "--zones", "--q", "--damping", "--p-delta"};
    refuseBeside(arguments, "--project", {"RECORD", "--column", "--scales", "--ida", "--steps", "--tail"});
    refuseBeside(arguments, "--project", grid);
    refuseBeside(arguments, "--column", grid);
    refuseBeside(arguments, "--cy", {"--zones", "--q"});
    refuseBeside(arguments, "--scales", {"--ida", "--steps"});
    if (arguments.has("--project")) return loadProject(arguments.path("--project"));
    if (!arguments.has("RECORD")) throw InputError(msg("A study needs at least one record."), "RECORD");

    Project project;
    StudyInputs inputs;
    if (arguments.has("--column")) {
        project.columns = {loadColumn(arguments.path("--column"))};
        inputs.subject = StudiedColumn{};
    } else {
        inputs.subject = oscillatorsFrom(arguments);
    }
    if (arguments.has("--scales")) inputs.scaling = TypedScales{arguments.text("--scales")};
    if (arguments.has("--ida") || arguments.has("--steps")) inputs.scaling = IncrementalScales{};
    arguments.setField("--ida", described(inputs), "target_ductility");
    arguments.setField("--steps", described(inputs), "steps");
    arguments.setField("--tail", described(inputs), "tail");
    project.study.edit([&](StudyInputs& study) { study = inputs; });
    for (const std::string& file : arguments.all("RECORD"))
        project.motions.push_back({recordFrom(arguments, file, warnings)});
    return project;
}

void applyMachineOptions(const Arguments& arguments, BatchOptions& options) {
    std::size_t target = 0;
    const std::vector<VectorTarget> targets = vectorTargets();
    const Described machine = [&](Fields& fields) {
        int threads = std::max(1, options.threads);
        fields.integer(threads, {.key = "threads", .range = {1, 4096}});
        if (arguments.has("--threads")) options.threads = threads;
        std::vector<Option> names;
        for (const VectorTarget each : targets) names.push_back({targetName(each), verbatim(targetName(each))});
        fields.choice(target, {.key = "target"}, names);
    };
    arguments.setField("--threads", machine, "threads");
    arguments.setField("--target", machine, "target");
    options.target = targets[target];
}

/// A fault in a list is named by its option.
Study preparedStudy(const Arguments& arguments, const Project& project) {
    try {
        StudyPlan plan = planStudy(project);
        applyMachineOptions(arguments, plan.options);
        return Study(std::move(plan));
    } catch (InputError& error) {
        if (arguments.has("--" + error.field()) && !arguments.has("--project"))
            throw InputError(error.cause(), "--" + error.field());
        for (const char* source : {"--project", "--column"}) {
            if (arguments.has(source) && !error.field().starts_with("--")) error.placeInFile(arguments.text(source));
        }
        throw;
    }
}

Json incrementalJson(const Study& study, const Wording& wording) {
    const StudyPlan& plan = study.plan();
    Json systems = Json::array();
    for (std::size_t i = 0; i < study.places() / plan.records.size(); i += plan.size(StudyAxis::Scale)) {
        const StudyPlace place = plan.placeOf(i);
        const Oscillator oscillator = plan.oscillatorAt(place);
        const std::vector<IdaCurve> curves = curvesAt(study, place);
        const IdaSummary summary = summariseIda(curves);
        Json system{{"model", oscillator.rule.name().key}, {"period", oscillator.period},
                    {"cy", oscillator.strengthRatio},      {"yield_displacement", summary.yieldDisplacement},
                    {"ductility", summary.ductility},      {"fragility", Json::array()}};
        const auto addBand = [&](const char* key, const IdaBand& band) {
            system[key] = {{"p16", band.low}, {"median", band.median}, {"p84", band.high}};
        };
        addBand("intensity", summary.intensity);
        addBand("residual_displacement", summary.residual);
        addBand("normalised_energy", summary.energy);
        if (summary.residualSlope) system["md"] = *summary.residualSlope;
        if (summary.energySlope) system["me"] = *summary.energySlope;
        for (const StudyLimit& limit : limitsAt(plan, place)) {
            if (const auto fragility = fragilityAt(curves, limit.displacement, limit.dispersion)) {
                system[limit.dispersion > 0 ? "damage_fragility" : "fragility"].push_back(
                    {{"limit", wording(limit.name)},
                     {"displacement", limit.displacement},
                     {"limit_dispersion", limit.dispersion},
                     {"median", fragility->median},
                     {"dispersion", fragility->dispersion}});
            }
        }
        systems.push_back(std::move(system));
    }
    return systems;
}

Output runStudy(const Arguments& arguments) {
    Output output;
    const Project project = studiedProject(arguments, output.warnings);
    Study study = preparedStudy(arguments, project);
    const StudyPlan& plan = study.plan();
    const bool csv = arguments.has("--csv");
    std::error_code ignored;
    if (csv && !is_directory(arguments.path("--csv").parent_path() / ".", ignored))
        throw InputError(msg("The folder of %1 does not exist.", arguments.text("--csv")), "--csv");
    study.run(arguments.progress.part(0, csv ? 0.95 : 1));
    if (csv) {
        const CsvDetail detail = arguments.has("--details") ? CsvDetail::Full : CsvDetail::Brief;
        writeFileInParts(arguments.path("--csv"), [&](const ByteSink& sink) {
            writeStudyCsv(study, detail, arguments.wording, sink, arguments.progress.part(0.95, 1));
        });
    }

    const std::string_view target = targetName(plan.options.target.value_or(VectorTarget::Scalar));
    output.json = {{"analyses", study.analyses()},
                   {"steps", study.steps()},
                   {"seconds", study.seconds()},
                   {"threads", threadCount(plan.options)},
                   {"target", target}};
    if (plan.climb) output.json["systems"] = incrementalJson(study, arguments.wording);
    output.warnings.insert(output.warnings.end(), plan.warnings.begin(), plan.warnings.end());
    output.blocks.add(Paragraph{studyTally(study)});
    output.blocks.add(Paragraph{msg("Time steps: %1, in %2. Threads: %3. Vectors: %4.", study.steps(),
                                    Measure{study.seconds(), Quantity::Time}, threadCount(plan.options), target)});
    StudyView view = usualView(plan);
    for (std::size_t rule = 0; rule < (view.across == StudyAxis::Rule ? 1 : plan.rules.size()); ++rule) {
        view.at[StudyAxis::Rule] = rule;
        output.blocks.add(plan.climb ? incrementalDisplay(study, view.at).tables : gridTables(study, view));
    }
    return output;
}

}  // namespace

Command studyCommand() {
    return {"study", "A grid of analyses over records, models, periods, strengths and scales",
            withRecordOptions(
                {{"RECORD", "Accelerograms in any supported format", Arity::Any},
                 {"--model", modelParameter().help + "; or several, between commas"},
                 {"--periods", "The initial periods: a,b,c or from:to:count"},
                 {"--cy", "The yield forces over the weight: a list"},
                 {"--zones", "In place of --cy: ntc-2004, ntc-2004-lake or cfe-1993"},
                 {"--q", "With --zones: the behaviour factor (2)"},
                 {"--scales", "They multiply each record: a list (1)"},
                 {"--ida", "In place of --scales: scale each record up to this ductility, or to collapse"},
                 {"--steps", "With --ida: the analyses on each curve (100)"},
                 {"--column", "A column's JSON file, in place of the models, periods and strengths"},
                 {"--project", "Run the study saved in this project"},
                 {"--damping", "The share of critical damping (0.05)"},
                 {"--p-delta", "The stability coefficient P/(k·H) (0)"},
                 {"--tail", "Seconds of quiet after each record (until the mass is at rest)"},
                 {"--threads", "The most threads to use (all cores)"},
                 {"--target", "The vector instructions: AVX-512, AVX2, SSE4, NEON or scalar (the fastest)"},
                 {"--csv", "Write one row for each analysis to this file"},
                 {"--details", "Add the state, the ductility and the damage indices to the rows", Arity::Flag},
                 setParameter()}),
            runStudy};
}

}  // namespace cimbra
