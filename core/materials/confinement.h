// The strength and the strain capacity that hoops give to the core, after Mander, Priestley and Park (1988).
#pragma once

#include "core/materials/materials.h"

namespace cimbra {

struct Confinement {
    double effectiveness = 0;    ///< ke
    double volumetricRatio = 0;  ///< ρs
    double pressure = 0;         ///< fl; the mean where the two directions differ
    double strength = 0;         ///< f'cc
    double peakStrain = 0;       ///< εcc
    double ultimateStrain = 0;   ///< εcu
};

/// What every kind of hoop has. The core ends at the hoop's centreline.
struct HoopSet {
    double diameter;
    double spacing;
    double barArea;  ///< of all the longitudinal bars within
};

enum class Winding { Spiral, SeparateHoops };

struct RoundCore {
    HoopSet hoops;
    double diameter;  ///< ds
    Winding winding;
};

struct RectangularCore {
    HoopSet hoops;
    double width;  ///< bc
    double depth;  ///< dc
    int legsParallelToDepth;
    int legsParallelToWidth;
    double squaredGaps;     ///< Σw², over the clear gaps between held bars
    double cutCorners = 0;  ///< the area that chamfers take from bc·dc
};

struct EllipticalCore {
    HoopSet hoops;
    double width;
    double depth;
    Winding winding;
};

/// A core of a shape that has no formula. Without a pressure it is unconfined.
struct GivenCore {
    std::optional<double> pressure;
    std::optional<double> crossPressure;  ///< at right angles to the first, where they differ
    double volumetricRatio;
    std::optional<double> ultimateStrain;
};

[[nodiscard]] Confinement confine(const RoundCore& core, const Materials& materials, Explanation& explanation);
[[nodiscard]] Confinement confine(const RectangularCore& core, const Materials& materials, Explanation& explanation);
[[nodiscard]] Confinement confine(const EllipticalCore& core, const Materials& materials, Explanation& explanation);
[[nodiscard]] Confinement confine(const GivenCore& core, const Materials& materials, Explanation& explanation);

}  // namespace cimbra
