#include <cstdio>

#include "core/member/capacity.h"
#include "core/project/project_file.h"

int main(int /*argc*/, char** argv) {
    const cimbra::Project project = cimbra::loadProject(argv[1]);
    const cimbra::ColumnCapacity capacity = cimbra::capacityOf(project.columns.front());
    std::printf("%.2f m\n", capacity.ultimate.displacement);
}
