// The record of the two theses: SCT 1985, east-west. It is among the real data.
#pragma once

#include "core/motion/record_file.h"
#include "tests/support/paths.h"

namespace cimbra::test {

inline std::string sctFile() {
    return realFile("records/mexico_city_text/sct190985.txt");
}

inline Record sctChannel(const std::string& channel) {
    return readRecordFile(sctFile(), {.unit = Unit{"g", gravity}}).channel(channel);
}

inline Record sctEastWest() {
    return sctChannel("2");
}

}  // namespace cimbra::test
