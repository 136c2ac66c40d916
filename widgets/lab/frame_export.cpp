#include "widgets/lab/frame_export.h"

#include <QPainter>

#include "core/base/error.h"
#include "core/base/files.h"
#include "widgets/plot/chart_export.h"

namespace cimbra {
namespace {

constexpr std::size_t mostFilmFrames = 9999;
constexpr int filmLayoutWidth = 960;  ///< the scene is laid out at this width, and enlarged

QImage paintedScene(LabScene& scene, const LabRun& run, const LabView& view, int width) {
    QImage image(width, 2 * qRound(width * 9.0 / 32), QImage::Format_RGB32);  // video encoders want even sides
    const double ratio = static_cast<double>(width) / filmLayoutWidth;
    image.setDevicePixelRatio(ratio);
    QPainter painter(&image);
    scene.paint(painter, {0, 0, filmLayoutWidth, static_cast<int>(std::ceil(image.height() / ratio))}, run, view);
    painter.end();
    image.setDevicePixelRatio(1);
    return image;
}

}  // namespace

void describe(Fields& fields, LabFilm& film) {
    fields.integer(film.width, {.key = "width",
                                .label = msg("Width in pixels"),
                                .help = msg("The pictures are 16 wide to 9 high."),
                                .range = {960, 3840}});
    fields.integer(film.framesPerSecond, {.key = "rate",
                                          .label = msg("Frames a second"),
                                          .help = msg("Of the film that will be made from the pictures."),
                                          .range = {1, 120}});
    fields.number(film.speed, {.key = "film_speed",
                               .label = msg("Speed"),
                               .help = msg("At 2, the film lasts half as long as the history."),
                               .range = {0.05, 100}});
}

QImage labImage(const LabRun& run, const LabView& view, const Wording& wording, const PlotStyle& style, int width) {
    LabScene scene(wording, style);
    return paintedScene(scene, run, view, width);
}

std::size_t writeLabFrames(const LabRun& run, LabView view, const Wording& wording, const PlotStyle& style,
                           const LabFilm& film, const std::filesystem::path& first, const Progress& progress) {
    validate(film);
    const double stride = film.speed / film.framesPerSecond / run.frameTime();
    const auto count = static_cast<std::size_t>(std::ceil(static_cast<double>(run.size() - 1) / stride - 1e-9)) + 1;
    if (count > mostFilmFrames) {
        throw InputError(msg("That makes %1 pictures, and the most is %2. Raise the speed or lower the rate.", count,
                             mostFilmFrames));
    }
    const auto fileOf = [&](std::size_t i) {
        auto path = first;
        path.replace_extension();
        return path += QString("-%1.png").arg(i + 1, 4, 10, QChar('0')).toStdString();
    };
    for (std::size_t i = 0; i < count; ++i) {
        if (std::error_code ignored; std::filesystem::exists(fileOf(i), ignored))
            throw InputError(msg("“%1” is there already. Choose another name.", utf8(fileOf(i).filename())));
    }
    LabScene scene(wording, style);
    for (std::size_t i = 0; i < count; ++i) {
        progress.update(static_cast<double>(i) / static_cast<double>(count));
        view.frame = std::min(run.size() - 1, static_cast<std::size_t>(std::lround(static_cast<double>(i) * stride)));
        writeFile(fileOf(i), pngBytes(paintedScene(scene, run, view, film.width)).toStdString());
    }
    return count;
}

}  // namespace cimbra
