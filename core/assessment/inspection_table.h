// An inspection as people keep it in a spreadsheet, in English or Spanish.
#pragma once

#include "core/assessment/inspection.h"
#include "core/base/wording.h"

namespace cimbra {

struct InspectionTable {
    std::vector<InspectedMember> members;
    std::vector<Message> warnings;
};

/// Reads cells parted by commas, semicolons or tabs, in any usual encoding. The captions name the columns, in any
/// order; without them the columns are member, type, damage level and count. Throws an InputError at the line.
[[nodiscard]] InspectionTable readInspectionTable(std::string_view bytes);

/// A CSV file that readInspectionTable reads back, with captions in the wording's language and units.
[[nodiscard]] std::string inspectionCsv(const std::vector<InspectedMember>& members, const Wording& wording);

}  // namespace cimbra
