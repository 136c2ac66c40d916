// The aftershock check Rdyn: the intensity that collapses the damaged column, over that which collapses the intact
// one (Scotta, 2012, eq. 3.5). Collapse is a displacement beyond that of failure.
#pragma once

#include "core/assessment/residual_curve.h"
#include "core/motion/record.h"

namespace cimbra {

struct AftershockState {
    Message name;
    ResidualPoint point;
    std::vector<double> ratios = {};  ///< Rdyn, one a record
};

struct AftershockCheck {
    std::vector<Message> records;      ///< their titles
    std::vector<double> intactScales;  ///< the factor on each record that collapses the intact column
    std::vector<AftershockState> states;
};

/// The worse end of each of levels I to III that the column reaches, and the state of a measured crack.
[[nodiscard]] std::vector<AftershockState> aftershockStates(const ResidualCurve& curve,
                                                            std::optional<double> measuredCrack = {});

/// Finds each intensity within 1 %, in the worse of the two directions. Throws an InputError if there are no
/// records, and NoSolution if no scale of a record collapses the column.
[[nodiscard]] AftershockCheck checkAftershocks(const Column& column, const FibreOptions& options,
                                               const ResidualCurve& curve, std::vector<AftershockState> states,
                                               const std::vector<Record>& records, const Progress& progress = {});

}  // namespace cimbra
