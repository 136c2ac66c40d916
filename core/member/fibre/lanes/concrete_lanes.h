// CyclicConcrete in lanes. It has no include guard: section_kernel.cpp includes it once for each vector target.

HWY_INLINE Answer concreteEnvelope(const ConcreteConstants& law, Vector strain) {
    const Vector x = hn::Max(strain * all(1 / law.peakStrain), all(1e-12));
    const Vector power = raised(x, law.exponent);
    const Vector share = all(1) / (all(law.exponent - 1) + power);
    const Vector scale = all(law.strength * law.exponent) * share;
    const Answer curve{scale * x, scale * all((law.exponent - 1) / law.peakStrain) * (all(1) - power) * share};
    const Mask spalling = strain > all(law.spallingStart);
    if (!any(spalling)) return curve;
    const Vector slope = hn::IfThenElseZero(strain < all(law.spallingEnd), all(law.spallingSlope));
    return select(spalling, {slope * (strain - all(law.spallingEnd)), slope}, curve);
}

HWY_INLINE Answer concreteSoftening(const ConcreteConstants& law, Vector opening) {
    const Vector slope = hn::IfThenElseZero(opening < all(law.openStrain), all(law.softeningSlope));
    return {slope * (all(law.openStrain) - opening), slope};
}

HWY_INLINE Answer concreteAt(const ConcreteConstants& law, const ConcreteBlock& state, Part part, Vector strain) {
    const Vector elastic = strain - part(state.plasticStrain);
    const Vector tensionSlope = part(state.tensionSlope);
    const Vector slope = select(elastic < all(0), tensionSlope, part(state.slope));
    Answer answer{slope * elastic, slope};
    const Mask crushing = strain > part(state.greatestStrain);
    const Mask cracking = hn::And(hn::Neg(elastic) > part(state.widestOpening), tensionSlope != all(0));
    if (HWY_LIKELY(!any(hn::Or(crushing, cracking)))) return answer;
    answer = select(cracking, concreteSoftening(law, hn::Neg(elastic)), answer);
    return any(crushing) ? select(crushing, concreteEnvelope(law, strain), answer) : answer;
}

HWY_INLINE void commitConcrete(const ConcreteConstants& law, ConcreteBlock& state, Part part, Vector strain) {
    const Vector opening = part(state.plasticStrain) - strain;
    const Mask widening = opening > part(state.widestOpening);
    const Mask crushing = strain > part(state.greatestStrain);
    if (HWY_LIKELY(!any(hn::Or(crushing, widening)))) return;
    part.set(state.widestOpening, widening, opening);
    if (const Mask cracking = hn::And(widening, part(state.tensionSlope) != all(0)); any(cracking))
        part.set(state.tensionSlope, cracking, hn::Neg(concreteSoftening(law, opening).stress) / opening);
    if (!any(crushing)) return;
    const Vector stress = concreteEnvelope(law, strain).stress;
    const Vector x = strain * all(1 / law.peakStrain);
    const Vector curved = hn::Min(x, all(2));
    const Vector plastic =
        all(law.peakStrain) * (all(cyclic::plasticSquare) * curved * (x + x - curved) + all(cyclic::plasticLinear) * x);
    const Vector slope = hn::Min(all(law.modulus), stress / (strain - plastic));
    part.set(state.greatestStrain, crushing, strain);
    part.set(state.slope, crushing, slope);
    part.set(state.plasticStrain, crushing, select(slope > all(0), strain - stress / slope, plastic));
    part.set(state.tensionSlope, hn::And(crushing, x > all(1)), all(0));
}
