// Chile's RENADIC: CSMIP's older V1, with pairs of a time and an acceleration in tenths of g.
#include "core/motion/formats/header_fields.h"

namespace cimbra {

RecordFormat renadicFormat() {
    const auto recognises = [](const Lines& lines) {
        return mentions(lineAt(lines, 0), "corrected accelerogram") && findLine(lines, "renadic", 14);
    };
    return {"renadic", recognises, readCsmipChannels};
}

}  // namespace cimbra
