// Bilinear with kinematic hardening: elastic between two parallel yield lines. A falling line stops at zero force,
// since beyond it the spring would push the way it moves.

template <class V>
struct BilinearLaw {
    double hardening, reach;
    V force;

    CIMBRA_LAW_INLINE void move(V x, V dx) {
        const V upper = max(mulAdd(V(hardening), x, V(reach)), V(0));
        const V lower = min(mulAdd(V(hardening), x, V(-reach)), V(0));
        force = max(min(force + dx, upper), lower);
    }
};

template <class V>
BilinearLaw<V> lawOf(const Bilinear& rule) {
    return {rule.hardening, 1 - rule.hardening, V(0)};
}
