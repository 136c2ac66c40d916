// A spring that never yields.

template <class V>
struct ElasticLaw {
    V force;

    CIMBRA_LAW_INLINE void move(V x, V /*dx*/) { force = x; }
};

template <class V>
ElasticLaw<V> lawOf(const Elastic& /*rule*/) {
    return {V(0)};
}
