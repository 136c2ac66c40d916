// The directions in which a column is checked, and what it can take in each.
#pragma once

#include "core/member/column_response.h"
#include "core/pier/cage.h"
#include "core/pier/pier.h"

namespace cimbra {

/// How a column of a bent works along its width, which lies across the bridge.
struct CrossBending {
    std::string bent;  ///< its name
    double mass = 0;   ///< of one column
    /// The rest is for a cap beam that joins columns and so bends them double.
    bool framed = false;
    double rigidTop = 0;     ///< the part of the height that is within the cap beam
    double flexibility = 0;  ///< the sway that the cap beam's bending adds, over a column's shear
    double rocking = 0;      ///< the change in an outer column's axial load, over a column's shear
};

struct CheckedDirection {
    Message name;  ///< empty where one direction stands for all
    double angle = 0;
    ColumnCapacity capacity;
    Oscillator oscillator = {};
    double demand = 0;
    Explanation explanation = {};  ///< its checks are in the order of CheckKind
    double capSway = 0;      ///< what a cap beam and the foundation add to the column's own displacement, from yield on
    double ownReach = 0;     ///< the column's own capacity, or less if an inner face spalls first
    double footingSway = 0;  ///< the foundation's part of `capSway`
    Column column = {};      ///< as it works in this direction: turned, and with its ends, height and mass
    double period = 0;       ///< at which the demand was taken
    std::optional<CrossBending> frame = {};     ///< where it works as one of several columns under a cap beam
    std::optional<double> elasticDemand = {};   ///< where a code has changed `demand` from it
    std::optional<ShakingModel> shakenBy = {};  ///< where the demand is from time histories

    /// A displacement of the column alone, with what the cap beam adds to it.
    [[nodiscard]] double withCapSway(double displacement) const;
    /// What the demand is held to.
    [[nodiscard]] double displacementCapacity() const;
    /// The capacity as a record meets it: with the sway of the supports, and ending at `ownReach`.
    [[nodiscard]] ColumnCapacity wholeCapacity() const;
    /// Along the push, however the neutral axis turns.
    [[nodiscard]] ShearWeb shearWeb(const Cage& cage) const;
};

/// The direction of the bridge to which a bending angle is nearer.
[[nodiscard]] BentDirection wayOf(double angle);

/// Throws an InputError for a frame that cannot be built.
[[nodiscard]] CrossBending crossBendingOf(const std::string& name, const Bent& bent);

/// Another column of the same frame: it moves as this one does, under its own load. Throws an InputError for a load
/// that it cannot carry.
[[nodiscard]] CheckedDirection underAxialLoad(const CheckedDirection& direction, double axialLoad);

/// The first of `directionsOf`, alone.
[[nodiscard]] CheckedDirection ownDirection(const Pier& pier);

/// The section's own direction first, then each other that can differ, without demands or checks. How the
/// column works across the bridge follows from its pier, unless `across` says it.
[[nodiscard]] std::vector<CheckedDirection> directionsOf(const Column& column,
                                                         const std::optional<CrossBending>& across = {});

}  // namespace cimbra
