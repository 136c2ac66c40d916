#include "core/project/project.h"

#include "core/dynamics/oscillator.h"

namespace cimbra {

std::string programName() {
    return "Cimbra " CIMBRA_VERSION;
}

void describe(Fields& fields, Motion& motion) {
    describe(fields, motion.record);
    fields.number(motion.scale, scaleField());
    fields.flag(motion.inVerdict, {.key = "in_verdict",
                                   .label = msg("Counts in the verdict"),
                                   .help = msg("The verdict is the worst over the records that count.")});
}

void describe(Fields& fields, ProjectInfo& info) {
    fields.text(info.title,
                {.key = "title", .label = msg("Title"), .help = msg("The title of the project and of its report.")});
}

void describe(Fields& fields, Project& project) {
    describe(fields, project.info);
    fields.list(project.columns,
                {.key = "columns", .label = msg("Columns"), .range = {1, 1000}, .presence = Presence::Required});
    fields.list(project.motions, {.key = "motions", .label = msg("Motions"), .range = {0, 10'000}});
}

}  // namespace cimbra
