// BarSlip in lanes. It has no include guard: section_kernel.cpp includes it once for each vector target.

HWY_INLINE Answer slipAt(const SteelConstants& law, const SlipBlock& state, Part part, Vector strain) {
    const Mask pulled = strain < part(state.strain);
    const Vector sense = select(pulled, all(-1), all(1));
    const Vector from = sense * part(state.strain);
    const Vector stress = sense * part(state.stress);
    const Vector to = sense * strain;
    const Vector elastic = hn::MulAdd(all(law.modulus), to - from, stress);
    const Vector peak = select(pulled, part(state.mostStretched), part(state.mostCompressed));
    const Vector anchor =
        select(stress > all(0), select(pulled, part(state.tensionAnchor), part(state.compressionAnchor)),
               from - stress * all(1 / law.modulus));

    constexpr double span = cyclic::ultimateSlips - 1;
    const Vector past = hn::Min(hn::Max(to, peak) * all(1 / law.yieldStrain) - all(1), all(span));
    const Vector share = all(1) / hn::MulAdd(all(span) - past, all(1 / (span * cyclic::slipHardening)), past);
    const Vector gain = all(law.anchorStrength - law.yieldStress) * share;
    const Answer envelope{
        hn::MulAdd(gain, past, all(law.yieldStress)),
        hn::IfThenElseZero(past < all(span), gain * share * all(1 / (cyclic::slipHardening * law.yieldStrain)))};
    const Vector reloading = envelope.stress / (peak - anchor);
    const Answer limit = select(to < peak, {reloading * (to - anchor), reloading}, envelope);
    const Answer answer = select(hn::And(elastic > all(0), limit.stress < elastic), limit, {elastic, all(law.modulus)});
    return {sense * answer.stress, answer.tangent};
}

HWY_INLINE void commitSlip(const SteelConstants& law, SlipBlock& state, Part part, Vector strain) {
    const Vector stress = slipAt(law, state, part, strain).stress;
    const Vector before = part(state.stress);
    const Vector crossing = part(state.strain) - before * all(1 / law.modulus);
    part.set(state.compressionAnchor, hn::AndNot(before > all(0), stress > all(0)), crossing);
    part.set(state.tensionAnchor, hn::AndNot(before < all(0), stress < all(0)), hn::Neg(crossing));
    part.set(state.strain, strain);
    part.set(state.stress, stress);
    part.set(state.mostCompressed, hn::Max(part(state.mostCompressed), strain));
    part.set(state.mostStretched, hn::Max(part(state.mostStretched), hn::Neg(strain)));
}
