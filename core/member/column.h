// A bridge column as the designer specifies it: a cantilever with its section, materials and load.
#pragma once

#include "core/base/boxed.h"
#include "core/hysteresis/rule.h"
#include "core/materials/materials.h"
#include "core/section/analysis/moment_curvature.h"

namespace cimbra {

/// The rule that is fitted to a column without tendons.
enum class FittedRule { Clough, Degrading };

/// What stands for a column in the time histories of its verdict.
enum class ShakingModel { Rule, Fibres };

/// The key that scripts know it by, and its name for people.
[[nodiscard]] Option shakingModelName(ShakingModel model);

/// A draft takes a quarter of the steps under a pair of records. It only stands in for a verdict that is on its way.
enum class Stepping { Full, Draft };

/// What the column needs, beyond its capacity curve, to be shaken.
struct ColumnDynamics {
    std::optional<double> mass = {};  ///< the axial load over g if empty
    double damping = 0.05;
    std::optional<Rule> rule = {};  ///< fitted to the capacity curve if empty
    FittedRule fitted = FittedRule::Clough;
    ShakingModel verdictBy = ShakingModel::Rule;
    Stepping stepping = Stepping::Full;
};

enum class EndFixity { Cantilever, BothFixed };

/// How the capacity curve is worked out.
struct ColumnAnalysis {
    EndFixity ends = EndFixity::Cantilever;
    bool pDelta = false;
    YieldRule yield = YieldRule::Extrapolated;
    NominalRule nominal = NominalRule::Code;
    NeutralAxis axis = NeutralAxis::Free;
};

/// A combination of loads, to be set against the interaction diagrams.
struct LoadPoint {
    double axial = 0;
    double momentX = 0;  ///< compresses +y
    double momentY = 0;  ///< compresses +x
};

enum class BlockCode { Aci, Mexican };

struct ColumnInteraction {
    BlockCode block = BlockCode::Aci;
    std::vector<LoadPoint> loads = {};
};

struct PierParts;

struct Column {
    std::string name = "P1";
    double height = 9;  ///< from the base to the mass, or between two fixed ends
    double axialLoad = 6e6;
    Section section = {};
    Materials materials = {};
    ColumnDynamics dynamics = {};
    ColumnAnalysis analysis = {};
    ColumnInteraction interaction = {};
    /// The rest of the pier that it stands in. Only a Pier (core/pier/pier.h) analyses or describes these.
    Boxed<PierParts> parts = {};
    std::optional<double> baseLap =
        {};  ///< the length over which all the bars are lapped at the base; empty if they run through

    /// From a fixed end to the point of zero moment.
    [[nodiscard]] double shearSpan() const { return analysis.ends == EndFixity::BothFixed ? height / 2 : height; }
};

void describe(Fields& fields, LoadPoint& load);
void describe(Fields& fields, Column& column);

}  // namespace cimbra
