// The flag-shaped rule of self-centring systems: elastic between an upper and a lower plateau that both lead back
// to the elastic line through the origin.

template <class V>
struct FlagLaw {
    double hardening;
    double closing;  ///< 1 − β, where the lower plateau meets the elastic line
    V force;

    CIMBRA_LAW_INLINE void move(V x, V dx) {
        const V slope = V(hardening) * x;
        const V upper = mulAdd(V(1 - hardening), max(min(x, V(1)), V(-closing)), slope);
        const V lower = mulAdd(V(1 - hardening), max(min(x, V(closing)), V(-1)), slope);
        force = max(min(force + dx, upper), lower);
    }
};

template <class V>
FlagLaw<V> lawOf(const FlagShaped& rule) {
    return {rule.hardening, 1 - rule.dissipation, V(0)};
}
