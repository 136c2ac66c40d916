// Clough's rule as modified by Mahin and Bertero: it unloads more softly after each new peak, and reloads toward
// the peak. All but `force` is seen from the side that the force is on, counted as positive.

template <class V>
struct CloughLaw {
    struct Side {
        V peak, peakForce, unloading;
    };

    double hardening, exponent;
    V sense;          ///< ±1: the side that the force is on
    V anchor, slope;  ///< the reloading line: where its force is zero, and its stiffness
    Side own, other;
    V force;

    CIMBRA_LAW_INLINE void move(V x, V dx) {
        const V y = sense * x;
        const V trial = sense * mulAdd(own.unloading, dx, force);
        if (any(either(trial<V(0), y> own.peak))) {
            turn(y, trial);
        } else {
            force = sense * min(trial, slope * (y - anchor));
        }
    }

    /// A move in which the force crosses zero, or the peak grows, or both.
    void turn(V y, V trial) {
        if (const auto crossed = trial < V(0); any(crossed)) {
            anchor = select(crossed, trial / own.unloading - y, anchor);
            const Side was = own;
            own = {select(crossed, other.peak, was.peak), select(crossed, other.peakForce, was.peakForce),
                   select(crossed, other.unloading, was.unloading)};
            other = {select(crossed, was.peak, other.peak), select(crossed, was.peakForce, other.peakForce),
                     select(crossed, was.unloading, other.unloading)};
            sense = select(crossed, V(0) - sense, sense);
            y = select(crossed, V(0) - y, y);
            slope = select(crossed, own.peakForce / max(own.peak - anchor, V(1e-100)), slope);
            trial = select(crossed, own.unloading * (y - anchor), trial);
        }
        if (const auto beyond = y > own.peak; any(beyond)) {
            const V peak = max(y, own.peak);
            const V peakForce = max(mulAdd(V(hardening), peak - V(1), V(1)), V(0));
            // Softer than the secant, it would unload past the origin and give back more energy than it took.
            const V unloading = max(power(peak, -exponent), peakForce / peak);
            own = {peak, select(beyond, peakForce, own.peakForce), select(beyond, unloading, own.unloading)};
            anchor = select(beyond, peak - peakForce / unloading, anchor);
            slope = select(beyond, unloading, slope);
            trial = select(beyond, peakForce, trial);
        }
        force = sense * min(trial, slope * (y - anchor));
    }
};

template <class V>
CloughLaw<V> lawOf(const Clough& rule) {
    return {rule.hardening, rule.unloadingExponent, V(1), V(0), V(1), {V(1), V(1), V(1)}, {V(1), V(1), V(1)}, V(0)};
}
