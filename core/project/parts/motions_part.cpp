// The report's chapter on the records.
#include "core/project/part.h"
#include "core/report/motion_chapter.h"

namespace cimbra {
namespace {

Chapter motionsChapter(const ChapterSources& sources) {
    const std::vector<Motion>& motions = sources.project.motions;
    Blocks blocks;
    if (motions.empty()) return {blocks};
    blocks.add(Heading{msg("Ground motions")});
    std::vector<Record> records;
    for (const Motion& motion : motions) records.push_back(motion.processed());
    blocks.add(intensityTable(records));
    if (std::ranges::any_of(records, [](const Record& record) { return record.origin == Origin::Synthetic; })) {
        blocks.add(
            Paragraph{msg("A record marked synthetic was made by the program. It is not an earthquake that happened, "
                          "and it stands for no particular site.")});
    }
    for (const Motion& motion : motions) {
        if (motion.inVerdict) blocks.add(accelerogramChart(motion.processed(), motion.scale));
    }
    return {blocks};
}

}  // namespace

ProjectPart motionsPart() {
    return {.key = "motions", .title = msg("Ground motions"), .chapter = motionsChapter};
}

}  // namespace cimbra
