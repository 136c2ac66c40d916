// A verdict as the window, the command line and the report show it.
#pragma once

#include "core/design/verdict.h"
#include "core/report/blocks/report.h"

namespace cimbra {

/// Green only for a clean pass.
[[nodiscard]] Tone toneOf(const Verdict& verdict);
/// “✓ Passes”, with the mark of each state.
[[nodiscard]] Message standingText(const Verdict& verdict);
/// The verdict in one line. It must have a check.
[[nodiscard]] Notice verdictNotice(const Verdict& verdict);

/// The reservations, and what was not checked.
[[nodiscard]] Blocks caveatBlocks(const Verdict& verdict);
/// The checks from the worst, and then the caveats.
[[nodiscard]] Blocks verdictDetails(const Verdict& verdict, const Message& caption);
/// One check with its own calculation.
[[nodiscard]] Blocks checkBlocks(const Check& check);

/// With no rows yet. `overviewRow` gives one for each pier.
[[nodiscard]] Table overviewTable();
[[nodiscard]] std::vector<Message> overviewRow(const std::string& pier, const Verdict& verdict);

/// Which model the verdict's time histories are of.
[[nodiscard]] Message shakingSentence(ShakingModel model);

}  // namespace cimbra
