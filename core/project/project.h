// Everything that a user has entered. It is a value: cheap to copy, and with no results in it.
#pragma once

#include "core/base/boxed.h"
#include "core/member/column.h"
#include "core/project/motion.h"

namespace cimbra {

/// Raise it whenever a saved field is added or changes its meaning, and give the field that number as `since`.
inline constexpr int formatVersion = 1;

/// With its version: “Cimbra 1.2.3”.
[[nodiscard]] std::string programName();

struct ProjectInfo {
    std::string title;
    std::string number = {};
    std::string client = {};
    std::string office = {};
    std::string date = {};
    std::string preparedBy = {};
    std::string checkedBy = {};
    std::string logo = {};  ///< a PNG in base 64, or nothing
};

// Each is defined by its part, in core/project/parts.
struct ResponseInputs;
struct DesignInputs;
struct BentInputs;
struct StudyInputs;
struct AssessInputs;
struct LabInputs;
struct MotionInputs;

struct Project {
    ProjectInfo info = {};
    std::vector<Column> columns = {Column{}};  ///< never empty
    std::vector<Motion> motions = {};
    Boxed<ResponseInputs> response = {};
    Boxed<DesignInputs> design = {};
    Boxed<BentInputs> bents = {};
    Boxed<StudyInputs> study = {};
    Boxed<AssessInputs> assess = {};
    Boxed<LabInputs> lab = {};
    Boxed<MotionInputs> motionSet = {};
};

void describe(Fields& fields, ProjectInfo& info);
void describe(Fields& fields, Project& project);

}  // namespace cimbra
