// cimbra-cli record: what an accelerogram file holds.
#include "app/cli/inputs.h"
#include "core/motion/intensity.h"
#include "core/report/motion_chapter.h"

namespace cimbra {
namespace {

Output runRecord(const Arguments& arguments) {
    RecordFile file = recordFileFrom(arguments, arguments.text("RECORD"));
    if (arguments.has("--channel"))
        file.channels = {inFile(arguments.text("RECORD"), [&] { return file.channel(arguments.text("--channel")); })};
    Output output{.json = {{"format", file.format}}, .warnings = file.warnings};
    for (const Record& record : file.channels) {
        const Intensity intensity = intensityOf(record);
        output.json["channels"].push_back({{"name", record.name},
                                           {"samples", record.acceleration.size()},
                                           {"dt", record.timeStep},
                                           {"pga", intensity.peakAcceleration},
                                           {"pgv", intensity.peakVelocity},
                                           {"pgd", intensity.peakDisplacement},
                                           {"arias", intensity.arias},
                                           {"duration_5_95", intensity.significantDuration}});
    }
    Table table = intensityTable(file.channels);
    table.caption = msg("Format: %1", file.format);
    output.blocks.add(std::move(table));
    return output;
}

}  // namespace

Command recordCommand() {
    return {"record", "The channels of an accelerogram, with their peaks and intensities",
            withRecordOptions({{"RECORD", "An accelerogram in any supported format", Arity::Required}}), runRecord};
}

}  // namespace cimbra
