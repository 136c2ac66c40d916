// Hoops strengthen a hinge, and a stronger hinge asks more of all that must not yield. So a code may pass a pier that
// it would fail with more hoops, and the engineer must know before adding any.
#pragma once

#include <functional>

#include "core/codes/design_code.h"

namespace cimbra {

/// A code's seismic checks of a pier. It throws an Error for one that cannot be built or analysed.
using ChecksOfPier = std::function<std::vector<Check>(const Pier&)>;

/// If the pier passes, tries it with its hinges' hoops up to twice as close, or with one more leg.
void addMoreHoopsReservation(CodeFindings& findings, const Pier& pier, const ChecksOfPier& checksOf);

/// Gives the directions of a pier with other hoops their demands. Time histories are not run again: the peaks are those
/// of `known`.
[[nodiscard]] std::vector<CheckedDirection> withDemandsBeside(std::vector<CheckedDirection> directions,
                                                              const std::vector<CheckedDirection>& known,
                                                              const SeismicDemand& demand, const Progress& progress);

}  // namespace cimbra
