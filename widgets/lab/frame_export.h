// The laboratory's scene as pictures: one, or a whole animation as numbered files.
#pragma once

#include <filesystem>

#include "core/base/progress.h"
#include "widgets/lab/lab_scene.h"

namespace cimbra {

struct LabFilm {
    int width = 1280;  ///< the height is 9/16 of it
    int framesPerSecond = 25;
    double speed = 1;
};

void describe(Fields& fields, LabFilm& film);

[[nodiscard]] QImage labImage(const LabRun& run, const LabView& view, const Wording& wording, const PlotStyle& style,
                              int width);

/// From `first` = `a/pier.png`, writes `a/pier-0001.png` and on, and returns how many. Throws an InputError, before
/// writing any, if there would be too many or if such files are there already.
std::size_t writeLabFrames(const LabRun& run, LabView view, const Wording& wording, const PlotStyle& style,
                           const LabFilm& film, const std::filesystem::path& first, const Progress& progress = {});

}  // namespace cimbra
