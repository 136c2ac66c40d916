// cimbra-cli response: an oscillator or a column under a record.
#include "app/cli/inputs.h"
#include "core/project/project_file.h"
#include "core/report/response_chapter.h"

namespace cimbra {
namespace {

void addResponse(Output& output, const Oscillator& oscillator, const Response& response) {
    output.json = {{"peak_displacement", response.peakDisplacement},
                   {"residual_displacement", response.residualDisplacement},
                   {"yield_displacement", response.yieldDisplacement},
                   {"ductility", response.ductility()},
                   {"normalised_energy", response.normalisedEnergy},
                   {"energy_error", response.energies.error()},
                   {"collapsed", response.collapseTime.has_value()},
                   {"model", oscillator.rule.name().key},
                   {"period", oscillator.period},
                   {"cy", oscillator.strengthRatio}};
    if (response.collapseTime) output.json["collapse_time"] = *response.collapseTime;
    output.blocks.add(responseTable(response));
}

void shakeOscillator(const Arguments& arguments, const Record& record, const Shaking& shaking, Output& output) {
    Oscillator oscillator;
    applyRuleOptions(arguments, oscillator.rule);
    const bool elastic = std::holds_alternative<Elastic>(oscillator.rule.model);
    for (const char* name : {"--model", "--period", elastic ? "--period" : "--cy"}) {
        if (!arguments.has(name)) throw InputError(msg("A value is needed, unless --column is given."), name);
    }
    oscillator.strengthRatio = 1;  // an elastic spring has no strength, so its ductility reads as its peak in g
    for (const char* key : {"period", "cy", "damping"})
        arguments.setField(std::string("--") + key, described(oscillator), key);
    addResponse(output, oscillator, respond(oscillator, record, shaking, arguments.progress));
}

void shakeColumnFile(const Arguments& arguments, const Record& record, const Shaking& shaking, Output& output) {
    for (const char* name : {"--period", "--cy"}) {
        if (arguments.has(name))
            throw InputError(msg("This comes from the column, and cannot be given with --column."), name);
    }
    Column column = loadColumn(arguments.path("--column"));
    arguments.setField("--damping", described(column), "dynamics.damping");
    arguments.setField("--mass", described(column), "dynamics.mass");
    const ColumnCapacity capacity = inFile(arguments.text("--column"), [&] { return capacityOf(column); });
    Oscillator oscillator =
        inFile(arguments.text("--column"), [&] { return oscillatorOf(column, capacity).oscillator; });
    applyRuleOptions(arguments, oscillator.rule);

    const ColumnResponse result = shakeColumn(oscillator, capacity, record, shaking, arguments.progress);
    addResponse(output, oscillator, result.response);
    output.json["capacity"] = result.check.capacity.value;
    output.json["ratio"] = result.check.ratio();
    output.blocks.add(checkNotice(result.check));
    for (const auto& warnings : {capacity.warnings(), result.warnings})
        output.warnings.insert(output.warnings.end(), warnings.begin(), warnings.end());
}

Output runResponse(const Arguments& arguments) {
    Output output;
    const Record record = recordFrom(arguments, arguments.text("RECORD"), output.warnings);
    const Shaking shaking{.scale = arguments.has("--scale") ? arguments.quantity("--scale") : 1};
    (arguments.has("--column") ? shakeColumnFile : shakeOscillator)(arguments, record, shaking, output);
    return output;
}

}  // namespace

Command responseCommand() {
    return {"response", "The response of an oscillator or a column to a record",
            withRecordOptions({{"RECORD", "An accelerogram in any supported format", Arity::Required},
                               modelParameter(),
                               {"--period", "The initial period"},
                               {"--cy", "The yield force over the weight"},
                               {"--column", "A column's JSON file, in place of --period and --cy"},
                               {"--mass", "With --column: the mass, in place of the axial load over g"},
                               {"--damping", "The share of critical damping (0.05)"},
                               {"--scale", "Multiplies the record (1)"},
                               setParameter()}),
            runResponse};
}

}  // namespace cimbra
