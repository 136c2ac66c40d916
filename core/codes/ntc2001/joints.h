// Knee and T joints between a column and a cap beam: eqs. 3.37 to 3.48.
#pragma once

#include "core/codes/ntc2001/basis.h"

namespace cimbra::ntc2001 {

enum class JointKind { Knee, Tee };

struct Joint {
    JointKind kind;
    bool roundColumn;
    double columnSize;  ///< Dc
    double capDepth;    ///< Ds
    double capWidth;    ///< Bcap
    double anchorage;   ///< lac, of the column's bars within the cap beam
    double columnSteel;
    double barDiameter;
    double barSpacing;  ///< s', around the column
};

struct JointForces {
    double columnLoad;  ///< compression is positive
    double beamLoad;    ///< compression is positive
    double tension;     ///< Tc, in the column's bars
};

/// Both are positive as named.
struct PrincipalStresses {
    double tension;
    double compression;
};

PrincipalStresses jointStresses(const Joint& joint, const JointForces& forces, Explanation& how);
void checkJointCompression(double compression, const Strengths& strengths, Explanation& how);

struct JointSteel {
    double hoopRatio = 0;   ///< volumetric
    double vertical = 0;    ///< the area of vertical legs
    double horizontal = 0;  ///< the area of horizontal legs
};

/// Only the least hoops if the principal tension leaves the joint uncracked.
JointSteel jointSteelNeeded(const Joint& joint, double tension, const Strengths& strengths, Explanation& how);

}  // namespace cimbra::ntc2001
