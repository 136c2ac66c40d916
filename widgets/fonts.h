// The fonts that travel with the programs.
#pragma once

namespace cimbra {

/// Makes the files in `fonts`, beside the program, usable without installing them, so that a report breaks its lines
/// and pages alike on every system. Call it once, after making the application.
void addShippedFonts();

}  // namespace cimbra
