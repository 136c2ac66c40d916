// Blakeley's rule for prestressed concrete, and Prieto's modification of it (2014, sections 3.1 to 3.3). The force
// moves elastically between an upper and a lower bound, each of three straight pieces from peak to peak.

template <class V>
struct BlakeleyLaw {
    /// One direction, counted as positive.
    struct Side {
        V corner, cornerForce;
        V depth;
        V outward, inward;  ///< the slopes between the corner and the peak, of the two bounds
    };

    /// A line between the corners, and what each outer piece adds to its slope.
    struct Bound {
        V level, slope, below, above;

        [[nodiscard]] CIMBRA_LAW_INLINE V at(V x, V under, V over) const {
            return mulAdd(above, over, mulAdd(below, under, mulAdd(slope, x, level)));
        }
    };

    BlakeleyShape shape;
    V lowest, highest;  ///< the peaks
    V lowCorner, highCorner;
    Bound upper, lower;
    V force;

    CIMBRA_LAW_INLINE void move(V x, V dx) {
        if (any(either(x > highest, x < lowest))) reach(x);
        const V under = min(x - lowCorner, V(0));
        const V over = max(x - highCorner, V(0));
        force = max(min(force + dx, upper.at(x, under, over)), lower.at(x, under, over));
    }

    [[nodiscard]] CIMBRA_LAW_INLINE V envelope(V y) const {
        const V cracked = mulAdd(V(shape.crackedStiffness), y - V(shape.cracking), V(shape.cracking));
        const V yielded = max(mulAdd(V(shape.hardening), y - V(shape.yield), V(1)), V(0));
        return select(y > V(shape.yield), yielded, min(y, cracked));
    }

    [[nodiscard]] CIMBRA_LAW_INLINE Side sideAt(V peak, V share) const {
        const auto yielded = peak > V(shape.yield);
        const V peakForce = envelope(peak);
        const V drifted =
            peak * min(mulAdd(V(shape.cornerGrowth / shape.yield), peak, V(shape.cornerStart)), V(shape.cornerCap));
        const V corner = select(yielded, drifted, V(shape.cracking));
        const V run = max(peak - corner, V(1e-100));
        const V dropped = min(min(envelope(drifted), peakForce), V(0.5));
        // No piece may be stiffer than the spring, or the force would depend on the size of the steps.
        const V cornerForce = select(yielded, max(dropped, peakForce - run), V(shape.cracking));
        const V depth = share * select(yielded, V(shape.yieldedDepth),
                                       select(peak > V(shape.cracking), V(shape.crackedDepth), V(0)));
        const V perRun = V(1) / run;
        const V rise = peakForce - cornerForce;
        return {corner, cornerForce, depth, min(rise * perRun, V(1)), min((rise + depth) * perRun, V(1))};
    }

    /// Takes a displacement into the peaks, and redraws the bounds from them.
    void reach(V x) {
        highest = max(highest, x);
        lowest = min(lowest, x);
        const V back = V(0) - lowest;
        const V perLargest = V(1) / max(highest, back);
        const Side high = sideAt(highest, shape.depthFollowsPeak ? highest * perLargest : V(1));
        const Side low = sideAt(back, shape.depthFollowsPeak ? back * perLargest : V(1));
        highCorner = high.corner;
        lowCorner = V(0) - low.corner;
        const V perSpan = V(1) / (high.corner + low.corner);
        const V rise = high.cornerForce + low.cornerForce;
        const V up = (rise - low.depth) * perSpan;
        const V down = (rise - high.depth) * perSpan;
        upper = {high.cornerForce - up * high.corner, up, low.inward - up, high.outward - up};
        lower = {down * low.corner - low.cornerForce, down, low.outward - down, high.inward - down};
    }
};

template <class V>
BlakeleyLaw<V> blakeleyLaw(const BlakeleyShape& shape) {
    const V zero(0);
    const typename BlakeleyLaw<V>::Bound none{zero, zero, zero, zero};
    BlakeleyLaw<V> law{shape, V(-shape.cracking), V(shape.cracking), zero, zero, none, none, zero};
    law.reach(zero);
    return law;
}

template <class V>
BlakeleyLaw<V> lawOf(const Blakeley& rule) {
    return blakeleyLaw<V>(shapeOf(rule));
}

template <class V>
BlakeleyLaw<V> lawOf(const BlakeleyModified& rule) {
    return blakeleyLaw<V>(shapeOf(rule));
}
