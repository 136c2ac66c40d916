// The worked examples that ship with the program. They hold synthetic motions only, and so need no download.
#pragma once

#include "core/base/wording.h"
#include "core/project/project.h"

namespace cimbra {

struct Example {
    std::string_view key;
    Message title;
    Message summary;
    Project (*make)(const Wording& wording);  ///< the wording gives the names in it their language
};

/// The first is the one that a first start opens.
[[nodiscard]] std::vector<Example> examples();

/// A soft-soil and a firm-ground motion.
[[nodiscard]] std::vector<Motion> exampleMotions(const Wording& wording);

}  // namespace cimbra
