// Two elastoplastic springs side by side.

template <class V>
struct TrilinearLaw {
    double hardening, secondYield;
    V first, second;  ///< each spring's stretch
    V force;

    CIMBRA_LAW_INLINE void move(V /*x*/, V dx) {
        first = max(min(first + dx, V(1)), V(-1));
        second = max(min(second + dx, V(secondYield)), V(-secondYield));
        force = mulAdd(V(hardening), second - first, first);
    }
};

template <class V>
TrilinearLaw<V> lawOf(const Trilinear& rule) {
    return {rule.hardening, rule.secondYield, V(0), V(0), V(0)};
}
