// CyclicSteel in lanes. It has no include guard: section_kernel.cpp includes it once for each vector target.
// A bar that has not moved yet starts on a virgin branch toward compression, which is the same as having none.

struct Branch {
    Vector sense, strain, stress, roundness, strength, hardening;
};

HWY_INLINE Branch branchOf(const BranchBlock& block, Part part) {
    return {part(block.sense),     part(block.strain),   part(block.stress),
            part(block.roundness), part(block.strength), part(block.hardening)};
}

HWY_INLINE Branch select(Mask mask, const Branch& yes, const Branch& no) {
    return {select(mask, yes.sense, no.sense),       select(mask, yes.strain, no.strain),
            select(mask, yes.stress, no.stress),     select(mask, yes.roundness, no.roundness),
            select(mask, yes.strength, no.strength), select(mask, yes.hardening, no.hardening)};
}

HWY_INLINE void storeBranch(const Branch& branch, BranchBlock& block, Part part) {
    part.set(block.sense, branch.sense);
    part.set(block.strain, branch.strain);
    part.set(block.stress, branch.stress);
    part.set(block.roundness, branch.roundness);
    part.set(block.strength, branch.strength);
    part.set(block.hardening, branch.hardening);
}

/// What the monotonic curve has gained over the yield stress, with the sign of the strain.
HWY_INLINE Answer steelGain(const SteelConstants& law, Vector strain) {
    const Vector size = hn::Abs(strain);
    const Mask hardened = size > all(law.hardeningStrain);
    if (!any(hardened)) return {all(0), all(0)};
    const float span = law.ultimateStrain - law.hardeningStrain;
    const Vector left = hn::Max((all(law.ultimateStrain) - size) * all(1 / span), all(1e-9));
    const Vector lower = law.hardeningExponent == 2 ? left : raised(left, law.hardeningExponent - 1);
    const Vector rate = hn::IfThenElseZero(size < all(law.ultimateStrain), all(law.strength - law.yieldStress) * lower);
    return {hn::IfThenElseZero(hardened, hn::CopySign(all(law.strength - law.yieldStress) - rate * left, strain)),
            hn::IfThenElseZero(hardened, rate * all(law.hardeningExponent / span))};
}

HWY_INLINE Answer steelBound(const SteelConstants& law, const Branch& branch, Answer gain) {
    const Vector size = all(law.yieldStress) + branch.hardening + branch.sense * gain.stress;
    return {branch.strength * branch.sense * hn::Min(size, all(law.strength)),
            hn::IfThenZeroElse(size > all(law.strength), branch.strength * gain.tangent)};
}

/// Lanes without a branch give nonsense, but never an endless number.
HWY_INLINE Answer steelAlong(const SteelConstants& law, const Branch& branch, Vector strain, Answer gain) {
    const Answer limit = steelBound(law, branch, gain);
    const Vector rise = all(law.modulus) * (strain - branch.strain);
    const Vector elastic = branch.sense * rise;
    const Vector room = branch.sense * (limit.stress - branch.stress);
    const Mask open = room > all(0);
    const Vector straight =
        hn::IfThenZeroElse(branch.roundness < all(cyclic::straightRoundness), all(cyclic::straightShare) * room);
    const Mask bending = hn::And(open, elastic > straight);
    const Answer plain = select(open, {branch.stress + rise, all(law.modulus)}, limit);
    if (!any(bending)) return plain;
    // The share is (1 + ratio^R)^(−1/R), written so that nothing overflows.
    const Vector ratio = select(bending, elastic / room, all(1));
    const Vector exponent = branch.roundness * binaryLog(hn::Clamp(ratio, all(1e-20), all(1e20)));
    const Vector small = twoToThe(hn::Max(hn::Neg(hn::Abs(exponent)), all(-40)));
    const Vector sum = all(1) + small;
    const Vector share =
        twoToThe((hn::Max(exponent, all(0)) + binaryLogOfOnePlus(small)) * (all(-1) / branch.roundness));
    const Vector bound = limit.tangent * ratio;
    const Vector slope = select(exponent > all(0), hn::MulAdd(small, all(law.modulus), bound),
                                hn::MulAdd(small, bound, all(law.modulus)));
    return select(bending, {hn::MulAdd(rise, share, branch.stress), share * (slope / sum)}, plain);
}

HWY_INLINE Answer steelCapped(const SteelConstants& law, const Branch& branch, const Branch& cap, Vector strain,
                              Answer gain) {
    const Answer own = steelAlong(law, branch, strain, gain);
    const Mask capped = cap.sense != all(0);
    if (!any(capped)) return own;
    const Answer other = steelAlong(law, cap, strain, gain);
    return select(hn::And(capped, branch.sense * (other.stress - own.stress) < all(0)), other, own);
}

/// The branch that a full reversal starts, but for its origin and its roundness.
HWY_INLINE Branch freshBranch(const SteelConstants& law, const SteelBlock& state, Part part, Vector sense) {
    const Vector range = (part(state.mostCompressed) - part(state.mostStretched)) * all(0.5 / law.yieldStrain) - all(1);
    Branch fresh{sense, all(0), all(0), all(0), hn::Max(all(0), all(1) - part(state.course.fatigue)), all(0)};
    if (const Mask hardens = range > all(0); any(hardens)) {
        fresh.hardening = hn::IfThenElseZero(hardens, all(cyclic::hardeningShare * law.yieldStress) *
                                                          raised(hn::Max(range, all(1e-9)), cyclic::hardeningPower));
    }
    return fresh;
}

