// Everything that a user has entered. It is a value: cheap to copy, and with no results in it.
#pragma once

#include "core/member/column.h"
#include "core/motion/record.h"

namespace cimbra {

/// Raise it whenever a saved field is added or changes its meaning, and give the field that number as `since`.
inline constexpr int formatVersion = 1;

/// With its version: “Cimbra 1.2.3”.
[[nodiscard]] std::string programName();

struct Motion {
    Record record = {};
    double scale = 1;
    bool inVerdict = true;
};

struct ProjectInfo {
    std::string title;
};

struct Project {
    ProjectInfo info = {};
    std::vector<Column> columns = {Column{}};  ///< never empty
    std::vector<Motion> motions = {};
};

void describe(Fields& fields, Motion& motion);
void describe(Fields& fields, ProjectInfo& info);
void describe(Fields& fields, Project& project);

}  // namespace cimbra
