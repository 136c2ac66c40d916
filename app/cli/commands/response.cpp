// cimbra-cli response: an oscillator or a column under a record.
#include "app/cli/inputs.h"
#include "core/base/error.h"
#include "core/base/files.h"
#include "core/dynamics/cracked_period.h"
#include "core/exchange/opensees/export.h"
#include "core/member/biaxial/biaxial_column.h"
#include "core/member/fibre/fibre_response.h"
#include "core/pier/foundation.h"
#include "core/pier/two_directions.h"
#include "core/project/project_file.h"
#include "core/report/chapters/motion/response_chapter.h"

namespace cimbra {
namespace {

void addDamage(Output& output, const DamageIndices& damage, const Explanation& steps) {
    const auto add = [&](const char* key, const std::optional<double>& value) {
        output.json[key] = value ? Json(*value) : Json();
    };
    if (damage.curvatureDuctility) add("curvature_ductility", damage.curvatureDuctility);
    add("hasselman", damage.hasselman);
    add("lybas_sozen", damage.lybasSozen);
    add("park_ang", damage.parkAng);
    output.blocks.add(steps);
}

void addResponse(Output& output, const Oscillator& oscillator, const Response& response) {
    const Energies& energies = response.energies;
    output.json = {{"peak_displacement", response.peakDisplacement},
                   {"residual_displacement", response.residualDisplacement},
                   {"yield_displacement", response.yieldDisplacement},
                   {"ductility", response.ductility()},
                   {"normalised_energy", response.normalisedEnergy},
                   {"energy_error", energies.error()},
                   {"collapsed", response.collapseTime.has_value()},
                   {"state", stateName(response.state).key},
                   {"peak_time", response.peakTime},
                   {"peak_force", response.peakForce},
                   {"peak_velocity", response.peakVelocity},
                   {"peak_total_acceleration", response.peakTotalAcceleration},
                   {"model", oscillator.rule.name().key},
                   {"period", oscillator.period},
                   {"cy", oscillator.strengthRatio},
                   {"p_delta", oscillator.stability}};
    output.json["energies"] = {
        {"input", energies.input},     {"weight", energies.weight},           {"kinetic", energies.kinetic},
        {"damping", energies.damping}, {"recoverable", energies.recoverable}, {"hysteretic", energies.hysteretic}};
    if (response.collapseTime) output.json["collapse_time"] = *response.collapseTime;
    if (response.unsettledBy) output.json["unsettled_by"] = *response.unsettledBy;
    output.blocks.add(responseTable(response));
}

std::string historyCsv(const ResponseHistory& history) {
    std::string text =
        "time,displacement,velocity,total_acceleration,relative_acceleration,force,input_energy,weight_energy,"
        "kinetic_energy,damping_energy,recoverable_energy,hysteretic_energy\n";
    for (std::size_t i = 0; i < history.time.size(); ++i) {
        const Energies& energies = history.energies[i];
        for (const double value :
             {history.time[i], history.displacement[i], history.velocity[i], history.totalAcceleration[i],
              history.totalAcceleration[i] - history.groundAcceleration[i], history.force[i], energies.input,
              energies.weight, energies.kinetic, energies.damping, energies.recoverable, energies.hysteretic})
            text.append(formatNumber(value, 10)).append(",");
        text.back() = '\n';
    }
    return text;
}

/// From its own file, or else from a channel of the first record's. Empty if neither is given.
std::optional<Record> componentFrom(const Arguments& arguments, const std::string& name,
                                    std::vector<Message>& warnings) {
    if (!arguments.has(name) && !arguments.has(name + "-channel")) return std::nullopt;
    Arguments own = arguments;
    own.given["--channel"] = arguments.all(name + "-channel");
    return inField(name,
                   [&] { return recordFrom(own, arguments.text(arguments.has(name) ? name : "RECORD"), warnings); });
}

bool hasMoreComponents(const GroundMotion& ground) {
    return ground.across.record != nullptr || ground.vertical.record != nullptr;
}

/// Returns the text for --csv.
std::string addOrbit(Output& output, const Orbit& orbit) {
    const Point peaks = orbit.peaks();
    output.json.update({{"peak_resultant", orbit.peakResultant()}, {"peak_along", peaks.x}, {"peak_across", peaks.y}});
    output.blocks.add(
        valueTable(msg("Peak displacements"), {{msg("Along"), Measure{peaks.x, Quantity::Displacement}},
                                               {msg("Across"), Measure{peaks.y, Quantity::Displacement}}}));
    std::string text = "along,across\n";
    for (const Point& point : orbit.path) text += formatNumber(point.x, 10) + "," + formatNumber(point.y, 10) + "\n";
    return text;
}

/// `fibres` is null for the oscillator.
void exportShaking(const Arguments& arguments, const Oscillator& oscillator,
                   const std::pair<Column, FibreOptions>* fibres, const GroundMotion& ground, const Shaking& shaking,
                   Output& output) {
    if (!arguments.has("--opensees")) return;
    const std::filesystem::path path = arguments.outputPath("--opensees");
    addNewWarnings(output.warnings, inField("--opensees", [&] {
                       if (fibres != nullptr)
                           return exportFibreResponse(fibres->first, fibres->second, ground, shaking, path);
                       if (hasMoreComponents(ground))
                           throw InputError(msg("Two directions are exported only with --model fibre."));
                       return exportResponse(oscillator, *ground.along.record, shaking, path);
                   }));
}

/// Returns the text for --csv.
std::string shakeOscillator(const Arguments& arguments, const GroundMotion& ground, const Shaking& shaking,
                            Output& output) {
    Oscillator oscillator;
    applyRuleOptions(arguments, oscillator.rule);
    const bool elastic = std::holds_alternative<Elastic>(oscillator.rule.model);
    for (const char* name : {"--model", "--period", elastic ? "--period" : "--cy"}) {
        if (!arguments.has(name)) throw InputError(msg("A value is needed, unless --column is given."), name);
    }
    oscillator.strengthRatio = 1;  // an elastic spring has no strength, so its ductility reads as its peak in g
    for (const char* key : {"period", "cy", "damping", "mass"})
        arguments.setField(std::string("--") + key, described(oscillator), key);
    arguments.setField("--p-delta", described(oscillator), "p_delta");
    DamageScale scale;
    arguments.setField("--ultimate-ductility", described(scale), "ultimate_ductility");
    exportShaking(arguments, oscillator, nullptr, ground, shaking, output);
    std::optional<PairResponse> pair;
    if (hasMoreComponents(ground)) {
        validate(oscillator);
        pair = respondBothWays(oscillator, oscillator, PlanSymmetry::Round, ground, shaking, arguments.progress);
    }
    const Response response =
        pair ? pair->response : respond(oscillator, *ground.along.record, shaking, arguments.progress);
    addResponse(output, oscillator, response);
    Explanation steps;
    addDamage(output, damageIndices(oscillator, response.peakDisplacement, response.normalisedEnergy, scale, &steps),
              steps);
    return pair ? addOrbit(output, pair->orbit) : historyCsv(response.history);
}

/// Another model than the column's own starts from its usual parameters.
void applyColumnRule(const Arguments& arguments, Column& column, const ColumnCapacity& capacity) {
    if (!arguments.has("--model") && !arguments.has("--set")) return;
    Rule rule = inFile(arguments.text("--column"), [&] { return oscillatorOf(column, capacity).oscillator.rule; });
    applyRuleOptions(arguments, rule);
    column.dynamics.rule = rule;
}

/// `fibres` is null for the rule.
JudgedOrbit shakeColumnBothWays(const Pier& pier, const FibreOptions* fibres, const GroundMotion& ground,
                                const Shaking& shaking, const Progress& progress) {
    const CheckedDirection own = ownDirection(pier);
    const CheckedDirection cross = crossDirection(pier);
    PairResponse pair = fibres != nullptr ? shakeFibresBothWays(pier, *fibres, ground, shaking, progress)
                                          : respondBothWays(own.oscillator, cross.oscillator, symmetryOf(own, cross),
                                                            ground, shaking, progress);
    JudgedOrbit judged = judgeOrbits({pair.orbit}, own, cross);
    judged.result.response = std::move(pair.response);
    return judged;
}

std::string shakeColumnFile(const Arguments& arguments, const GroundMotion& ground, const Shaking& shaking,
                            Output& output) {
    const bool fibres = arguments.has("--model") && arguments.text("--model") == "fibre";
    for (const char* name : {"--period", "--cy", "--p-delta", "--ultimate-ductility"}) {
        if (arguments.has(name))
            throw InputError(msg("This comes from the column, and cannot be given with --column."), name);
    }
    const std::string& file = arguments.text("--column");
    Column column = inFile(file, [&] { return loaded(loadColumn(arguments.path("--column"))); });
    arguments.setField("--damping", described(column), "dynamics.damping");
    arguments.setField("--mass", described(column), "dynamics.mass");
    ColumnCapacity capacity = inFile(file, [&] { return capacityOf(column); });
    FibreOptions options;
    if (fibres) arguments.applySettings(described(options));
    if (!fibres) applyColumnRule(arguments, column, capacity);
    ColumnOscillator model = inFile(file, [&] { return oscillatorOf(column, capacity); });
    const bool flexible = column.parts->foundation->flexible.has_value();
    if (fibres && (flexible || (hasMoreComponents(ground) && Pier(column).differsAcross()))) {
        output.warnings.push_back(msg(
            "The fibre column stands alone on a rigid foundation, with the same ends and mass in both directions."));
        column.parts = {};
    } else if (flexible) {
        const CheckedDirection own = ownDirection(column);
        model = {own.oscillator, own.explanation};
        capacity = own.wholeCapacity();
    }
    const std::pair byFibres{column, options};
    exportShaking(arguments, model.oscillator, fibres ? &byFibres : nullptr, ground, shaking, output);

    const Record& record = *ground.along.record;
    std::optional<JudgedOrbit> pair;
    if (hasMoreComponents(ground))
        pair = shakeColumnBothWays(column, fibres ? &options : nullptr, ground, shaking, arguments.progress);
    const ColumnResponse result = pair ? pair->result
                                  : fibres
                                      ? shakeFibreColumn(column, options, record, shaking, arguments.progress).result
                                      : shakeColumn(model.oscillator, capacity, record, shaking, arguments.progress);
    addResponse(output, model.oscillator, result.response);
    if (fibres) {
        output.json["model"] = "fibre";
        output.json["period"] = crackedPeriod(model.oscillator);
    }
    if (!fibres) addDamage(output, result.damage, result.explanation);
    output.json["capacity"] = result.check.capacity.value;
    output.json["ratio"] = result.check.ratio();
    output.blocks.add(checkNotice(result.check));
    for (const auto& warnings : {capacity.warnings(), model.explanation.warnings, result.warnings})
        output.warnings.insert(output.warnings.end(), warnings.begin(), warnings.end());
    return pair ? addOrbit(output, pair->orbit) : historyCsv(result.response.history);
}

Output runResponse(const Arguments& arguments) {
    Output output;
    const Record record = recordFrom(arguments, arguments.text("RECORD"), output.warnings);
    Shaking shaking{.scale = arguments.has("--scale") ? arguments.quantity("--scale") : 1,
                    .keep = arguments.has("--csv") ? Keep::History : Keep::Summary};
    arguments.setField(
        "--tail", [&](Fields& fields) { fields.number(shaking.tail, tailField()); }, "tail");
    const std::optional<Record> across = componentFrom(arguments, "--across", output.warnings);
    const std::optional<Record> vertical = componentFrom(arguments, "--vertical", output.warnings);
    if (vertical && !(arguments.has("--model") && arguments.text("--model") == "fibre"))
        throw InputError(msg("Only --model fibre lets the axial load vary."), "--vertical");
    const GroundMotion ground{{&record}, {across ? &*across : nullptr}, {vertical ? &*vertical : nullptr}};
    const std::string csv =
        (arguments.has("--column") ? shakeColumnFile : shakeOscillator)(arguments, ground, shaking, output);
    if (arguments.has("--csv")) writeFile(arguments.outputPath("--csv"), csv);
    return output;
}

}  // namespace

Command responseCommand() {
    return {"response", "The response of an oscillator or a column to a record",
            withRecordOptions({{"RECORD", "An accelerogram in any supported format", Arity::Required},
                               {"--model", modelParameter().help + "; with --column, also fibre"},
                               {"--period", "The initial period"},
                               {"--cy", "The yield force over the weight"},
                               {"--column", "A column's JSON file, in place of --period and --cy"},
                               {"--mass", "The mass (1 kg; for a column, its axial load over g)"},
                               {"--damping", "The share of critical damping (0.05)"},
                               {"--scale", "Multiplies the record (1)"},
                               {"--p-delta", "The stability coefficient P/(k·H) (0)"},
                               {"--tail", "Seconds of quiet after the record (until the mass is at rest)"},
                               {"--ultimate-ductility", "For the damage indices of an oscillator (10)"},
                               {"--across", "The second horizontal component, which shakes at the same time"},
                               {"--across-channel", "Its channel; without --across, of RECORD's own file"},
                               {"--vertical", "The vertical component, which varies the fibre column's axial load"},
                               {"--vertical-channel", "Its channel; without --vertical, of RECORD's own file"},
                               {"--opensees", "Writes the model as a script for OpenSees: FILE.tcl or FILE.py"},
                               {"--csv", "Write the histories to this file; in two directions, the orbit"},
                               setParameter()}),
            runResponse};
}

}  // namespace cimbra