inline HWY_NOINLINE void prepareReversal(const SteelConstants& law, SteelBlock& state, Part part) {
    const Branch branch = branchOf(state.course.branch, part);
    const Branch cap = branchOf(state.course.cap, part);
    const Branch left = branchOf(state.course.opposite, part);
    const Vector strain = part(state.strain);
    const Vector sense = hn::Neg(branch.sense);
    const Vector yield = all(law.yieldStrain);
    const Answer gain = steelGain(law, strain);
    const Vector stress = steelCapped(law, branch, cap, strain, gain).stress;

    const Vector plastic = hn::Abs(strain - branch.strain - (stress - branch.stress) * all(1 / law.modulus));
    Vector fatigue = part(state.course.fatigue);
    if (const Mask tires = plastic > all(cyclic::leastFatigue) * yield; any(tires)) {
        const Vector share = hn::Max(plastic * all(1 / cyclic::strengthLossStrain), all(1e-9));
        fatigue = fatigue + hn::IfThenElseZero(tires, raised(share, cyclic::fatigueExponent));
    }
    part.set(state.reversed.fatigue, fatigue);

    Mask capGoverns = cap.sense != all(0);
    if (any(capGoverns)) {
        const Vector ahead = strain - all(2) * sense * yield;
        const Answer gainAhead = steelGain(law, ahead);
        const Vector gap =
            steelAlong(law, cap, ahead, gainAhead).stress - steelAlong(law, branch, ahead, gainAhead).stress;
        capGoverns = hn::And(capGoverns, sense * gap > all(-cyclic::sameStress * law.yieldStress));
    }
    storeBranch(select(capGoverns, cap, branch), state.reversed.opposite, part);

    Mask partial = hn::And(hn::And(left.sense != all(0), plastic < yield), sense * (strain - left.strain) > all(0));
    if (any(partial)) {
        const Vector gap = sense * (steelAlong(law, left, strain, gain).stress - stress);
        partial = hn::AndNot(gap < all(-cyclic::sameStress * law.yieldStress), partial);
    }
    Branch newCap = left;
    newCap.sense = hn::IfThenElseZero(partial, left.sense);
    storeBranch(newCap, state.reversed.cap, part);

    Branch next = select(partial, left, freshBranch(law, state, part, sense));
    next.strain = strain;
    next.stress = stress;
    const Vector corner = strain + (steelBound(law, next, gain).stress - stress) * all(1 / law.modulus);
    const Vector extreme = select(sense > all(0), hn::Max(part(state.mostCompressed), yield),
                                  hn::Min(part(state.mostStretched), hn::Neg(yield)));
    const Vector excursion = hn::Abs(extreme - corner);
    next.roundness = all(cyclic::virginRoundness) * (all(1) - all(cyclic::roundnessLoss) * excursion /
                                                                  (all(cyclic::roundnessScale) * yield + excursion));
    storeBranch(next, state.reversed.branch, part);
    part.set(state.reversedIsKnown, all(1));
}

/// The lanes that a move to this strain reverses. Their next course is then ready.
HWY_INLINE Mask reversing(const SteelConstants& law, SteelBlock& state, Part part, Vector strain) {
    const Mask back =
        hn::And((strain - part(state.strain)) * part(state.course.branch.sense) < all(0), part(state.broken) == all(0));
    if (any(hn::And(back, part(state.reversedIsKnown) == all(0)))) prepareReversal(law, state, part);
    return back;
}

HWY_INLINE Answer steelAt(const SteelConstants& law, SteelBlock& state, Part part, Vector strain) {
    const Mask back = reversing(law, state, part, strain);
    Branch branch = branchOf(state.course.branch, part);
    Branch cap = branchOf(state.course.cap, part);
    if (any(back)) {
        branch = select(back, branchOf(state.reversed.branch, part), branch);
        cap = select(back, branchOf(state.reversed.cap, part), cap);
    }
    const Answer answer = steelCapped(law, branch, cap, strain, steelGain(law, strain));
    const Vector share = hn::IfThenElseZero(part(state.broken) == all(0),
                                            select(answer.stress > all(0), part(state.push), part(state.pull)));
    return {share * answer.stress, share * answer.tangent};
}

HWY_INLINE void commitSteel(const SteelConstants& law, SteelBlock& state, Part part, Vector strain) {
    CourseBlock& course = state.course;
    if (const Mask back = reversing(law, state, part, strain); any(back)) {
        for (BranchBlock CourseBlock::*each : {&CourseBlock::branch, &CourseBlock::cap, &CourseBlock::opposite})
            storeBranch(select(back, branchOf(state.reversed.*each, part), branchOf(course.*each, part)), course.*each,
                        part);
        part.set(course.fatigue, back, part(state.reversed.fatigue));
    }
    const Mask whole = part(state.broken) == all(0);
    part.set(state.strain, whole, strain);
    part.set(state.mostCompressed, whole, hn::Max(part(state.mostCompressed), strain));
    part.set(state.mostStretched, whole, hn::Min(part(state.mostStretched), strain));
    const Mask tired = hn::And(part(course.fatigue) > all(cyclic::lossAtFracture), part(course.branch.sense) < all(0));
    part.set(state.broken, hn::Or(strain < all(-law.ultimateStrain), tired), all(1));
    part.set(state.reversedIsKnown, all(0));
}
