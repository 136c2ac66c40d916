// The path of a pier's top in plan, with x along the bridge and y across, and the ground motion that brings it.
#pragma once

#include "core/base/point.h"
#include "core/motion/record.h"

namespace cimbra {

/// A record as one component of a ground motion. Without one, the ground is still that way.
struct Component {
    const Record* record = nullptr;
    double scale = 1;

    /// Straight between the samples, and zero after the last.
    [[nodiscard]] double at(double time) const;
};

struct GroundMotion {
    Component along = {};
    Component across = {};
    Component vertical = {};  ///< upward

    [[nodiscard]] double duration() const;
    /// The shortest of the components'. Throws an InputError for a record or a scale that cannot be used.
    [[nodiscard]] double timeStep() const;
    /// A record without samples that names the horizontal components, and is synthetic if either is.
    [[nodiscard]] Record label() const;
};

/// Whether x and y happened at once, or each in an earthquake of its own.
enum class Coupling { Together, Apart };

struct Orbit {
    Record label = {};
    Coupling coupling = Coupling::Together;
    std::vector<Point> path = {};  ///< thinned, but with its farthest points
    double normalisedEnergy = 0;   ///< hysteretic, summed over both directions
    std::optional<double> collapseTime = {};
    std::vector<Message> damage = {};        ///< the failures that a model of fibres went through
    std::optional<double> unsettledBy = {};  ///< as in a Response

    [[nodiscard]] Point peaks() const;
    [[nodiscard]] double peakResultant() const;
    /// The demand in each direction. A point counts, with its whole distance in the ellipse of the two capacities,
    /// in the direction to which it is nearer. So both demands are within their capacities just when the path is.
    [[nodiscard]] Point demands(Point capacity) const;
};

/// Thins a path as it is traced.
class OrbitTracer {
public:
    void add(Point point);
    [[nodiscard]] std::vector<Point> finish();

private:
    std::vector<Point> kept_ = {Point{}};
    Point before_ = {};
    Point last_ = {};
    double farthest_ = 0;
};

}  // namespace cimbra
