#include "core/project/project.h"

#include "core/project/part.h"

namespace cimbra {

std::string programName() {
    return "Cimbra " CIMBRA_VERSION;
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
    for (const ProjectPart& part : projectParts()) {
        if (part.describe != nullptr) part.describe(fields, project);
    }
}

}  // namespace cimbra
