// A technical drawing as data, in metres with y upward. The window and the PDF draw the same one.
#pragma once

#include <vector>

#include "core/base/message.h"
#include "core/base/point.h"

namespace cimbra {

enum class Finish { Concrete, Core, Tie, Bar, Guide };

struct Drawing {
    /// A filled area. A ring inside another is a hole.
    struct Area {
        std::vector<std::vector<Point>> rings;
        Finish finish;
    };

    struct Line {
        std::vector<Point> path;
        double width;  ///< true to scale; zero for a hairline
        bool closed;
        Finish finish;
    };

    struct Disc {
        Point centre;
        double diameter;
        Finish finish;
    };

    /// Drawn to the left of the way from `from` to `to`, `tier` lines of text away.
    struct Dimension {
        Point from;
        Point to;
        Message text;
        int tier = 1;
    };

    std::vector<Area> areas;
    std::vector<Line> lines;
    std::vector<Disc> discs;
    std::vector<Dimension> dimensions;
    std::vector<Message> notes;  ///< under the drawing
};

}  // namespace cimbra
