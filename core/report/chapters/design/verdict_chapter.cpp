#include "core/report/chapters/design/verdict_chapter.h"

#include "core/report/chapters/column/expected_chapter.h"

namespace cimbra {

Tone toneOf(const Verdict& verdict) {
    const auto standing = verdict.standing();
    if (!standing) return Tone::Neutral;
    return standing == Standing::Passes ? Tone::Pass : standing == Standing::Fails ? Tone::Fail : Tone::Warning;
}

Message standingText(const Verdict& verdict) {
    const auto standing = verdict.standing();
    if (!standing) return msg("No verdict");
    const char* mark = standing == Standing::Passes ? "✓" : standing == Standing::Fails ? "✗" : "⚠";
    return msg("%1 %2", mark, standingName(*standing).label);
}

Notice verdictNotice(const Verdict& verdict) {
    const Check worst = verdict.governing().value_or(Check{});
    const std::size_t count = verdict.checks.size();
    Message outcome = count == 1 ? msg("1 check") : msg("%1 checks", count);
    if (!worst.passes()) outcome = msg("%1 of %2", std::ranges::count(verdict.checks, false, &Check::passes), outcome);
    const Message figures = msg("%1 %2", worst.label, worst.ratioText());
    Message text = msg("%1: %2 · %3", standingText(verdict), outcome, figures);
    if (verdict.standing() == Standing::Reservations)
        text = msg("%1 · %2", text, doubtName(verdict.reservations.front().kind).label);
    return {verdict.code.empty() ? text : msg("%1 · %2", text, verdict.code), toneOf(verdict), NoticeRole::Verdict};
}

Message shakingSentence(ShakingModel model) {
    return model == ShakingModel::Fibres
               ? msg("The records shake the fibre column, with its model of failure.")
               : msg("The records shake a hysteresis rule. The fibre column is nearer to tests, and may move more.");
}

Blocks caveatBlocks(const Verdict& verdict) {
    Blocks blocks;
    for (const Reservation& reservation : verdict.reservations) blocks.warn({reservation.text});
    if (verdict.shakenBy) blocks.add(Paragraph{shakingSentence(*verdict.shakenBy)});
    if (const auto& loss = verdict.strengthLoss)
        blocks.add(Paragraph{lossChanceSentence(loss->chance, loss->demand, loss->expected)});
    Message left;
    for (const Message& each : verdict.notChecked) left = left.empty() ? each : msg("%1 %2", left, each);
    if (!left.empty()) blocks.add(Paragraph{msg("Not checked: %1", left)});
    return blocks;
}

Blocks verdictDetails(const Verdict& verdict, const Message& caption) {
    Blocks blocks;
    if (!verdict.checks.empty()) blocks.add(CheckList{caption, verdict.worstFirst()});
    blocks.add(caveatBlocks(verdict));
    return blocks;
}

Blocks checkBlocks(const Check& check) {
    Blocks blocks;
    blocks.add(checkNotice(check));
    if (!check.source.empty()) blocks.add(Paragraph{msg("%1: %2", msg("Source"), check.source)});
    if (!check.steps.empty()) blocks.add(StepList{check.steps});
    return blocks;
}

Table overviewTable() {
    return {msg("Piers"),
            {{msg("Pier")}, {msg("Verdict")}, {msg("Ratio")}, {msg("Governing check")}, {msg("Design code")}}};
}

std::vector<Message> overviewRow(const std::string& pier, const Verdict& verdict) {
    const auto worst = verdict.governing();
    return {pier, standingText(verdict), worst ? worst->ratioText() : std::string(), worst ? worst->label : Message(),
            verdict.code};
}

}  // namespace cimbra
