// The seismic index Is = Eo·SD·T of the Japanese standard, at its first two levels, after annex B of Scotta (2012).
#pragma once

#include "core/assessment/inspection.h"

namespace cimbra {

/// Before the earthquake, and with each member's strength times its η. Throws an InputError if a member lacks what
/// the inspection's route needs.
[[nodiscard]] SeismicIndexPair seismicIndexOf(const Inspection& inspection, Explanation& explanation);

/// F of a column that fails in bending. The ductility counts from 1 to 5.
[[nodiscard]] double flexuralDuctilityIndex(double ductility);

}  // namespace cimbra
