#include "core/design/second_opinion.h"

#include <algorithm>

namespace cimbra {

void addRulesDissent(Verdict& byFibres, const Verdict& byRule) {
    const std::optional<Check> worst = byRule.governing();
    if (worst && !worst->passes()) {
        byFibres.reservations.push_back({Doubt::Assumption, msg("It passes by fibres, which start uncracked. By its "
                                                                "hysteresis rule, which starts cracked, it fails: %1, "
                                                                "at a ratio of %2.",
                                                                worst->label, worst->ratioText())});
        return;
    }
    const auto unsafe = std::ranges::find(byRule.reservations, Doubt::SafeDisplacement, &Reservation::kind);
    if (unsafe == byRule.reservations.end() ||
        std::ranges::count(byFibres.reservations, unsafe->kind, &Reservation::kind) > 0)
        return;
    byFibres.reservations.push_back(
        {unsafe->kind, msg("By its hysteresis rule, which starts cracked, the pier moves more. %1", unsafe->text)});
}

}  // namespace cimbra
