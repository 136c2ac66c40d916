// Where any law comes to rest when it is let back slowly, and the energy that it gives up.

template <class V>
struct LetGo {
    V displacement, energy;
};

/// No law is stiffer than twice its spring, so steps of half the force never overshoot. The last thousandth of the
/// force follows the last tangent. A spring at `limit` has collapsed, and stays.
template <class V, class Law>
LetGo<V> letGo(Law law, V x, double stability, double limit) {
    V net = law.force - V(stability) * x;
    const V small = max(V(1e-3) * abs(net), V(1e-13) * abs(x));
    V energy(0);
    V tangent(0);
    for (int i = 0; i < 4000; ++i) {
        const auto moving = both(abs(net) > small, abs(x) < V(limit));
        if (!any(moving)) break;
        const V step = select(moving, net * V(i < 8 ? -0.125 : -0.5), V(0));
        const V before = law.force;
        x = x + step;
        law.move(x, step);
        energy = energy - V(0.5) * (before + law.force) * step;
        const V next = law.force - V(stability) * x;
        tangent = select(moving, (next - net) / select(moving, step, V(1)), tangent);
        net = next;
    }
    const V last = select(tangent > V(1e-6), V(0) - net / max(tangent, V(1e-6)), V(0));
    return {x + last, energy - (law.force + V(0.5) * (tangent + V(stability)) * last) * last};
}
